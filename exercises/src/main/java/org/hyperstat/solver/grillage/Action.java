package org.hyperstat.solver.grillage;

import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;

/** What acts on one point of a girder: an upward force, a couple about its bending axis and a torque about its own. */
record Action(double at, double force, double couple, double torque) {
    static Action of(GrillageLoad.Concentrated load, Girder girder) {
        Point couple = new Point(load.mx(), load.my());
        double torque = girder.hasTorsion() ? couple.dot(girder.direction()) : 0;
        return new Action(load.at(), load.fz(), couple.dot(girder.bendingAxis()), torque);
    }

    /** Both together, at this one's point. */
    Action plus(Action other) {
        return new Action(at, force + other.force, couple + other.couple, torque + other.torque);
    }

    Action times(double factor) {
        return new Action(at, force * factor, couple * factor, torque * factor);
    }

    /** In global axes. */
    GridVector on(Girder girder) {
        return new GridVector(
                force,
                girder.bendingAxis().times(couple).plus(girder.direction().times(torque)));
    }
}
