package org.hyperstat.app.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.BusyWorker;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.db.jobs.Job;
import org.hyperstat.db.jobs.StoredJobs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class JobsTest extends AppTest {
    private static final String PAGE = "/sample";

    @Autowired
    Jobs jobs;

    @Autowired
    Workers workers;

    @Autowired
    StoredJobs stored;

    private final AtomicInteger runs = new AtomicInteger();
    private long course;

    @BeforeEach
    void makeCourse() {
        course = fixtures.course().id();
    }

    private Job run(Jobs node, String input) {
        return node.run(new Jobs.Order(Workers.Queue.TEMPLATES, course, PAGE, input), true, progress -> {
            progress.accept(50);
            return runs.incrementAndGet();
        });
    }

    @Test
    void anOrderThatIsGivenTwiceRunsOnceAndAnotherNodeSeesItsResult() {
        Jobs otherNode = new Jobs(stored, workers, clock);
        Job job;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            job = run(jobs, "typed");
            assertThat(run(jobs, "typed")).isEqualTo(job);
            assertThat(otherNode.find(course, PAGE, job.id()).isRunning()).isTrue();
        }

        assertThat(Jobs.resultOf(otherNode.find(course, PAGE, job.id()), Integer.class))
                .isOne();
        assertThat(runs).hasValue(1);
    }

    @Test
    void theJobOfADeadNodeFailsAndKeepsItsInput() {
        long id = stored.add(course, PAGE, "\"typed\"", clock.instant());
        clock.set(SettableClock.START.plus(Jobs.SILENCE).plusSeconds(1));

        Job job = jobs.find(course, PAGE, id);

        assertThat(job.state()).isEqualTo(Job.State.FAILED);
        assertThat(Jobs.inputOf(job, String.class)).isEqualTo("typed");
    }

    @Test
    void aWaitingJobStaysAlive() {
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            Job job = run(jobs, "typed");
            clock.set(SettableClock.START.plus(Jobs.SILENCE).plusSeconds(1));
            workers.beat();

            assertThat(jobs.find(course, PAGE, job.id()).isRunning()).isTrue();
        }
    }

    @Test
    void aNodeThatStopsFailsItsJobAtOnce() {
        Workers stopping = new Workers(Duration.ofMinutes(1));
        Job job = new Jobs(stored, stopping, clock)
                .run(new Jobs.Order(Workers.Queue.TEMPLATES, course, PAGE, "typed"), false, progress -> {
                    stopping.beginToStop();
                    progress.accept(10);
                    return runs.incrementAndGet();
                });

        assertThat(job.state()).isEqualTo(Job.State.FAILED);
        assertThat(runs).hasValue(0);
    }
}
