package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.work.scores.ScoreKeeper;
import org.hyperstat.db.Contents;
import org.hyperstat.db.Database;
import org.hyperstat.db.TestPostgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The life of an installation, in order: the first release's backup is restored and served by a process of its own
 * behind a proxy, backed up while that runs, stopped, and moved to PostgreSQL, which then fails.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OperationTest {
    private static final Pattern RUNNING = Pattern.compile("running at (\\S+)[\\s\\S]*Ctrl\\+C");
    private static final String GRADES = "/courses/1/gradebook/export/file?shape=CSV&assignment=1";
    private static final String TYPED = "typed by someone";

    private Path folder;
    private Path data;
    private Process process;
    private String site;
    private Visitor administrator;
    private Server node;

    @BeforeAll
    void serveTheFirstReleasesBackup(@TempDir Path temporary) throws IOException {
        folder = temporary;
        data = folder.resolve("a folder whose name is too long for the address of a socket "
                .repeat(2)
                .strip());
        assertThat(CommandRun.of("restore", Contents.firstRelease(folder), "--data", data)
                        .out())
                .startsWith("Restored");
        JdbcClient.create(Database.inFolder(data).connections())
                .sql("ALTER TABLE course ADD CHECK (title <> '" + TYPED + "')")
                .update();
        ProcessBuilder serve = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dlogging.config=classpath:logback.xml",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Hyperstat.class.getName(),
                        "serve",
                        "--host=127.0.0.1",
                        "--port=0",
                        "--proxy=127.0.0.1",
                        "--data=" + data)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        serve.environment().keySet().removeIf(name -> name.startsWith("HYPERSTAT_"));
        process = serve.start();
        Awaitility.await()
                .atMost(Duration.ofMinutes(3))
                .until(() -> !process.isAlive() || RUNNING.matcher(log()).find());
        Matcher running = RUNNING.matcher(log());
        assertThat(running.find()).as(log()).isTrue();
        site = running.group(1);
        administrator = signedIn(new Visitor(site));
    }

    @AfterAll
    void stop() {
        process.destroyForcibly().onExit().join();
        if (node != null) {
            node.close();
        }
    }

    @Test
    @Order(1)
    void theFirstReleasesGradesAreThereAndThePublicLearnsOnlyThatItIsUp() {
        assertGrades(administrator);
        for (String probe : List.of("", "/liveness", "/readiness")) {
            assertThat(new Visitor(site).get("/actuator/health" + probe).body())
                    .contains("\"UP\"")
                    .doesNotContain("components", "details");
        }
    }

    @Test
    @Order(2)
    void behindTheProxyCookiesAreSecureAndLinksAreHttps() {
        Visitor visitor = viaProxy(site);
        Reply signIn = visitor.signIn("admin", Fixtures.PASSWORD);
        assertThat(signIn.response().headers().allValues("Set-Cookie"))
                .isNotEmpty()
                .allMatch(cookie -> cookie.contains("; Secure"));
        assertThat(viaProxy(site).get("/login").response().headers().allValues("Set-Cookie"))
                .isNotEmpty()
                .allMatch(cookie -> cookie.contains("; Secure"));
        assertThat(signIn.header("Strict-Transport-Security")).isEqualTo("max-age=31536000");
        assertThat(URI.create("https://statics.example.edu/login").resolve(signIn.header("Location")))
                .hasToString("https://statics.example.edu/");
        assertThat(visitor.get("/courses/1/people/staff").body()).doesNotContain(site);
        assertThat(visitor.get("/courses/1/people/2").body()).contains("https://statics.example.edu/invitation/");
    }

    @Test
    @Order(3)
    void metricsNeedAnAdministratorOrTheirToken() {
        String token =
                administrator.get("/admin/status").html().expectFirst("#token").val();
        Visitor monitor = new Visitor(site).with("Authorization", "Bearer " + token);
        assertThat(monitor.get("/actuator/prometheus").body())
                .contains("http_server_requests_seconds_bucket", "hikaricp_connections_pending");
        assertThat(monitor.get("/admin/status").status()).isEqualTo(401);
        assertThat(monitor.with("Authorization", "Bearer " + token + "0")
                        .get("/actuator/prometheus")
                        .status())
                .isEqualTo(401);
        Visitor instructor = new Visitor(site);
        instructor.signIn("sample1@example.edu", Fixtures.PASSWORD);
        assertThat(instructor.get("/actuator/prometheus").status()).isEqualTo(403);
    }

    @Test
    @Order(4)
    void aFailedStatementIsLoggedWithoutWhatWasTyped() throws IOException {
        assertThat(administrator
                        .post("/courses/new", "title", TYPED, "term", TYPED, "timeZone", "Europe/Berlin")
                        .status())
                .isEqualTo(500);
        administrator.post("/courses/1/people/staff", "name", "Sample", "role", TYPED);
        new Visitor(site).signIn(TYPED, TYPED);
        assertThat(log()).contains("23513", "Courses.create").doesNotContain(TYPED, Fixtures.PASSWORD);
        assertThat(data.resolve("hyperstat.trace.db")).doesNotExist();
    }

    @Test
    @Order(5)
    void aBackupIsMadeWhileItRunsAndNothingIsOverwritten() throws IOException {
        Path file = folder.resolve("running.backup");
        assertThat(CommandRun.of("backup", file, "--data", data).out()).startsWith("Wrote");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("running"))))
                .isEqualTo("rwx------");
        assertOneLine(CommandRun.of("backup", file, "--data", data), "exists already");
        assertOneLine(CommandRun.of("restore", file, "--data", data), "is locked");
        assertOneLine(CommandRun.of("backup", folder.resolve("none"), "--data", folder), "there is no database");
    }

    @Test
    @Order(6)
    void aRequestInFlightIsAnsweredAfterSigterm() throws IOException {
        int port = URI.create(site).getPort();
        try (Socket slow = new Socket(InetAddress.getLoopbackAddress(), port)) {
            slow.setSoTimeout(60_000);
            OutputStream request = slow.getOutputStream();
            request.write("""
                    POST /practice/force-beam-1a-1 HTTP/1.1
                    Host: localhost
                    Connection: close
                    Expect: 100-continue
                    Content-Type: application/x-www-form-urlencoded
                    Content-Length: 8

                    """.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
            assertThat(slow.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 100");
            process.destroy();
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThatThrownBy(() -> new Visitor(site).get("/actuator/health"))
                            .hasCauseInstanceOf(IOException.class));
            request.write("degree=1".getBytes(StandardCharsets.UTF_8));
            assertThat(slow.getInputStream().readAllBytes()).asString().contains("HTTP/1.1 200", "</html>");
        }
        process.onExit().join();
        assertThat(data.resolve("running")).doesNotExist();
        assertThat(Files.size(data.resolve("hyperstat.mv.db"))).as("compacted").isLessThan(200_000);
        assertOneLine(CommandRun.of("restore", folder.resolve("running.backup"), "--data", data), "is not empty");
    }

    @Test
    @Order(7)
    void movedToPostgresItHasEveryRowAndScoresTheSame() {
        Database postgres = TestPostgres.shared().emptyDatabase();
        Map<String, String> environment = TestPostgres.environment(postgres);
        assertThat(CommandRun.in(environment, "restore", folder.resolve("running.backup"))
                        .out())
                .startsWith("Restored");
        assertThat(Contents.of(postgres)).isEqualTo(Contents.of(Database.inFolder(data)));

        node = Server.start("127.0.0.1", 0, postgres, "192.0.2.0/24");
        Visitor visitor = signedIn(new Visitor(node.address()));
        assertGrades(visitor);
        List<String> stored = Contents.of(postgres).get("step_result");
        JdbcClient.create(postgres.connections()).sql("DELETE FROM step_result").update();
        Stream.of(1, 2, 3).forEach(node.bean(ScoreKeeper.class)::scoreAgain);
        assertThat(Contents.of(postgres).get("step_result")).isEqualTo(stored);
        assertGrades(visitor);
        assertThat(CommandRun.in(environment, "backup", folder.resolve("postgres.backup"))
                        .out())
                .startsWith("Wrote");
    }

    @Test
    @Order(8)
    void forwardedHeadersFromElsewhereAreIgnored() {
        Reply reply = viaProxy(node.address()).get("/login");
        assertThat(reply.header("Strict-Transport-Security")).isEmpty();
        assertThat(reply.header("Set-Cookie")).isNotEmpty().doesNotContain("Secure");
    }

    @Test
    @Order(9)
    void aNulGetsNoServerErrorFromPostgres() {
        Visitor visitor = signedIn(new Visitor(node.address()));
        assertThat(visitor.follow(
                                visitor.post("/courses/new", "title", "a\0b", "term", "", "timeZone", "Europe/Berlin"))
                        .body())
                .contains("a\uFFFDb");
        assertThat(visitor.get("/courses/1/people?q=a%00").status()).isEqualTo(200);
        assertThat(visitor.get("/invitation/a%00").status()).isEqualTo(400);
        assertThat(new Visitor(node.address()).signIn("a\0", "\0").status()).isLessThan(500);
        byte[] roster = "id,name\n1,Sample Student\n".getBytes(StandardCharsets.UTF_8);
        assertThat(visitor.upload("/courses/1/people/import", "file", "a\0.csv", roster)
                        .status())
                .isLessThan(500);
    }

    @Test
    @Order(10)
    void withoutItsDatabaseItSaysSoAndThenRecovers() {
        Visitor visitor = signedIn(new Visitor(node.address()));
        Visitor stranger = new Visitor(node.address());
        TestPostgres.shared().stop();
        try {
            Reply page = visitor.get("/courses/1/gradebook?lang=de");
            assertThat(page.status()).isEqualTo(503);
            assertThat(page.header("Retry-After")).isEqualTo("5");
            assertThat(page.text()).contains("kann gerade nichts speichern");
            assertThat(stranger.get("/actuator/health/readiness").status()).isEqualTo(503);
            assertThat(stranger.get("/actuator/health/liveness").status()).isEqualTo(200);
            assertThat(stranger.get("/practice/force-beam-1a-1").status()).isEqualTo(200);
            assertOneLine(
                    CommandRun.in(
                            TestPostgres.environment(node.bean(Database.class)),
                            "serve",
                            "--host=127.0.0.1",
                            "--port=0"),
                    "cannot open the PostgreSQL database");
        } finally {
            TestPostgres.shared().start();
        }
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> visitor.get(GRADES).status() == 200);
        assertThat(stranger.get("/actuator/health/readiness").status()).isEqualTo(200);
    }

    /** All right, nothing, and one of two tasks by override. */
    private static void assertGrades(Visitor instructor) {
        assertThat(instructor.get(GRADES).body().lines().skip(1))
                .containsExactlyInAnyOrder(
                        "0000003,\"3, Sample Student\",s3@example.edu,,20,20",
                        "0000006,\"6, Sample Student\",s6@example.edu,,0,0",
                        "0000007,\"7, Sample Student\",s7@example.edu,,10,10");
    }

    private static void assertOneLine(CommandRun run, String reason) {
        assertThat(run.status()).isOne();
        assertThat(run.err()).hasLineCount(1).contains(reason);
    }

    private static Visitor viaProxy(String address) {
        return new Visitor(address)
                .with("X-Forwarded-Proto", "https")
                .with("X-Forwarded-Host", "statics.example.edu")
                .with("X-Forwarded-For", "198.51.100.7");
    }

    private static Visitor signedIn(Visitor visitor) {
        assertThat(visitor.signIn("admin", Fixtures.PASSWORD).status()).isEqualTo(302);
        return visitor;
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }
}
