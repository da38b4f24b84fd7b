package org.hyperstat.drill;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.demo.SampleAnswers;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.StoredScores;
import org.hyperstat.db.attempts.StoredStepScore;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.MarkingVersion;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Makes the course, its students and their earlier exams, and works out what each will answer. */
final class Preparation {
    private static final List<TaskSource> TASKS = List.of(
            new TaskSource("unit-load", 2, false),
            new TaskSource("force-beam", 2, false),
            new TaskSource("force-frame", 2, false));

    /** At its usual cost, signing in the whole hall would take most of the drill. Only {@link SignInRush} times it. */
    private static final int LOWEST_BCRYPT_COST = 4;

    private final Records records;
    private final String passwordHash =
            "{bcrypt}" + new BCryptPasswordEncoder(LOWEST_BCRYPT_COST).encode(Hall.PASSWORD);
    private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final long courseId;

    Preparation(Records records) {
        this.records = records;
        courseId = records.get(Courses.class)
                .create("Sample course", "Drill", ZoneId.of("UTC"))
                .id();
    }

    Hall prepare(int students, int earlierExams) {
        Account instructor =
                records.get(Accounts.class).create(Hall.INSTRUCTOR, "Sample Instructor", Privilege.NONE, passwordHash);
        records.get(Memberships.class).addStaff(courseId, instructor.id(), CourseRole.INSTRUCTOR);
        records.get(JdbcTemplate.class).execute(BareInsert.TABLE);
        List<AssignmentPlan> earlier =
                Stream.generate(this::publishExam).limit(earlierExams).toList();
        AssignmentPlan exam = publishExam();
        List<Candidate> candidates = IntStream.range(0, students)
                .parallel()
                .mapToObj(number ->
                        records.get(TransactionTemplate.class).execute(status -> enrol(number, exam, earlier)))
                .toList();
        return new Hall(courseId, exam, publishExam(), candidates);
    }

    /** The accounts of those who sign in during the {@link SignInRush}. */
    void prepareCrowd(int crowd) {
        String usualHash =
                PasswordEncoderFactories.createDelegatingPasswordEncoder().encode(Hall.PASSWORD);
        for (int number = 0; number < crowd; number++) {
            records.get(Accounts.class)
                    .create(SignInRush.login(number), "Sample Latecomer " + number, Privilege.NONE, usualHash);
        }
    }

    private AssignmentPlan publishExam() {
        Assignments assignments = records.get(Assignments.class);
        Schedule schedule = new Schedule(now, now.plus(Duration.ofDays(1)), null, 600, Hall.ACCESS_CODE);
        long id = assignments.create(
                courseId,
                AssignmentKind.EXAM,
                "Sample exam",
                schedule,
                MarkingSettings.plain(MarkingVersion.newest().number()));
        TASKS.forEach(source -> records.get(Tasks.class).add(id, source, 10, MarkingSettings.NO_RULES));
        assignments.publish(id, now);
        return records.get(AssignmentPlans.class).of(id);
    }

    /** The problems are drawn here only to be solved: the server draws them again when the student starts. */
    private Candidate enrol(int number, AssignmentPlan exam, List<AssignmentPlan> earlier) {
        String login = "student" + number + "@example.edu";
        String name = "Sample Student " + number;
        RosterEntry entry = records.get(Roster.class).add(courseId, Student.of("%07d".formatted(number), name, login));
        Account account = records.get(Accounts.class).create(login, name, Privilege.NONE, passwordHash);
        records.get(Memberships.class).addStudent(entry, account.id());
        List<IssuedProblem> problems = exam.tasks().stream()
                .map(task -> records.get(ProblemIssuer.class).forStudent(task, entry.id()))
                .toList();
        List<Answers> answers = problems.stream()
                .map(problem -> SampleAnswers.to(ProblemIssuer.pose(problem), number))
                .toList();
        Candidate candidate = new Candidate(number, login, entry.id(), answers);
        earlier.forEach(past -> sit(past, candidate, problems));
        return candidate;
    }

    /** Ballast: as many rows, as long, as a real sitting leaves. */
    private void sit(AssignmentPlan past, Candidate candidate, List<IssuedProblem> problems) {
        List<IssuedProblem> issued = IntStream.range(0, problems.size())
                .mapToObj(i -> new IssuedProblem(
                        past.tasks().get(i).id(),
                        problems.get(i).code(),
                        problems.get(i).problem(),
                        false))
                .toList();
        long attempt = records.get(Attempts.class).start(past.id(), candidate.entryId(), now, issued);
        Drafts drafts = records.get(Drafts.class);
        StoredScores storedScores = records.get(StoredScores.class);
        Map<Long, String> handedIn = new HashMap<>();
        for (int i = 0; i < issued.size(); i++) {
            long task = issued.get(i).taskId();
            Map<String, String> typed = candidate.answers().get(i).fields();
            drafts.add(attempt, Draft.ofAll(task, typed, now));
            storedScores.store(
                    attempt,
                    task,
                    0,
                    typed.keySet().stream()
                            .map(field -> new StoredStepScore(field, "wrong", null, 1, 0, 1))
                            .toList());
            handedIn.put(task, JsonMapper.shared().writeValueAsString(typed));
        }
        records.get(Submissions.class)
                .append(attempt, new Submission(Submission.Kind.HAND_IN, now, null, "EARLIER", handedIn));
        records.get(Attempts.class).handIn(attempt, now, false);
        storedScores.addUp(attempt);
        storedScores.noteScored(attempt);
    }
}
