package org.hyperstat.topic.state;

import java.util.function.Function;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How the steps of one state are named.
 *
 * @param id begins the ids of its steps
 * @param symbol of the force with that letter, such as M₀
 * @param index 0 or i for a state of the structure's primary system; null if the structure itself is determinate
 * @param ownStructure whether the state is about another structure than the exercise's
 * @param underUnitLoad whether it is a unit or virtual state
 */
public record StateName(
        String id,
        Function<Component, Text> symbol,
        Function<Quantity.Local, Text> symbolAt,
        Function<Component, Unit> unit,
        @Nullable Integer index,
        boolean ownStructure,
        boolean underUnitLoad) {}
