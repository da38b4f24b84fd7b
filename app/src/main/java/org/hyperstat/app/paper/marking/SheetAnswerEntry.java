package org.hyperstat.app.paper.marking;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.work.scores.ScoreChange;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.gradebook.GradeDecision;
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
    private final SheetLog log;
    private final Clock clock;

    SheetAnswerEntry(
            AssignmentPlans plans,
            PaperSheets sheets,
            Attempts attempts,
            Submissions submissions,
            TranscriptRecorder transcripts,
            SheetLog log,
            Clock clock) {
        this.plans = plans;
        this.sheets = sheets;
        this.attempts = attempts;
        this.submissions = submissions;
        this.transcripts = transcripts;
        this.log = log;
        this.clock = clock;
    }

    /** Nothing was changed; the fault says why. */
    static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient TableFault fault;

        Declined(String key, Object... arguments) {
            super(key, null, false, false);
            fault = TableFault.of(0, key, arguments);
        }
    }

    /**
     * How the sheet stood when a tutor began. A form of release 1.0.0 tells only the versions.
     *
     * @param versions how many it had
     * @param holder the id of its student's roster entry
     */
    record Seen(
            int versions,
            @Nullable Long attemptId,
            @Nullable Long holder) {
        boolean isWithdrawnFrom(EnteredSheet now) {
            return attemptId != null && !attemptId.equals(now.line().attemptId());
        }

        boolean knowsHolderOf(EnteredSheet now) {
            return holder == null
                    ? versions == now.versions().size()
                    : holder == now.student().id();
        }
    }

    /**
     * What a tutor typed.
     *
     * @param student who wrote the sheet; null leaves it with whom it is
     * @param typed for each task, the fields that are to change
     * @param seen null overwrites whatever there is
     */
    record Entry(
            PaperSheet sheet,
            List<Exercise> exercises,
            @Nullable RosterEntry student,
            List<Answers> typed,
            @Nullable Seen seen) {
        /** For each task, the tutor's changes together with those that others have made meanwhile. */
        List<AnswerMerge> mergedWith(EnteredSheet now, List<Task> tasks) {
            int begunAt = seen == null ? now.versions().size() : seen.isWithdrawnFrom(now) ? 0 : seen.versions();
            return IntStream.range(0, tasks.size())
                    .mapToObj(i -> {
                        Answers begun = now.answers(tasks.get(i), begunAt);
                        Answers own = Transcription.read(
                                exercises.get(i), begun.with(typed.get(i).fields()));
                        return AnswerMerge.of(begun, now.answers(tasks.get(i)), own);
                    })
                    .toList();
        }
    }

    /** How the sheet stands afterwards. The same answers a second time change nothing, and a correction is logged. */
    @Transactional
    public SheetLine enter(long assignmentId, Entry entry, Account author) {
        AssignmentPlan plan = plans.lock(assignmentId);
        EnteredSheet before = current(assignmentId, entry.sheet().number());
        Optional<ScoreChange> change = store(plan, before, entry);
        SheetLine after = sheets.line(assignmentId, entry.sheet().number()).orElseThrow();
        if (before.isEntered() && change.isPresent()) {
            log.add(log.begin(plan, GradeDecision.Kind.CORRECTION, after.student(), author), change.get());
        }
        return after;
    }

    EnteredSheet current(long assignmentId, int number) {
        SheetLine line = sheets.line(assignmentId, number)
                .orElseThrow(() -> new Declined("desk.sheet.unknown", String.valueOf(number)));
        Long attemptId = line.attemptId();
        return new EnteredSheet(line, attemptId == null ? List.of() : submissions.of(attemptId));
    }

    /**
     * Stores the entry without logging it; empty if it changes nothing. The caller holds the assignment's lock. If it
     * is declined, nothing has been written.
     */
    Optional<ScoreChange> store(AssignmentPlan plan, EnteredSheet now, Entry entry) {
        int number = entry.sheet().number();
        if (!sheets.find(plan.id(), number)
                .map(PaperSheet::problems)
                .equals(Optional.of(entry.sheet().problems()))) {
            throw new Declined("desk.sheet.unknown", String.valueOf(number));
        }
        RosterEntry named = entry.student();
        boolean moved = now.isEntered() && named != null && now.student().id() != named.id();
        declineIfOvertaken(now, entry.seen(), moved);
        RosterEntry student = writer(plan.id(), now.line(), named);
        Map<Long, Answers> answers = merged(plan, now, entry);
        if (now.isEntered()
                && !moved
                && plan.tasks().stream().allMatch(task -> now.answers(task).equals(answers.get(task.id())))) {
            return Optional.empty();
        }
        long attemptId = now.isEntered() ? now.attemptId() : begin(plan, entry.sheet(), student);
        if (moved) {
            attempts.giveTo(attemptId, student.id());
        }
        ScoreChange change = transcripts.enter(attemptId, answers, clock.instant());
        return Optional.of(moved ? new ScoreChange(attemptId, null, change.after()) : change);
    }

    /** The student whose the sheet is to be. One who has another attempt is declined. */
    RosterEntry writer(long assignmentId, SheetLine line, @Nullable RosterEntry named) {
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

    /** The problems of a sheet as its attempt has them. */
    static List<IssuedProblem> issued(AssignmentPlan plan, PaperSheet sheet) {
        List<IssuedProblem> problems = new ArrayList<>();
        for (SheetProblem problem : sheet.problems()) {
            problems.add(new IssuedProblem(
                    plan.tasks().get(problems.size()).id(), problem.code(), problem.problem(), problem.prescribed()));
        }
        return problems;
    }

    private static void declineIfOvertaken(EnteredSheet now, @Nullable Seen seen, boolean moved) {
        if (seen != null && seen.isWithdrawnFrom(now)) {
            throw new Declined("desk.meanwhile.withdrawn");
        }
        if (seen != null && moved && !seen.knowsHolderOf(now)) {
            throw new Declined("desk.meanwhile.student", now.student().name());
        }
    }

    private static Map<Long, Answers> merged(AssignmentPlan plan, EnteredSheet now, Entry entry) {
        Map<Long, Answers> answers = new HashMap<>();
        for (AnswerMerge merge : entry.mergedWith(now, plan.tasks())) {
            if (!merge.conflicts().isEmpty()) {
                throw new Declined("desk.meanwhile");
            }
            answers.put(plan.tasks().get(answers.size()).id(), merge.answers());
        }
        return answers;
    }

    private long begin(AssignmentPlan plan, PaperSheet sheet, RosterEntry student) {
        long attemptId = attempts.start(plan.id(), student.id(), clock.instant(), issued(plan, sheet));
        sheets.noteAttempt(plan.id(), sheet.number(), attemptId);
        return attemptId;
    }
}
