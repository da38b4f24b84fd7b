package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.grader.TypedNumbers.Typed;

/**
 * Finds the size with which a given was misread, by the secant method. Each wrong number suggests a size. The search
 * follows one of the first faults, since those are free of later slips, and goes on while enough others agree with it.
 */
final class SizeFit {
    private static final double SMALLEST = 0.02;
    private static final double LARGEST = 50;
    private static final int MOST_STEPS = 8;
    private static final int MOST_STEPS_BACK = 3;

    /** A step this small, as a share of the factor, is taken along the secant without solving again. */
    private static final double SETTLED = 2e-3;

    /** How far the suggestions may differ, as a share of the step to them. A length acts with up to its fourth power. */
    private static final double SLACK = 0.6;

    /** A number that moves by less than this share of its margin for each unit of the factor suggests no size. */
    private static final double LEAST_WEIGHT = 0.3;

    private final TypedNumbers sheet;
    private final List<Typed> faults;

    /** The factor on a given, and the keys for it. */
    record Fitted(double factor, Map<String, Double> keys) {}

    /** @param uncertainty of the factor, from the figures of the number that tells it most exactly */
    record Found(Fitted fitted, double uncertainty) {}

    /** @param weight how many of its margins the number moves for each unit of the factor */
    private record Vote(Typed typed, double factor, double weight) {
        boolean agreesWith(Vote leader, double step) {
            return Math.abs(factor - leader.factor) <= SLACK * Math.abs(step) + 1 / weight + 1 / leader.weight;
        }
    }

    SizeFit(TypedNumbers sheet) {
        this.sheet = sheet;
        this.faults = sheet.faults();
    }

    /** Empty if the numbers agree on no size. Most givens are ruled out by the first solution. */
    Optional<Found> of(DoubleFunction<Map<String, Double>> solved) {
        Fitted truth = new Fitted(1, sheet.trueKeys());
        Fitted first = new Fitted(MisreadProblem.FIRST_FACTOR, solved.apply(MisreadProblem.FIRST_FACTOR));
        if (first.keys().isEmpty()) {
            return Optional.empty();
        }
        Secant secant = new Secant(truth, first);
        return secant.leader()
                .filter(leader -> !movesARightNumber(first, leader.factor()))
                .flatMap(leader -> follow(leader.typed(), secant, solved));
    }

    private Optional<Found> follow(Typed leader, Secant first, DoubleFunction<Map<String, Double>> solved) {
        Secant secant = first;
        for (int step = 0; step < MOST_STEPS; step++) {
            double tried = secant.tried.factor();
            double next = secant.next(leader, step == 0 ? 1 : tried);
            if (Math.abs(next - tried) < SETTLED * tried) {
                return Optional.of(new Found(secant.at(next), secant.uncertainty(next)));
            }
            if (!(next > 0 || (step == 0 && next > -LARGEST)) || next > LARGEST || tried < SMALLEST) {
                break;
            }
            // A secant overshoots where the answers grow as the factor shrinks.
            next = Math.max(next, Math.min(1, tried) / 3);
            Fitted further = solvable(next, secant.nearer(next).factor(), solved);
            if (further.keys().isEmpty()) {
                break;
            }
            secant = new Secant(secant.nearer(further.factor()), further);
        }
        return Optional.empty();
    }

    /** Steps back toward a known factor from one without a solution, as with a load beyond the end of its member. */
    private static Fitted solvable(double wanted, double known, DoubleFunction<Map<String, Double>> solved) {
        Fitted fitted = new Fitted(wanted, solved.apply(wanted));
        for (int back = 0; back < MOST_STEPS_BACK && fitted.keys().isEmpty(); back++) {
            double factor = (fitted.factor() + known) / 2;
            fitted = new Fitted(factor, solved.apply(factor));
        }
        return fitted;
    }

    /** The keys for two factors, and what lies on the straight line through them. */
    private final class Secant {
        private final Fitted last;
        private final Fitted tried;
        private final List<Vote> direct = new ArrayList<>();
        private final List<Vote> ofFaults = new ArrayList<>();

        /** A fault suggests the size that makes it the key, and the one that makes it follow from the student's own answers. */
        Secant(Fitted last, Fitted tried) {
            this.last = last;
            this.tried = tried;
            Misread before = new Misread(sheet, last.keys(), Map::of);
            Misread after = new Misread(sheet, tried.keys(), Map::of);
            for (Typed typed : sheet.all()) {
                if (typed.differs()) {
                    vote(typed, before.key(typed.field()), after.key(typed.field()))
                            .ifPresent(direct::add);
                }
            }
            direct.stream().filter(vote -> vote.typed().isFault()).forEach(ofFaults::add);
            for (Typed typed : faults) {
                typed.truth().rules().stream()
                        .findFirst()
                        .flatMap(rule ->
                                vote(typed, before.byRule(typed.field(), rule), after.byRule(typed.field(), rule)))
                        .ifPresent(ofFaults::add);
            }
        }

        /** The first fault that this given moves, unless it is barely wrong, or stands alone while the second has support. */
        Optional<Vote> leader() {
            return direct.stream()
                    .filter(vote -> vote.typed().isFault() && vote.typed().value() != 0)
                    .limit(2)
                    .reduce((one, other) ->
                            isBarelyWrong(one.typed()) || (support(one, 1) == 1 && support(other, 1) > 2)
                                    ? other
                                    : one);
        }

        /** The leader's suggestion, sharpened by the numbers that agree with it; NaN if too few faults do. */
        double next(Typed leading, double from) {
            Vote leader = direct.stream()
                    .filter(vote -> vote.typed().field().equals(leading.field()))
                    .findFirst()
                    .or(this::leader)
                    .orElse(null);
            if (leader == null || 3 * support(leader, from) < faults.size()) {
                return Double.NaN;
            }
            return median(direct.stream()
                    .filter(vote -> Math.abs(vote.factor() - leader.factor()) <= 0.1 / leader.weight())
                    .toList());
        }

        private long support(Vote leader, double from) {
            return ofFaults.stream()
                    .filter(vote -> vote.agreesWith(leader, leader.factor() - from))
                    .map(vote -> vote.typed().field())
                    .distinct()
                    .count();
        }

        private Optional<Vote> vote(Typed typed, double before, double after) {
            double slope = (after - before) / (tried.factor() - last.factor());
            double weight = Math.abs(slope) / typed.marginAround(typed.value());
            return weight > LEAST_WEIGHT && Double.isFinite(weight)
                    ? Optional.of(new Vote(typed, tried.factor() + (typed.value() - after) / slope, weight))
                    : Optional.empty();
        }

        double uncertainty(double factor) {
            return direct.stream()
                    .mapToDouble(vote -> {
                        double value = vote.typed().value();
                        double slope = vote.weight() * vote.typed().marginAround(value);
                        return Math.max(Math.abs(vote.factor() - factor), Chance.agreement(value, value) / slope);
                    })
                    .min()
                    .orElse(1);
        }

        Fitted nearer(double factor) {
            return Math.abs(last.factor() - factor) < Math.abs(tried.factor() - factor) ? last : tried;
        }

        Fitted at(double factor) {
            double share = (factor - tried.factor()) / (tried.factor() - last.factor());
            Map<String, Double> keys = new HashMap<>(tried.keys());
            for (Typed typed : sheet.all()) {
                keys.computeIfPresent(
                        typed.field(),
                        (field, key) -> key + share * (key - last.keys().getOrDefault(field, key)));
            }
            return new Fitted(factor, keys);
        }
    }

    private static boolean isBarelyWrong(Typed typed) {
        return Math.abs(typed.value() - typed.key()) < 2 * typed.marginAround(typed.key());
    }

    private static double median(List<Vote> votes) {
        double half = votes.stream().mapToDouble(Vote::weight).sum() / 2;
        for (Vote vote :
                votes.stream().sorted(Comparator.comparingDouble(Vote::factor)).toList()) {
            half -= vote.weight();
            if (half <= 0) {
                return vote.factor();
            }
        }
        return Double.NaN;
    }

    /** Judged only before the first fault: after it, a number may be right because two errors cancel. */
    private boolean movesARightNumber(Fitted tried, double next) {
        double share = (next - 1) / (tried.factor() - 1);
        return sheet.all().stream()
                .takeWhile(Typed::isRight)
                .anyMatch(typed ->
                        Math.abs(share * (tried.keys().getOrDefault(typed.field(), typed.key()) - typed.key()))
                                > 10 * typed.marginAround(typed.key()));
    }
}
