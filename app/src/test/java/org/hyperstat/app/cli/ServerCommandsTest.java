package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyperstat.app.demo.Demo;
import org.hyperstat.app.identity.access.InstallationSecret;
import org.hyperstat.app.platform.server.DataFolder;
import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the app as an operator does, on folders of its own. */
class ServerCommandsTest {
    @TempDir
    Path data;

    @Test
    void aPortInUseGetsOneLine() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CommandRun run = CommandRun.of("demo", "--port", taken.getLocalPort(), "--data", data);
            assertThat(run.status()).isOne();
            assertThat(run.err()).hasLineCount(1).contains("port " + taken.getLocalPort() + " is already in use");
        }
    }

    @Test
    void aLockedFolderGetsOneLine() {
        DataFolder held = DataFolder.open(data);
        try (held) {
            assertThat(CommandRun.of("demo", "--port", 0, "--data", data).err())
                    .hasLineCount(1)
                    .contains(data + " is locked");
        }
    }

    @Test
    void aFileIsNoFolderAndAPortHasARange() throws IOException {
        assertThat(CommandRun.of("demo", "--port", 0, "--data", Files.createFile(data.resolve("file")))
                        .err())
                .hasLineCount(1)
                .contains("it is a file");
        assertThat(CommandRun.of("serve", "--port", 70_000).status()).isEqualTo(2);
    }

    @Test
    void theDemoIsMadeOnceKeepsItsWorkAndIsNeverServedToTheWorld() {
        String secret;
        Reply receipt;
        try (Server first = Server.startDemo(0, data)) {
            secret = first.bean(InstallationSecret.class).derive("a purpose");
            assertThat(first.bean(InstallationSecret.class).derive("another purpose"))
                    .isNotEqualTo(secret);
            receipt = handInTheOpenHomework(first);
        }
        try (Server second = Server.startDemo(0, data)) {
            Visitor student = new Visitor(second.address());
            assertThat(student.follow(student.signIn(Demo.STUDENT, Demo.PASSWORD))
                            .text())
                    .containsOnlyOnce("Structural Analysis II");
            assertThat(second.bean(InstallationSecret.class).derive("a purpose"))
                    .isEqualTo(secret);

            Visitor instructor = new Visitor(second.address());
            instructor.signIn(Demo.INSTRUCTOR, Demo.PASSWORD);
            String attempt = receipt.response().uri().getPath();
            String total = receipt.html().expectFirst("#total").text();
            assertThat(total).doesNotStartWith("0 ");
            assertThat(instructor.get(attempt).text())
                    .contains(total, receipt.html().expectFirst("#receipt-code").text());
            assertThat(instructor
                            .get(attempt + "/tasks/1")
                            .html()
                            .select(".history")
                            .text())
                    .contains("degree 3-2");
            assertThat(instructor
                                    .get("/courses/1/gradebook")
                                    .html()
                                    .expectFirst("a[href='" + attempt + "']")
                                    .text() + " of 20 points")
                    .isEqualTo(total);
        }
        assertThat(CommandRun.of("serve", "--host", "127.0.0.1", "--port", 0, "--data", data)
                        .err())
                .hasLineCount(1)
                .contains("holds the demo");
    }

    private static Reply handInTheOpenHomework(Server demo) {
        Visitor student = new Visitor(demo.address());
        student.signIn(Demo.STUDENT, Demo.PASSWORD);
        String cover = student.get("/courses/1/assignments")
                .html()
                .expectFirst("a:contains(Sample homework)")
                .attr("href");
        String task = student.post(cover).location();
        student.post(task, "degree", "3-2");
        return student.follow(student.post(task.replace("/tasks/1", "/hand-in")));
    }
}
