package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.Layout;

/** Turns a layout into a problem: it picks the model redundants, and the results that are worth asking. */
final class Asking {
    /** EI_c where the results do not depend on it. */
    static final double EI = 10_000;

    private static final int MAX_JOINT_MOMENTS = 2;
    private static final int MAX_BAR_FORCES = 4;

    private Asking() {}

    /** Asks for the reactions, the main bar forces and moments, and these diagrams. */
    static ForceProblem problem(Layout layout, Component... diagrams) {
        Structure structure = Candidates.withModelChoice(layout.builder().build(), layout.preferred());
        Response result = ForceMethod.solve(structure).result();
        // What vanishes by statics alone, such as the horizontal reaction of a beam, is not asked.
        Predicate<Quantity.Local> carries =
                quantity -> Value.of(result.value(quantity)).key() != 0;
        List<Quantity> results = new ArrayList<>();
        Candidates.reactions(structure).stream()
                .filter(reaction -> !holdsOneBar(structure, reaction.node()))
                .filter(carries)
                .forEach(results::add);
        List<Quantity.AtSection> barForces = structure.members().stream()
                .filter(Member::isBar)
                .map(bar -> Quantity.atSection(bar.name(), Component.N, Place.START))
                .filter(carries)
                .toList();
        // The web members come last in a layout, and they are the ones that the redundants change most.
        results.addAll(barForces.subList(Math.max(0, barForces.size() - MAX_BAR_FORCES), barForces.size()));
        Candidates.jointMoments(structure).stream()
                .filter(carries)
                .limit(MAX_JOINT_MOMENTS)
                .forEach(results::add);
        spanMoment(structure).filter(carries).ifPresent(results::add);
        return new ForceProblem(structure, layout.reference(), results, List.of(diagrams));
    }

    /** Such a support's reactions are that bar's force over again. */
    private static boolean holdsOneBar(Structure structure, String node) {
        return structure.membersAt(node).size() == 1
                && structure.membersAt(node).get(0).isBar();
    }

    /** The moment in the first beam that carries a load, or else in the first beam. */
    private static Optional<Quantity.AtSection> spanMoment(Structure structure) {
        Stream<Member> loaded = structure.loads().stream()
                .filter(Load.OnMember.class::isInstance)
                .map(load -> structure.member(((Load.OnMember) load).member()));
        return Stream.concat(loaded, structure.members().stream())
                .filter(member -> !member.isBar())
                .findFirst()
                .map(member ->
                        Quantity.atSection(member.name(), Component.M, Place.at(Probe.inSpan(structure, member))));
    }
}
