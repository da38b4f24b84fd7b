package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Reference;

/** A structure on its way to a problem: what the layouts of all force-method families share. */
final class Draft {
    /** EI_c where the results do not depend on it. */
    static final double EI = 10_000;

    private static final int MAX_MOMENTS = 3;
    private static final int MAX_BAR_FORCES = 4;

    final StructureBuilder builder = Structure.builder();
    final Dice dice;
    private final Reference reference;
    private final List<Quantity.Local> preferred = new ArrayList<>();
    private char nextName = 'A';

    Draft(Dice dice, Reference reference) {
        this.dice = dice;
        this.reference = reference;
    }

    /** Adds nodes A, B, C, … from pairs of coordinates. */
    Draft nodes(double... coordinates) {
        for (int i = 0; i < coordinates.length; i += 2) {
            builder.node(String.valueOf(nextName++), coordinates[i], coordinates[i + 1]);
        }
        return this;
    }

    /** Adds beams such as "AB BC", with that multiple of EI_c. */
    Draft beams(String names, double multiple) {
        words(names)
                .forEach(name ->
                        builder.beam(name.substring(0, 1), name.substring(1), multiple * reference.stiffness()));
        return this;
    }

    Draft bars(String names, double ea) {
        words(names).forEach(name -> builder.bar(name.substring(0, 1), name.substring(1), ea));
        return this;
    }

    Draft supports(Support... supports) {
        Stream.of(supports).forEach(builder::support);
        return this;
    }

    /** Redundants that the model solution takes first. */
    Draft preferring(String redundants) {
        words(redundants).forEach(text -> preferred.add(Redundant.parse(text).released()));
        return this;
    }

    Draft uniformLoad(String member) {
        builder.lineLoad(member, -dice.between(4, 30));
        return this;
    }

    /** A downward force at a whole or half metre, well inside the member. */
    Draft pointLoad(String member) {
        builder.load(new Load.Concentrated(member, inside(member), 0, -dice.stepped(10, 90, 5), 0));
        return this;
    }

    /** A uniform or a point load. */
    Draft girderLoad(String member) {
        return dice.chance(60) ? uniformLoad(member) : pointLoad(member);
    }

    Draft nodeLoad(String node, int x, int y) {
        double force = dice.stepped(10, 60, 2);
        builder.load(new Load.AtNode(node, x * force, y * force, 0));
        return this;
    }

    double inside(String member) {
        return dice.stepped(1.5, Math.max(1.5, builder.member(member).length() - 1.5), 0.5);
    }

    /** Finishes the structure, and asks for its reactions, its main moments and bar forces, and these diagrams. */
    ForceProblem problem(Component... diagrams) {
        Structure structure = Candidates.withModelChoice(builder.build(), preferred);
        Response result = ForceMethod.solve(structure).result();
        // What vanishes by statics alone, such as the horizontal reaction of a beam, is not asked.
        Predicate<Quantity.Local> carries =
                quantity -> Value.of(result.value(quantity)).key() != 0;
        List<Quantity> results = new ArrayList<>();
        Candidates.reactions(structure).stream().filter(carries).forEach(results::add);
        List<Quantity.AtSection> barForces = structure.members().stream()
                .filter(Member::isBar)
                .map(bar -> Quantity.atSection(bar.name(), Component.N, Place.START))
                .filter(carries)
                .toList();
        // The web members come last in a layout, and they are the ones that the redundants change most.
        results.addAll(barForces.subList(Math.max(0, barForces.size() - MAX_BAR_FORCES), barForces.size()));
        Stream.concat(
                        Candidates.jointMoments(structure).stream()
                                .filter(carries)
                                .limit(MAX_MOMENTS - 1L),
                        spanMoment(structure).stream().filter(carries))
                .forEach(results::add);
        return new ForceProblem(structure, reference, results, List.of(diagrams));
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

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
