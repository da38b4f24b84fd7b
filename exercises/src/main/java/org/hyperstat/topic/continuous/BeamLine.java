package org.hyperstat.topic.continuous;

import java.util.List;

/** The effect of a unit downward force as a function of its place: a cubic at most, on either side of one break a bay. */
@FunctionalInterface
public interface BeamLine {
    double at(Bay bay, double position);

    /** Where the line has its kink or jump within the bay; 0 if it has none. */
    default double breakIn(Bay bay) {
        return 0;
    }

    default double area(Bay bay) {
        return area(bay, 0, breakIn(bay)) + area(bay, breakIn(bay), bay.length());
    }

    /** The area of a smooth piece. Two Gauss points are exact for a cubic, and neither lies on a jump. */
    default double area(Bay bay, double from, double to) {
        double half = (to - from) / 2;
        double reach = half / Math.sqrt(3);
        return half * (at(bay, from + half - reach) + at(bay, from + half + reach));
    }

    default double under(List<BeamLoad> loads) {
        double sum = 0;
        for (BeamLoad load : loads) {
            sum += load.size() * (load.uniform() ? area(load.bay()) : at(load.bay(), load.at()));
        }
        return sum;
    }
}
