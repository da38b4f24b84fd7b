package org.hyperstat.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.app.cli.CommandRun;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.TryPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Problems, rules and answers as 1.0.0 stored them get the marks that 1.0.0 gave. The README of the files has their format. */
class ReleasedMarksTest {
    static Stream<String> familiesAndTemplates() throws IOException {
        return Stream.concat(
                lines("families.jsonl").stream().map(family -> family.path("id").asString()), Stream.of("template"));
    }

    @ParameterizedTest
    @MethodSource("familiesAndTemplates")
    void storedAnswersKeepTheirMarks(String family) throws IOException {
        List<JsonNode> problems = lines("marks/" + family + ".jsonl");
        assertThat(problems).extracting(line -> line.path("level").asInt()).contains(1, 2, 3);
        for (JsonNode line : problems) {
            Exercise posed = StoredProblem.read(line.path("problem").toString()).pose();
            Exercise exercise = line.path("prescribed").asBoolean() ? posed.withPrescribedRedundants() : posed;
            Answers keys = new Answers(texts(line.path("keys")));
            for (JsonNode submission : line.path("submissions")) {
                Answers answers = keys.with(texts(submission.path("answers")));
                assertMarks(line, submission, describe(Grader.mark(exercise, answers, rules(submission))));
            }
            line.path("histories").forEach(history -> replay(line, history, exercise, keys));
        }
    }

    @Test
    void theFamiliesAreStillListed() throws IOException {
        List<JsonNode> now = CommandRun.of("families", "--json").jsonLines();
        for (JsonNode then : lines("families.jsonl")) {
            assertThat(now)
                    .as("%s", then)
                    .anyMatch(family -> family.properties().containsAll(then.properties()));
        }
    }

    /** This command marks by the newest rules, so the file holds only answers that any rules mark alike. */
    @Test
    void gradeKeepsItsFormat() throws IOException {
        FirstRelease.assertJsonLinesKept(
                "graded.jsonl",
                CommandRun.of("grade", FirstRelease.file("submissions.jsonl"), "--json")
                        .out());
    }

    private static void replay(JsonNode line, JsonNode history, Exercise exercise, Answers keys) {
        Integer tries = history.has("tries") ? history.path("tries").asInt() : null;
        Progress progress = new Progress(
                exercise,
                rules(history),
                new TryPolicy(tries, history.path("penalty").asDouble()));
        for (JsonNode event : history.path("events")) {
            Answers typed = keys.with(texts(event.path("answers")));
            double credit = event.path("credit").asDouble();
            progress = switch (event.path("what").asString()) {
                case "check" -> progress.check(typed, credit);
                case "hand in" -> progress.handIn(typed, credit);
                default -> progress.askForModel(event.path("step").asString(), typed, credit);
            };
            assertMarks(line, event, describe(progress.result()));
        }
    }

    /** A case lists only the marks that differ from those of its problem's keys; null takes one away. */
    private static void assertMarks(JsonNode line, JsonNode marked, Map<String, String> now) {
        Map<String, String> then = texts(line.path("marks"));
        marked.path("marks").forEachEntry((step, mark) -> then.compute(step, (id, ofKey) -> mark.stringValue(null)));
        assertThat(now).as("%s: %s", line.path("code"), marked).containsExactlyInAnyOrderEntriesOf(then);
    }

    /** For each step and each stretch of a diagram, a text such as {@code wrong 0/2 sign}. */
    private static Map<String, String> describe(Result result) {
        Map<String, String> marks = new LinkedHashMap<>();
        result.marks().stream()
                .flatMap(mark -> Stream.concat(Stream.of(mark), mark.stretches().stream()))
                .forEach(mark -> marks.put(mark.step(), describe(mark)));
        return marks;
    }

    private static String describe(Mark mark) {
        return mark.verdict() + " " + decimal(mark.points()) + "/" + decimal(mark.max())
                + (mark.diagnosis() == null ? "" : " " + mark.diagnosis().id());
    }

    private static String decimal(double points) {
        return BigDecimal.valueOf(points)
                .setScale(9, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Rules rules(JsonNode marked) {
        return Rules.fromJson(marked.required("rules").toString()).withVersion(MarkingVersion.V1);
    }

    private static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new HashMap<>();
        object.forEachEntry((name, text) -> texts.put(name, text.asString()));
        return texts;
    }

    private static List<JsonNode> lines(String name) throws IOException {
        return FirstRelease.jsonLines(Files.readString(FirstRelease.file(name)));
    }
}
