package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.grader.TypedNumbers.Typed;

/** What the numbers on a sheet say for and against one misread problem. */
final class Evidence {
    /** The chance that a number is miscalculated as exactly zero. */
    private static final double CHANCE_OF_ZERO = 0.005;

    /** The same for a number that repeats an earlier one. */
    private static final double CHANCE_OF_A_REPEAT = 0.01;

    /** A true value in place of a multiple is tiny, but no zero. */
    private static final double VANISHED = 1e-8;

    private final TypedNumbers sheet;
    private final Misread misread;
    private final boolean withOwnRules;
    private final List<Match> matches = new ArrayList<>();
    private final List<Typed> zeros = new ArrayList<>();
    private boolean contradicted;

    /**
     * A wrong number that is right for the misread problem.
     *
     * @param repeated whether an earlier match has the same size, so that it may just have been carried over
     */
    private record Match(Typed typed, double target, boolean repeated) {
        double chance() {
            return Math.max(repeated ? CHANCE_OF_A_REPEAT : 0, Chance.ofMatch(typed.value(), target, typed.key()));
        }

        /** A number that the step graph does not derive from the earlier one is read off anew. */
        boolean confirms() {
            return !repeated || typed.isFault();
        }
    }

    /** @param withOwnRules whether the misread problem is posed, to follow a further slip through its own rules */
    Evidence(TypedNumbers sheet, Misread misread, boolean withOwnRules) {
        this.sheet = sheet;
        this.misread = misread;
        this.withOwnRules = withOwnRules;
        // Rules are slow to work out, and the first step that a misreading spoils needs none.
        contradicted = sheet.all().stream().noneMatch(typed -> typed.isFault() && isKey(typed, 1));
        for (Typed typed : sheet.all()) {
            if (!contradicted) {
                weigh(typed);
            }
        }
    }

    private void weigh(Typed typed) {
        double key = misread.key(typed.field());
        if (typed.isRight()) {
            contradicted =
                    Math.abs(key - typed.key()) > 2 * typed.marginAround(typed.key()) && Double.isNaN(target(typed, 2));
            return;
        }
        double target = target(typed, 1);
        if (typed.value() == 0 && Math.abs(target) <= VANISHED * Math.abs(typed.key())) {
            zeros.add(typed);
        } else if (typed.value() != 0 && !Double.isNaN(target)) {
            double size = Math.abs(typed.value());
            boolean repeated = matches.stream()
                    .anyMatch(match -> Math.abs(Math.abs(match.typed().value()) - size) <= size / 1000);
            matches.add(new Match(typed, target, repeated));
        }
    }

    private boolean isKey(Typed typed, int margins) {
        double key = misread.key(typed.field());
        return Math.abs(typed.value() - key) <= margins * typed.marginAround(key);
    }

    /** The misread key or, after a further slip, what the student's own answers give for it; NaN if the number is neither. */
    private double target(Typed typed, int margins) {
        if (isKey(typed, margins)) {
            return misread.key(typed.field());
        }
        return Stream.concat(
                        typed.truth().rules().stream(),
                        withOwnRules ? misread.rulesOfNamesake(typed.field()) : Stream.empty())
                .mapToDouble(rule -> misread.byRule(typed.field(), rule))
                .filter(result -> Math.abs(typed.value() - result) <= margins * typed.marginAround(result))
                .findFirst()
                .orElse(Double.NaN);
    }

    Misread misread() {
        return misread;
    }

    /** Whether it explains a fault and makes no right number wrong. */
    boolean isPossible() {
        return !contradicted
                && (matches.stream().anyMatch(match -> match.typed().isFault()) || showsWorkAfterAZero());
    }

    boolean explainsAll() {
        return matches.size() + zeros.size()
                == sheet.all().stream().filter(typed -> !typed.isRight()).count();
    }

    /** Zeros need no calculation. They count where work follows them, or where they only restate a given. */
    private boolean showsWorkAfterAZero() {
        return zeros.stream().anyMatch(Typed::isFault)
                && (!matches.isEmpty()
                        || (zeros.size() > 1
                                && zeros.stream()
                                        .allMatch(zero -> zero.truth().rules().isEmpty())));
    }

    /** How many numbers agree with it. Zeros, and numbers that are carried over, do not count. */
    long confirmations() {
        long count = matches.stream().filter(Match::confirms).count()
                + sheet.all().stream().filter(this::confirmsThoughRight).count();
        return count > 1 && isBorneOut() ? count + 1 : count;
    }

    /** Whether all that fits is one number that came out even, so that its figures tell nothing. */
    boolean restsOnOneExactNumber() {
        return zeros.isEmpty()
                && matches.size() == 1
                && Math.abs(matches.get(0).typed().value() / matches.get(0).target() - 1) < VANISHED;
    }

    private boolean confirmsThoughRight(Typed typed) {
        return typed.isRight()
                && typed.differs()
                && Math.abs(typed.value() - misread.key(typed.field())) < Math.abs(typed.value()) / 100;
    }

    /** Whether a right number was worked from two of the wrong ones, as a redundant is when both coefficients are off alike. */
    private boolean isBorneOut() {
        Set<String> explained =
                matches.stream().map(match -> match.typed().field()).collect(Collectors.toSet());
        return sheet.all().stream()
                .filter(Typed::isRight)
                .flatMap(typed -> typed.truth().rules().stream().limit(1))
                .anyMatch(rule -> rule.inputs().stream()
                                .distinct()
                                .filter(explained::contains)
                                .count()
                        > 1);
    }

    /** The chance that the faults fit by accident. What follows from them would do so whatever their cause. */
    double chance() {
        double chance = zeros.stream().anyMatch(Typed::isFault) ? CHANCE_OF_ZERO : 1;
        return independent().stream().mapToDouble(Match::chance).reduce(chance, (one, other) -> one * other);
    }

    /** The same without the sharpest match, which a fitted size uses up. */
    double chanceBeyondOne() {
        return chance()
                / independent().stream().mapToDouble(Match::chance).min().orElse(chance());
    }

    private List<Match> independent() {
        return matches.stream()
                .filter(match -> match.typed().isFault() && match.confirms())
                .toList();
    }
}
