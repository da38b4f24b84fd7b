package org.hyperstat.solver.stiffness;

import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;

/** How the end of a member moves against its start, as a linear function of the force that passes through its start. */
final class Flexibility {
    private double xx;
    private double xy;
    private double xt;
    private double yy;
    private double yt;
    private double tt;
    private double loadedX;
    private double loadedY;
    private double loadedTurn;

    private Flexibility() {}

    /** With the member's own stiffnesses, its temperature, its lack of fit and its dislocation. */
    static Flexibility of(LoadedMember loaded) {
        Member member = loaded.member();
        if (member.isPrismatic()) {
            return ofPrism(loaded, member.section());
        }
        Flexibility sum = new Flexibility();
        integrate(loaded, (station, length, load) -> {
            sum.add(station.axialGap(), length / member.section().ea(), load);
            sum.add(station.shearGap(), length / member.section().gas(), load);
            sum.add(
                    station.kink(),
                    length * member.bendingFlexibility(loaded.line().position(station)),
                    load);
            sum.addMovement(length, loaded.freeStrainAt(station));
        });
        sum.addMovement(1, loaded.dislocation());
        return sum;
    }

    /** With EA = 1 and no other strain: what inextensible members share normal forces by. */
    static Flexibility ofUnitEa(LoadedMember loaded) {
        if (loaded.isPlain()) {
            return ofPrism(loaded, Section.axial(1));
        }
        Flexibility sum = new Flexibility();
        integrate(loaded, (station, length, load) -> sum.add(station.axialGap(), length, load));
        return sum;
    }

    /** The movement that the force alone causes. */
    Screw times(Screw force) {
        return new Screw(
                xx * force.x() + xy * force.y() + xt * force.turn(),
                xy * force.x() + yy * force.y() + yt * force.turn(),
                xt * force.x() + yt * force.y() + tt * force.turn());
    }

    /** The movement under the force and everything that acts on the member. */
    Screw movement(Screw force) {
        return times(force).plus(new Screw(loadedX, loadedY, loadedTurn));
    }

    /** The work of one force on the movement that another causes. */
    double work(Screw virtual, Screw force) {
        return virtual.dot(times(force));
    }

    /** The work of one force on the movement under another and everything that acts on the member. */
    double workUnderLoads(Screw virtual, Screw force) {
        return work(virtual, force) + virtual.dot(new Screw(loadedX, loadedY, loadedTurn));
    }

    /** The integral of 1 / EI. */
    double rotational() {
        return tt;
    }

    /** About the middle of a prism the three forces are uncoupled, and only its loads need integrating. */
    private static Flexibility ofPrism(LoadedMember loaded, Section section) {
        double length = loaded.line().length();
        Flexibility prism = new Flexibility();
        prism.xx = length / section.ea();
        prism.yy = length / section.gas() + length * length * length / (12 * section.ei());
        prism.tt = length / section.ei();
        if (!loaded.isPlain()) {
            integrate(loaded, (station, slice, load) -> {
                prism.loadedX -= slice * load.x() / section.ea();
                prism.loadedY -= slice * load.y() / section.gas();
                prism.addMovement(-slice * station.kink().dot(load) / section.ei(), station.kink());
                prism.addMovement(slice, loaded.freeStrainAt(station));
            });
            prism.addMovement(1, loaded.dislocation());
        }
        return prism;
    }

    private interface Slice {
        void add(Station station, double length, Screw loadBefore);
    }

    private static void integrate(LoadedMember loaded, Slice slice) {
        Quadrature rule = loaded.rule();
        for (LoadedMember.Panel panel : loaded.panels()) {
            for (int i = 0; i < rule.size(); i++) {
                double parameter = rule.point(i, panel.from(), panel.to());
                Station station = loaded.line().station(parameter);
                double length = rule.weight(i, panel.from(), panel.to()) * station.speed();
                slice.add(station, length, loaded.loadUpTo(panel, parameter));
            }
        }
    }

    private void add(Screw gap, double flexibility, Screw loadBefore) {
        xx += flexibility * gap.x() * gap.x();
        xy += flexibility * gap.x() * gap.y();
        xt += flexibility * gap.x() * gap.turn();
        yy += flexibility * gap.y() * gap.y();
        yt += flexibility * gap.y() * gap.turn();
        tt += flexibility * gap.turn() * gap.turn();
        addMovement(-flexibility * gap.dot(loadBefore), gap);
    }

    private void addMovement(double factor, Screw movement) {
        loadedX += factor * movement.x();
        loadedY += factor * movement.y();
        loadedTurn += factor * movement.turn();
    }
}
