package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;

/**
 * A girder clamped at its start, under the actions of its nodes and its own loads. If those are in equilibrium, the
 * clamp takes nothing: these are then the girder's real section forces, and its real deformation.
 */
final class Cantilever {
    private final Girder girder;
    private final Macaulay shear;
    private final Macaulay moment;
    private final Macaulay torque;
    private final Action resultant;
    private final double thermalCurvature;

    /** A jump in deflection and slope: at a release, or at the start as the movement of the whole girder. */
    record Jump(double at, double deflection, double slope) {}

    Cantilever(Girder girder, List<Action> ofNodes, List<GrillageLoad.OnGirder> loads) {
        this.girder = girder;
        double length = girder.length();
        shear = new Macaulay(length);
        torque = new Macaulay(length);
        List<Action> actions = new ArrayList<>(ofNodes);
        double curvature = 0;
        for (GrillageLoad.OnGirder load : loads) {
            if (load instanceof GrillageLoad.Concentrated point) {
                actions.add(Action.of(point, girder));
            } else if (load instanceof GrillageLoad.Line line) {
                double rise = (line.atTo() - line.atFrom()) / (line.to() - line.from());
                shear.add(line.from(), 1, line.atFrom()).add(line.from(), 2, rise);
                shear.add(line.to(), 1, -line.atTo()).add(line.to(), 2, -rise);
            } else if (load instanceof GrillageLoad.Temperature temperature) {
                curvature += temperature.curvature();
            }
        }
        thermalCurvature = curvature;
        actions.forEach(action -> shear.add(action.at(), 0, action.force()));
        actions.forEach(action -> torque.add(action.at(), 0, -action.torque()));
        moment = shear.integral();
        actions.forEach(action -> moment.add(action.at(), 0, -action.couple()));

        // The clamp takes whatever would be left beyond the free end.
        double force = shear.after(length);
        resultant = new Action(0, force, force * length - moment.after(length), -torque.after(length));
        shear.add(0, 0, -force);
        moment.add(0, 1, -force).add(0, 0, resultant.couple());
        torque.add(0, 0, resultant.torque());
    }

    /** Of all actions and loads, about the start. */
    Action resultant() {
        return resultant;
    }

    Macaulay sectionForce(Component component) {
        return switch (component) {
            case V -> shear;
            case M -> moment;
            case T -> torque;
            default -> throw new IllegalArgumentException("a girder has no section force " + component);
        };
    }

    Macaulay slope(List<Jump> jumps) {
        Macaulay slope =
                moment.times(1 / girder.ei()).add(0, 0, thermalCurvature).integral();
        jumps.forEach(jump -> slope.add(jump.at(), 0, jump.slope()));
        return slope;
    }

    Macaulay deflection(List<Jump> jumps) {
        Macaulay deflection = slope(jumps).integral();
        jumps.forEach(jump -> deflection.add(jump.at(), 0, jump.deflection()));
        return deflection;
    }

    /** Against the start; zero for a girder without torsion. */
    Macaulay twist() {
        return torque.times(girder.hasTorsion() ? 1 / girder.gj() : 0).integral();
    }
}
