package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;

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
        if (step instanceof NumberStep number) {
            findings.put(step.id(), Finding.of(Verdict.BLANK, number.key()));
        }
        if (step instanceof ChoiceStep choice) {
            findings.put(step.id(), Finding.of(Verdict.BLANK, choice.value().key()));
        }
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

        List<Recomputed> own = expected.value().rules().stream()
                .flatMap(rule -> recompute(rule).stream())
                .toList();
        List<Recomputed> matching = own.stream()
                .filter(result -> expected.matches(typed.value(), result.value()))
                .toList();
        if (!matching.isEmpty()) {
            // Sound inputs differ from their keys by rounding alone, and honest rounding never costs a point.
            return Finding.of(
                    matching.stream().anyMatch(Recomputed::sound) ? Verdict.CORRECT : Verdict.FOLLOW_THROUGH,
                    typed.value());
        }
        List<Double> targets = Stream.concat(Stream.of(key), own.stream().map(Recomputed::value))
                .toList();
        return judgeMiss(typed, targets, expected);
    }

    private Finding judgeMiss(Reading.Read typed, List<Double> targets, Expectation expected) {
        double value = typed.value();
        List<Slip> slips = slipsGiving(value, expected);
        Optional<Slip> repeated = slips.stream()
                .filter(slip -> charged.stream().anyMatch(slip::isSameAs))
                .findFirst();
        if (repeated.isPresent()) {
            return new Finding(
                    Verdict.FOLLOW_THROUGH, value, !expected.isPossible(value), Diagnoses.of(repeated.get()), null);
        }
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
        // Leaving out the only term gives zero too, but a zero shows no work.
        if (value == 0 && expected.isMeasured()) {
            return List.of();
        }
        return expected.value().slips().get().stream()
                .filter(slip -> recompute(slip.result())
                        .filter(result -> expected.matches(value, result.value()))
                        .isPresent())
                .toList();
    }

    private Optional<Recomputed> recompute(Rule rule) {
        List<Finding> inputs = rule.inputs().stream().map(this::finding).toList();
        if (inputs.stream().anyMatch(Finding::invented)) {
            return Optional.empty();
        }
        double value = rule.formula().applyAsDouble(field -> finding(field).value());
        return Double.isFinite(value)
                ? Optional.of(new Recomputed(value, inputs.stream().allMatch(Finding::isSound)))
                : Optional.empty();
    }

    private Finding finding(String field) {
        return Objects.requireNonNull(
                findings.get(field), () -> "a rule reads '" + field + "', which is no earlier field");
    }

    /** A value worked out from the student's own answers, and whether those were all sound. */
    private record Recomputed(double value, boolean sound) {}
}
