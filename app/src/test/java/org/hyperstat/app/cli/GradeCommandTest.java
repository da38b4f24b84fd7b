package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.testing.SampleFrame;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class GradeCommandTest {
    private static final SampleFrame FRAME = SampleFrame.TWICE_INDETERMINATE;

    @TempDir
    private Path folder;

    static Stream<String> families() {
        return Catalogue.families().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void keysAreCorrectAsJsonAndAsStrings(String family) throws IOException {
        for (int level : Family.LEVELS) {
            JsonNode exercise = CommandRun.of("generate", family, "--level", level, "--json")
                    .jsonLines()
                    .get(0);
            CommandRun run = grade(
                    submission(exercise, key -> key),
                    submission(
                            exercise,
                            key -> key.isString() ? key : Output.object().stringNode(key.toString())));

            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.jsonLines()).hasSize(2).allSatisfy(GradeCommandTest::assertFullMarks);
        }
    }

    @Test
    void marksForTheStudentsOwnRedundants() throws IOException {
        ObjectNode own = new ExerciseJson(Locale.ENGLISH)
                .of(FRAME.workedFor(FRAME.otherChoice()))
                .put("code", FRAME.variant().code().toString());
        assertFullMarks(grade(submission(own, key -> key)).jsonLines().get(0));
    }

    @Test
    void namesTheDiagnosisByItsId() throws IOException {
        ObjectNode submission = keys();
        ObjectNode answers = submission.withObjectProperty("answers");
        answers.put("X_1", -answers.path("X_1").doubleValue())
                .put("X_2", "twelve")
                .putNull("delta_1_1");
        JsonNode steps = grade(submission).jsonLines().get(0).path("steps");

        assertThat(Stream.of("/X_1/verdict", "/X_1/diagnosis", "/X_2/verdict", "/delta_1_1/verdict")
                        .map(path -> steps.at(path).stringValue()))
                .containsExactly("wrong", "sign", "unreadable", "blank");
        assertThat(CommandRun.of("grade", folder.resolve("answers.jsonl"), "--lang", "de")
                        .out())
                .contains("X_1", "Vorzeichen");
    }

    @Test
    void stretchesAreFoundByPlaceInAnyOrderOrElseByTheirOrder() throws IOException {
        String diagram = SampleFrame.first(FRAME.exercise(), DiagramStep.class).id();
        ObjectNode turned = keys();
        ArrayNode stretches = turned.withObjectProperty("answers").withArrayProperty(diagram);
        stretches.add(stretches.remove(0));
        ObjectNode bare = keys();
        bare.path("answers").path(diagram).forEach(stretch -> stretch.asObject().retain("start", "end", "shape"));

        assertThat(grade(turned, bare).jsonLines()).hasSize(2).allSatisfy(GradeCommandTest::assertFullMarks);
    }

    @Test
    void anUnknownStepIsReportedAndTheRestIsMarked() throws IOException {
        ObjectNode submission = keys();
        submission.withObjectProperty("answers").put("x1", "3");
        CommandRun run = grade(submission);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("line 1: unknown step 'x1'; did you mean 'X_1'?");
        assertThat(run.jsonLines().get(0).path("unknown").toString()).isEqualTo("[\"x1\"]");
        assertFullMarks(run.jsonLines().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"code": "force-beam-1a-1", "answers": {              | not one JSON value at column
            {"code": "force-beam-1a-1", "answers": {}} {}         | not one JSON value
            {"code": "force-beam-1a-1", "answers": {"a":1,"a":2}} | Duplicate
            {"code": "force-baem-1a-1", "answers": {}}            | did you mean 'force-beam'
            {"code": "force-beam-7a-1", "answers": {}}            | no such level
            {"code": "17", "answers": {}}                         | is not a code
            {"code": "force-beam-1a-1", "answers": [1]}           | must be an object
            [1, 2]                                                | the code is missing
            """)
    void aBadLineIsNamedAndTheOthersAreMarked(String line, String cause) throws IOException {
        CommandRun run = grade(keys(), "", line, keys());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("answers.jsonl: line 3: ", cause).doesNotContain("Exception", "jackson");
        assertThat(run.jsonLines()).hasSize(3);
        assertThat(run.jsonLines().get(1).path("error").stringValue()).contains(cause);
        assertFullMarks(run.jsonLines().get(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e999", "1e99999999999", "true", "{}", "[[]]", "[7, {\"member\": \"none\"}]", "\"[\""})
    void oddAnswersEarnNothingAndBreakNothing(String answer) throws IOException {
        String answers = FRAME.exercise().steps().stream()
                .map(step -> "\"" + step.id() + "\":" + answer)
                .collect(Collectors.joining(","));
        CommandRun run = grade("{\"code\":\"" + FRAME.variant().code() + "\",\"answers\":{" + answers + "}}");

        assertThat(run.err()).doesNotContain("internal error");
        assertThat(run.jsonLines().get(0).path("score").asDouble(0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved.jsonl"), "\uFEFF" + keys() + "\r\n\r\n", Charset.forName(charset));
        assertThat(CommandRun.of("grade", file, "--json").jsonLines())
                .singleElement()
                .satisfies(GradeCommandTest::assertFullMarks);
    }

    @Test
    void jsonOverSeveralLinesGetsOneMessage() throws IOException {
        assertThat(grade(keys().toPrettyString()).err().lines())
                .singleElement()
                .asString()
                .contains("a line of its own");
    }

    @Test
    void readsStandardInputAfterAMissingFile() {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(keys().toString().getBytes(StandardCharsets.UTF_8)));
        try {
            CommandRun run = CommandRun.of("grade", folder.resolve("missing.jsonl"), "-", "--json");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("missing.jsonl: there is no such file");
            assertFullMarks(run.jsonLines().get(1));
        } finally {
            System.setIn(original);
        }
    }

    private static ObjectNode keys() {
        return submission(new ExerciseJson(Locale.ENGLISH).of(FRAME.variant()), key -> key);
    }

    private static ObjectNode submission(JsonNode exercise, UnaryOperator<JsonNode> written) {
        ObjectNode submission = Output.object().set("code", exercise.path("code"));
        ObjectNode answers = submission.putObject("answers");
        exercise.path("steps")
                .forEach(step -> answers.set(step.path("id").stringValue(), written.apply(step.path("key"))));
        return submission;
    }

    private CommandRun grade(Object... lines) throws IOException {
        Path file = Files.write(
                folder.resolve("answers.jsonl"),
                Stream.of(lines).map(Object::toString).toList());
        return CommandRun.of("grade", file, "--json");
    }

    private static void assertFullMarks(JsonNode line) {
        assertThat(line.path("steps")
                        .valueStream()
                        .map(step -> step.path("verdict").stringValue()))
                .containsOnly("correct");
        assertThat(line.path("score").doubleValue())
                .isPositive()
                .isEqualTo(line.path("max").doubleValue());
    }
}
