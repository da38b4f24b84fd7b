package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class GenerateCommandTest {
    static Stream<String> families() {
        return Catalogue.families().stream().map(Family::id);
    }

    @Test
    void familiesListsTheCatalogue() {
        List<JsonNode> lines = CommandRun.of("families", "--json").jsonLines();

        assertThat(lines.stream().map(line -> line.path("id").stringValue()))
                .containsExactlyElementsOf(families().toList());
        assertThat(lines)
                .allMatch(line -> line.path("levels").toString().equals("[1,2,3]")
                        && line.path("topic").isString());
        assertThat(CommandRun.of("families", "--lang", "de").out()).contains("force-beam", "Kraftmethode");
    }

    @Test
    void countTakesConsecutiveSeedsAndACodeNamesOneExercise() {
        List<JsonNode> lines = CommandRun.of(
                        "generate", "force-beam", "--level", 2, "--seed", 16, "--count", 2, "--json")
                .jsonLines();

        assertThat(lines.stream().map(line -> line.path("code").stringValue()))
                .containsExactly("force-beam-2a-16", "force-beam-2a-17");
        assertThat(CommandRun.of("generate", "force-beam", "--level", 2, "--seed", 17, "--json")
                        .jsonLines())
                .containsExactly(lines.get(1));
    }

    @ParameterizedTest
    @MethodSource("families")
    void solveGivesEveryKeyThatIsAQuantity(String family, @TempDir Path folder) throws IOException {
        JsonNode exercise = CommandRun.of("generate", family, "--level", 3, "--json")
                .jsonLines()
                .get(0);
        Map<JsonNode, List<JsonNode>> stepsByStructure = new LinkedHashMap<>();
        for (JsonNode step : exercise.path("steps")) {
            assertThat(step.propertyNames()).contains("id", "kind", "points", "label", "unit", "key");
            if (step.has("quantity")) {
                stepsByStructure
                        .computeIfAbsent(
                                (step.has("structure") ? step : exercise).path("structure"),
                                structure -> new ArrayList<>())
                        .add(step);
            }
        }
        for (Map.Entry<JsonNode, List<JsonNode>> asked : stepsByStructure.entrySet()) {
            var file = asked.getKey().deepCopy().asObject();
            asked.getValue().stream()
                    .map(step -> step.path("quantity"))
                    .distinct()
                    .forEach(file.putArray("ask")::add);
            JsonNode values = CommandRun.of(
                            "solve", Files.writeString(folder.resolve("structure.json"), file.toString()), "--json")
                    .jsonLines()
                    .get(0)
                    .path("values");
            for (JsonNode step : asked.getValue()) {
                double key = step.path("key").doubleValue();
                assertThat(step.path("factor").doubleValue()
                                * values.path(step.path("quantity").stringValue())
                                        .doubleValue())
                        .as(step.path("id").stringValue())
                        .isCloseTo(key, within(1e-6 * (1 + Math.abs(key))));
            }
        }
    }

    @Test
    void theKeyOfAChoiceOfRedundantsIsThatOfTheStructure() {
        JsonNode exercise = CommandRun.of("generate", "force-frame", "--level", 3, "--json")
                .jsonLines()
                .get(0);
        JsonNode step = exercise.path("steps")
                .valueStream()
                .filter(one -> one.has("candidates"))
                .findFirst()
                .orElseThrow();

        assertThat(step.path("kind").stringValue()).isEqualTo("redundants");
        assertThat(step.path("key"))
                .isNotEmpty()
                .isEqualTo(exercise.path("structure").path("redundants"));
    }

    @Test
    void printsForPeopleInBothLanguages() {
        assertThat(CommandRun.of("generate", "force-beam").out())
                .contains("force-beam-1a-1", "delta_1_0", "rimary system");
        assertThat(CommandRun.of("generate", "force-beam", "--lang", "de").out())
                .contains("Grundsystem");
    }

    @Test
    void goesOnAfterAnUnknownFamily() {
        CommandRun run = CommandRun.of("generate", "force-baem", "force-truss", "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("did you mean 'force-beam'");
        assertThat(run.jsonLines().stream().map(line -> line.path("family").stringValue()))
                .containsExactly("force-truss");
    }

    @Test
    void stopsWhenNobodyReadsAnyMore() {
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        StringWriter err = new StringWriter();

        int status = Hyperstat.run(
                closed, new PrintWriter(err), "generate", "force-beam", "unit-load", "--count", "1000000");

        assertThat(status).isEqualTo(1);
        assertThat(err.toString()).contains("standard output is closed").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--level=4", "--count=0", "--seed=-1", "--seed=9223372036854775807 --count=2", "--lang=fr"})
    void refusesAWrongCall(String options) {
        CommandRun run = CommandRun.of((Object[]) ("generate force-beam " + options).split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
