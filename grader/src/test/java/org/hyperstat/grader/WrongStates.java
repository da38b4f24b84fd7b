package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;

/** What one arbitrary wrong ordinate in a state costs at the depth full, with the model or an own primary system. */
final class WrongStates {
    static final Options FULL = Options.DEFAULT.with(Depth.FULL);

    private int sheets;
    private int criticised;
    private final List<String> overcharged = new ArrayList<>();

    WrongStates(List<Variant> variants, int sheetsOfAVariant) {
        for (Variant variant : variants) {
            Dice dice = Dice.of(variant.code().toString(), 1);
            for (int i = 0; i < sheetsOfAVariant; i++) {
                WrongStateStudent student = new WrongStateStudent(withOwnChoice(variant.exercise(), dice), dice);
                student.sheet().ifPresent(answers -> mark(variant, student.spoilt(), answers));
            }
        }
    }

    /** Prints the table for those of the families that have the depth full. */
    static void print(List<Family> families, int seeds) {
        System.out.println(
                "| one wrong ordinate in a state | sheets | costs points in that state alone | told where or why |\n|---|--:|--:|--:|");
        for (Family family : families.stream().filter(one -> one.offers(FULL)).toList()) {
            WrongStates found = new WrongStates(variants(family, seeds), 4);
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %d | %.1f %% | %.0f %% |%n",
                    family.id(),
                    found.sheets,
                    100 - 100.0 * found.overcharged.size() / found.sheets,
                    100 * found.criticised());
            found.overcharged.forEach(System.err::println);
        }
    }

    static List<Variant> variants(Family family, int seeds) {
        return Family.LEVELS.stream()
                .flatMap(level ->
                        LongStream.rangeClosed(1, seeds).mapToObj(seed -> Catalogue.variant(family, level, seed, FULL)))
                .toList();
    }

    /** The exercise, worked for primary systems that were picked at random where those are valid. */
    static Exercise withOwnChoice(Exercise exercise, Dice dice) {
        Exercise worked = exercise;
        for (RedundantsStep model : exercise.choicesOfRedundants()) {
            RedundantsStep step = (RedundantsStep) worked.step(model.id()).orElseThrow();
            if (step.examine(RedundantsStep.write(
                            OwnPrimarySystem.drawn(step, dice).choice()))
                    instanceof RedundantsStep.Valid valid) {
                worked = valid.exercise();
            }
        }
        return worked;
    }

    /** The sheets that lost points outside the wrong state. */
    List<String> overcharged() {
        return overcharged;
    }

    /** The share of the sheets whose wrong state got a diagnosis. */
    double criticised() {
        return (double) criticised / sheets;
    }

    private void mark(Variant variant, Step spoilt, Answers answers) {
        Result result = Grader.mark(variant.exercise(), answers, Rules.DEFAULT);
        List<String> elsewhere = result.marks().stream()
                .filter(mark -> mark.verdict() != Verdict.BLANK && mark.points() < mark.max())
                .map(Mark::step)
                .filter(step -> !step.startsWith(WrongStateStudent.stateOf(spoilt)))
                .toList();
        sheets++;
        criticised += result.mark(spoilt.id()).orElseThrow().diagnosis() == null ? 0 : 1;
        if (!elsewhere.isEmpty()) {
            overcharged.add(variant.code() + ": " + spoilt.id() + " costs " + elsewhere + " "
                    + new TreeMap<>(answers.fields()));
        }
    }
}
