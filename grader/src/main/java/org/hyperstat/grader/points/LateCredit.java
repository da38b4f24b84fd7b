package org.hyperstat.grader.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Result;

/**
 * Reduces the points of late answers, step by step. Each part of a step's points counts at the best rate at which a
 * saved answer has earned it. The marks know nothing of the dates, so a later due date can only raise a score.
 */
final class LateCredit {
    /** How the task stood after a submission, and the credit of each field that was late then. */
    private record Held(Progress progress, Map<String, Double> lateFields) {}

    /** What a step had earned at some time, and the credit of its answer. */
    private record Earned(double points, double credit) {}

    private final List<Held> held = new ArrayList<>();
    private Answers latest = Answers.NONE;
    private Map<String, Double> lateFields = Map.of();

    /** Notes the answers of the next submission. A field keeps its credit for as long as it keeps its text. */
    void submit(Answers typed, Credit credit) {
        Set<String> fields = new HashSet<>(typed.fields().keySet());
        fields.addAll(latest.fields().keySet());
        Map<String, Double> late = new HashMap<>(lateFields);
        for (String field : fields) {
            if (!typed.text(field).equals(latest.text(field))) {
                late.put(field, credit.ofField(field));
            }
        }
        late.values().removeIf(share -> share >= 1);
        latest = typed;
        lateFields = late;
    }

    /** Notes what the answers of the latest submission have earned. */
    void hold(Progress progress) {
        held.add(new Held(progress, lateFields));
    }

    /** Gives a function that reduces the marks of any progress that was held. */
    UnaryOperator<Result> reduction() {
        if (held.stream().allMatch(one -> one.lateFields().isEmpty())) {
            return UnaryOperator.identity();
        }
        Map<String, List<Earned>> earned = earnedByStep();
        return result -> new Result(
                result.exercise(),
                result.marks().stream()
                        .map(mark -> mark.scored(
                                reduced(mark.points(), earned.getOrDefault(mark.step(), List.of())), mark.max()))
                        .toList());
    }

    /** Each list starts with the best credit. An answer in several fields is as late as the latest of them. */
    private Map<String, List<Earned>> earnedByStep() {
        Map<String, List<Earned>> earned = new HashMap<>();
        for (Held one : held) {
            Result result = one.progress().result();
            for (Mark mark : result.marks()) {
                double credit = result.exercise().step(mark.step()).orElseThrow().fields().stream()
                        .mapToDouble(field -> one.lateFields().getOrDefault(field, 1.0))
                        .min()
                        .orElse(1);
                earned.computeIfAbsent(mark.step(), step -> new ArrayList<>()).add(new Earned(mark.points(), credit));
            }
        }
        earned.values()
                .forEach(all ->
                        all.sort(Comparator.comparingDouble(Earned::credit).reversed()));
        return earned;
    }

    private static double reduced(double points, List<Earned> bestCreditFirst) {
        double covered = 0;
        double counted = 0;
        for (Earned earned : bestCreditFirst) {
            double reached = Math.max(covered, Math.min(points, earned.points()));
            counted += earned.credit() * (reached - covered);
            covered = reached;
        }
        return counted;
    }
}
