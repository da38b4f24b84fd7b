package org.hyperstat.grader.hand;

import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;

/** One problem, worked by hand. A step tells it only what is asked: its id or its quantity. */
interface Calculation {
    double number(NumberStep step);

    default double ordinate(DiagramStep diagram, Quantity quantity) {
        throw new IllegalArgumentException("this method draws no " + diagram.id());
    }
}
