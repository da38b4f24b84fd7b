package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;

/** A loaded member as its nodes feel it: a force that carries its loads, plus any amount of each natural mode. */
final class Element {
    /** Rigid haunches that leave less than this share of a member's bending flexibility cover all of it. */
    private static final double SLIVER = 1e-12;

    private final LoadedMember loaded;
    private final Flexibility flexibility;
    private final Releases releases;
    private final Screw carrying;
    private final List<Mode> modes = new ArrayList<>(3);

    /**
     * A force through the member that does no work on the strains of the other modes.
     *
     * @param flexibility the work of the force on its own strains; for an inextensible mode, with EA = 1
     * @param imposed its work on the strains that the member has without any mode
     * @param imposedWithUnitEa for an inextensible mode, its work on the strains from the member's loads with EA = 1
     */
    record Mode(Screw force, Yielding yielding, double flexibility, double imposed, double imposedWithUnitEa) {}

    Element(Structure structure, LoadedMember loaded) {
        this.loaded = loaded;
        flexibility = Flexibility.of(loaded);
        releases = findReleases(structure);
        carrying = releases.forceThatCarries(loaded.totalLoad());
        addModes(Yielding.ELASTIC, flexibility);
        for (Releases.Passing passing : releases.passing()) {
            if (passing.yielding() == Yielding.RIGID) {
                modes.add(new Mode(passing.force(), Yielding.RIGID, 0, imposed(passing.force()), 0));
            }
        }
        if (modes.size() < releases.passing().size()) {
            addModes(Yielding.INEXTENSIBLE, Flexibility.ofUnitEa(loaded));
        }
    }

    LoadedMember loaded() {
        return loaded;
    }

    List<Mode> modes() {
        return modes;
    }

    /** The force through the member's start when no mode acts. */
    Screw carrying() {
        return carrying;
    }

    /** What the member exerts on the node at an end, when that force passes through its start. */
    NodeVector forceOnNode(End end, Screw throughStart) {
        return NodeVector.force(
                loaded.line(),
                end,
                end == End.START ? throughStart : loaded.totalLoad().minus(throughStart));
    }

    /** How the member's start moves against its node; {@code stretching} strains it as if EA were 1. */
    Screw gapAtStart(Screw endAgainstStart, Screw force, Screw stretching) {
        Screw strained =
                flexibility.movement(force).plus(Flexibility.ofUnitEa(loaded).times(stretching));
        return releases.gapAtStart(endAgainstStart.minus(strained));
    }

    private Releases findReleases(Structure structure) {
        Section section = loaded.member().section();
        Centreline line = loaded.line();
        boolean bends =
                section.ei() != Section.RIGID && flexibility.rotational() * section.ei() > SLIVER * line.length();
        boolean stretches = section.ea() != Section.RIGID;
        boolean shears = section.gas() != Section.RIGID;
        Yielding bent = bends ? Yielding.ELASTIC : Yielding.RIGID;
        if (line.isStraight()) {
            Yielding along = stretches ? Yielding.ELASTIC : Yielding.INEXTENSIBLE;
            return new Releases(structure, loaded.member(), line, along, shears ? Yielding.ELASTIC : bent, bent);
        }
        // On a curve every force brings N, V and M.
        Yielding pulled = bends || stretches || shears ? Yielding.ELASTIC : Yielding.INEXTENSIBLE;
        return new Releases(structure, loaded.member(), line, pulled, pulled, bent);
    }

    /** Uncouples the forces that yield in one way by Gram–Schmidt; in a clamped arch this finds the elastic centre. */
    private void addModes(Yielding yielding, Flexibility measure) {
        for (Releases.Passing passing : releases.passing()) {
            if (passing.yielding() != yielding) {
                continue;
            }
            Screw force = passing.force();
            for (Mode earlier : modes) {
                if (earlier.yielding() == yielding) {
                    double coupling = measure.work(earlier.force(), force);
                    force = coupling == 0 ? force : force.plus(-coupling / earlier.flexibility(), earlier.force());
                }
            }
            double withUnitEa = yielding == Yielding.INEXTENSIBLE ? measure.workUnderLoads(force, carrying) : 0;
            modes.add(new Mode(force, yielding, measure.work(force, force), imposed(force), withUnitEa));
        }
    }

    private double imposed(Screw force) {
        return flexibility.workUnderLoads(force, carrying);
    }
}
