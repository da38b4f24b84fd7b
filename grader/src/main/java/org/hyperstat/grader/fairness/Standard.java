package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.catalogue.Demands;

/** What all variants of a task have in common: the degree, the steps, and an effort near that of the middle one. */
record Standard(int degree, List<String> steps, int effort) {
    private static final double EFFORT_SHARE = 0.1;
    private static final int EFFORT_SLACK = 2;

    /** The kind of variant in the sample that is likeliest to fill a hall. */
    static Optional<Standard> richestIn(List<Profile> sample) {
        Map<Standard, List<Profile>> kinds = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Profile profile : sample) {
            Demands demands = profile.demands();
            if (seen.add(profile.problem())) {
                kinds.computeIfAbsent(new Standard(demands.degree(), demands.steps(), 0), kind -> new ArrayList<>())
                        .add(profile);
            }
        }
        return kinds.values().stream()
                .reduce((best, next) -> richness(next) > richness(best) ? next : best)
                .map(Standard::middleOf);
    }

    boolean isMetBy(Demands demands) {
        return demands.degree() == degree
                && demands.steps().equals(steps)
                && Math.abs(demands.effort() - effort) <= Math.max(EFFORT_SLACK, EFFORT_SHARE * effort);
    }

    /**
     * How common a kind is, times the fourth power of the share of number steps in which its variants differ. A kind with
     * many fixed answers, such as the zeros of a beam held at both ends, soon runs out however common it is.
     */
    private static double richness(List<Profile> kind) {
        long differing = 0;
        long compared = 0;
        for (int i = 0; i < kind.size(); i++) {
            for (Profile earlier : kind.subList(0, i)) {
                differing += kind.get(i).differences(earlier);
                compared += earlier.numberSteps();
            }
        }
        double share = compared == 0 ? 1 : (double) differing / compared;
        return kind.size() * share * share * share * share;
    }

    private static Standard middleOf(List<Profile> kind) {
        Demands middle = kind.stream()
                .map(Profile::demands)
                .sorted(Comparator.comparingInt(Demands::effort))
                .toList()
                .get(kind.size() / 2);
        return new Standard(middle.degree(), middle.steps(), middle.effort());
    }
}
