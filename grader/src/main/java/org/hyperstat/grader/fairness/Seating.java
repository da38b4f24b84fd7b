package org.hyperstat.grader.fairness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the variant for the next sheet so that it and the sheets just before it earn little for each other's keys. */
final class Seating {
    /** Copying is worthless if it earns no more than this share of the points. */
    static final double WORTHLESS = 0.25;

    /** The sheets with whose keys a candidate's are compared. It is marked against the nearest two. */
    private static final int NEAR = 4;

    private final Search search;
    /** The latest first. */
    private final List<Profile> near = new ArrayList<>();

    /** How far to look for each sheet. */
    enum Search {
        /** Release 1.0.0 takes the first candidate. */
        NONE(1, 0, 1, 0),
        /** Marking numbers costs more than drawing them, and most candidates will do. */
        NARROW(12, 4, WORTHLESS, 0),
        /** Counts are quickly marked and often alike. Candidates with the usual ones would pile up unless some were dropped. */
        WIDE(24, 24, 0.08, 1);

        final int candidates;
        final int marked;
        /** The share of the points that ends the search. */
        final double enough;

        final int dropped;

        Search(int candidates, int marked, double enough, int dropped) {
            this.enough = enough;
            this.candidates = candidates;
            this.marked = marked;
            this.dropped = dropped;
        }
    }

    Seating(Search search) {
        this.search = search;
    }

    /** The index of the best candidate. They are marked in the order of how few keys they share, until one will do. */
    int best(List<Profile> candidates) {
        if (candidates.size() == 1 || near.isEmpty()) {
            return 0;
        }
        double[] common = candidates.stream().mapToDouble(this::inCommon).toArray();
        List<Integer> promising = IntStream.range(0, common.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> common[index]))
                .limit(search.marked)
                .toList();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < promising.size() && least > search.enough; i++) {
            double share = earned(candidates.get(promising.get(i)), least);
            if (share < least) {
                best = promising.get(i);
                least = share;
            }
        }
        return best;
    }

    void seat(Profile next) {
        near.add(0, next);
        if (near.size() > NEAR) {
            near.remove(NEAR);
        }
    }

    /** Each sheet counts half as much as the one after it. */
    private double inCommon(Profile candidate) {
        double sum = 0;
        for (int i = 0; i < near.size(); i++) {
            sum += candidate.shareInCommon(near.get(i)) / (1 << i);
        }
        return sum;
    }

    /**
     * What copying earns between the candidate and the last sheet, in either direction. If the sheet before that earns more for the
     * candidate's key, a third of
     * the difference is added. Above the bound the figure does not matter, so marking stops there.
     */
    private double earned(Profile candidate, double bound) {
        double last = eitherWay(candidate, near.get(0), bound);
        return last >= bound || near.size() == 1
                ? last
                : last + Math.max(0, near.get(1).shareFor(candidate) - last) / 3;
    }

    private static double eitherWay(Profile candidate, Profile seated, double bound) {
        double share = seated.shareFor(candidate);
        return share >= bound ? share : Math.max(share, candidate.shareFor(seated));
    }
}
