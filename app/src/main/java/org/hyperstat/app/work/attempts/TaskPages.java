package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.app.sheet.Sheet;
import org.hyperstat.app.sheet.SheetView;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.AttemptStage;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.StoredScores;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.StepScore;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Builds what the pages of an attempt show, and leaves out whatever the student may not know yet. */
@Component
class TaskPages {
    private final ScoreKeeper scoreKeeper;
    private final Drafts drafts;

    private final Submissions submissions;
    private final StoredScores storedScores;
    private final Roster roster;
    private final Messages messages;

    TaskPages(
            ScoreKeeper scoreKeeper,
            Drafts drafts,
            Submissions submissions,
            StoredScores storedScores,
            Roster roster,
            Messages messages) {
        this.scoreKeeper = scoreKeeper;
        this.drafts = drafts;

        this.submissions = submissions;
        this.storedScores = storedScores;
        this.roster = roster;
        this.messages = messages;
    }

    Optional<RosterEntry> studentOf(AttemptVisit visit) {
        Long entryId = visit.attempt().rosterEntryId();
        return entryId == null
                ? Optional.empty()
                : roster.find(visit.plan().assignment().courseId(), entryId);
    }

    Exercise exercise(AttemptVisit visit, Task task) {
        return scoreKeeper.workOf(visit.attempt()).exercise(task);
    }

    AttemptOverview overview(AttemptVisit visit) {
        if (visit.isWorking() || visit.showsPoints()) {
            return taskByTask(visit, scoreKeeper.workOf(visit.attempt()));
        }
        return receipt(
                visit,
                StoredWork.lastHandIn(submissions.of(visit.attempt().id())).orElse(null));
    }

    /** The receipt of an exam. It poses no exercise, since a whole hall asks for it within seconds. */
    private static AttemptOverview receipt(AttemptVisit visit, @Nullable Submission handIn) {
        List<Integer> entries = visit.plan().tasks().stream()
                .map(task -> handIn == null
                        ? 0
                        : filled(StoredWork.answers(handIn, task)).size())
                .toList();
        return new AttemptOverview(List.of(), entries, handIn, null, false, visit.now());
    }

    private AttemptOverview taskByTask(AttemptVisit visit, StoredWork work) {
        AttemptScorer scorer = new AttemptScorer(visit.plan(), work);
        List<Draft> saved = drafts.of(visit.attempt().id());
        boolean scored = visit.showsPoints() && !visit.isWorking() && scorer.hasPoints();
        Map<Long, Double> stored =
                scored ? storedScores.taskPoints(visit.attempt().id()) : Map.of();
        List<AttemptOverview.Line> lines = new ArrayList<>();
        for (Task task : visit.plan().tasks()) {
            Exercise exercise = scorer.exercise(task);
            Progress progress = scorer.progress(task);
            Answers answers = progress.inForce(StoredAnswers.ofDrafts(saved, task.id()));
            List<Step> steps = exercise.formSteps(answers);
            // A trial has no stored results.
            Double points = !scored
                    ? null
                    : stored.containsKey(task.id())
                            ? stored.get(task.id())
                            : Double.valueOf(scorer.score(task).points());
            lines.add(new AttemptOverview.Line(
                    task,
                    exercise.title(),
                    steps.size(),
                    (int) steps.stream()
                            .filter(step -> step.isAnswered(answers))
                            .count(),
                    (int) steps.stream()
                            .filter(step -> Progress.isUnreadable(
                                    step, answers, visit.plan().rulesOf(task)))
                            .count(),
                    points));
        }
        return new AttemptOverview(
                lines,
                List.of(),
                visit.attempt().isOpen() ? null : work.lastHandIn().orElse(null),
                scored
                        ? Points.sum(lines.stream()
                                .flatMap(line -> Stream.ofNullable(line.points()))
                                .mapToDouble(Double::doubleValue))
                        : null,
                work.submissions().stream()
                        .anyMatch(submission -> submission.kind() != Submission.Kind.TRANSCRIPT
                                && visit.plan().creditAt(submission.madeAt(), visit.deadlines()) < 1),
                latest(saved, visit.now()));
    }

    /**
     * The task for a student who works on it.
     *
     * @param unsaved what was typed and refused, to be shown again
     * @param focus a step's id, or {@link OpenSheet#NEXT}
     */
    TaskPage working(AttemptVisit visit, Task task, Answers unsaved, String focus) {
        AttemptScorer scorer = new AttemptScorer(visit.plan(), scoreKeeper.workOf(visit.attempt()));
        List<Draft> saved = drafts.of(visit.attempt().id());
        Exercise exercise = scorer.exercise(task);
        Progress progress = scorer.progress(task);
        OpenSheet sheet = new OpenSheet(
                visit.plan(),
                task,
                exercise,
                progress,
                StoredAnswers.ofDrafts(saved, task.id()).with(unsaved.fields()));
        boolean scored = visit.showsPoints() && scorer.hasPoints() && progress.mayShowPoints();
        return new TaskPage(
                task,
                exercise.title(),
                sheet.editing(focus),
                StoredAnswers.write(sheet.shownWithout(unsaved)),
                sheet.modelOffers(),
                scored ? scorer.score(task).points() : null,
                null,
                List.of(),
                latest(saved, visit.now()));
    }

    /** The task for staff, and for a student who has handed in. */
    TaskPage finished(AttemptVisit visit, Task task) {
        StoredWork work = scoreKeeper.workOf(visit.attempt());
        AttemptScorer scorer = new AttemptScorer(visit.plan(), work);
        List<Draft> saved = drafts.of(visit.attempt().id());
        Answers typed = StoredAnswers.ofDrafts(saved, task.id());
        Exercise exercise = scorer.exercise(task);
        Rules rules = visit.plan().rulesOf(task);
        TaskScore score = visit.showsPoints() ? scorer.score(task) : null;
        Passages solution = null;
        SheetView sheet;
        if (score != null && visit.showsKeys()) {
            sheet = Sheet.besideKey(score.result(), score.answers(), rules)
                    .notes(step -> remarks(score, step))
                    .view();
            solution = Passages.solution(score.result(), score.answers());
        } else if (score != null && (visit.stage() == AttemptStage.HANDED_IN || visit.isReleased())) {
            sheet = Sheet.readOnly(exercise, score.answers(), rules)
                    .marked(score.result())
                    .notes(step -> remarks(score, step))
                    .view();
        } else {
            sheet = new OpenSheet(visit.plan(), task, exercise, scorer.progress(task), typed).readOnly();
        }
        Instant latest = latest(saved, visit.attempt().startedAt());
        return new TaskPage(
                task,
                exercise.title(),
                sheet,
                "",
                Set.of(),
                score == null ? null : score.points(),
                solution,
                history(work, task, scorer.ignoredFields(task), typed, latest),
                latest);
    }

    private Text remarks(TaskScore score, Step step) {
        StepScore own = score.step(step.id()).orElse(null);
        if (own == null) {
            return Text.EMPTY;
        }
        if (own.override() != null && !own.isLeftOut()) {
            return words("attempt.step.overridden", own.override().reason());
        }
        if (own.voided() != null) {
            return words(
                    own.voided().fullPoints() ? "attempt.step.given" : "attempt.step.leftOut",
                    own.voided().reason());
        }
        return own.tries() > 1 ? words("attempt.step.tries", own.tries()) : Text.EMPTY;
    }

    private Text words(String key, Object argument) {
        return language -> Text.literal(messages.text(language, key, argument)).spans(language);
    }

    private static List<TaskPage.Entry> history(
            StoredWork work, Task task, List<Set<String>> ignored, Answers saved, Instant savedAt) {
        List<TaskPage.Entry> entries = new ArrayList<>();
        Answers last = Answers.NONE;
        for (Submission submission : work.submissionsOf(task)) {
            Answers typed = StoredWork.answers(submission, task);
            Map<String, String> shown = submission.kind() == Submission.Kind.TAKEN_BACK ? Map.of() : filled(typed);
            Set<String> unmarked = ignored.get(entries.size());
            boolean inVain = submission.kind() == Submission.Kind.CHECK && changesOnly(unmarked, last, typed);
            entries.add(new TaskPage.Entry(submission.kind(), submission.madeAt(), shown, unmarked, inVain));
            last = typed;
        }
        if (!saved.equals(last)) {
            entries.add(new TaskPage.Entry(null, savedAt, filled(saved), Set.of(), false));
        }
        return entries;
    }

    private static boolean changesOnly(Set<String> fields, Answers before, Answers after) {
        return !fields.isEmpty()
                && after.fields().keySet().stream()
                        .allMatch(field ->
                                fields.contains(field) || after.text(field).equals(before.text(field)));
    }

    private static Map<String, String> filled(Answers answers) {
        Map<String, String> fields = new TreeMap<>(answers.fields());
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    private static Instant latest(List<Draft> saved, Instant earliest) {
        return saved.stream()
                .map(Draft::typedAt)
                .reduce(earliest, (latest, time) -> time.isAfter(latest) ? time : latest);
    }
}
