package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.MethodFaults;

/** A structure as the elimination sees it: unknowns, and conditions that each tie only neighbouring ones together. */
sealed interface BandedSystem permits RectangularFrame, RectangularGrillage {
    /** {@code ratio} gives I_c/I for a bending stiffness. */
    static BandedSystem of(StructuralModel model, DoubleUnaryOperator ratio) {
        return model instanceof Grillage grillage
                ? new RectangularGrillage(grillage, ratio)
                : new RectangularFrame((Structure) model, ratio);
    }

    SystemKind kind();

    /** Numbered along the way of the elimination. */
    List<Ordinate> ordinates();

    List<Movement> movements();

    List<Span> spans();

    /** They are the same in number and order for every kink. */
    List<Condition> conditions(Kink kink);

    /** All ordinates; the earlier one stands, the better a place it is for a hinge of the primary system. */
    List<Ordinate> placesForHinges();

    /** The downward load per metre on a member. Loads of any other kind are refused. */
    double uniformLoad(String member);

    /** The influence ordinate of a moment that this movement is, if it is one. */
    Optional<Quantity> asInfluence(Movement movement, Quantity.AtSection moment);

    StructuralModel with(List<Redundant> redundants);

    default List<Span> spans(String member) {
        return spans().stream().filter(span -> span.member().equals(member)).toList();
    }

    default Ordinate ordinateAt(Quantity.AtSection section) {
        return ordinates().stream()
                .filter(ordinate -> ordinate.section().equals(section))
                .findFirst()
                .orElseThrow(() -> new StructureException(MethodFaults.text("beta.ordinate", section)));
    }
}
