package org.hyperstat.app.platform.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.Contents;
import org.hyperstat.db.Database;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.PasswordReset;
import org.hyperstat.db.accounts.PasswordResets;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Outages;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.backup.Backup;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Invitations;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.RosterUpload;
import org.hyperstat.db.courses.RosterUploads;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.db.paper.PaperFiles;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.db.paper.StruckVariants;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * Writes the backup of a small course with a row in every table, for later releases to open. It is run by name, once
 * for each release that changes the schema, with {@code -Dbackup=FILE}.
 */
class ReleaseBackupMaker extends AppTest {
    @Autowired
    private ApplicationContext app;

    @Autowired
    private Coursework coursework;

    private final Instant now = SettableClock.START;
    private TestCourse course;

    @Test
    void write() throws IOException {
        course = fixtures.course();
        addPeople();
        addGrades();
        addPaperExam();
        Database database = app.getBean(Database.class);
        assertThat(Contents.of(database))
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
        Backup.write(database, Files.newOutputStream(Path.of(System.getProperty("backup"))));
    }

    private void addPeople() {
        String hash = app.getBean(PasswordEncoder.class).encode(Fixtures.PASSWORD);
        Account administrator =
                app.getBean(Accounts.class).create("admin", "Sample Administrator", Privilege.ADMINISTER, hash);
        app.getBean(Memberships.class).addStaff(course.id(), administrator.id(), CourseRole.INSTRUCTOR);
        visitor(course.student());
        visitor().signIn("nobody", "a wrong password");
        Account applicant = fixtures.account();
        app.getBean(PasswordResets.class).replace("hash", new PasswordReset(applicant.id(), null, now));
        app.getBean(JoinRequests.class).put(course.id(), new JoinRequest(applicant, "0000099", now));
        app.getBean(Invitations.class).addForStaff(course.id(), CourseRole.TUTOR, "Sample Tutor 2", "token", now);
        byte[] roster = "id,name\n1,Sample Student 1\n".getBytes(StandardCharsets.UTF_8);
        app.getBean(RosterUploads.class)
                .replace(course.id(), administrator.id(), new RosterUpload("token", "roster.csv", roster), now);
    }

    /** One student has all right; one nothing; one nothing, but every step of the first task from the instructor. */
    private void addGrades() {
        app.getBean(Assignments.class).setCourseRules(course.id(), MarkingSettings.NO_RULES);
        AssignmentPlan exam = coursework.exam(course);
        Task task = exam.tasks().get(0);
        coursework.handIn(exam, course.entry(), Exercise::keys);
        coursework.handIn(exam, fixtures.entry(course.course()), exercise -> Answers.NONE);
        RosterEntry favoured = fixtures.entry(course.course());
        Attempt attempt = coursework.handIn(exam, favoured, exercise -> Answers.NONE);
        coursework
                .exercise(attempt, task)
                .steps()
                .forEach(step -> app.getBean(StepOverrides.class)
                        .set(attempt.id(), new StepOverride(task.id(), step.id(), 1, "Answered on paper")));
        app.getBean(ScoreKeeper.class).scoreAgain(attempt.id());
        GradeLog log = app.getBean(GradeLog.class);
        List<SettingChange> amendments = List.of(new SettingChange(SettingChange.Setting.POINTS, 1, "", "5", "10"));
        long decision = log.add(
                course.id(),
                new GradeDecision(
                        GradeDecision.Kind.REGRADE,
                        exam.id(),
                        null,
                        course.instructor(),
                        now,
                        "Sample reason",
                        amendments));
        log.addChange(decision, attempt.id(), 5.0, 10.0);
        app.getBean(Extensions.class).grant(new Extension(exam.id(), favoured.id(), null, 15));
        app.getBean(Outages.class).add(exam.id(), new Outage(now.minusSeconds(600), now.minusSeconds(300), now));
    }

    private void addPaperExam() throws IOException {
        AssignmentPlan paper = coursework.publish(
                course,
                AssignmentKind.PAPER,
                Schedule.OPEN,
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1);
        Task task = paper.tasks().get(0);
        Attempts attempts = app.getBean(Attempts.class);
        IssuedProblem issued = attempts.problems(
                        attempts.ofStudent(course.entry().id()).get(0).id())
                .get(0);
        SheetProblem problem = new SheetProblem(1, issued.code(), issued.problem(), issued.prescribed());
        app.getBean(PaperSheets.class)
                .add(
                        paper.id(),
                        paper.tasks(),
                        new PaperSheet(1, "", course.entry().student(), List.of(problem)));
        PrintJobs jobs = app.getBean(PrintJobs.class);
        int run = jobs.begin(paper.id(), new PrintOrder(true, 0, 0, false, false, false, true), now);
        jobs.report(paper.id(), run, PrintJob.Status.ended(PrintJob.State.DONE, ""), now);
        app.getBean(PaperFiles.class)
                .add(paper.id(), run, "sheets.pdf", new ByteArrayInputStream(new byte[] {'%', 0, -1}));
        app.getBean(StruckVariants.class).strike(task.id(), 2);
        app.getBean(SeriesDegrees.class).set(task.id(), 1);
        app.getBean(Tasks.class).voidStep(new VoidedStep(task.id(), "degree", true, "Sample reason"));
        app.getBean(Templates.class)
                .add(
                        course.id(),
                        "Sample template",
                        Files.readString(Path.of("../examples/templates/beam-deflection.yaml")));
    }
}
