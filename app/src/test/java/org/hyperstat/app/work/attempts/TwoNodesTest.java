package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.scores.AttemptScorer;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.app.work.scores.StoredWork;
import org.hyperstat.app.work.timing.Housekeeping;
import org.hyperstat.db.Database;
import org.hyperstat.db.TestPostgres;
import org.hyperstat.db.assignments.Assignment;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.points.StepScore;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two servers on one PostgreSQL, each with its own timekeeper, and a student whose requests go to either. */
class TwoNodesTest {
    private static final int RIVALS = 8;

    private static Server first;
    private static Server second;
    private static ExecutorService threads;

    private final Coursework coursework = first.bean(Coursework.class);
    private final TestCourse course = first.bean(Fixtures.class).course();
    private final Attempts attempts = first.bean(Attempts.class);
    private final Submissions submissions = first.bean(Submissions.class);
    private final List<Visitor> nodes = List.of(new Visitor(first.address()), new Visitor(second.address()));

    @BeforeAll
    static void startNodes() {
        Database database = TestPostgres.shared().emptyDatabase();
        first = Server.start("127.0.0.1", 0, database);
        second = Server.start("127.0.0.1", 0, database);
        threads = Executors.newFixedThreadPool(RIVALS);
    }

    @AfterAll
    static void stopNodes() {
        threads.shutdown();
        first.close();
        second.close();
    }

    @BeforeEach
    void signInOnOneNode() {
        nodes.get(0).signIn(course.student().login(), Fixtures.PASSWORD);
        nodes.get(1).cookies().putAll(nodes.get(0).cookies());
    }

    /** The replies of requests that are sent at once, half of them to each node. */
    private List<Reply> race(BiFunction<Visitor, Integer, Reply> request) {
        List<CompletableFuture<Reply>> replies = IntStream.range(0, RIVALS)
                .mapToObj(number ->
                        CompletableFuture.supplyAsync(() -> request.apply(nodes.get(number % 2), number), threads))
                .toList();
        return replies.stream().map(CompletableFuture::join).toList();
    }

    private AssignmentPlan exam() {
        return coursework.publish(
                course,
                AssignmentKind.EXAM,
                new Schedule(null, null, null, 60, ""),
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1);
    }

    @Test
    void anExamIsStartedOnceAndGoesOnAtEitherNode() {
        AssignmentPlan exam = exam();

        List<Reply> starter = race((node, number) -> node.post(course.path("/assignments/" + exam.id())));
        String task = starter.get(0).location();
        nodes.get(0).post(task, "degree", "1");
        nodes.get(1).post(task, "A_Fy", "12,5");
        List<Reply> receipts = race((node, number) -> node.follow(node.post(task.replace("/tasks/1", "/hand-in"))));

        assertThat(starter).extracting(Reply::location).containsOnly(task);
        List<Submission> stored =
                submissions.of(attempts.ofAssignment(exam.id()).get(0).id());
        assertThat(stored).hasSize(1);
        assertThat(StoredWork.answers(stored.get(0), exam.tasks().get(0)).fields())
                .isEqualTo(Map.of("degree", "1", "A_Fy", "12,5"));
        assertThat(receipts)
                .extracting(reply -> reply.html().select("#receipt-code").text())
                .containsOnly(stored.get(0).receipt());
    }

    @Test
    void aFormThatReachesBothNodesTakesEffectOnce() {
        nodes.get(0).signIn(course.instructor().login(), Fixtures.PASSWORD);
        FormElement form = nodes.get(0).get(course.path("/assignments")).form("/assignments");
        nodes.get(1).cookies().putAll(nodes.get(0).cookies());

        List<Reply> replies = race((node, number) -> node.submit(form, "kind", "EXAM"));

        List<Assignment> made = first.bean(Assignments.class).ofCourse(course.id());
        assertThat(made).hasSize(1);
        assertThat(replies)
                .extracting(Reply::location)
                .containsOnly(course.path("/assignments/" + made.get(0).id() + "/edit"));
    }

    @Test
    void racingChecksDoNotPassTheLimitOfTries() {
        MarkingSettings twoTries = new MarkingSettings(
                MarkingSettings.NO_RULES,
                MarkingSettings.NO_RULES,
                2,
                0,
                0,
                false,
                MarkingVersion.newest().number());
        AssignmentPlan homework = coursework.publish(course, AssignmentKind.HOMEWORK, Schedule.OPEN, twoTries, 1);
        Attempt attempt = coursework.start(course, homework);
        String page = course.path("/attempts/" + attempt.id() + "/tasks/1");
        Task task = homework.tasks().get(0);

        nodes.get(0).post(page, "A_Fy", "9000", "page-then", "check");
        List<Reply> checks = race((node, number) -> node.post(page, "A_Fy", "1000" + number, "page-then", "check"));
        nodes.get(1)
                .post(page, "A_Fy", coursework.exercise(attempt, task).keys().text("A_Fy"), "page-then", "check");

        assertThat(checks).extracting(Reply::status).containsOnly(302);
        StepScore score = new AttemptScorer(
                        homework, second.bean(ScoreKeeper.class).workOf(attempt))
                .score(task)
                .step("A_Fy")
                .orElseThrow();
        assertThat(score.tries()).isEqualTo(2);
        assertThat(attempts.find(attempt.id()).orElseThrow().points()).isZero();
    }

    @Test
    void examsThatRunOutAreHandedInOnce() {
        AssignmentPlan exam = exam();
        Attempt own = coursework.start(course, exam);
        for (int i = 0; i < 10; i++) {
            coursework.start(first.bean(Fixtures.class).entry(course.course()), exam);
        }
        Instant past = Instant.now().minusSeconds(60);
        attempts.ofAssignment(exam.id()).forEach(attempt -> attempts.openUntil(attempt.id(), past));

        race((node, number) -> {
            if (number < 4) {
                (number % 2 == 0 ? first : second).bean(Housekeeping.class).runOnce();
            }
            return node.get(course.path("/attempts/" + own.id()));
        });

        assertThat(attempts.ofAssignment(exam.id())).hasSize(11).allSatisfy(attempt -> {
            assertThat(submissions.of(attempt.id()))
                    .extracting(Submission::kind)
                    .containsExactly(Submission.Kind.TIME_UP);
            assertThat(attempt.points()).isZero();
        });
    }
}
