package org.hyperstat.topic.force;

import java.util.Optional;
import java.util.function.Predicate;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;

/** The steps of the force method that an exam asks. */
public final class ForceOutline {
    private static final Predicate<Step> RESULT =
            asking(quantity -> quantity instanceof Quantity.Local || quantity instanceof Quantity.AlongMember);

    /** Nobody asks for these in passing: an extreme along a member, or a displacement. */
    private static final Predicate<Step> SPECIAL_RESULT = asking(quantity -> quantity instanceof Quantity.AlongMember
            || (quantity instanceof Quantity.Local local && local.component().isDisplacement()));

    /**
     * The primary system, the redundants, three results of different kinds, and the equations. Those of two redundants fit
     * whole, so that a slip in any coefficient is seen where it was made. The choice shows the degree, which comes last.
     */
    public static final Outline STEPS = Outline.of("redundants", "X_\\d")
            .then(3, SPECIAL_RESULT)
            .then(1, asking(Quantity.AtNode.class::isInstance))
            .then(1, ".*_M_span")
            .then(
                    2,
                    asking(quantity ->
                            quantity instanceof Quantity.AtSection || quantity instanceof Quantity.AlongMember))
            .then(3, RESULT)
            .then("delta_1_[01]", "delta_[12]_[012]")
            .then(Outline.BOXES, RESULT)
            .then("diagram_.", "degree")
            .thenAllOrNone("state_\\d")
            .withDrawingsOf("state_\\d");

    private ForceOutline() {}

    private static Predicate<Step> asking(Predicate<Quantity> kind) {
        return step -> step.asNumber()
                .flatMap(number -> Optional.ofNullable(number.source()))
                .map(NumberStep.Source::quantity)
                .filter(kind)
                .isPresent();
    }
}
