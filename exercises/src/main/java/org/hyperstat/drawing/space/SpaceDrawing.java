package org.hyperstat.drawing.space;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.text.Text;

/** A space frame or a space truss with its supports, joints and dimensions. Every method returns a changed copy. */
public final class SpaceDrawing implements Drawing {
    private final SpaceStructure structure;
    private final Optional<SpaceMotion> motion;
    private final Measures measures;
    private final boolean named;

    private SpaceDrawing(SpaceStructure structure, Optional<SpaceMotion> motion, Measures measures, boolean named) {
        this.structure = structure;
        this.motion = motion;
        this.measures = measures;
        this.named = named;
    }

    public static SpaceDrawing of(SpaceStructure structure) {
        return new SpaceDrawing(structure, Optional.empty(), Measures.WITH_UNITS, true);
    }

    /** With plain numbers in place of metres. */
    public SpaceDrawing withoutUnits() {
        return new SpaceDrawing(structure, motion, Measures.PLAIN, named);
    }

    /** Without the names of the nodes. */
    public SpaceDrawing withoutNames() {
        return new SpaceDrawing(structure, motion, measures, false);
    }

    /** Without dimensions. */
    public SpaceDrawing bare() {
        return new SpaceDrawing(structure, motion, Measures.NONE, named);
    }

    /** Displaced over the pale structure at rest, and moving to and fro in a page that links {@code drawing.css}. */
    public SpaceDrawing moving(SpaceMotion mechanism) {
        return new SpaceDrawing(structure, Optional.of(mechanism), Measures.NONE, named);
    }

    @Override
    public String svg(Locale locale) {
        return painted().svg(locale);
    }

    @Override
    public Text description() {
        return SpaceWords.of(structure, motion);
    }

    @Override
    public List<String> collisions(Locale locale) {
        return painted().collisions(locale);
    }

    private Drawing painted() {
        return Drawing.of(description(), canvas -> new SpaceSheet(canvas, structure, named).paint(motion, measures));
    }
}
