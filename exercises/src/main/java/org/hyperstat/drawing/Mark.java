package org.hyperstat.drawing;

import java.util.List;
import java.util.Optional;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** Something that the caller adds to the drawing of a structure. */
sealed interface Mark {

    /** The heading of the picture. */
    record Title(Text text) implements Mark {}

    /** A stiffness or the like beside a member. */
    record MemberLabel(Member member, Text text) implements Mark {}

    /** Stands in place of a load's value. */
    record LoadLabel(Load load, Text text) implements Mark {}

    /**
     * The arrow or pair of arrows of a quantity, in its positive direction or, with the sign −1, against it.
     *
     * @param redundant its symbol, if it is a redundant
     */
    record Arrow(Quantity.Local quantity, int sign, Text text, Optional<Text> redundant) implements Mark {}

    /** Says that X_i = 1 acts alone, so that a diagram over it is a virtual one. */
    record UnitState(int i) implements Mark {}

    /** A restraint that the primary system lacks. */
    record Release(Quantity.Local quantity) implements Mark {}

    /** A restraint that a student may release. */
    record Pickable(Quantity.Local quantity) implements Mark {}

    /** A named section of a member. */
    record Section(Member member, double at, Text text) implements Mark {}

    /** A text at any point. */
    record Note(Point at, Text text) implements Mark {}

    /** A chain line across the structure. */
    record SymmetryAxis(Point through, Point direction) implements Mark {}

    /** A stretch of a member that stands out. */
    record Highlight(Member member, double from, double to) implements Mark {}

    /** A pole of rotation, with rays to the points that turn about it. */
    record Pole(Point at, Text text, List<Point> rays) implements Mark {}
}
