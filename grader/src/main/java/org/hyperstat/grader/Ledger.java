package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.jspecify.annotations.Nullable;

/** Judges the fields of one submission in order, and remembers them and the slips already charged: the follow-through. */
final class Ledger {
    private final Map<String, Finding> findings = new HashMap<>();
    private final List<Slip> charged = new ArrayList<>();

    Finding enter(String field, Reading reading, Expectation expected) {
        Finding finding = judge(reading, expected);
        findings.put(field, finding);
        return finding;
    }

    /** Lets the key stand in for a step that is not judged. */
    void passOver(Step step) {
        step.handle(
                number -> findings.put(step.id(), Finding.of(Verdict.BLANK, number.key())),
                choice -> findings.put(
                        step.id(), Finding.of(Verdict.BLANK, choice.value().key())),
                redundants -> {},
                diagram -> {});
    }

    private Finding judge(Reading reading, Expectation expected) {
        double key = expected.value().key();
        if (reading instanceof Reading.Unreadable unreadable) {
            return new Finding(Verdict.UNREADABLE, key, false, null, unreadable.cause());
        }
        if (!(reading instanceof Reading.Read typed)) {
            return Finding.of(Verdict.BLANK, key);
        }
        if (expected.matches(typed.value(), key)) {
            return Finding.of(Verdict.CORRECT, typed.value());
        }

        Footing footing = bestFootingGiving(typed.value(), expected);
        if (footing != null) {
            return switch (footing) {
                case SOUND -> Finding.of(Verdict.CORRECT, typed.value());
                case SLIPPED ->
                    new Finding(Verdict.FOLLOW_THROUGH, typed.value(), !expected.isPossible(typed.value()), null, null);
                case INVENTED ->
                    new Finding(Verdict.WRONG, typed.value(), true, null, Grader.WORDS.text("remark.invented"));
            };
        }
        Stream<Double> followed = expected.value().rules().stream()
                .map(this::recompute)
                .filter(Recomputed::isUsable)
                .map(Recomputed::value);
        return judgeMiss(typed, Stream.concat(Stream.of(key), followed).toList(), expected);
    }

    /** Of the rules that give this value from the student's own answers; null if there is none. */
    private @Nullable Footing bestFootingGiving(double value, Expectation expected) {
        Footing best = null;
        for (Rule rule : expected.value().rules()) {
            Footing footing = footing(rule);
            if ((best == null || footing.compareTo(best) < 0) && expected.matches(value, result(rule))) {
                best = footing;
            }
        }
        return best;
    }

    /** {@code targets} are the key and what follows from the student's own answers. */
    private Finding judgeMiss(Reading.Read typed, List<Double> targets, Expectation expected) {
        double value = typed.value();
        List<Slip> giving = slipsGiving(value, expected);
        Optional<Slip> repeated = giving.stream()
                .filter(slip -> charged.stream().anyMatch(slip::isSameAs))
                .findFirst();
        if (repeated.isPresent() && expected.isPossible(value)) {
            return new Finding(Verdict.FOLLOW_THROUGH, value, false, Diagnoses.of(repeated.get()), null);
        }
        List<Slip> slips = giving.stream()
                .filter(slip ->
                        expected.showsTheWork(value, recompute(slip.result()).value()))
                .toList();
        charged.addAll(slips);
        List<Diagnosis> explanations = Diagnoses.explaining(typed, targets, slips, expected);
        boolean close =
                targets.stream().anyMatch(target -> expected.rules().close().holds(value, target));
        boolean plausible =
                !explanations.isEmpty() || targets.stream().anyMatch(target -> expected.isOfTheSizeOf(value, target));
        return new Finding(
                close ? Verdict.CLOSE : Verdict.WRONG,
                value,
                !plausible || !expected.isPossible(value),
                explanations.size() == 1 ? explanations.get(0) : null,
                null);
    }

    private List<Slip> slipsGiving(double value, Expectation expected) {
        return expected.value().slips().get().stream()
                .filter(slip -> {
                    Recomputed slipped = recompute(slip.result());
                    return slipped.isUsable() && expected.matches(value, slipped.value());
                })
                .toList();
    }

    private Recomputed recompute(Rule rule) {
        return new Recomputed(result(rule), footing(rule));
    }

    private double result(Rule rule) {
        return rule.formula().applyAsDouble(field -> finding(field).value());
    }

    private Footing footing(Rule rule) {
        Footing footing = Footing.SOUND;
        for (String field : rule.inputs()) {
            Footing input = finding(field).footing();
            footing = input.compareTo(footing) > 0 ? input : footing;
        }
        return footing;
    }

    private Finding finding(String field) {
        return Objects.requireNonNull(
                findings.get(field), () -> "a rule reads '" + field + "', which is no earlier field");
    }

    /** A value worked out from the student's own answers, and the worst footing among them. */
    private record Recomputed(double value, Footing footing) {
        boolean isUsable() {
            return footing != Footing.INVENTED && Double.isFinite(value);
        }
    }
}
