package org.hyperstat.grader.fairness;

import java.util.ArrayList;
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

    /** The kind of variant of which the sample has most, since that is the likeliest to fill a hall. */
    static Optional<Standard> commonestIn(List<Profile> sample) {
        Map<Standard, List<Integer>> efforts = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Profile profile : sample) {
            Demands demands = profile.demands();
            if (seen.add(profile.problem())) {
                efforts.computeIfAbsent(new Standard(demands.degree(), demands.steps(), 0), kind -> new ArrayList<>())
                        .add(demands.effort());
            }
        }
        return efforts.entrySet().stream()
                .reduce((best, next) -> next.getValue().size() > best.getValue().size() ? next : best)
                .map(kind -> new Standard(kind.getKey().degree, kind.getKey().steps, median(kind.getValue())));
    }

    boolean isMetBy(Demands demands) {
        return demands.degree() == degree
                && demands.steps().equals(steps)
                && Math.abs(demands.effort() - effort) <= Math.max(EFFORT_SLACK, EFFORT_SHARE * effort);
    }

    private static int median(List<Integer> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
