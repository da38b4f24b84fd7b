package org.hyperstat.app.work.attempts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.sheet.Sheet;
import org.hyperstat.app.sheet.SheetView;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Standing;

/** The sheet of a task that can still be answered: for homework with what was checked, for an exam with nothing. */
final class OpenSheet {
    /** The focus that stands for the first step which still needs work. No step has this id. */
    static final String NEXT = "-";

    private final Exercise exercise;
    private final Rules rules;
    private final Progress progress;
    private final Answers answers;
    private final Map<String, Standing> standings = new LinkedHashMap<>();

    OpenSheet(AssignmentPlan plan, Task task, Exercise exercise, Progress progress, Answers typed) {
        this.exercise = exercise;
        this.rules = plan.rulesOf(task);
        this.progress = progress;
        this.answers = progress.inForce(typed);
        for (Step step : exercise.formSteps(answers)) {
            standings.put(
                    step.id(),
                    plan.assignment().isHomework() ? progress.standing(step, answers) : progress.standingInExam(step));
        }
    }

    SheetView editing(String focus) {
        return finish(Sheet.editing(exercise, answers, rules)
                .withIntegrationTable()
                .focusOn(focus.equals(NEXT) ? next() : focus));
    }

    SheetView readOnly() {
        return finish(Sheet.readOnly(exercise, answers, rules));
    }

    Set<String> modelOffers() {
        return standings.keySet().stream().filter(progress::offersModel).collect(Collectors.toSet());
    }

    /**
     * The text of every field on the page. It is sorted by name, since any other order could tell which steps the
     * exercise has.
     */
    Answers shownWithout(Answers unsaved) {
        Map<String, String> fields = new TreeMap<>(answers.fields());
        exercise.formSteps(answers).forEach(step -> step.fields().forEach(field -> fields.putIfAbsent(field, "")));
        fields.keySet().removeAll(unsaved.fields().keySet());
        return new Answers(fields);
    }

    /**
     * Adds the marks, notes and locks. It shows no points, since their sum would tell the number of steps and thereby
     * the degree.
     */
    private SheetView finish(Sheet sheet) {
        List<Mark> marks = standings.values().stream()
                .flatMap(standing -> Stream.ofNullable(standing.mark()))
                .toList();
        return sheet.withoutPoints()
                .withoutModelChoice()
                // The answers in force hold the word only where it was asked for.
                .modelChoiceGranted(id -> RedundantsStep.asksForModel(answers.text(id)))
                .marked(
                        marks,
                        id -> standings.containsKey(id) && standings.get(id).mark() != null)
                .notes(step -> standing(step).note())
                .locked(step -> standing(step).locked())
                .view();
    }

    private Standing standing(Step step) {
        return Objects.requireNonNull(standings.get(step.id()));
    }

    /** The first step that was marked and is not right; else the first that is still to do. */
    private String next() {
        return first(standing -> standing.mark() != null
                        && standing.mark().points() < standing.mark().max())
                .or(() -> first(standing -> standing.mark() == null))
                .orElse("");
    }

    private Optional<String> first(Predicate<Standing> wanted) {
        return standings.entrySet().stream()
                .filter(step -> !step.getValue().locked() && wanted.test(step.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
