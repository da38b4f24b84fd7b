package org.hyperstat.topic.force;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;

/** How the states of a force method are asked, and how later steps follow from what the student says of them. */
sealed interface AskedStates permits ProbedStates, WholeStates {

    /** The steps of state i; 0 is that of the loads. */
    List<Step> steps(int i);

    /** The ways to get EI_c δ_ik from the student's states. */
    List<Rule> delta(int i, int k);

    /** The ways to superpose a force from the student's states and these fields of the redundants. */
    List<Rule> superposed(Quantity quantity, List<String> xIds);

    /** The ways to get a value that is proportional to the forces of unit state i. */
    List<Rule> fromUnitState(int i, ToDoubleFunction<Response> value);

    /** The typical slips of a force in a state. */
    @FunctionalInterface
    interface Slips {
        List<Slip> of(int state, Quantity.Local force);
    }
}
