package org.hyperstat.solver.grillage;

import java.util.List;
import org.hyperstat.response.GaussLegendre;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.algebra.Term;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;

/**
 * The stiffness method's element: a girder from one station to the next. It deforms in three independent ways, by its
 * mean moment, by the moment that changes sign at its middle, and by its torque.
 */
final class SpanElement {
    /** Exact for a cubic times a linear load. */
    private static final GaussLegendre GAUSS = new GaussLegendre(3);

    private final Girder girder;
    private final int station;
    private final double start;
    private final double end;
    private final double length;
    private final double scale;

    /** Actions on both ends of the element. */
    record Ends(Action atStart, Action atEnd) {
        Ends plus(Ends other) {
            return new Ends(atStart.plus(other.atStart), atEnd.plus(other.atEnd));
        }

        Ends times(double factor) {
            return new Ends(atStart.times(factor), atEnd.times(factor));
        }
    }

    /** One way to deform: the end actions that cause it, the work that they do on it, and on a thermal curvature of 1. */
    record Mode(Ends ends, double flexibility, double perCurvature) {
        Term term(SparseRow row, double thermalCurvature) {
            return new Term(row, flexibility, perCurvature * thermalCurvature);
        }
    }

    SpanElement(Girder girder, int station, double scale) {
        this.girder = girder;
        this.station = station;
        this.scale = scale;
        start = girder.position(station);
        end = girder.position(station + 1);
        length = end - start;
    }

    Girder girder() {
        return girder;
    }

    /** That of its start. */
    int station() {
        return station;
    }

    /** Each is sized so that its row's largest entries are about 1. */
    List<Mode> modes() {
        double moment = Math.min(scale, length / 2);
        double shear = 2 * moment / length;
        Mode even = new Mode(
                new Ends(new Action(start, 0, -scale, 0), new Action(end, 0, scale, 0)),
                scale * scale * length / girder.ei(),
                scale * length);
        Mode odd = new Mode(
                new Ends(new Action(start, shear, moment, 0), new Action(end, -shear, moment, 0)),
                moment * moment * length / (3 * girder.ei()),
                0);
        if (!girder.hasTorsion()) {
            return List.of(even, odd);
        }
        Ends torques = new Ends(new Action(start, 0, 0, -scale), new Action(end, 0, 0, scale));
        return List.of(even, odd, new Mode(torques, scale * scale * length / girder.gj(), 0));
    }

    /** The loads on the ends that do the same work as those of the girder's loads that lie on this element. */
    Ends equivalentLoads(List<GrillageLoad.OnGirder> loads) {
        Ends sum = shared(new Action(start, 0, 0, 0));
        for (GrillageLoad.OnGirder load : loads) {
            if (load instanceof GrillageLoad.Concentrated point && holds(point.at())) {
                sum = sum.plus(shared(Action.of(point, girder)));
            } else if (load instanceof GrillageLoad.Line line && line.from() < end && line.to() > start) {
                double from = Math.max(start, line.from());
                double covered = Math.min(end, line.to()) - from;
                for (int i = 0; i < GAUSS.size(); i++) {
                    double s = from + covered * GAUSS.point(i);
                    sum = sum.plus(shared(new Action(s, line.intensityAt(s) * covered * GAUSS.weight(i), 0, 0)));
                }
            }
        }
        return sum;
    }

    /** A load exactly at a station belongs to the element that ends there. */
    private boolean holds(double position) {
        return (position > start || station == 0) && position <= end;
    }

    /** By Hermite's cubics for the force, by their slopes for the couple, and linearly for the torque. */
    private Ends shared(Action action) {
        double b = (action.at() - start) / length;
        double a = 1 - b;
        double force = action.force();
        double couple = action.couple();
        double couplesShear = 6 * a * b * couple / length;
        return new Ends(
                new Action(
                        start,
                        force * a * a * (1 + 2 * b) - couplesShear,
                        force * length * a * a * b + couple * a * (1 - 3 * b),
                        action.torque() * a),
                new Action(
                        end,
                        force * b * b * (1 + 2 * a) + couplesShear,
                        -force * length * a * b * b + couple * b * (1 - 3 * a),
                        action.torque() * b));
    }
}
