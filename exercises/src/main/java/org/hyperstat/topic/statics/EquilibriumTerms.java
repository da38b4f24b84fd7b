package org.hyperstat.topic.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The {@link Terms} of a force that is found by equilibrium, such as a moment that is A · x less the moments of the loads. */
public record EquilibriumTerms(Structure structure, Response forces) {
    private static final double NOTHING = 1e-9;
    private static final double MOST_PER_LARGEST = 22;

    /** A section force is taken from the side with fewer reactions. A zero, as at a hinge, is known without calculating. */
    public double of(Quantity.Local force) {
        double value = Value.of(forces.value(force)).key();
        if (value == 0
                || !(force instanceof Quantity.AtSection section)
                || force.component().isDisplacement()) {
            return Math.abs(value);
        }
        return FreeBody.beside(structure, structure.member(section.member())).stream()
                .map(body -> ofReactions(body, section))
                .min(Comparator.comparingInt(terms -> terms.length))
                .map(terms ->
                        Terms.of(Terms.of(terms), value - Arrays.stream(terms).sum()))
                .orElse(Math.abs(value));
    }

    /** The most that the terms of such a final force count for if nobody can see them: its band is then about a tenth of the largest. */
    public double bound(Component force) {
        if (force.isDisplacement()) {
            return Double.POSITIVE_INFINITY;
        }
        List<Component> alike = force.isRotational() ? List.of(Component.M) : List.of(Component.N, Component.V);
        return MOST_PER_LARGEST
                * structure.members().stream()
                        .flatMap(member -> alike.stream().map(any -> forces.along(member.name(), any)))
                        .mapToDouble(curve ->
                                Math.max(curve.max().value(), -curve.min().value()))
                        .max()
                        .orElse(0);
    }

    private double[] ofReactions(FreeBody body, Quantity.AtSection section) {
        double position = section.place().on(body.cut().length());
        return structure.supports().stream()
                .map(Support::node)
                .filter(body.nodes()::contains)
                .flatMapToDouble(node -> Stream.of(Component.FX, Component.FY, Component.M)
                        .mapToDouble(reaction -> forces.atNode(node, reaction)
                                * body.effect(structure.node(node), reaction, section.component(), position)))
                .filter(term -> Math.abs(term) > NOTHING)
                .toArray();
    }
}
