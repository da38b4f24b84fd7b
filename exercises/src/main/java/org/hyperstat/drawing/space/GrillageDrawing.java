package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A grillage with its supports, loads and dimensions, or with a diagram. Every method returns a changed copy.
 *
 * <p>In a primary system, girders whose crossing forces are all released are lifted off the others and drawn above them.
 */
public final class GrillageDrawing implements Drawing {
    private final Grillage grillage;
    private final Content content;

    /** A force or displacement that is drawn in its positive direction, or against it. */
    record Arrow(Quantity.Local quantity, Text label) {}

    /** The curves of some girders. */
    record Diagram(Response response, Component component, List<String> girders, boolean withValues) {}

    /** What is shown. It is changed only while a copy is made. */
    static final class Content {
        Text title = Text.EMPTY;
        boolean bare;
        boolean exploded;
        Measures measures = Measures.WITH_UNITS;
        final Map<String, Text> memberLabels = new HashMap<>();
        final List<Quantity.Local> released = new ArrayList<>();
        final List<Arrow> arrows = new ArrayList<>();

        @Nullable
        Diagram diagram;

        private Content copy() {
            Content copy = new Content();
            copy.title = title;
            copy.bare = bare;
            copy.exploded = exploded;
            copy.measures = measures;
            copy.memberLabels.putAll(memberLabels);
            copy.released.addAll(released);
            copy.arrows.addAll(arrows);
            copy.diagram = diagram;
            return copy;
        }
    }

    private GrillageDrawing(Grillage grillage, Content content) {
        this.grillage = grillage;
        this.content = content;
    }

    public static GrillageDrawing of(Grillage grillage) {
        return new GrillageDrawing(grillage, new Content());
    }

    public GrillageDrawing titled(Text title) {
        return changed(copy -> copy.title = title);
    }

    /** Without loads, dimensions, spring values and axes. */
    public GrillageDrawing bare() {
        return changed(copy -> copy.bare = true);
    }

    /** With the girders that run across the picture lifted off the others, so that no two diagrams overlap. */
    public GrillageDrawing exploded() {
        return changed(copy -> copy.exploded = true);
    }

    /** With plain numbers in place of kN and m. */
    public GrillageDrawing withoutUnits() {
        return changed(copy -> copy.measures = Measures.PLAIN);
    }

    /** Writes a stiffness or the like beside a girder. */
    public GrillageDrawing memberLabel(String girder, Text label) {
        return changed(copy -> copy.memberLabels.put(grillage.girder(girder).name(), label));
    }

    /** Shows the positive direction of a reaction, a crossing force, a section force or a displacement. */
    public GrillageDrawing asked(Quantity.Local quantity, Text label) {
        return changed(copy -> copy.arrows.add(new Arrow(quantity, label)));
    }

    /** The primary system. */
    public GrillageDrawing released(List<Redundant> redundants) {
        return changed(copy -> redundants.forEach(redundant -> copy.released.add(redundant.released())));
    }

    /** The diagram of M, V or T with positive values below the girders, or with {@code UZ} the deflected shape. */
    public GrillageDrawing diagram(Response response, Component component) {
        return diagram(
                response,
                component,
                grillage.girders().stream().map(Girder::name).toList());
    }

    /** The same for some of the girders, which keeps a dense grid legible. */
    public GrillageDrawing diagram(Response response, Component component, List<String> girders) {
        return bare().changed(copy -> copy.diagram = new Diagram(response, component, List.copyOf(girders), true));
    }

    /** The motion of a mechanism, which has no size. */
    public GrillageDrawing moving(Response motion) {
        List<String> all = grillage.girders().stream().map(Girder::name).toList();
        return bare().changed(copy -> copy.diagram = new Diagram(motion, Component.UZ, all, false));
    }

    @Override
    public String svg(Locale locale) {
        return painted().svg(locale);
    }

    @Override
    public Text description() {
        return locale -> new GrillageWords(grillage, content).text().spans(locale);
    }

    @Override
    public List<String> collisions(Locale locale) {
        return painted().collisions(locale);
    }

    private Drawing painted() {
        return Drawing.of(description(), canvas -> new GrillageSheet(canvas, grillage, content).paint());
    }

    private GrillageDrawing changed(Consumer<Content> change) {
        Content copy = content.copy();
        change.accept(copy);
        return new GrillageDrawing(grillage, copy);
    }
}
