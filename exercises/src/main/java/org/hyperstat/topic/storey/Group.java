package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/**
 * Unknowns that share one set of equations. These are written for one cell of the frame, which symmetry repeats: a
 * half, a quarter of a Vierendeel girder, or an outer post of a harmonic frame with half its girders.
 *
 * @param rotations the joint rotations, then the chord rotations
 * @param share the part of each member that belongs to the cell
 * @param cells how many cells make up the frame
 */
record Group(Kind kind, List<Rotation> rotations, ToDoubleFunction<Member> share, int cells) {
    /** Which joints turn together. */
    enum Kind {
        SYMMETRIC,
        ANTIMETRIC,
        HARMONIC,
        VIERENDEEL;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<Group> of(Framework frame, StoreyProblem.Build build) {
        return switch (build) {
            case SYMMETRIC -> List.of(symmetric(frame), antimetric(frame));
            case HARMONIC -> List.of(harmonic(frame));
            case VIERENDEEL -> List.of(vierendeel(frame));
        };
    }

    /** How many cells share the shear of one storey or panel. */
    int abreast() {
        return kind == Kind.VIERENDEEL ? 2 : cells;
    }

    private static Group symmetric(Framework frame) {
        List<Rotation> rotations = joints(frame, node -> frame.side(node.x()) < 0)
                .map(joint -> {
                    Node image = frame.image(joint);
                    return Rotation.ofJoints(
                            Rotation.Letter.MU, joint, node -> one(node.equals(joint)) - one(node.equals(image)));
                })
                .toList();
        return new Group(Kind.SYMMETRIC, rotations, member -> half(frame, member), 2);
    }

    private static Group antimetric(Framework frame) {
        Stream<Rotation> joints = joints(frame, node -> frame.side(node.x()) <= 0)
                .map(joint -> {
                    Node image = frame.image(joint);
                    return Rotation.ofJoints(
                            Rotation.Letter.RHO, joint, node -> one(node.equals(joint) || node.equals(image)));
                });
        return new Group(
                Kind.ANTIMETRIC, Stream.concat(joints, storeys(frame)).toList(), member -> half(frame, member), 2);
    }

    private static Group harmonic(Framework frame) {
        double left = leftPosts(frame).get(0).from().x();
        Stream<Rotation> floors = joints(frame, node -> node.x() == left)
                .map(joint -> Rotation.ofJoints(Rotation.Letter.RHO, joint, node -> one(node.y() == joint.y())));
        return new Group(
                Kind.HARMONIC,
                Stream.concat(floors, storeys(frame)).toList(),
                member -> one(member.from().x() == left) * (Framework.isPost(member) ? 1 : 0.5),
                2 * (frame.structure().supports().size() - 1));
    }

    private static Group vierendeel(Framework frame) {
        double bottom = leftPosts(frame).get(0).from().y();
        double axis = frame.axis();
        List<Node> joints = joints(frame, node -> node.y() == bottom && frame.side(node.x()) <= 0)
                .sorted(Comparator.comparingDouble(Node::x))
                .toList();
        List<Rotation> rotations = new ArrayList<>();
        for (Node joint : joints) {
            double image = frame.image(joint).x();
            if (frame.side(joint.x()) < 0) {
                rotations.add(Rotation.ofJoints(
                        Rotation.Letter.RHO, joint, node -> one(node.x() == joint.x()) - one(node.x() == image)));
            }
        }
        for (int panel = 1; panel < joints.size(); panel++) {
            double from = joints.get(panel - 1).x();
            double to = joints.get(panel).x();
            rotations.add(Rotation.ofChords(
                    panel,
                    joints.get(panel),
                    node -> new Point(0, within(axis - Math.abs(node.x() - axis), from, to))));
        }
        return new Group(
                Kind.VIERENDEEL,
                rotations,
                member -> half(frame, member) * one(member.from().y() == bottom) * (Framework.isPost(member) ? 0.5 : 1),
                4);
    }

    /** When the posts of a storey turn counter-clockwise, all floors above move to the left. */
    private static Stream<Rotation> storeys(Framework frame) {
        List<Member> posts = leftPosts(frame);
        return IntStream.range(0, posts.size()).mapToObj(i -> {
            Member post = posts.get(i);
            return Rotation.ofChords(
                    i + 1,
                    post.to(),
                    node -> new Point(
                            -within(node.y(), post.from().y(), post.to().y()), 0));
        });
    }

    /** From the ground upward. */
    private static List<Member> leftPosts(Framework frame) {
        double left =
                frame.structure().nodes().stream().mapToDouble(Node::x).min().orElseThrow();
        return frame.structure().members().stream()
                .filter(member -> member.to().x() == left)
                .sorted(Comparator.comparingDouble(member -> member.from().y()))
                .toList();
    }

    private static Stream<Node> joints(Framework frame, Predicate<Node> which) {
        return frame.structure().nodes().stream().filter(frame::isJoint).filter(which);
    }

    private static double half(Framework frame, Member member) {
        return (1 - frame.side(member)) / 2.0;
    }

    /** How much of the stretch lies before that coordinate. */
    private static double within(double coordinate, double from, double to) {
        return Math.max(from, Math.min(to, coordinate)) - from;
    }

    private static double one(boolean condition) {
        return condition ? 1 : 0;
    }
}
