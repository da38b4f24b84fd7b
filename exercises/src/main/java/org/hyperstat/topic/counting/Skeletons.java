package org.hyperstat.topic.counting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceNode;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.topic.counting.Skeleton.Joint;
import org.hyperstat.topic.counting.Skeleton.Link;

/** Reads the {@link Skeleton} off each kind of structure. */
final class Skeletons {
    private static final List<Component> SECTION_FORCES = List.of(Component.N, Component.V, Component.M);

    private Skeletons() {}

    static Skeleton of(Structure structure) {
        List<Joint> joints = new ArrayList<>();
        for (Node node : structure.nodes()) {
            List<Component> reactions =
                    structure.support(node.name()).map(Support::reactions).orElse(List.of());
            boolean idle = structure.isPinJoint(node.name()) && !reactions.contains(Component.M);
            joints.add(new Joint(node.name(), reactions.size(), idle ? 1 : 0));
        }
        List<Link> links = structure.members().stream()
                .map(member -> link(
                        member.from().name(),
                        member.to().name(),
                        SECTION_FORCES,
                        (end, force) -> structure.isReleased(member, end, force)))
                .toList();
        boolean bars = structure.members().stream().allMatch(Member::isBar);
        return new Skeleton(Skeleton.Kind.PLANE, bars && isPinJointed(joints, links, 1), joints, links);
    }

    static Skeleton of(Grillage grillage) {
        List<Joint> joints = new ArrayList<>();
        for (Node node : grillage.nodes()) {
            long reactions = grillage.support(node.name()).stream()
                    .flatMap(bearing -> Stream.of(bearing.uz(), bearing.rx(), bearing.ry()))
                    .filter(stiffness -> stiffness != Support.FREE)
                    .count();
            joints.add(new Joint(
                    node.name(),
                    (int) reactions,
                    2 - grillage.rotationAxes(node.name()).size()));
        }
        List<Link> links = grillage.girders().stream()
                .flatMap(girder -> IntStream.range(1, girder.nodes().size()).mapToObj(station -> span(girder, station)))
                .toList();
        return new Skeleton(Skeleton.Kind.GRILLAGE, false, joints, links);
    }

    static Skeleton of(SpaceStructure structure) {
        int rotations = Freedom.ROTATIONS.size();
        List<Link> links = structure.members().stream()
                .map(member -> link(
                        member.from().name(),
                        member.to().name(),
                        List.of(Freedom.values()),
                        (end, way) -> structure.isReleased(member, end, way)))
                .toList();
        List<Joint> joints = new ArrayList<>();
        for (SpaceNode node : structure.nodes()) {
            List<Freedom> held = structure.supports().stream()
                    .filter(support -> support.node().equals(node.name()))
                    .flatMap(support -> support.held().stream())
                    .toList();
            int heldRotations = (int) held.stream().filter(Freedom::isRotation).count();
            joints.add(
                    new Joint(node.name(), held.size(), isBallJoint(structure, node) ? rotations - heldRotations : 0));
        }
        boolean bars = structure.members().stream().allMatch(SpaceMember::isBar);
        return new Skeleton(Skeleton.Kind.SPACE, bars && isPinJointed(joints, links, rotations), joints, links);
    }

    private static Link span(Girder girder, int to) {
        return link(
                girder.nodes().get(to - 1).name(),
                girder.nodes().get(to).name(),
                List.of(Component.M, Component.T),
                (end, moment) -> !girder.takes(end == End.START ? to - 1 : to, moment));
    }

    private static <T> Link link(String from, String to, List<T> forces, BiPredicate<End, T> released) {
        ToIntFunction<End> at = end ->
                (int) forces.stream().filter(force -> released.test(end, force)).count();
        return new Link(from, to, at.applyAsInt(End.START), at.applyAsInt(End.END));
    }

    private static boolean isBallJoint(SpaceStructure structure, SpaceNode node) {
        return structure.members().stream()
                .allMatch(member -> Stream.of(End.values())
                        .filter(end -> member.node(end).equals(node))
                        .allMatch(end ->
                                Freedom.ROTATIONS.stream().allMatch(way -> structure.isReleased(member, end, way))));
    }

    private static boolean isPinJointed(List<Joint> joints, List<Link> links, int rotations) {
        return joints.stream().allMatch(joint -> joint.idle() == rotations)
                && links.stream().allMatch(link -> link.releasedAtStart() + link.releasedAtEnd() == 2 * rotations);
    }
}
