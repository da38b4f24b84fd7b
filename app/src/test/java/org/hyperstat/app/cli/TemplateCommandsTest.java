package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TemplateCommandsTest {
    private static final String EXAMPLE = "../examples/templates/beam-deflection.yaml";

    @Test
    void templatePrintsTheTrialAndSamples() {
        CommandRun run = CommandRun.of("template", EXAMPLE);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "Of 200 draws",
                        "Unstable: 0",
                        "Ill-conditioned: 0",
                        "Sample 2: Beam on an elastic support",
                        "displacement");
    }

    @Test
    void aFaultyTemplateIsReportedByLineAndTheOthersAreStillTried(@TempDir Path folder) throws IOException {
        Path faulty = Files.writeString(folder.resolve("faulty.yaml"), "title: Sample\nmethod: guessing\n");
        CommandRun run = CommandRun.of("template", faulty, EXAMPLE, "--count", 1, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.jsonLines().get(0).path("error").asString()).startsWith("line 2: unknown method 'guessing'");
        JsonNode trial = run.jsonLines().get(1);
        assertThat(trial.path("usable").asInt() + trial.path("rejections").size())
                .isEqualTo(200);
        assertThat(trial.path("samples").path(0).path("steps").isEmpty()).isFalse();
    }

    @Test
    void everyCommandThatReadsAFileAsksAboutDoubtfulNumbers(@TempDir Path folder) throws IOException {
        String beam = """
                nodes: {A: [0,0], B: [5,0]}
                members: {AB: {from: A, to: B, EI: 20.000}}
                supports: {A: fixed, B: roller}
                loads: [{member: AB, qy: -2}]
                """;
        Path structure = Files.writeString(folder.resolve("structure.yaml"), beam);
        Path template = Files.writeString(folder.resolve("beam.yaml"), beam + "method: force-method\n");
        Path exam = Files.writeString(
                folder.resolve("exam.yaml"), "title: Sample\nseed: sample\ntasks: [{template: beam.yaml}]\n");

        assertThat(List.of(
                        CommandRun.of("solve", structure),
                        CommandRun.of("template", template, "--count", 0),
                        CommandRun.of("moodle", template, "--count", 1, "--out", folder.resolve("quiz.xml")),
                        CommandRun.of("exam", exam, "--count", 1, "--out", folder.resolve("exam"))))
                .allSatisfy(run -> {
                    assertThat(run.status()).as(run.err()).isZero();
                    assertThat(run.err()).containsOnlyOnce("warning: line 2: is '20.000' meant as 20000?");
                    assertThat(run.out()).doesNotContain("meant as");
                });
    }

    @Test
    void moodleWritesTheSameFileForTheSameSeedAndOverwritesNothing(@TempDir Path folder) throws IOException {
        Path first = folder.resolve("first.xml");
        Path second = folder.resolve("second.xml");
        for (Path file : List.of(first, second)) {
            assertThat(CommandRun.of("moodle", EXAMPLE, "--count", 3, "--seed", "sample", "--out", file)
                            .status())
                    .isZero();
        }
        CommandRun again = CommandRun.of("moodle", "force-beam", "--out", first);

        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("exists already");
        assertThat(Files.readString(first))
                .isEqualTo(Files.readString(second))
                .contains("Beam on an elastic support 003");
    }

    @Test
    void aFailedExportLeavesNothing(@TempDir Path folder) {
        Path file = folder.resolve("quiz.xml");

        assertThat(CommandRun.of("moodle", "force-baem", "--out", file).err()).contains("did you mean 'force-beam'?");
        assertThat(CommandRun.of("moodle", "force-beam", "--count", 1, "--out", Path.of("pom.xml/quiz.xml"))
                        .err())
                .contains("pom.xml", "exists already");
        assertThat(CommandRun.of("moodle", "force-beam", "--count", 501, "--out", file)
                        .status())
                .isEqualTo(2);
        assertThat(CommandRun.of("moodle", "force-beam", "--tolerance", "roughly", "--out", file)
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
