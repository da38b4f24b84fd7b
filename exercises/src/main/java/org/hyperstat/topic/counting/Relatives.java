package org.hyperstat.topic.counting;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** Structures that are derived from another in order to tell something about it. None of them has loads. */
final class Relatives {
    /** Of the shortest member. */
    private static final double DISTORTION = 0.05;

    private Relatives() {}

    static Structure unsupported(Structure structure) {
        return rebuilt(structure, structure.members(), Node::at).build();
    }

    /** Every member a bar and no node held against turning. It moves as the nodes of inextensible members can. */
    static Structure pinJointed(Structure structure) {
        List<Member> bars = structure.members().stream()
                .map(member -> Member.bar(member.name(), member.from(), member.to(), Section.axial(1)))
                .toList();
        StructureBuilder builder = rebuilt(structure, bars, Node::at);
        structure.supports().stream()
                .map(held -> new Support(held.node(), held.ux(), held.uy(), Support.FREE, held.angle()))
                .filter(held -> !held.reactions().isEmpty())
                .forEach(builder::support);
        return builder.build();
    }

    /** With each node moved a little, so that no lines are parallel or meet in a point by design. */
    static Structure distorted(Structure structure) {
        double size = DISTORTION
                * structure.members().stream().mapToDouble(Member::length).min().orElseThrow();
        StructureBuilder builder = rebuilt(structure, structure.members(), node -> {
            double phase = Math.pow(structure.nodeIndex(node.name()) + 1, 2);
            return node.at().plus(new Point(Math.sin(phase), Math.cos(3 * phase)).times(size));
        });
        structure.supports().forEach(builder::support);
        return builder.build();
    }

    /** Some of the members on their supports. A joint to a member that is left out becomes a free end. */
    static Structure part(Structure structure, List<Member> members) {
        Predicate<Node> isFreeEnd = node -> structure.support(node.name()).isEmpty()
                && structure.membersAt(node.name()).stream()
                                .filter(members::contains)
                                .count()
                        == 1;
        List<Member> kept = members.stream()
                .map(member -> copy(member, end -> member.node(end), end -> !isFreeEnd.test(member.node(end))))
                .toList();
        StructureBuilder builder = rebuilt(structure, kept, Node::at);
        nodesOf(kept).forEach(node -> structure.support(node.name()).ifPresent(builder::support));
        return builder.build();
    }

    static List<Node> nodesOf(List<Member> members) {
        return members.stream()
                .flatMap(member -> Stream.of(member.from(), member.to()))
                .distinct()
                .toList();
    }

    private static StructureBuilder rebuilt(Structure structure, List<Member> members, Function<Node, Point> place) {
        StructureBuilder builder = Structure.builder();
        for (Node node : nodesOf(members)) {
            Point at = place.apply(node);
            builder.node(node.name(), at.x(), at.y());
            if (structure.hinges().contains(node.name())) {
                builder.hinge(node.name());
            }
        }
        members.forEach(member ->
                builder.member(copy(member, end -> builder.node(member.node(end).name()), end -> true)));
        return builder;
    }

    /** Straight and without haunches, on which neither the degree nor the motions depend. */
    private static Member copy(Member member, Function<End, Node> node, Predicate<End> keepsReleases) {
        return new Member(
                member.name(),
                node.apply(End.START),
                node.apply(End.END),
                member.type(),
                member.section(),
                keepsReleases.test(End.START) ? member.releaseStart() : Set.of(),
                keepsReleases.test(End.END) ? member.releaseEnd() : Set.of(),
                null,
                null,
                member.releaseStart().isEmpty() && member.releaseEnd().isEmpty() ? Axis.STRAIGHT : member.axis());
    }
}
