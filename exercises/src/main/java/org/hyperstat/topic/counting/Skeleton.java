package org.hyperstat.topic.counting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;

/** A structure of any kind with all left out that the counting formulas do not ask for. */
record Skeleton(Kind kind, boolean truss, List<Joint> joints, List<Link> links) {
    /** With the equations of a rigid body, and those of a point. */
    enum Kind {
        PLANE(3, 2),
        GRILLAGE(3, 1),
        SPACE(6, 3);

        final int freedoms;
        final int translations;

        Kind(int freedoms, int translations) {
            this.freedoms = freedoms;
            this.translations = translations;
        }
    }

    /** A node. It is idle in the rotations that no member and no support ties it to, as a pin joint is. */
    record Joint(String name, int reactions, int idle) {}

    /** A member from one node to the next, with the number of section forces that are released at each end. */
    record Link(String from, String to, int releasedAtStart, int releasedAtEnd) {
        boolean isRigidlyJoined() {
            return releasedAtStart + releasedAtEnd == 0;
        }
    }

    static Skeleton of(StructuralModel model) {
        if (model instanceof Structure plane) {
            return Skeletons.of(plane);
        }
        return model instanceof Grillage grillage ? Skeletons.of(grillage) : Skeletons.of((SpaceStructure) model);
    }

    int reactions() {
        return sum(Joint::reactions);
    }

    int conditions() {
        return sum(this::conditionsAt);
    }

    /** The last release at a pin joint only frees the joint's own rotation, so a hinge of i members gives i − 1. */
    int conditionsAt(Joint joint) {
        return releasedAt(joint).sum() - joint.idle();
    }

    int membersAt(Joint joint) {
        return (int) releasedAt(joint).count();
    }

    /** The pieces that are not joined to each other at all; 1 in all usual structures. */
    int parts() {
        return joints.size() - links.size() + rings();
    }

    int rings() {
        return ringsAmong(links);
    }

    /** The rings without any hinge. Each must be cut open before it is a body whose forces equilibrium gives. */
    int rigidRings() {
        return ringsAmong(links.stream().filter(Link::isRigidlyJoined).toList());
    }

    /** The bodies that are left when all hinges are taken apart. */
    int bodies() {
        int welds = sum(joint -> Math.max(0, rigidEndsAt(joint) - 1));
        return links.size() - welds + rigidRings();
    }

    /** The equations of one body. A bar in space has no equation for its spin. */
    int equationsOfBody() {
        return truss ? 2 * kind.translations - 1 : kind.freedoms;
    }

    /** The forces between the bodies, those in the cuts of rigid rings included. */
    int connections() {
        return sum(this::connectionsAt) + kind.freedoms * rigidRings();
    }

    int connectionsAt(Joint joint) {
        int passed = releasedAt(joint)
                .filter(released -> released > 0)
                .map(released -> kind.freedoms - released)
                .sum();
        // A node that belongs to no body is in equilibrium by itself, which fixes some of these forces.
        return rigidEndsAt(joint) > 0 ? passed : passed - (kind.freedoms - joint.idle());
    }

    /** Unknowns minus equations, node by node. */
    int countByNodes() {
        return truss
                ? reactions() + links.size() - kind.translations * joints.size()
                : kind.freedoms * (links.size() - joints.size()) + reactions() - conditions();
    }

    /** Unknowns minus equations, body by body. */
    int countByBodies() {
        return reactions() + connections() - equationsOfBody() * bodies();
    }

    int sum(ToIntFunction<Joint> amount) {
        return joints.stream().mapToInt(amount).sum();
    }

    private int rigidEndsAt(Joint joint) {
        return (int) releasedAt(joint).filter(released -> released == 0).count();
    }

    private IntStream releasedAt(Joint joint) {
        return links.stream()
                .filter(link -> link.from().equals(joint.name()) || link.to().equals(joint.name()))
                .mapToInt(link -> link.from().equals(joint.name()) ? link.releasedAtStart() : link.releasedAtEnd());
    }

    /** A member closes a ring if the members before it have joined its ends already. */
    private static int ringsAmong(List<Link> some) {
        Map<String, String> joinedTo = new HashMap<>();
        int rings = 0;
        for (Link link : some) {
            String one = leader(link.from(), joinedTo);
            String other = leader(link.to(), joinedTo);
            if (one.equals(other)) {
                rings++;
            } else {
                joinedTo.put(one, other);
            }
        }
        return rings;
    }

    private static String leader(String node, Map<String, String> joinedTo) {
        String leader = node;
        for (String next = joinedTo.get(node); next != null; next = joinedTo.get(next)) {
            leader = next;
        }
        return leader;
    }
}
