package org.hyperstat.db.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.RepositoryTest;
import org.junit.jupiter.api.Test;

class StoredJobsTest extends RepositoryTest {
    private final StoredJobs jobs = new StoredJobs(jdbc);
    private final long course = course().id();
    private final long id = jobs.add(course, "/page", "{}", NOW);

    @Test
    void aJobIsFoundOnlyAtItsPageAndEndsOnce() {
        assertThat(jobs.report(id, 40, NOW)).isTrue();
        assertThat(jobs.end(id, Job.State.DONE, "7")).isTrue();
        assertThat(jobs.end(id, Job.State.FAILED, "")).isFalse();
        assertThat(jobs.report(id, 50, NOW)).isFalse();

        assertThat(jobs.find(course, "/page", id)).contains(new Job(id, "/page", "{}", Job.State.DONE, 40, "7"));
        assertThat(jobs.find(course, "/other", id)).isEmpty();
        assertThat(jobs.find(course().id(), "/page", id)).isEmpty();
    }

    @Test
    void aSilentJobFailsAndIsRemoved() {
        jobs.failIfSilentSince(id, NOW);
        jobs.removeSilentSince(NOW);
        assertThat(jobs.find(course, "/page", id).orElseThrow().isRunning()).isTrue();

        jobs.failIfSilentSince(id, NOW.plusMillis(1));
        assertThat(jobs.find(course, "/page", id).orElseThrow().state()).isEqualTo(Job.State.FAILED);
        jobs.removeSilentSince(NOW.plusMillis(1));
        assertThat(jobs.find(course, "/page", id)).isEmpty();
    }
}
