package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.NumberStep;

/** How fairly the variants of one family are marked, as shares of their sheets. */
final class Fairness {
    private int misread;
    private int chargedOnce;
    private int named;
    private int misnamed;
    private int slipped;
    private int chargedTwice;
    private final List<Long> nanos = new ArrayList<>();

    /** Marks that many misread sheets of each variant, each also with a later slip. A misreading that changes no answer does not count. */
    Fairness(List<Variant> variants, int sheets, Rules rules) {
        for (Variant variant : variants) {
            Dice dice = Dice.of(variant.code().toString(), 0);
            for (int i = 0; i < sheets; i++) {
                new MisreadingStudent(dice, 4).misread(variant).ifPresent(sheet -> mark(variant, sheet, rules));
            }
        }
    }

    private void mark(Variant variant, MisreadingStudent.Sheet sheet, Rules rules) {
        long start = System.nanoTime();
        Result result = Grader.mark(variant.exercise(), sheet.answers(), rules);
        long took = System.nanoTime() - start;
        List<Mark> charged = charged(result);
        if (charged.isEmpty()) {
            return;
        }
        nanos.add(took);
        misread++;
        List<String> diagnoses = charged.stream()
                .map(Mark::diagnosis)
                .filter(Objects::nonNull)
                .map(Diagnosis::id)
                .toList();
        boolean isTrue = sheet.trueDiagnoses().containsAll(diagnoses);
        chargedOnce += charged.size() == 1 ? 1 : 0;
        named += charged.size() == 1 && !diagnoses.isEmpty() && isTrue ? 1 : 0;
        misnamed += isTrue ? 0 : 1;

        slipInLastNumber(variant, sheet.answers(), result, rules);
    }

    /** The last number of the sheet is miscalculated too. A student without the grader's rules cannot carry an earlier slip on. */
    private void slipInLastNumber(Variant variant, Answers answers, Result result, Rules rules) {
        NumberStep.among(result.exercise().steps()).stream()
                .filter(step ->
                        step.kind().isMeasured() && !answers.text(step.id()).isEmpty())
                .reduce((earlier, later) -> later)
                .ifPresent(last -> {
                    Answers both =
                            answers.with(last.id(), Double.toString(1.3 * Double.parseDouble(answers.text(last.id()))));
                    slipped++;
                    chargedTwice += charged(Grader.mark(variant.exercise(), both, rules))
                                            .size()
                                    <= 2
                            ? 1
                            : 0;
                });
    }

    private static List<Mark> charged(Result result) {
        return result.marks().stream()
                .filter(mark -> mark.verdict() == Verdict.WRONG)
                .toList();
    }

    int sheets() {
        return misread;
    }

    double chargedOnce() {
        return (double) chargedOnce / misread;
    }

    /** Of those that were charged once. */
    double named() {
        return (double) named / chargedOnce;
    }

    double misnamed() {
        return (double) misnamed / misread;
    }

    double chargedTwiceWithASlip() {
        return (double) chargedTwice / slipped;
    }

    double millis(int percentile) {
        return nanos.stream()
                        .sorted()
                        .skip((nanos.size() - 1L) * percentile / 100)
                        .findFirst()
                        .orElse(0L)
                / 1e6;
    }
}
