package org.hyperstat.app.grading.regrades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.db.gradebook.SettingChange.Setting;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/** Lists the settings in which two schemes of one assignment differ. */
final class SettingChanges {
    private static final String LEFT_OUT = "leftOut";

    private final List<SettingChange> found = new ArrayList<>();

    private SettingChanges() {}

    /** A whole assignment (task 0), a whole task (no step), or a step. */
    private record Scope(int task, String step) {}

    /**
     * The differences, and the overrides that cease to count, or count again, because their step is left out or restored.
     *
     * @param stepTitles gives a task's step names by id
     * @param overrides counts the overrides of a step, given its task's id and its own
     */
    static List<SettingChange> between(
            AssignmentPlan before,
            AssignmentPlan after,
            Function<Task, Map<String, String>> stepTitles,
            ToIntBiFunction<Long, String> overrides) {
        SettingChanges amendments = new SettingChanges();
        amendments.compare(before.assignment().marking(), after.assignment().marking());
        for (Task task : before.tasks()) {
            Task changed = after.task(task.id()).orElseThrow();
            int number = before.numberOf(task);
            Rules old = Rules.fromJson(task.rules());
            Rules now = Rules.fromJson(changed.rules());
            Scope whole = new Scope(number, "");
            amendments.note(whole, Setting.POINTS, task, changed, one -> written(one.points()));
            amendments.compare(whole, old, now);

            Map<String, String> oldVoids = voids(before, task);
            Map<String, String> newVoids = voids(after, task);
            Set<String> steps = new TreeSet<>();
            Stream.of(old.steps(), now.steps(), oldVoids, newVoids).forEach(byStep -> steps.addAll(byStep.keySet()));
            for (String step : steps) {
                Scope scope = new Scope(number, stepTitles.apply(task).getOrDefault(step, step));
                amendments.compare(
                        scope,
                        old.steps().getOrDefault(step, Rules.DEFAULT),
                        now.steps().getOrDefault(step, Rules.DEFAULT));
                amendments.note(scope, Setting.VOID, oldVoids, newVoids, voids -> voids.getOrDefault(step, ""));
                int set = overrides.applyAsInt(task.id(), step);
                amendments.note(
                        scope,
                        Setting.OVERRIDES,
                        oldVoids,
                        newVoids,
                        voids -> Integer.toString(LEFT_OUT.equals(voids.get(step)) ? 0 : set));
            }
        }
        return List.copyOf(amendments.found);
    }

    static String written(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private void compare(MarkingSettings before, MarkingSettings after) {
        Scope all = new Scope(0, "");
        note(all, Setting.MARKING_VERSION, before, after, marking -> Integer.toString(marking.version()));
        note(all, Setting.TRIES, before, after, marking -> Objects.toString(marking.tries(), ""));
        note(all, Setting.PENALTY, before, after, marking -> percent(marking.penalty()));
        note(all, Setting.LATE_DEDUCTION, before, after, marking -> percent(marking.lateDeduction()));
        note(all, Setting.LATE_PER_DAY, before, after, marking -> Boolean.toString(marking.latePerDay()));
        compare(all, Rules.fromJson(before.rules()), Rules.fromJson(after.rules()));
    }

    private void compare(Scope scope, Rules before, Rules after) {
        note(scope, Setting.TOLERANCE, before, after, rules -> Objects.toString(rules.tolerance(), ""));
        note(
                scope,
                Setting.CLOSE_BAND,
                before,
                after,
                rules -> rules.close() == null ? "" : written(rules.close().percent()));
        note(
                scope,
                Setting.CLOSE_SHARE,
                before,
                after,
                rules -> rules.close() == null ? "" : percent(rules.close().share()));
        note(scope, Setting.FOLLOW_THROUGH, before, after, rules -> percent(rules.followThroughShare()));
    }

    private <T> void note(Scope scope, Setting setting, T before, T after, Function<T, String> value) {
        String old = value.apply(before);
        String now = value.apply(after);
        if (!old.equals(now)) {
            found.add(new SettingChange(setting, scope.task(), scope.step(), old, now));
        }
    }

    private static Map<String, String> voids(AssignmentPlan plan, Task task) {
        return plan.voided().stream()
                .filter(voided -> voided.taskId() == task.id())
                .collect(Collectors.toMap(VoidedStep::step, voided -> voided.fullPoints() ? "given" : LEFT_OUT));
    }

    private static String percent(@Nullable Double share) {
        return share == null
                ? ""
                : written(BigDecimal.valueOf(share).movePointRight(2).doubleValue());
    }
}
