package org.hyperstat.app.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.util.ReflectionTestUtils;

class LanesTest extends AppTest {
    /** More than the threads that serve all other requests. */
    private static final int CROWD = 220;

    private static final byte[] ROSTER = "ID,Name\n1,Sample Student\n".getBytes(StandardCharsets.UTF_8);

    @Autowired
    Lanes lanes;

    private final ExecutorService clients = Executors.newCachedThreadPool();
    private final List<Runnable> releases = new ArrayList<>();

    @AfterEach
    void release() {
        releases.forEach(Runnable::run);
        releases.clear();
    }

    /** Takes all of a lane's turns, or all of its places, until {@link #release}. */
    private void takeAll(Lane lane, String permits) {
        Semaphore semaphore = (Semaphore) ReflectionTestUtils.getField(lane, permits);
        int taken = semaphore.drainPermits();
        releases.add(() -> semaphore.release(taken));
    }

    private List<Future<Reply>> queueUp(Lane lane, int count, Callable<Reply> request) {
        takeAll(lane, "turns");
        List<Future<Reply>> replies =
                Stream.generate(() -> clients.submit(request)).limit(count).toList();
        await().atMost(Duration.ofSeconds(40)).until(() -> lane.waiting() == count);
        return replies;
    }

    @Test
    void aCrowdThatWaitsToSignInHoldsUpNobodyWhoHas() throws Exception {
        TestCourse course = fixtures.course();
        Visitor student = visitor(course.student());
        Visitor crowd = visitor();
        // A password that is too long is refused unhashed, which keeps this test quick.
        List<Future<Reply>> replies = queueUp(lanes.passwords(), CROWD, () -> crowd.signIn("nobody", "x".repeat(80)));

        assertThat(student.get(course.path("/assignments")).status()).isEqualTo(200);
        assertThat(lanes.passwords().waiting()).isEqualTo(CROWD);

        release();
        for (Future<Reply> reply : replies) {
            assertThat(reply.get().status()).isIn(200, 429);
        }
    }

    @Test
    void aFullLaneKeepsTheLoginAndAsksToTryAgain() {
        String login = fixtures.course().student().login();
        takeAll(lanes.passwords(), "places");

        Reply reply = visitor().signIn(login, Fixtures.PASSWORD);

        assertThat(reply.status()).isEqualTo(503);
        assertThat(reply.header("Retry-After")).isEqualTo("10");
        assertThat(reply.text()).contains("Very many people are signing in");
        assertThat(reply.html().select("#username").val()).isEqualTo(login);
    }

    @Test
    void aLongFormTakesSeveralPlaces() {
        Lane lane = new Lane(2, 3);
        MockHttpServletRequest form = new MockHttpServletRequest();
        form.setParameter("username", "x".repeat(40_000));

        Lane.Turn turn = lane.enterWith(form).orElseThrow();
        assertThat(lane.enter()).isEmpty();
        turn.close();
        assertThat(lane.enter()).isPresent();
    }

    @Test
    void uploadsWaitForTheirTurnAndAreRefusedWhenTooManyDo() throws Exception {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());
        Callable<Reply> upload = () -> instructor.upload(course.path("/people/import"), "file", "a.csv", ROSTER);

        Future<Reply> waiting = queueUp(lanes.heavy(), 1, upload).get(0);
        takeAll(lanes.heavy(), "places");
        assertThat(upload.call().text()).contains("Many large files");
        assertThat(visitor(course.student())
                        .upload(course.path("/people/import"), "file", "a.csv", ROSTER)
                        .status())
                .isEqualTo(403);

        release();
        assertThat(instructor.follow(waiting.get()).text()).contains("Sample Student");
    }
}
