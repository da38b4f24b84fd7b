package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Reference;

/** Shows a system and what belongs to its β_nn line: a frame in elevation, a grillage in axonometry. */
sealed interface Pictures permits FramePictures, GrillagePictures {
    /** The structure has the redundants of its primary system. */
    static Pictures of(StructuralModel structure, Reference reference) {
        return structure instanceof Grillage grillage
                ? new GrillagePictures(grillage, reference)
                : new FramePictures((Structure) structure, reference);
    }

    /** What the drawing cannot say: how the members are joined, and what to neglect. */
    Text givens();

    /** Which moments are positive. */
    Text signs();

    /** The loaded system with X_n; the influence ordinate is asked at that position of that girder. */
    Drawing task(Ordinate loaded, String girder, double position);

    Drawing primarySystem(List<Ordinate> named);

    /** A moment diagram, member by member. */
    Drawing line(Function<String, Curve> moments, Text title);

    /** The same on the primary system. */
    Drawing unitState(Function<String, Curve> moments, Text title);

    /** The influence line along the row of girders that has the marked span. */
    DiagramDrawing influenceLine(List<Span> spans, Span marked, double x, Function<Span, Curve> ordinates);
}
