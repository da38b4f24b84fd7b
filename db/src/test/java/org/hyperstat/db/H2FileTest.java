package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.support.JdbcUtils;

/** A process that dies makes no further write, and may leave its last one torn. */
class H2FileTest {
    private static final int CRASHES = 40;

    @TempDir
    Path folder;

    @AfterEach
    void mendTheDisk() {
        FragileDisk.mend();
    }

    @ParameterizedTest(name = "the last write gets as far as {0}")
    @ValueSource(doubles = {0, 0.5})
    void noCommitIsLostToACrashAtAnyWrite(double share) {
        // H2 begins to reuse space after 45 s, which is too long to wait for.
        Database database = new Database(FragileDisk.in(folder).url() + ";RETENTION_TIME=0;MAX_COMPACT_TIME=0", "", "");
        JdbcTemplate jdbc = new JdbcTemplate(database.connections());
        jdbc.execute("CREATE TABLE sample (id INT PRIMARY KEY, words VARCHAR)");
        Random random = new Random(1);
        int rows = 0;

        for (int crash = 1; crash <= CRASHES; crash++) {
            int committed = insertUntilTheDiskFails(database, rows, random, share);
            FragileDisk.mend();
            rows = jdbc.queryForObject("SELECT COUNT(*) FROM sample", Integer.class);
            assertThat(rows).as("rows after crash %d", crash).isBetween(committed, committed + 1);
        }
    }

    @Test
    void theFileGrowsWithItsRowsAndNotWithTheirCommits() throws SQLException {
        Database database = new Database(Database.inFolder(folder).url() + ";RETENTION_TIME=0", "", "");
        try (Connection connection = database.connect()) {
            JdbcTemplate jdbc = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
            jdbc.execute("CREATE TABLE sample (id INT PRIMARY KEY, words VARCHAR)");
            DiskSync disk = new DiskSync(jdbc);
            int rows = 3000;
            int bytesOfARow = 2000;
            for (int id = 0; id < rows; id++) {
                jdbc.update("INSERT INTO sample VALUES (?, REPEAT('x', ?))", id, bytesOfARow);
                if (id % 100 == 0) {
                    disk.reclaimSpaceBeyond(2_000_000);
                }
            }

            assertThat(jdbc.queryForObject("SELECT SUM(LENGTH(words)) FROM sample", Long.class))
                    .isEqualTo((long) rows * bytesOfARow);
            assertThat(folder.resolve("hyperstat.mv.db").toFile().length()).isLessThan(3L * rows * bytesOfARow);
        }
    }

    private static int insertUntilTheDiskFails(Database database, int rows, Random random, double share) {
        int committed = rows;
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            FragileDisk.failAfter(random.nextInt(60), share);
            while (true) {
                statement.execute(
                        "INSERT INTO sample VALUES (%d, REPEAT('x', %d))".formatted(committed, random.nextInt(3000)));
                committed++;
                if (random.nextInt(10) == 0) {
                    H2File.gatherLivePages(connection, 0);
                }
            }
        } catch (SQLException crash) {
            assertThat(DatabaseFailures.isOutage(crash)).as("%s", crash).isTrue();
            return committed;
        }
    }

    /** In a busy server, requests still hold connections to the failed database while new ones reach its successor. */
    @Test
    void connectionsToAFailedDatabaseDoNotDisturbItsSuccessor() throws SQLException {
        Database database = FragileDisk.in(folder);
        Connection late = database.connect();
        Sql.on(late).sql("CREATE TABLE sample AS SELECT 1 AS id").update();
        FragileDisk.failAfter(0, 0);
        assertThatThrownBy(
                        () -> Sql.on(late).sql("INSERT INTO sample VALUES (2)").update())
                .matches(DatabaseFailures::isOutage);
        FragileDisk.mend();

        try (Connection successor = database.connect()) {
            JdbcUtils.closeConnection(late);
            try (Connection next = database.connect()) {
                Sql.on(next).sql("INSERT INTO sample VALUES (3)").update();
            }
            assertThat(rowsOf(successor)).isEqualTo(2);
        }
    }

    @Test
    void theDatabaseComesBackAfterAWriteRanOutOfMemory() throws SQLException {
        Database database = FragileDisk.in(folder);
        JdbcClient failing = Sql.on(database.connect());
        failing.sql("CREATE TABLE sample AS SELECT 1 AS id").update();
        FragileDisk.runOutOfMemory();
        assertThatThrownBy(() -> failing.sql("INSERT INTO sample VALUES (2)").update())
                .matches(DatabaseFailures::isOutage);
        // The first attempt to open the file again fails halfway, with the file locked.
        assertThatThrownBy(database::connect).isInstanceOfAny(OutOfMemoryError.class, DatabaseException.class);

        FragileDisk.mend();
        try (Connection successor = database.connect()) {
            assertThat(rowsOf(successor)).isOne();
        }
    }

    @Test
    void aBusyPoolRecoversFromEachFailureAndLosesNoCommit() throws Exception {
        Semaphore committed = new Semaphore(0);
        int acknowledged = 0;
        ExecutorService requests = Executors.newFixedThreadPool(4);
        AtomicBoolean done = new AtomicBoolean();
        try (ConnectionPool pool = new ConnectionPool(FragileDisk.in(folder))) {
            JdbcTemplate jdbc = new JdbcTemplate(pool);
            jdbc.execute("CREATE TABLE sample (id INT)");
            for (int i = 0; i < 4; i++) {
                requests.execute(() -> insertUntil(done, jdbc, committed));
            }
            for (int failure = 0; failure < 3; failure++) {
                FragileDisk.runOutOfMemory();
                Thread.sleep(100);
                FragileDisk.mend();
                acknowledged += committed.drainPermits() + 50;
                assertThat(committed.tryAcquire(50, 40, TimeUnit.SECONDS))
                        .as("commits after failure %d", failure)
                        .isTrue();
            }

            assertThat(jdbc.queryForObject("SELECT COUNT(*) FROM sample", Integer.class))
                    .isGreaterThanOrEqualTo(acknowledged);
        } finally {
            done.set(true);
            requests.shutdown();
            requests.awaitTermination(30, TimeUnit.SECONDS);
        }
    }

    private static void insertUntil(AtomicBoolean done, JdbcTemplate jdbc, Semaphore committed) {
        while (!done.get()) {
            try {
                jdbc.update("INSERT INTO sample VALUES (1)");
                committed.release();
            } catch (DataAccessException outage) {
                LockSupport.parkNanos(5_000_000);
            }
        }
    }

    @Test
    void aLargeCommitLeavesItsThreadLittleDirectMemory() {
        BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .findFirst()
                .orElseThrow();
        JdbcTemplate jdbc = new JdbcTemplate(Database.inFolder(folder).connections());
        long before = direct.getMemoryUsed();

        jdbc.execute("CREATE TABLE sample AS SELECT REPEAT('x', 10000000) AS words");

        assertThat(jdbc.queryForObject("SELECT LENGTH(words) FROM sample", Long.class))
                .isEqualTo(10_000_000);
        assertThat(direct.getMemoryUsed() - before).isLessThan(1_000_000);
    }

    @Test
    void compactingGivesBackTheSpaceOfDeletedRows() throws SQLException {
        Database database = Database.inFolder(folder);
        try (Connection connection = database.connect()) {
            Sql.on(connection)
                    .sql("CREATE TABLE sample AS SELECT x, REPEAT('x', 2000) AS words FROM SYSTEM_RANGE(1, 1000) r(x)")
                    .update();
            Sql.on(connection).sql("DELETE FROM sample WHERE x > 1").update();
            database.compact();
        }

        assertThat(folder.resolve("hyperstat.mv.db").toFile().length()).isLessThan(50_000);
        try (Connection connection = database.connect()) {
            assertThat(rowsOf(connection)).isOne();
        }
    }

    private static int rowsOf(Connection connection) {
        return Sql.on(connection)
                .sql("SELECT COUNT(*) FROM sample")
                .query(Integer.class)
                .single();
    }
}
