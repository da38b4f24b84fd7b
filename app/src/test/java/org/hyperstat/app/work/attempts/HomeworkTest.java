package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.app.testing.Coursework.DUE;
import static org.hyperstat.app.testing.Coursework.POINTS;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredAnswers;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.AttemptStarter;
import org.hyperstat.catalogue.Code;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.assignments.VoidedStep;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class HomeworkTest extends AttemptTest {
    /** Task points have two decimals. */
    private static final Offset<Double> CENT = within(0.0051);

    @Autowired
    AttemptStarter starter;

    @Autowired
    ScoreKeeper scoreKeeper;

    @Autowired
    StepOverrides overrides;

    @Autowired
    Tasks tasks;

    @Autowired
    Drafts drafts;

    @Test
    void everyStudentGetsASecretVariantOfTheirOwn() {
        start(coursework.homework(course));
        Attempt other = starter.start(plan.id(), fixtures.entry(course.course()).id(), clock.instant());
        String code = attempts.problems(attempt.id()).get(0).code();
        assertThat(Code.read(code).orElseThrow().isSecret()).isTrue();
        assertThat(attempts.problems(other.id()).get(0).code()).isNotEqualTo(code);
        assertThat(coursework.start(course, plan).id()).isEqualTo(attempt.id());
    }

    @Test
    void checksEarnPointsAndAreStoredAsTyped() {
        start(coursework.homework(course));
        String odd = " <b>12,5\u00a0kN \"' ";
        check(keys("degree").with("A_Fy", odd));
        recorder.check(attempt.id(), task.id(), clock.instant());
        assertThat(stored().points()).isCloseTo(worth("degree"), CENT);
        assertThat(submitted()).containsExactly(Submission.Kind.CHECK);
        assertThat(StoredWork.answers(submissions.of(attempt.id()).get(0), task).text("A_Fy"))
                .isEqualTo(odd);
    }

    @Test
    void uncheckedAnswersCountAtTheDeadline() {
        start(coursework.homework(course));
        save(exercise.keys());
        clock.set(DUE.plus(Duration.ofDays(2)));
        assertThatThrownBy(() -> save(keys("degree"))).isInstanceOf(AttemptClosed.class);
        handIns.collectOverdue(clock.instant());
        scoringQueue.scoreAllOf(plan.id());
        assertThat(stored().points()).isEqualTo(POINTS);
        assertThat(stored().handedInAt()).isEqualTo(DUE);
    }

    @Test
    void lateWorkKeepsWhatWasOnTimeAndAnExtensionUndoesTheDeduction() {
        start(withLateWork(0.25, true));
        save(keys("degree", "redundants"));
        clock.set(DUE.plus(Duration.ofHours(25)));
        Visitor student = visitor(course.student());
        assertThat(student.get(page("")).text()).contains("further points count 50 % less");
        student.post(page("/resume"));
        check(exercise.keys());
        double onTime = worth("degree", "redundants");
        assertThat(stored().points()).isCloseTo(onTime + 0.5 * (POINTS - onTime), CENT);

        extend(course.entry().id(), "2027-01-20T12:00", "");
        assertThat(stored().points()).isEqualTo(POINTS);
    }

    @Test
    void aStudentCannotTakeUpWhatTheyHandedInButAnInstructorCanReopenIt() {
        start(withLateWork(0, false));
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(visitor(course.student()).post(page("/resume")).status()).isEqualTo(409);
        visitor(course.instructor()).post(page("/reopen"));
        check(exercise.keys());
        assertThat(stored().points()).isEqualTo(POINTS);
    }

    @Test
    void solutionsWaitForTheLastExtensionAndEndTheAttemptForGood() {
        start(coursework.homework(course));
        extend(fixtures.entry(course.course()).id(), "2027-01-25T12:00", "");
        Visitor student = visitor(course.student());
        clock.set(Instant.parse("2027-01-25T10:59:00Z"));
        assertThat(student.get(page("/tasks/1")).html().select("#solution, .key"))
                .isEmpty();
        student.post(page("/solution"));
        assertThat(stored().solutionSeen()).isFalse();
        clock.set(Instant.parse("2027-01-25T11:01:00Z"));
        student.post(page("/solution"));
        assertThat(student.get(page("/tasks/1")).html().select("#solution .key"))
                .isNotEmpty();

        extend(course.entry().id(), "2027-02-01T12:00", "");
        assertThat(student.post(page("/resume")).text()).contains("has been looked at");
    }

    @Test
    void overridesAndVoidedStepsChangeThePoints() {
        start(coursework.homework(course));
        check(keys("degree"));
        overrides.set(attempt.id(), new StepOverride(task.id(), "redundants", 0.5, "Half right on paper"));
        tasks.voidStep(new VoidedStep(task.id(), "X_1", true, "Misprint"));
        double earned = worth("degree", "X_1") + 0.5 * worth("redundants");
        assertThat(scoreKeeper.scoreAgain(attempt.id()).after()).isCloseTo(earned, CENT);

        tasks.voidStep(new VoidedStep(task.id(), "diagram_M", false, "Not taught yet"));
        assertThat(scoreKeeper.scoreAgain(attempt.id()).after())
                .isCloseTo(earned * POINTS / (POINTS - worth("diagram_M")), CENT);
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(visitor(course.student()).get(page("/tasks/1")).text())
                .contains("Half right on paper", "Misprint", "Not taught yet");
    }

    @Test
    void aPageThatWasLeftOpenDoesNotUndoWhatWasTypedElsewhere() {
        start(coursework.homework(course));
        Visitor student = visitor(course.student());
        String shown =
                student.get(page("/tasks/1")).html().select("[name=page-shown]").val();
        save(Answers.NONE.with("A_Fy", "7"));
        student.post(page("/tasks/1"), "page-shown", shown, "A_Fy", "", "degree", "1");
        assertThat(StoredAnswers.ofDrafts(drafts.of(attempt.id()), task.id()).fields())
                .isEqualTo(Map.of("A_Fy", "7", "degree", "1"));
    }

    @Test
    void aSaveThatArrivesLateDoesNotUndoALaterOne() {
        start(coursework.homework(course));
        Visitor student = visitor(course.student());
        long now = clock.millis();
        student.post(page("/drafts"), "task", task.id(), "field", "A_Fy", "text", "7,5", "at", now);
        Reply late = student.post(page("/drafts"), "task", task.id(), "field", "A_Fy", "text", "7", "at", now - 1);
        assertThat(late.body()).contains("\"text\":\"7,5\"");
        assertThat(drafts.of(attempt.id())).extracting(Draft::typed).containsExactly("7,5");
        assertThat(student.post(page("/drafts"), "task", task.id(), "field", "A_Fy")
                        .status())
                .isEqualTo(400);
        assertThat(student.post(page("/drafts"), "task", task.id(), "field", "a b", "text", "", "at", now)
                        .status())
                .isEqualTo(400);
    }

    @Test
    void anOverlongAnswerIsRefusedAtItsFieldAndTheOthersAreSaved() {
        start(coursework.homework(course));
        String tooLong = "1".repeat(201);
        Reply reply = visitor(course.student())
                .post(page("/tasks/1"), "A_Fy", tooLong, "degree", "0".repeat(199) + "1", "page-then", "check");
        assertThat(reply.text()).contains("at most 200 characters");
        assertThat(reply.html().select("[name=A_Fy]").val()).isEqualTo(tooLong);
        assertThat(drafts.of(attempt.id())).extracting(Draft::field).containsExactly("degree");
        assertThat(submitted()).isEmpty();
    }

    @Test
    void theWholeHomeworkWorksWithPlainForms() {
        start(coursework.homework(course));
        Visitor student = visitor(course.student());
        Reply asked = student.follow(student.post(page("/tasks/1"), "degree", "1", "page-model", "redundants"));
        assertThat(asked.html().select("[name=redundants][readonly]").val()).isEqualTo("model");
        assertThat(asked.html().select(".chosen code").text())
                .isEqualTo(exercise.keys().text("redundants"));
        Reply checked = student.follow(
                student.post(page("/tasks/1"), "X_1", exercise.keys().text("X_1"), "page-then", "check"));
        assertThat(checked.html().select("[data-step=X_1]").attr("data-verdict"))
                .isEqualTo("correct");
        assertThat(student.follow(student.post(page("/hand-in")))
                        .html()
                        .select("#receipt-code")
                        .text())
                .hasSize(10);
        assertThat(stored().points()).isCloseTo(worth("degree", "X_1"), CENT);

        Reply tooLate = student.follow(student.post(page("/tasks/1"), "A_Fy", "123 kN"));
        assertThat(tooLate.html().select("#unsaved").text()).contains("Task 1 · A_Fy: 123 kN");
    }
}
