package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.SheetLine;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Enters what was typed from a sheet as its student's attempt, or corrects what was entered before. */
@Component
public class SheetAnswerEntry {
    private final AssignmentPlans plans;
    private final PaperSheets sheets;
    private final Attempts attempts;
    private final Submissions submissions;
    private final TranscriptRecorder transcripts;
    private final GradeLog log;
    private final Clock clock;

    SheetAnswerEntry(
            AssignmentPlans plans,
            PaperSheets sheets,
            Attempts attempts,
            Submissions submissions,
            TranscriptRecorder transcripts,
            GradeLog log,
            Clock clock) {
        this.plans = plans;
        this.sheets = sheets;
        this.attempts = attempts;
        this.submissions = submissions;
        this.transcripts = transcripts;
        this.log = log;
        this.clock = clock;
    }

    /** Nothing was entered; the fault says why. */
    static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient TableFault fault;

        Declined(String key, Object... arguments) {
            super(key, null, false, false);
            fault = TableFault.of(0, key, arguments);
        }
    }

    /**
     * What a tutor typed.
     *
     * @param student who wrote the sheet; null leaves it with whom it is
     * @param typed for each task, the fields that are to change
     * @param seen how many versions there were when the tutor began; null overwrites whatever there is
     */
    record Entry(
            PaperSheet sheet,
            List<Exercise> exercises,
            @Nullable RosterEntry student,
            List<Answers> typed,
            @Nullable Integer seen) {}

    /** How the sheet stands afterwards. The same answers a second time change nothing. */
    @Transactional
    public SheetLine enter(long assignmentId, Entry entry, Account author) {
        AssignmentPlan plan = plans.lock(assignmentId);
        int number = entry.sheet().number();
        if (!sheets.find(assignmentId, number)
                .map(PaperSheet::problems)
                .equals(Optional.of(entry.sheet().problems()))) {
            throw new Declined("desk.sheet.unknown", String.valueOf(number));
        }
        SheetLine line = sheets.line(assignmentId, number).orElseThrow();
        RosterEntry student = writer(assignmentId, line, entry.student());
        Long known = line.attemptId();
        List<Submission> earlier = known == null ? List.of() : submissions.of(known);
        Map<Long, Answers> answers = merged(plan, entry, earlier);
        boolean moved = known != null && Objects.requireNonNull(line.student()).id() != student.id();
        if (known != null
                && !moved
                && plan.tasks().stream()
                        .allMatch(task -> lastEntered(earlier, task).equals(answers.get(task.id())))) {
            return line;
        }
        if (entry.seen() != null && entry.seen() != earlier.size()) {
            throw new Declined("desk.meanwhile");
        }
        long attemptId = known == null ? begin(plan, entry.sheet(), student) : known;
        if (moved) {
            attempts.giveTo(attemptId, student.id());
        }
        ScoreChange change = transcripts.enter(attemptId, answers, clock.instant());
        if (known != null) {
            long decision = log.add(
                    plan.assignment().courseId(),
                    new GradeDecision(
                            GradeDecision.Kind.CORRECTION,
                            assignmentId,
                            student.id(),
                            author,
                            clock.instant(),
                            "",
                            List.of()));
            log.addChange(decision, attemptId, moved ? null : change.before(), change.after());
        }
        return sheets.line(assignmentId, number).orElseThrow();
    }

    static Answers lastEntered(List<Submission> submissions, Task task) {
        return submissions.stream()
                .filter(submission -> submission.kind().handsIn())
                .reduce((before, later) -> later)
                .map(last -> StoredWork.answers(last, task))
                .orElse(Answers.NONE);
    }

    private RosterEntry writer(long assignmentId, SheetLine line, @Nullable RosterEntry named) {
        RosterEntry student = named != null ? named : line.student();
        if (student == null) {
            throw new Declined("desk.student.missing");
        }
        Optional<Attempt> other = attempts.findOfStudent(assignmentId, student.id())
                .filter(attempt -> !Objects.equals(attempt.id(), line.attemptId()));
        if (other.isPresent()) {
            throw sheets.numberOfAttempt(other.get().id())
                    .map(number -> new Declined("desk.student.hasSheet", student.name(), String.valueOf(number)))
                    .orElseGet(() -> new Declined("desk.student.online", student.name()));
        }
        return student;
    }

    private static Map<Long, Answers> merged(AssignmentPlan plan, Entry entry, List<Submission> earlier) {
        Map<Long, Answers> answers = new HashMap<>();
        for (int i = 0; i < plan.tasks().size(); i++) {
            Task task = plan.tasks().get(i);
            answers.put(
                    task.id(),
                    Transcription.read(
                            entry.exercises().get(i),
                            lastEntered(earlier, task).with(entry.typed().get(i).fields())));
        }
        return answers;
    }

    private long begin(AssignmentPlan plan, PaperSheet sheet, RosterEntry student) {
        List<IssuedProblem> problems = new ArrayList<>();
        for (SheetProblem problem : sheet.problems()) {
            problems.add(new IssuedProblem(
                    plan.tasks().get(problems.size()).id(), problem.code(), problem.problem(), problem.prescribed()));
        }
        long attemptId = attempts.start(plan.id(), student.id(), clock.instant(), problems);
        sheets.noteAttempt(plan.id(), sheet.number(), attemptId);
        return attemptId;
    }
}
