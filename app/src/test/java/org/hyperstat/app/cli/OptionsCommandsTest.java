package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.paper.series.ExamFile;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Depth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The options of an exercise and the revisions of a family, in the commands and their files. */
class OptionsCommandsTest {
    private static final String COUNTING_TEMPLATE = """
            method: degree
            parameters: {l: [4, 5, 6]}
            nodes: {A: [0, 0], B: [l, 0]}
            members: {AB: {from: A, to: B, EI: 1}}
            supports: {A: fixed, B: roller}
            """;

    @TempDir
    private Path folder;

    private static List<String> texts(List<JsonNode> lines, String field) {
        return lines.stream().map(line -> line.path(field).asString()).toList();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void familiesListsOptionsAndRevisions() {
        List<JsonNode> lines = CommandRun.of("families", "--json").jsonLines();
        List<String> ids = texts(lines, "id");

        assertThat(lines.get(ids.indexOf("force-beam")).path("options"))
                .hasToString("{\"depth\":[\"steps\",\"brief\",\"full\"]}");
        assertThat(lines.get(ids.indexOf("stability")).path("options"))
                .hasToString("{\"depth\":[\"steps\",\"brief\"]}");
        assertThat(lines.get(ids.indexOf("stability")).path("revisions").toString())
                .startsWith("[\"a\",\"b\"");
        assertThat(CommandRun.of("families").out()).contains("--revision a|b", "--depth steps|brief|full");
    }

    @ParameterizedTest
    @CsvSource({
        "force-beam --depth steps, force-beam-1a-1",
        "force-beam --depth FULL, force-beam-1a-1-full",
        "stability, stability-1a-1",
        "stability --revision b --depth brief, stability-1b-1-brief",
        "stability --revision 2, stability-1b-1",
        "stability --revision newest, stability-1b-1"
    })
    void theCodeCarriesTheFlags(String arguments, String code) {
        CommandRun run = CommandRun.of((Object[]) ("generate --json " + arguments).split(" "));

        assertThat(texts(run.jsonLines(), "code")).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stability force-beam --depth full | 1 | 1 | stability has no depth 'full' (it has: steps, brief)",
                "stability --revision z | 1 | 0 | stability has no revision 'z' (it has: a, b",
                "force-beam --depth deep | 2 | 0 | --depth is one of steps, brief, full, not 'deep'",
                "force-beam --revision 0 | 2 | 0 | --revision is a letter",
                "force-beam --revision 27 | 2 | 0 | --revision is a letter"
            })
    void whatAFamilyLacksIsBadInputAndWhatNoneHasIsAWrongCall(String arguments, int status, int lines, String message) {
        CommandRun run = CommandRun.of((Object[]) ("generate --json " + arguments).split(" "));

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.jsonLines()).hasSize(lines);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @EnumSource(Depth.class)
    void theKeysGivenBackAreCorrect(Depth depth) throws IOException {
        Stream<String> ids = Catalogue.families().stream()
                .filter(family -> family.depths().contains(depth))
                .map(family -> family.id());
        List<JsonNode> exercises = CommandRun.of(Stream.concat(
                                Stream.of("generate", "--json", "--level", 3, "--revision", "newest", "--depth", depth),
                                ids)
                        .toArray())
                .jsonLines();
        StringBuilder submissions = new StringBuilder();
        for (JsonNode exercise : exercises) {
            ObjectNode line = Output.object().set("code", exercise.path("code"));
            ObjectNode answers = line.putObject("answers");
            exercise.path("steps").forEach(step -> answers.set(step.path("id").asString(), step.path("key")));
            submissions.append(line).append('\n');
        }

        CommandRun graded = CommandRun.of("grade", write("keys.jsonl", submissions.toString()), "--json");

        assertThat(graded.err()).isEmpty();
        assertThat(graded.jsonLines())
                .isNotEmpty()
                .hasSameSizeAs(exercises)
                .allSatisfy(line -> assertThat(line.path("steps")
                                .valueStream()
                                .map(step -> step.path("verdict").asString()))
                        .as(line.path("code").asString())
                        .containsOnly("correct"));
    }

    @Test
    void gradeSaysWhatTheFamilyOfACodeHas() throws IOException {
        CommandRun run = CommandRun.of("grade", write("codes.jsonl", """
                {"code": "stability-1a-1-full", "answers": {}}
                {"code": "stability-1z-1", "answers": {}}
                {"code": "force-beam-1a-1-deep", "answers": {}}
                """), "--json");

        assertThat(run.status()).isOne();
        assertThat(texts(run.jsonLines(), "error"))
                .satisfiesExactly(
                        error -> assertThat(error).contains("no depth 'full' (it has: steps, brief)"),
                        error -> assertThat(error).contains("no revision 'z' (it has: a, b"),
                        error -> assertThat(error).contains("is not a code", "force-beam-2a-17-full"));
    }

    @Test
    void aTemplateOffersTheDepthsOfItsMethod() throws IOException {
        Path counting = write("count.yaml", COUNTING_TEMPLATE);
        Path force = write(
                "force.yaml", COUNTING_TEMPLATE.replace("degree", "force-method") + "loads: [{member: AB, qy: -5}]");

        List<JsonNode> lines = CommandRun.of("template", counting, force, "--depth", "full", "--json")
                .jsonLines();

        assertThat(lines.get(0).path("error").asString()).contains("no depth 'full' (it has: steps, brief)");
        assertThat(lines.get(1).at("/samples/0/steps").findValuesAsString("state"))
                .containsExactly("0", "1");
    }

    @Test
    void moodleKeepsOtherRevisionsAndOptionsInOtherCategories() throws IOException {
        Path out = folder.resolve("quiz.xml");

        assertThat(CommandRun.of("moodle", "stability", "--depth", "full", "--out", out)
                        .err())
                .contains("no depth 'full'");
        assertThat(out).doesNotExist();
        CommandRun.of("moodle", "stability", "--revision", "b", "--depth", "brief", "--count", 1, "--out", out);
        assertThat(out).content().contains("(stability-1b-brief)");
    }

    @Test
    void aTaskOfAnExamTakesTheOptionsAtTheTopUnlessItHasItsOwn() throws IOException {
        Path file = write("exam.yaml", """
                title: Sample
                seed: sample
                depth: brief
                tasks:
                  - {family: force-beam, level: 1}
                  - {family: force-beam, level: 1, depth: full}
                  - {family: force-beam, level: 1, depth: steps}
                """);
        Path out = folder.resolve("out");

        assertThat(CommandRun.of("exam", file, "--count", 1, "--out", out).status())
                .isZero();

        assertThat(texts(new CommandRun(0, Files.readString(out.resolve("exercises.jsonl")), "").jsonLines(), "code"))
                .map(code -> code.replaceFirst("force-beam-1a-\\d+", ""))
                .containsExactly("-brief", "-full", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "full | level: 1 | line 5: stability has no depth 'full' (it has: steps, brief); give this task a 'depth'",
                "steps | depth: full | line 6: stability has no depth 'full' (it has: steps, brief)",
                "ful | level: 1 | line 3: unknown depth 'ful'"
            })
    void anExamFileNamesTheLineOfAnOptionThatCannotBeHad(String top, String own, String message) throws IOException {
        Path file = write(
                "exam.yaml", "title: T\nseed: s\ndepth: " + top + "\ntasks:\n  - family: stability\n    " + own + "\n");

        CommandRun run = CommandRun.of("exam", file, "--count", 1, "--out", folder.resolve("out"));

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "version: 1, 1", "version: 2, 2"})
    void onlyVersionTwoDrawsFromTheNewestRevision(String version, int revision) throws IOException {
        Path file = write("exam.yaml", version + "\ntitle: T\nseed: s\ntasks: [{family: stability}]");

        assertThat(ExamFile.read(file).tasks().get(0).supply().family().revision())
                .isEqualTo(revision);
    }
}
