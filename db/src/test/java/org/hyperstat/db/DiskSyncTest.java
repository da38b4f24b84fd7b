package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

@Timeout(60)
class DiskSyncTest {
    private final AtomicInteger syncs = new AtomicInteger();

    private DiskSync onDisk(Runnable sync) {
        return new DiskSync(new JdbcTemplate(new DriverManagerDataSource(H2Database.inMemory("sync"))) {
            @Override
            public void execute(String statement) {
                syncs.incrementAndGet();
                sync.run();
            }
        });
    }

    @Test
    void thoseWhoAskDuringASyncShareTheNext() throws InterruptedException {
        Semaphore finished = new Semaphore(0);
        DiskSync disk = onDisk(finished::acquireUninterruptibly);
        List<Thread> callers = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Thread caller = new Thread(disk::force);
            caller.start();
            while (i == 0 ? !finished.hasQueuedThreads() : caller.getState() != Thread.State.BLOCKED) {
                Thread.sleep(1);
            }
            callers.add(caller);
        }

        finished.release(callers.size());
        for (Thread caller : callers) {
            caller.join();
        }

        assertThat(syncs).hasValue(2);
    }

    @Test
    void aSyncThatFailsServesNobody() {
        DiskSync disk = onDisk(() -> {
            if (syncs.get() == 1) {
                throw new DataAccessResourceFailureException("the disk is full");
            }
        });

        assertThatThrownBy(disk::force).isInstanceOf(DataAccessResourceFailureException.class);
        disk.force();

        assertThat(syncs).hasValue(2);
    }
}
