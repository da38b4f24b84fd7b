package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Counting;

/** The constraints that are offered for release, and a good choice among them. */
public final class Candidates {
    private Candidates() {}

    /** Joint moments, bar forces, reactions, and then cuts in the middle of beams. The list is the same for any degree. */
    public static List<Quantity.Local> of(Structure structure) {
        List<Quantity.Local> candidates = new ArrayList<>(jointMoments(structure));
        structure.members().stream()
                .filter(Member::isBar)
                .forEach(bar -> candidates.add(Quantity.atSection(bar.name(), Component.N, Place.START)));
        candidates.addAll(reactions(structure));
        boolean rings = !Counting.of(structure).truss()
                && Counting.of(structure).rings() > 0
                && structure.members().stream().noneMatch(Member::isBar);
        for (Member member : structure.members()) {
            for (Component force : member.isBar()
                    ? List.<Component>of()
                    : rings || !member.axis().isStraight()
                            ? List.of(Component.M, Component.V, Component.N)
                            : List.of(Component.M)) {
                candidates.add(Quantity.atSection(member.name(), force, Place.at(member.length() / 2)));
            }
        }
        return candidates;
    }

    /** The structure with a model choice: hinges where they serve, since they keep the states small and the equations apart. */
    public static Structure withModelChoice(Structure structure) {
        return withModelChoice(structure, List.of());
    }

    /** The structure with a model choice that takes the preferred constraints first, as far as they can be released. */
    public static Structure withModelChoice(Structure structure, List<? extends Quantity.Local> preferred) {
        Set<Quantity.Local> order = new LinkedHashSet<>(preferred);
        reactions(structure).stream()
                .filter(reaction -> reaction.component() == Component.M)
                .forEach(order::add);
        order.addAll(of(structure));
        structure
                .members()
                .forEach(member -> Stream.of(Component.N, Component.V)
                        .forEach(force ->
                                order.add(Quantity.atSection(member.name(), force, Place.at(member.length() / 2)))));
        List<Redundant> choice = new ArrayList<>();
        for (Quantity.Local candidate : order) {
            choice.add(Redundant.of(candidate));
            PrimarySystem left = PrimarySystem.of(structure, choice);
            if (left instanceof PrimarySystem.Determinate) {
                return structure.withRedundants(choice);
            }
            if (!(left instanceof PrimarySystem.StillIndeterminate)) {
                choice.remove(choice.size() - 1);
            }
        }
        throw new StructureException(MethodFaults.text("force.stable"));
    }

    /** Every reaction; at a turned roller, its larger global component. */
    public static List<Quantity.AtNode> reactions(Structure structure) {
        List<Quantity.AtNode> reactions = new ArrayList<>();
        for (Support support : structure.supports()) {
            boolean swapped =
                    Math.abs(support.xAxis().y()) > Math.abs(support.xAxis().x());
            support.reactions().stream()
                    .map(own ->
                            own == Component.M || !swapped ? own : own == Component.FX ? Component.FY : Component.FX)
                    .sorted()
                    .forEach(global -> reactions.add(Quantity.atNode(support.node(), global)));
        }
        return reactions;
    }

    /** The end moments at rigid joints. Where just two members meet, their moments are one. */
    static List<Quantity.AtSection> jointMoments(Structure structure) {
        List<Quantity.AtSection> moments = new ArrayList<>();
        for (Node node : structure.nodes()) {
            List<Quantity.AtSection> ends = new ArrayList<>();
            for (Member member : structure.membersAt(node.name())) {
                End end = member.from().equals(node) ? End.START : End.END;
                if (!structure.isReleased(member, end, Component.M)) {
                    ends.add(Quantity.atSection(member.name(), Component.M, end.place()));
                }
            }
            boolean clamped = structure
                    .support(node.name())
                    .filter(support -> support.r() != Support.FREE)
                    .isPresent();
            if (ends.size() > 1) {
                moments.addAll(ends.size() == 2 && !clamped ? ends.subList(0, 1) : ends);
            }
        }
        return moments;
    }
}
