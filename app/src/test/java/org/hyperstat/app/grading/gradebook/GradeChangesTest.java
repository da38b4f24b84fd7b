package org.hyperstat.app.grading.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.BusyWorker;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.LogEntry;
import org.hyperstat.db.gradebook.PointsChange;
import org.hyperstat.db.gradebook.SettingChange;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Overrides, voided steps, regrades and moved dates, each through its form and with its entry in the log. */
class GradeChangesTest extends AppTest {
    private static final double CENT = 0.0051;
    private static final String TOLERANCE = "marking.rules.tolerance";
    private static final String VOID = "tasks[0].voids[0].step";

    @Autowired
    Coursework coursework;

    @Autowired
    Attempts attempts;

    @Autowired
    AssignmentPlans plans;

    @Autowired
    GradeLog log;

    @Autowired
    Workers workers;

    private TestCourse course;
    private AssignmentPlan plan;
    private Attempt attempt;
    private Exercise exercise;
    private Visitor instructor;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    /** The degree is right, δ₁₁ is 3 % too large, and the rest is blank. */
    private void handInHomework() {
        plan = coursework.homework(course);
        attempt = coursework.handIn(
                plan,
                course.entry(),
                posed -> new Answers(Map.of(
                        "degree",
                        "1",
                        "redundants",
                        posed.keys().text("redundants"),
                        "delta_1_1",
                        "1.03*" + posed.keys().text("delta_1_1"))));
        exercise = coursework.exercise(attempt, plan.tasks().get(0));
    }

    private double worth(String... steps) {
        return Stream.of(steps)
                        .mapToDouble(step -> exercise.step(step).orElseThrow().points())
                        .sum()
                * Coursework.POINTS
                / exercise.points();
    }

    private double points() {
        return Objects.requireNonNull(attempts.find(attempt.id()).orElseThrow().points());
    }

    private List<LogEntry> logged() {
        return log.page(course.id(), 0, 10);
    }

    private String step(String id) {
        return course.path("/gradebook/attempts/" + attempt.id() + "/tasks/"
                + plan.tasks().get(0).id() + "/steps/" + id);
    }

    /** Sends the regrade form as the server shows it, with these fields changed. */
    private Reply regrade(String... changes) {
        return send(instructor.get(course.path("/assignments/" + plan.id() + "/regrade")), changes);
    }

    /** Sends the form of that page, with these fields changed. */
    private Reply send(Reply shown, String... changes) {
        FormElement form = shown.html().expectForm("main form");
        String page = form.attr("action");
        Map<String, String> fields = new LinkedHashMap<>();
        form.formData().forEach(field -> fields.put(field.key(), field.value()));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put(changes[i], changes[i + 1]);
        }
        fields.remove("_csrf");
        return instructor.post(
                page,
                fields.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray());
    }

    private static String seal(Reply preview) {
        return preview.html().expectFirst("[name=seal]").val();
    }

    private void apply(String reason, String... changes) {
        String[] sealed = Stream.concat(Stream.of(changes), Stream.of("reason", reason, "seal", seal(regrade(changes))))
                .toArray(String[]::new);
        assertThat(regrade(sealed).location()).contains("/gradebook/log/");
    }

    @Test
    void aTutorSetsAndWithdrawsPointsAndBothAreLoggedOnce() {
        handInHomework();
        Visitor tutor = visitor(course.tutor());
        double before = points();

        tutor.post(step("delta_1_1"), "points", "0,25", "reason", "<b>Right</b> method");
        tutor.post(step("delta_1_1"), "points", "0,25", "reason", "<b>Right</b> method");
        assertThat(points()).isCloseTo(worth("degree", "redundants") + 0.25, within(CENT));
        assertThat(visitor(course.student())
                        .get(course.path("/attempts/" + attempt.id() + "/tasks/1"))
                        .text())
                .contains("The staff set these points: <b>Right</b> method")
                .doesNotContain("Set points");

        tutor.post(step("delta_1_1"), "withdraw", "true", "reason", "The wrong student");
        assertThat(points()).isEqualTo(before);
        assertThat(logged())
                .extracting(LogEntry::kind)
                .containsExactly(GradeDecision.Kind.OVERRIDE_WITHDRAWN, GradeDecision.Kind.OVERRIDE);
        assertThat(tutor.get(course.path("/gradebook/log")).text())
                .contains(
                        "Sample Tutor",
                        "<b>Right</b> method",
                        "The wrong student",
                        course.entry().name(),
                        "0.25");
    }

    @Test
    void faultyPointsAndAMissingReasonChangeNothingAndKeepWhatWasTyped() {
        handInHomework();
        for (String points : List.of("", "-1", "11", "half")) {
            Reply reply = instructor.post(step("X_1"), "points", points, "reason", "Kept");
            assertThat(reply.html().select("#points-notes .field-error").text())
                    .startsWith("Please enter a number from 0 to");
            assertThat(reply.html().select("#reason").val()).isEqualTo("Kept");
        }
        assertThat(instructor.post(step("X_1"), "points", "0", "reason", " ").text())
                .contains("Please fill this in");
        assertThat(instructor
                        .post(step("X_9"), "points", "0", "reason", "No such step")
                        .status())
                .isEqualTo(404);
        assertThat(logged()).isEmpty();
    }

    @Test
    void anExamThatIsStillBeingWrittenTakesNoOverride() {
        plan = coursework.exam(course);
        attempt = coursework.start(course, plan);
        assertThat(instructor
                        .post(step("degree"), "points", "0", "reason", "Too early")
                        .status())
                .isEqualTo(409);
    }

    @Test
    void aRegradeIsPreviewedFirstAndKeepsOverrides() {
        handInHomework();
        Attempt perfect = coursework.handIn(plan, fixtures.entry(course.course()), Exercise::keys);
        instructor.post(step("degree"), "points", "0", "reason", "Told by a neighbour");
        assertThat(regrade().text()).contains("No rule differs");

        Reply preview = regrade(TOLERANCE, "band", "marking.rules.percent", "5");
        assertThat(preview.text()).contains("1 of 2 scores would change: 1 up, 0 down", "within 5 %");
        assertThat(preview.html().select(".changes tbody th").eachText())
                .containsExactly(course.entry().name());
        assertThat(points()).isCloseTo(worth("redundants"), within(CENT));

        apply("Too strict", TOLERANCE, "band", "marking.rules.percent", "5");
        assertThat(points()).isCloseTo(worth("redundants", "delta_1_1"), within(CENT));
        assertThat(Double.parseDouble(
                        preview.html().select(".changes tbody td").get(1).text()))
                .isEqualTo(points());
        assertThat(attempts.find(perfect.id()).orElseThrow().points()).isEqualTo(Coursework.POINTS);
        assertThat(logged().get(0))
                .extracting(LogEntry::author, LogEntry::reason, LogEntry::changes, LogEntry::amendments)
                .containsExactly(
                        "Sample Instructor",
                        "Too strict",
                        1,
                        List.of(new SettingChange(SettingChange.Setting.TOLERANCE, 0, "", "", "5%")));
    }

    @Test
    void nothingIsAppliedUnseenWithoutAReasonOrWithAFault() {
        handInHomework();
        String points = "tasks[0].marking.points";
        String seal = seal(regrade(points, "20"));

        assertThat(regrade(points, "30", "reason", "Other rules", "seal", seal).text())
                .contains("not those of the last preview");
        assertThat(regrade(points, "20", "seal", seal).html().select("#reason-notes .field-error"))
                .hasSize(1);
        assertThat(regrade(points, "many").html().select("[aria-invalid]").val())
                .isEqualTo("many");
        assertThat(regrade(VOID, "X_9").text()).contains("is not part of the task");
        assertThat(plans.of(plan.id())).isEqualTo(plan);
        assertThat(logged()).isEmpty();
    }

    @Test
    void aStepIsGivenLeftOutAndRestored() {
        handInHomework();
        double earned = worth("degree", "redundants");

        apply("Misprint", VOID, "X_1");
        assertThat(points()).isCloseTo(earned + worth("X_1"), within(CENT));

        apply("More weight", "tasks[0].marking.points", "20");
        assertThat(plans.of(plan.id()).voided()).extracting(VoidedStep::reason).containsExactly("Misprint");

        apply("Not taught", "tasks[0].voids[0].fullPoints", "false");
        assertThat(points()).isCloseTo(20 * earned / (Coursework.POINTS - worth("X_1")), within(CENT));

        apply("Taught after all", VOID, "");
        assertThat(points()).isCloseTo(2 * earned, within(CENT));
        assertThat(instructor
                        .get(course.path("/gradebook/students/" + course.entry().id()))
                        .html()
                        .select(".grade-log > li"))
                .hasSize(4);
    }

    @Test
    void movedDatesAndAReopeningAreLogged() {
        Schedule late = new Schedule(null, Coursework.DUE, Coursework.DUE.plus(Duration.ofDays(5)), null, "");
        plan = coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                late,
                new MarkingSettings(
                        MarkingSettings.NO_RULES,
                        MarkingSettings.NO_RULES,
                        2,
                        0,
                        0.5,
                        false,
                        MarkingVersion.newest().number()),
                1);
        clock.set(Coursework.DUE.plusSeconds(3600));
        attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        coursework.handIn(plan, fixtures.entry(course.course()), Exercise::keys);
        coursework.handIn(plan, fixtures.entry(course.course()), Exercise::keys);
        String base = course.path("/assignments/" + plan.id());

        instructor.post(base + "/extensions/" + course.entry().id(), "dueAt", "2027-01-20T12:00", "extraMinutes", "");
        instructor.post(
                base + "/edit",
                "title",
                "Beams",
                "instructions",
                "",
                "dueAt",
                "2027-01-19T12:00",
                "lateUntil",
                "2027-01-23T12:00");
        instructor.post(course.path("/attempts/" + attempt.id() + "/reopen"));

        assertThat(logged().stream().map(entry -> entry.kind() + " " + entry.changes()))
                .containsExactly("REOPENING 1", "DUE_DATE 2", "EXTENSION 1");
        assertThat(logged().get(2).change())
                .isEqualTo(new PointsChange(attempt.id(), course.entry().name(), 5.0, 10.0));
    }

    @Test
    void workOfTheFirstReleaseKeepsItsMarkingVersionUntilARegrade() {
        plan = coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                Schedule.dueAt(Coursework.DUE),
                MarkingSettings.plain(MarkingVersion.V1.number()),
                1);
        attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        assertThat(plans.of(plan.id()).rules().version()).isEqualTo(MarkingVersion.V1);
        assertThat(regrade().html().select("#forecast").text()).contains("Version of the marking");
        assertThat(plans.of(plan.id()).rules().version()).isEqualTo(MarkingVersion.V1);

        apply("Fairer marking");

        assertThat(plans.of(plan.id()).rules().version()).isEqualTo(MarkingVersion.newest());
        assertThat(points()).isEqualTo(Coursework.POINTS);
    }

    @Test
    void theFormShowsTheEffectOfAnOverrideAndOfItsWithdrawalFirst() {
        handInHomework();
        double before = points();

        Reply preview = send(instructor.get(step("delta_1_1")), "points", "0.25", "reason", "Right method");
        assertThat(preview.html().select("#effect").text()).contains("from 0 to 0.25 points");
        Reply other = send(preview, "points", "0.2");
        assertThat(other.html().select("#effect").text()).contains("from 0 to 0.2 points");
        assertThat(logged()).isEmpty();
        send(other);
        assertThat(points()).isCloseTo(before + 0.2, within(CENT));

        Reply withdrawal = send(instructor.get(step("delta_1_1")), "withdraw", "true", "reason", "A slip");
        assertThat(withdrawal.html().select("#effect").text()).contains("from 0.2 to 0 points");
        assertThat(logged()).hasSize(1);
        send(withdrawal, "withdraw", "true");
        assertThat(points()).isEqualTo(before);
    }

    @Test
    void leavingOutAnOverriddenStepSaysSoAndCanBeTakenBack() {
        handInHomework();
        instructor.post(step("delta_1_1"), "points", "0.25", "reason", "Right method");
        double overridden = points();
        String[] leftOut = {VOID, "delta_1_1", "tasks[0].voids[0].fullPoints", "false"};

        assertThat(regrade(leftOut).html().select("#forecast").text())
                .contains(course.entry().name() + " · Task 1", "0.25 points would no longer count");
        assertThat(regrade(VOID, "delta_1_1").text()).contains("now 0.25 points, then 0.25 of");
        apply("Not taught", leftOut);

        assertThat(instructor.get(course.path("/gradebook/log")).text())
                .containsPattern("points set by staff count: 1 .* 0");
        assertThat(instructor
                        .post(step("delta_1_1"), "points", "0", "reason", "Too late")
                        .text())
                .contains("count only once a regrade restores it");
        assertThat(visitor(course.student())
                        .get(course.path("/attempts/" + attempt.id() + "/tasks/1"))
                        .text())
                .contains("Not taught")
                .doesNotContain("The staff set these points");
        takeBack(logged().get(0));
        assertThat(points()).isEqualTo(overridden);
    }

    @Test
    void aRegradeIsTakenBackWithItsMarkingVersionAndTheReasonsOfItsVoids() {
        plan = coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                Schedule.dueAt(Coursework.DUE),
                MarkingSettings.plain(MarkingVersion.V1.number()),
                1);
        attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        apply("Misprint", VOID, "X_1");
        AssignmentPlan voided = plans.of(plan.id());
        apply("A slip", VOID, "", "tasks[0].marking.points", "1");
        List<LogEntry> regrades = logged();

        takeBack(regrades.get(0));
        assertThat(plans.of(plan.id())).isEqualTo(voided);
        takeBack(regrades.get(1));
        assertThat(plans.of(plan.id())).isEqualTo(plan);
        assertThat(points()).isEqualTo(Coursework.POINTS);
        assertThat(logged()).hasSize(4);
    }

    private void takeBack(LogEntry regrade) {
        String link = instructor
                .get(course.path("/gradebook/log/" + regrade.id()))
                .html()
                .expectFirst("a:contains(Take this regrade back)")
                .attr("href");
        Reply preview = send(instructor.get(link));
        assertThat(send(preview, "reason", "Taken back", "seal", seal(preview)).location())
                .contains("/gradebook/log/");
    }

    @Test
    void aLongRegradeShowsItsProgressAndHoldsUpNoStudent() {
        handInHomework();
        double before = points();
        Reply waiting;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.REGRADES)) {
            waiting = regrade("tasks[0].marking.points", "20");
            assertThat(instructor.follow(waiting).text()).contains("Working out what the regrade would change");
        }
        Reply preview = instructor.follow(waiting);
        assertThat(preview.text())
                .contains("1 of 1 scores would change", course.entry().name());

        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.REGRADES)) {
            waiting = send(preview, "reason", "More weight", "seal", seal(preview));
            assertThat(instructor.follow(waiting).text()).contains("the attempts are being marked again");
            assertThat(instructor.get(course.path("/gradebook")).text()).contains("0 of 1 attempts are done");
            assertThat(coursework
                            .handIn(plan, fixtures.entry(course.course()), Exercise::keys)
                            .points())
                    .isEqualTo(20);

            instructor.get(course.path("/gradebook/export/file?shape=CSV"));
            assertThat(points()).as("after an export").isCloseTo(2 * before, within(2 * CENT));
        }
        assertThat(instructor.follow(waiting).text()).contains("One score changed");
    }

    @Test
    void aPercentageKeepsItsAllowancesUntilTheyAreSwitchedOff() {
        plan = coursework.homework(course);
        attempt = coursework.handIn(plan, course.entry(), Exercise::keys);
        Exercise posed = coursework.exercise(attempt, plan.tasks().get(0));
        String percent = "marking.rules.percent";

        apply("Looser", TOLERANCE, "band", percent, "1.5");
        assertThat(plans.of(plan.id())
                        .rules()
                        .inForce(posed.step("X_1").orElseThrow())
                        .makesAllowances())
                .isTrue();

        assertThat(regrade("marking.rules.strict", "true")
                        .html()
                        .select("#forecast")
                        .text())
                .contains("no allowance for small values");
        apply("Strict", "marking.rules.strict", "true");
        assertThat(plans.of(plan.id()).rules().tolerance()).hasToString("1.5% strict");
        assertThat(regrade().text()).contains("No rule differs");
    }
}
