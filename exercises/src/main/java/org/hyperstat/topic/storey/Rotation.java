package org.hyperstat.topic.storey;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/**
 * One unknown: a group of joint rotations, or the chord rotation of a storey or panel. It is described by the movement
 * that the frame makes when it is 1, counter-clockwise.
 *
 * @param index the joint's name, or the number of the storey or panel
 * @param node the joint, or a node at the far end of the storey or panel
 * @param turn the rotation of each node
 * @param shift the translation of each node
 */
record Rotation(Letter letter, String index, Node node, ToDoubleFunction<Node> turn, Function<Node, Point> shift) {
    private static final Point AT_REST = new Point(0, 0);

    /** Symmetric joint rotations, equal joint rotations, and chord rotations. */
    enum Letter {
        MU("μ"),
        RHO("ρ"),
        PSI("ψ");

        private final String greek;

        Letter(String greek) {
            this.greek = greek;
        }
    }

    static Rotation ofJoints(Letter letter, Node joint, ToDoubleFunction<Node> turn) {
        return new Rotation(letter, joint.name(), joint, turn, node -> AT_REST);
    }

    static Rotation ofChords(int number, Node beyond, Function<Node, Point> shift) {
        return new Rotation(Letter.PSI, String.valueOf(number), beyond, node -> 0, shift);
    }

    boolean isChord() {
        return letter == Letter.PSI;
    }

    String id() {
        return letter.name().toLowerCase(Locale.ROOT) + "_" + index;
    }

    String symbol() {
        return letter.greek + "_{\\text{" + index + "}}";
    }

    /** The angle φ − ψ between a member's end and its chord, which is what bends it. */
    double bend(MemberEnd end) {
        Member member = end.member();
        Point relative = shift.apply(member.to()).minus(shift.apply(member.from()));
        return turn.applyAsDouble(end.node()) - member.direction().cross(relative) / member.length();
    }
}
