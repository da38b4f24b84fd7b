package org.hyperstat.grader;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.MisreadingStudent.Sheet;

/** How fairly the sheets of students who misread or miscalculate are marked. */
final class Fairness {
    private static final TryPolicy HOMEWORK = new TryPolicy(2, 0.2);
    private static final int PERCENT_BLANK = 25;

    /** Of the misreadings that were drawn, those that the method can work; and of those, the ones that cost a point. */
    final Share workable = new Share();

    final Share costly = new Share();

    final Share chargedOnce = new Share();

    /** Of the sheets that were charged once; and of those, the ones with enough wrong numbers to confirm a size. */
    final Share named = new Share();

    final Share namedIfConfirmable = new Share();

    final Share chargedTwiceWithASlip = new Share();
    final Share slipCarriedOn = new Share();
    final Share chargedOnceWithBlanks = new Share();

    /** Checked part by part, with a penalty for each miss. */
    final Share chargedOnceInHomework = new Share();

    /** The sheets without a false diagnosis. */
    final Share trueOfMisread = new Share();

    final Share trueOfMiscalculated = new Share();
    final Share trueOfCopied = new Share();

    private final Rules rules;
    private final List<Long> nanos = new ArrayList<>();

    Fairness(Rules rules) {
        this.rules = rules;
    }

    /** Marks that many misread and miscalculated sheets of each variant, and the key of the next variant of its level. */
    Fairness of(List<Variant> variants, int sheets) {
        for (int i = 0; i < variants.size(); i++) {
            Variant variant = variants.get(i);
            Dice dice = Dice.of(variant.code().toString(), 0);
            for (int sheet = 0; sheet < sheets; sheet++) {
                MisreadingStudent student = new MisreadingStudent(variant, dice);
                student.misread()
                        .ifPresentOrElse(
                                misread -> misread(variant, misread, dice),
                                () -> workable.count(false, variant.code()::toString));
                miscalculated(variant, student.attentive(), sheet % 2 == 1, dice);
            }
            if (i > 0 && variants.get(i - 1).code().level() == variant.code().level()) {
                Answers copied = variants.get(i - 1).exercise().keys();
                diagnose(trueOfCopied, variant, new Sheet(variant.exercise(), copied, "copied", "", null), copied);
            }
        }
        return this;
    }

    private void misread(Variant variant, Sheet sheet, Dice dice) {
        // Posed anew, so that nothing is left from an earlier search.
        Exercise fresh = variant.problem().pose();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Result result = Grader.mark(fresh, sheet.answers(), rules);
        long took = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        List<Mark> charged = charged(result);
        Supplier<String> told = told(variant, sheet, sheet.answers(), charged);
        workable.count(true, told);
        costly.count(!charged.isEmpty(), told);
        if (charged.isEmpty()) {
            return;
        }
        nanos.add(took);
        chargedOnce.count(charged.size() == 1, told);
        trueOfMisread.count(result.marks().stream().allMatch(mark -> TrueDiagnoses.isTrue(sheet, mark)), told);
        if (charged.size() == 1) {
            named.count(TrueDiagnoses.names(sheet, charged.get(0)), told);
            if (isConfirmable(sheet)) {
                namedIfConfirmable.count(TrueDiagnoses.names(sheet, charged.get(0)), told);
            }
        }
        new Miscalculation(sheet, dice).after(charged.get(0).step()).ifPresent(slipped -> {
            List<Mark> both = diagnose(trueOfMisread, variant, sheet, slipped.answers());
            chargedTwiceWithASlip.count(both.size() <= 2, told(variant, sheet, slipped.answers(), both));
            slipCarriedOn.count(slipped.carriedOn(), told);
        });
        Answers gappy = withBlanks(sheet, dice);
        List<Mark> withBlanks = diagnose(trueOfMisread, variant, sheet, gappy);
        chargedOnceWithBlanks.count(withBlanks.size() <= 1, told(variant, sheet, gappy, withBlanks));
        inHomework(variant, sheet);
    }

    private void miscalculated(Variant variant, Sheet attentive, boolean inAReaction, Dice dice) {
        Miscalculation slip = new Miscalculation(attentive, dice);
        (inAReaction ? slip.inAReaction() : Optional.<Answers>empty())
                .or(() -> slip.after("").map(Miscalculation.Slipped::answers))
                .ifPresent(answers -> diagnose(trueOfMiscalculated, variant, attentive, answers));
    }

    private List<Mark> diagnose(Share share, Variant variant, Sheet sheet, Answers answers) {
        Result result = Grader.mark(variant.exercise(), answers, rules);
        List<Mark> charged = charged(result);
        if (!charged.isEmpty()) {
            share.count(
                    result.marks().stream().allMatch(mark -> TrueDiagnoses.isTrue(sheet, mark)),
                    told(variant, sheet, answers, charged));
        }
        return charged;
    }

    /** A size is fitted to one number and needs two more. */
    private static boolean isConfirmable(Sheet sheet) {
        if (!sheet.kind().matches("load-size|load-position|width|height|length|rise|stiffness|spring|given")) {
            return true;
        }
        Set<Double> wrong = new HashSet<>();
        sheet.asked().steps().stream()
                .filter(step -> step.kind().isMeasured())
                .forEach(step -> step.values().forEach((field, value) -> {
                    String typed = sheet.answers().text(field);
                    if (!typed.matches("0?")
                            && Math.abs(Double.parseDouble(typed) - value.key()) > Math.abs(value.key()) / 100) {
                        wrong.add(Math.abs(Double.parseDouble(typed)));
                    }
                }));
        return wrong.size() >= 3;
    }

    private static Answers withBlanks(Sheet sheet, Dice dice) {
        Map<String, String> blanks = new HashMap<>();
        sheet.asked().steps().stream()
                .filter(step -> step.asRedundants().isEmpty() && dice.chance(PERCENT_BLANK))
                .forEach(step -> step.fields().forEach(field -> blanks.put(field, "")));
        return sheet.answers().with(blanks);
    }

    private void inHomework(Variant variant, Sheet sheet) {
        Progress progress = new Progress(variant.exercise(), rules, HOMEWORK);
        Map<String, String> typed = new HashMap<>();
        for (Part part : sheet.asked().parts()) {
            part.steps().stream()
                    .map(Step::fields)
                    .flatMap(List::stream)
                    .forEach(field -> typed.put(field, sheet.answers().text(field)));
            progress = progress.check(new Answers(typed), 1);
        }
        List<Mark> charged = charged(progress.result());
        chargedOnceInHomework.count(charged.size() <= 1, told(variant, sheet, sheet.answers(), charged));
    }

    /** Any answer that earns less than all its points, whatever its verdict. */
    private static List<Mark> charged(Result result) {
        return result.marks().stream()
                .filter(mark -> mark.verdict() != Verdict.BLANK && mark.points() < mark.max() - 1e-9)
                .toList();
    }

    private static Supplier<String> told(Variant variant, Sheet sheet, Answers answers, List<Mark> charged) {
        List<String> marks = charged.stream()
                .map(mark -> mark.step()
                        + (mark.diagnosis() == null
                                ? ""
                                : ":" + mark.diagnosis().id()))
                .toList();
        return () -> variant.code() + " " + sheet.kind() + " " + sheet.place() + " " + marks + " with "
                + new TreeMap<>(answers.fields());
    }

    /** The sheets without a false diagnosis, of all kinds together. */
    Share trueOfAll() {
        Share all = new Share();
        List.of(trueOfMisread, trueOfMiscalculated, trueOfCopied).forEach(all::add);
        return all;
    }

    List<String> failures() {
        Map<String, Share> shares = new TreeMap<>(Map.of(
                "once",
                chargedOnce,
                "named",
                namedIfConfirmable,
                "blanks",
                chargedOnceWithBlanks,
                "homework",
                chargedOnceInHomework,
                "twice",
                chargedTwiceWithASlip,
                "false",
                trueOfAll()));
        return shares.entrySet().stream()
                .flatMap(share -> share.getValue().failures().stream().map(sheet -> share.getKey() + " " + sheet))
                .toList();
    }

    /** Of processor time, for a misread sheet. */
    double millis(int percentile) {
        return nanos.stream()
                        .sorted()
                        .skip(Math.max(0, nanos.size() - 1L) * percentile / 100)
                        .findFirst()
                        .orElse(0L)
                / 1e6;
    }
}
