package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;

/** What the releases of a member leave of the three forces that could pass through it, and the gaps that they open. */
final class Releases {
    private static final List<Component> FORCES = List.of(Component.M, Component.V, Component.N);
    private static final Screw ALONG = new Screw(1, 0, 0);
    private static final Screw ACROSS = new Screw(0, 1, 0);

    private final List<Passing> passing = new ArrayList<>(3);
    private final List<Release> effective = new ArrayList<>();
    private final List<Release> superfluous = new ArrayList<>();

    /** A force that can pass through the unloaded member. Its size is about 1, or for a moment about the length. */
    record Passing(Screw force, Yielding yielding) {}

    /** {@code removed} opens this gap and none of those before it; it is zero if no force was left to remove. */
    private record Release(End end, Screw gap, Screw removed) {}

    /** For questions of kinematics, in which stiffness plays no part. */
    Releases(Structure structure, Member member, Centreline line) {
        this(structure, member, line, Yielding.RIGID, Yielding.RIGID, Yielding.RIGID);
    }

    /** With how the member yields to a force along its chord, to one across it, and to a constant moment. */
    Releases(Structure structure, Member member, Centreline line, Yielding along, Yielding across, Yielding bent) {
        passing.add(new Passing(new Screw(0, 0, line.length()), bent));
        passing.add(new Passing(ACROSS, across));
        passing.add(new Passing(ALONG, along));
        if (!structure.hasRelease(member)) {
            return;
        }
        for (Component force : FORCES) {
            for (End end : End.values()) {
                if (structure.isReleased(member, end, force)) {
                    release(end, line.at(end).gap(force).times(force == Component.M ? 1 / line.length() : 1));
                }
            }
        }
    }

    /** A basis of the forces that can pass. No combination of its elastic ones is rigid. */
    List<Passing> passing() {
        return passing;
    }

    /** The number of ways in which the member can move while its nodes stand still. */
    int mechanisms() {
        return superfluous.size();
    }

    /** The movement of the member in one of those ways. */
    Screw mechanism(int index) {
        Release release = superfluous.get(index);
        Screw ofOthers = gapAtStart(release.gap().times(-1));
        return release.end() == End.START ? ofOthers.plus(release.gap()) : ofOthers;
    }

    /** A force through the member's start with which the loaded member puts nothing on its releases. */
    Screw forceThatCarries(Screw totalLoad) {
        Screw force = Screw.ZERO;
        for (Release release : effective) {
            Screw there = release.end() == End.START ? force : force.minus(totalLoad);
            force = force.plus(-release.gap().dot(there) / release.gap().dot(release.removed()), release.removed());
        }
        return force;
    }

    /** The part that opens at the start, of a movement that the releases of both ends make up together. */
    Screw gapAtStart(Screw ofAllGaps) {
        Screw rest = ofAllGaps;
        Screw atStart = Screw.ZERO;
        for (int i = effective.size() - 1; i >= 0; i--) {
            Release release = effective.get(i);
            double opening = release.removed().dot(rest) / release.removed().dot(release.gap());
            rest = rest.plus(-opening, release.gap());
            if (release.end() == End.START) {
                atStart = atStart.plus(opening, release.gap());
            }
        }
        return atStart;
    }

    private void release(End end, Screw gap) {
        // Removing the hardest force mixes only harder ones into the others, which so keep their way of yielding.
        Passing pivot = null;
        for (Passing candidate : passing) {
            if (Math.abs(gap.dot(candidate.force())) > Elimination.TOLERANCE
                    && (pivot == null || isBetterPivot(candidate, pivot, gap))) {
                pivot = candidate;
            }
        }
        if (pivot == null) {
            superfluous.add(new Release(end, gap, Screw.ZERO));
            return;
        }
        Screw removed = pivot.force();
        passing.remove(pivot);
        passing.replaceAll(other ->
                new Passing(other.force().plus(-gap.dot(other.force()) / gap.dot(removed), removed), other.yielding()));
        effective.add(new Release(end, gap, removed));
    }

    private static boolean isBetterPivot(Passing one, Passing other, Screw gap) {
        return one.yielding() == other.yielding()
                ? Math.abs(gap.dot(one.force())) > Math.abs(gap.dot(other.force()))
                : one.yielding().compareTo(other.yielding()) > 0;
    }
}
