package org.hyperstat.topic.symmetry;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;

/** The answers to the question which section forces vanish on the axis, in the order in which they are offered. */
enum VanishingForces {
    SHEAR(Component.V),
    NORMAL(Component.N),
    MOMENT_SHEAR(Component.M, Component.V),
    MOMENT_NORMAL(Component.M, Component.N),
    MOMENT(Component.M);

    /** In kN and kNm, anything smaller is the rounding error of a zero. */
    private static final double NOISE = 1e-7;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Component> forces;

    VanishingForces(Component... forces) {
        this.forces = List.of(forces);
    }

    /**
     * The ids of the answers that are true at all these places of a member, by symmetry or for want of a load. An answer
     * that is only a part of another true one is not among them.
     */
    static Set<String> trueIn(Structure loaded, Member member, List<Place> places) {
        Response response = StiffnessMethod.solve(loaded);
        List<VanishingForces> vanishing = Stream.of(values())
                .filter(answer -> answer.forces.stream()
                        .flatMap(force -> places.stream().map(place -> Quantity.atSection(member.name(), force, place)))
                        .allMatch(force -> Math.abs(response.value(force)) < NOISE))
                .toList();
        return vanishing.stream()
                .filter(answer -> vanishing.stream()
                        .noneMatch(other -> other != answer && other.forces.containsAll(answer.forces)))
                .map(VanishingForces::id)
                .collect(Collectors.toSet());
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
