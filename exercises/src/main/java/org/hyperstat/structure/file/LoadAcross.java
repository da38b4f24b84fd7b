package org.hyperstat.structure.file;

import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;

/** Tells when a straight bar needs an EI in the file. */
final class LoadAcross {
    /** The sine of an angle that is only the rounding of a force along the bar. */
    private static final double ALONG = 1e-9;

    private LoadAcross() {}

    static boolean bends(Load.OnMember load, Member bar) {
        if (load instanceof Load.Concentrated point) {
            boolean inside = point.at() > 0 && point.at() < bar.length();
            return point.m() != 0 || (inside && isAcross(new Point(point.fx(), point.fy()), bar));
        }
        if (load instanceof Load.Line line && (line.atFrom() != 0 || line.atTo() != 0)) {
            return switch (line.direction()) {
                case X -> isAcross(new Point(1, 0), bar);
                case Y -> isAcross(new Point(0, 1), bar);
                case NORMAL -> true;
            };
        }
        return false;
    }

    private static boolean isAcross(Point force, Member bar) {
        return Math.abs(bar.direction().cross(force)) > ALONG * force.length();
    }
}
