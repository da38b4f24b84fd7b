package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.app.testing.Coursework.DUE;
import static org.hyperstat.app.testing.Coursework.POINTS;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.hyperstat.app.work.timing.AccessCodes;
import org.hyperstat.app.work.timing.HandIns;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.RedundantsStep;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class ExamTest extends AttemptTest {
    private static final Instant END = SettableClock.START.plus(Duration.ofMinutes(Coursework.EXAM_MINUTES));

    @Autowired
    private Drafts drafts;

    @Test
    void itStartsOnlyInItsWindowAndWithItsCode() {
        plan = coursework.exam(course);
        Visitor student = visitor(course.student());
        assertThat(student.post(staffPage(""), "code", "guess").text()).contains("not the access code");
        for (Instant outside : List.of(SettableClock.START.minusSeconds(1), DUE)) {
            clock.set(outside);
            assertThat(student.post(staffPage(""), "code", Coursework.ACCESS_CODE)
                            .status())
                    .isEqualTo(409);
        }
        assertThat(attempts.ofAssignment(plan.id())).isEmpty();

        clock.set(DUE.minusSeconds(600));
        assertThat(student.get(staffPage("")).text())
                .contains("you have less time")
                .doesNotContain(Coursework.ACCESS_CODE);
        assertThat(student.post(staffPage(""), "code", " opensesame").location())
                .endsWith("/tasks/1");
        assertThat(attempts.ofAssignment(plan.id()))
                .extracting(Attempt::deadline)
                .containsExactly(DUE);
    }

    @Test
    void theSavedAnswersAreHandedInOnceAlthoughTheServerWasDown() {
        start(coursework.exam(course));
        clock.set(END.plus(HandIns.GRACE));
        save(exercise.keys());
        handIns.collectOverdue(clock.instant());
        assertThat(stored().isOpen()).isTrue();
        assertThat(stored().points()).isNull();

        clock.advance(Duration.ofHours(5));
        handIns.collectOverdue(clock.instant());
        handIns.collectOverdue(clock.instant());
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(submitted()).containsExactly(Submission.Kind.TIME_UP);
        assertThat(stored().handedInAt()).isEqualTo(END);
        assertThat(stored().points()).isEqualTo(POINTS);
    }

    @Test
    void leavingAPageSavesWhatTheScriptHasNot() {
        start(coursework.exam(course));
        Visitor student = visitor(course.student());
        String shown = "{\"degree\":\"1\"}";

        assertThat(student.post(page("/tasks/1"), "page-then", "2", "page-shown", shown, "degree", "1")
                        .location())
                .endsWith("/tasks/2");
        assertThat(drafts.of(attempt.id())).isEmpty();

        assertThat(student.post(page("/tasks/1"), "page-then", "overview", "page-shown", shown, "degree", "2")
                        .location())
                .endsWith(page(""));
        assertThat(drafts.of(attempt.id())).extracting(Draft::typed).containsExactly("2");
    }

    @Test
    void guessingTheCodeIsPaused() {
        plan = coursework.exam(course);
        Visitor student = visitor(course.student());
        for (int i = 0; i < AccessCodes.MOST_GUESSES; i++) {
            assertThat(student.post(staffPage(""), "code", "guess " + i).text()).contains("not the access code");
        }

        assertThat(student.post(staffPage(""), "code", Coursework.ACCESS_CODE).text())
                .contains("too many wrong codes");
        assertThat(visitor(fixtures.enrol(fixtures.entry(course.course())))
                        .post(staffPage(""), "code", Coursework.ACCESS_CODE)
                        .location())
                .as("a neighbour")
                .endsWith("/tasks/1");
        clock.advance(AccessCodes.MEMORY);
        assertThat(student.post(staffPage(""), "code", Coursework.ACCESS_CODE).location())
                .endsWith("/tasks/1");
    }

    @Test
    void aCrowdIsScoredAfterAMinute() {
        plan = coursework.exam(course);
        for (int i = 0; i <= ScoringQueue.FEW; i++) {
            handIns.receive(
                    coursework.start(fixtures.entry(course.course()), plan).id(), clock.instant());
        }

        scoringQueue.scoreNextBatch(clock.instant());
        assertThat(attempts.ofAssignment(plan.id())).allMatch(Attempt::awaitsScoring);
        assertThat(visitor(course.tutor()).get(staffPage("/submissions")).text())
                .contains("being marked");
        scoringQueue.scoreNextBatch(clock.instant().plus(ScoringQueue.WAIT_OF_A_CROWD));
        assertThat(attempts.ofAssignment(plan.id())).extracting(Attempt::points).containsOnly(0.0);
    }

    @Test
    void anExportHasThePointsOfAHandInThatWasStillWaiting() {
        start(coursework.exam(course));
        save(exercise.keys());
        visitor(course.student()).post(page("/hand-in"));
        assertThat(stored().points()).isNull();

        Reply file = visitor(course.instructor()).get(course.path("/gradebook/export/file?shape=CSV"));

        assertThat(new String(file.response().body(), StandardCharsets.UTF_8)).contains(",10,10");
        assertThat(stored().awaitsScoring()).isFalse();
    }

    @Test
    void extraTimeMovesTheDeadlineAndAfterTheEndLetsTheStudentGoOn() {
        start(coursework.exam(course));
        extend(course.entry().id(), "", "15");
        assertThat(stored().deadline()).isEqualTo(END.plusSeconds(15 * 60));
        save(exercise.keys());

        clock.set(END.plusSeconds(20 * 60));
        Visitor student = visitor(course.student());
        assertThat(student.post(page("/resume")).status()).isEqualTo(409);
        extend(course.entry().id(), "", "30");
        student.post(page("/resume"));
        assertThat(stored().deadline()).isEqualTo(END.plusSeconds(30 * 60));

        save(Answers.NONE.with("degree", "7"));
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(stored().points())
                .as("the last hand-in counts, not the best")
                .isCloseTo(POINTS - worth("degree"), within(0.0051));
    }

    @Test
    void nothingIsMarkedBeforeTheRelease() {
        start(coursework.exam(course));
        Visitor student = visitor(course.student());
        save(exercise.keys());
        assertThat(student.post(page("/tasks/1"), "page-then", "check").status())
                .isEqualTo(403);
        assertUnmarked(student);
        student.post(page("/hand-in"));
        clock.set(DUE.plus(Duration.ofDays(30)));
        assertUnmarked(student);
        assertThat(visitor(course.tutor()).get(page("")).text()).contains("10 of 20 points");

        visitor(course.instructor()).post(staffPage("/release"));
        assertThat(student.get(course.path("/assignments")).text()).contains("10 of 20 points");
        assertThat(student.follow(student.post(page("/solution"))).html().select("#solution"))
                .isNotEmpty();
    }

    private void assertUnmarked(Visitor student) {
        for (String address : List.of(page(""), page("/tasks/1"), course.path("/assignments"))) {
            Reply reply = student.get(address);
            assertThat(reply.status()).isEqualTo(200);
            assertThat(reply.html().select("[data-verdict], .key, .points, .score, #total, #solution"))
                    .isEmpty();
            assertThat(reply.text()).doesNotContainPattern("of \\d+ points");
        }
    }

    @Test
    void aValidAndAnInvalidPrimarySystemGiveTheSameForm() {
        start(coursework.exam(course));
        Visitor student = visitor(course.student());
        RedundantsStep step = (RedundantsStep) exercise.step("redundants").orElseThrow();
        Map<Boolean, Set<String>> formsByValidity = new HashMap<>();
        for (RedundantsStep.Candidate candidate : step.releases().candidates()) {
            String choice = candidate.released().toString();
            save(Answers.NONE.with("redundants", choice));
            String form = student.get(page("/tasks/1")).html().select(".step, .feedback, .hint, .notice").stream()
                    .map(element -> element.className() + element.attr("data-step") + element.attr("data-verdict"))
                    .collect(Collectors.joining(" "));
            formsByValidity
                    .computeIfAbsent(step.examine(choice) instanceof RedundantsStep.Valid, valid -> new HashSet<>())
                    .add(form);
        }
        assertThat(formsByValidity.get(false)).hasSize(1).isEqualTo(formsByValidity.get(true));
    }

    @Test
    void theModelChoiceIsShownOnlyAtItsPrice() {
        start(coursework.exam(course));
        Visitor student = visitor(course.student());
        Reply typed = student.follow(
                student.post(page("/tasks/1"), "redundants", "model", "sheet-order", "MODEL redundants"));
        assertThat(typed.html().select(".chosen li")).isEmpty();
        assertThat(typed.html().select("[data-step=delta_2_2]"))
                .as("the fixed grid")
                .isNotEmpty();

        Reply asked = student.follow(student.post(page("/tasks/1"), "degree", "4", "page-model", "redundants"));
        assertThat(asked.html().select(".chosen li")).hasSize(1);
        assertThat(asked.html().select("[data-verdict]")).isEmpty();
        save(exercise.keys());
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(stored().points()).isCloseTo(POINTS - worth("degree", "redundants"), within(0.0051));
    }
}
