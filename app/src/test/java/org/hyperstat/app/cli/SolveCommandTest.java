package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    private static final Path EXAMPLES = Path.of("../examples");
    /** With q = 10 and l = 8: the prop takes 3ql/8, and the largest moment is 9ql²/128 at 5l/8. */
    private static final Path PROPPED = EXAMPLES.resolve("propped-uniform.yaml");

    private static final Path MECHANISM = EXAMPLES.resolve("unstable-hinges-in-line.yaml");

    @TempDir
    Path folder;

    @Test
    void printsOneJsonLineForEachFileAndGoesOnAfterABadOne() throws IOException {
        Path faulty = Files.writeString(
                folder.resolve("faulty.yaml"), Files.readString(PROPPED).replace("EI", "EJ"));

        CommandRun run = CommandRun.of("solve", faulty, PROPPED, "absent.yaml", MECHANISM, "--json");

        List<JsonNode> lines = run.jsonLines();
        assertThat(run.status()).isEqualTo(1);
        assertThat(lines)
                .extracting(line -> line.get("file").asString())
                .containsExactly(faulty.toString(), PROPPED.toString(), "absent.yaml", MECHANISM.toString());
        assertThat(lines.get(0).get("error").asString()).startsWith("line 6: unknown key 'EJ'");
        assertThat(lines.get(1).at("/values/X_1").asDouble()).isCloseTo(30, within(1e-10));
        assertThat(lines.get(1).at("/values/max AB.M").asDouble()).isCloseTo(45, within(1e-10));
        assertThat(lines.get(2).get("error").asString()).isEqualTo("there is no such file");
        assertThat(lines.get(3).toString()).contains("\"count\":0,\"degree\":1,\"mechanisms\":1");
        assertThat(run.err()).doesNotContain("Exception");
    }

    @Test
    void printsTablesForPeople() {
        CommandRun run = CommandRun.of("solve", PROPPED);

        assertThat(run.status()).isZero();
        assertThat(run.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        "Statically indeterminate: count 1, degree 1, mechanisms 0",
                        "1 B.Fy 30 -0.256 0.00853333",
                        "Reactions",
                        "A 0 50 80",
                        "Member end forces",
                        "AB 0 50 -80 0 -30 0",
                        "AB M 45 5 -80 0");
    }

    @Test
    void saysWhatMovesInAMechanismAndRefusesItsForces() throws IOException {
        Path asksForces = Files.writeString(
                folder.resolve("asks.yaml"), Files.readString(MECHANISM).replace("[count,", "[A.Fy,"));

        CommandRun counted = CommandRun.of("solve", MECHANISM, "--svg", folder);
        CommandRun refused = CommandRun.of("solve", asksForces);

        assertThat(counted.status()).isZero();
        assertThat(counted.out()).contains("moves AG, GB").containsPattern("G +0 +1");
        assertThat(folder.resolve("unstable-hinges-in-line-motion.svg"))
                .content()
                .startsWith("<svg");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("line 11: A.Fy: ", "mechanism");
    }

    @Test
    void filesOfOneNameKeepTheirOwnDrawings() {
        CommandRun run = CommandRun.of("solve", PROPPED, PROPPED, "--json", "--svg", folder.resolve("new"));

        assertThat(run.jsonLines()).hasSize(2);
        assertThat(folder.resolve("new").toFile().list())
                .hasSize(10)
                .contains(
                        "propped-uniform-system.svg",
                        "propped-uniform-N.svg",
                        "propped-uniform-V.svg",
                        "propped-uniform-M.svg",
                        "propped-uniform-2-deflection.svg");
    }

    @Test
    void theDrawingsGiveTheirScaleAndSayWhatTheyLeaveOut() throws IOException {
        Path cantilever = Files.writeString(folder.resolve("arm.yaml"), """
                title: null
                nodes: {A: [0, 0], B: [3, 0]}
                members: {AB: {from: A, to: B, EI: 1000}}
                supports: {A: fixed}
                loads: [{node: B, Fy: -13}]
                live: {members: [AB], qy: -1}
                """);

        CommandRun run = CommandRun.of("solve", cantilever, "--svg", folder);

        assertThat(run.out().lines()).first().isEqualTo(cantilever.toString());
        // F l³ / 3 EI
        assertThat(folder.resolve("arm-deflection.svg")).content().contains("−0.117");
        assertThat(folder.resolve("arm-M.svg")).content().contains("without the live load");
    }

    @Test
    void aQuantityPastTheLimitOfTheForceMethodIsRefusedBeforeAnythingIsSolved() throws IOException {
        StringBuilder nodes = new StringBuilder("nodes:\n  n0: [0, 0]\n");
        StringBuilder members = new StringBuilder("members:\n");
        for (int i = 1; i <= 201; i++) {
            nodes.append("  n" + i + ": [" + i + ", 0]\n");
            members.append("  m" + i + ": {from: n" + (i - 1) + ", to: n" + i + ", EI: 1}\n");
        }
        String head = "ask: [degree, X_1]\nredundants: [n1.Fy]\nsupports: {n0: fixed, n1: roller}\n";

        CommandRun run = CommandRun.of("solve", Files.writeString(folder.resolve("long.yaml"), head + nodes + members));

        assertThat(run.err()).contains("line 1: X_1: ", "at most 200 members");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aGuessedEncodingIsReadWithAWarning() throws IOException {
        String text = Files.readString(PROPPED).replace("Propped", "Gestützter");
        Path legacy = Files.writeString(folder.resolve("legacy.yaml"), text, StandardCharsets.ISO_8859_1);

        CommandRun run = CommandRun.of("solve", legacy);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Gestützter");
        assertThat(run.err()).contains("warning", "Windows-1252");
    }

    @Test
    void aWrongCallHasStatusTwo() {
        assertThat(CommandRun.of("solve").status()).isEqualTo(2);
        assertThat(CommandRun.of("solve", PROPPED, "--jsno").err()).contains("--json");
        assertThat(CommandRun.of("solve", PROPPED, "--svg", PROPPED).status()).isEqualTo(2);
    }

    static List<Path> structures() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("structures")
    void everyExampleIsSolvedAndDrawn(Path example) {
        CommandRun run = CommandRun.of("solve", example, "--svg", folder);

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("Asked", "-system.svg");
    }
}
