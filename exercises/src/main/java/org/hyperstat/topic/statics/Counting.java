package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Slip;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/**
 * The ingredients of the counting formulas for a plane structure.
 *
 * @param bodies the parts that are not joined to each other; 1 in all usual structures
 * @param rings closed loops of members, each of which holds three unknown section forces
 * @param conditions the conditions that hinges and other releases give; a hinge of m members gives m − 1
 * @param extraConditions those that hinges of three or more members give beyond their first
 */
public record Counting(
        boolean truss,
        int reactions,
        int members,
        int nodes,
        int bodies,
        int rings,
        int conditions,
        int extraConditions) {

    public static Counting of(Structure structure) {
        int reactions = structure.supports().stream()
                .mapToInt(support -> support.reactions().size())
                .sum();
        int conditions = structure.members().stream()
                .mapToInt(member -> releases(structure, member))
                .sum();
        int extraConditions = 0;
        boolean truss =
                structure.members().stream().allMatch(member -> member.isBar() && releases(structure, member) == 2);
        for (Node node : structure.nodes()) {
            boolean clamped = structure
                    .support(node.name())
                    .filter(support -> support.r() != Support.FREE)
                    .isPresent();
            truss &= !clamped;
            if (structure.isPinJoint(node.name()) && !clamped) {
                // The last release at a pin joint only frees the joint's own rotation.
                conditions--;
                extraConditions += Math.max(0, structure.membersAt(node.name()).size() - 2);
            }
        }
        int members = structure.members().size();
        int nodes = structure.nodes().size();
        int bodies = (int) structure.nodes().stream()
                .map(node -> Collections.min(FreeBody.nodesJoinedTo(structure, node.name(), null)))
                .distinct()
                .count();
        return new Counting(
                truss, reactions, members, nodes, bodies, members - nodes + bodies, conditions, extraConditions);
    }

    /** Unknowns minus equations. */
    public int count() {
        return reactions + 3 * rings - 3 * bodies - conditions;
    }

    /** The formula that suits the structure, explained, with its numbers put in. */
    public List<Block> working() {
        if (truss) {
            return List.of(
                    new Block.Paragraph(Symbols.WORDS.text("counting.truss", reactions, members, nodes)),
                    new Block.Equation(
                            Text.math("n = r + s − 2k = #1 + #2 − 2 · #3 = #4", reactions, members, nodes, count())));
        }
        return List.of(
                new Block.Paragraph(Symbols.WORDS.text("counting.frame", reactions, rings, conditions, 3 * bodies)),
                new Block.Equation(Text.math(
                        "n = r + 3m − c − #5 = #1 + 3 · #2 − #3 − #5 = #4",
                        reactions,
                        rings,
                        conditions,
                        count(),
                        3 * bodies)));
    }

    /** The typical miscounts of the degree. */
    public List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        if (!truss && extraConditions > 0) {
            slips.add(hingeCountedOnce(count() + extraConditions));
        }
        if (!truss && rings > 0) {
            slips.add(ringMissed(count() - 3));
        }
        return slips;
    }

    /** The slip of taking a hinge of three members for one condition, leading to that value. */
    public static Slip hingeCountedOnce(int value) {
        return Slip.of("hinge-counted-once", "", Symbols.WORDS.text("slip.hinge"), value);
    }

    /** The slip of overlooking a closed ring, leading to that value. */
    public static Slip ringMissed(int value) {
        return Slip.of("ring-missed", "", Symbols.WORDS.text("slip.ring"), value);
    }

    private static int releases(Structure structure, Member member) {
        return (int) Stream.of(End.values())
                .flatMap(end -> Stream.of(Component.N, Component.V, Component.M)
                        .filter(force -> structure.isReleased(member, end, force)))
                .count();
    }
}
