package org.hyperstat.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What users hold must keep its meaning: a code names the same exercise, and a stored problem opens with the same steps.
 * The rows of a released family are never changed; other draws are a new revision, with rows of its own.
 */
class IssuedExercisesTest {
    private static final Path FINGERPRINTS = Path.of("src/test/resources/issued/fingerprints.csv");
    private static final Path STORED = Path.of("src/test/resources/issued/stored-problems.jsonl");
    private static final int SEEDS = 10;

    @ParameterizedTest
    @MethodSource("fingerprints")
    void codesNameTheSameExercises(String row) {
        assertThat(row(Code.read(row.substring(0, row.indexOf(','))).orElseThrow()))
                .isEqualTo(row);
    }

    @Test
    void everyFamilyAndLevelHasAFingerprint() throws IOException {
        String pinned = Files.readString(FINGERPRINTS);
        List<String> missing = Catalogue.topics().stream()
                .flatMap(topic -> topic.families().stream())
                .flatMap(family ->
                        Family.LEVELS.stream().map(level -> new Code(family.id(), level, family.revision(), 1)))
                .filter(code -> !pinned.contains(code + ","))
                .map(IssuedExercisesTest::row)
                .toList();
        assertThat(missing).as("rows to add to " + FINGERPRINTS).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("storedProblems")
    void aStoredProblemOpensWithItsStepsAndKeys(JsonNode stored) {
        assertThat(steps(StoredProblem.read(stored.path("stored").toString()).pose()))
                .isEqualTo(stored.path("steps").asString());
    }

    @Test
    void everyMethodHasAStoredProblem() throws IOException {
        assertThat(storedProblems()
                        .map(stored -> stored.path("stored").path("method").asString()))
                .containsAll(Catalogue.topics().stream()
                        .flatMap(topic -> topic.problems().keySet().stream())
                        .toList());
    }

    static List<String> fingerprints() throws IOException {
        return Files.readAllLines(FINGERPRINTS);
    }

    static Stream<JsonNode> storedProblems() throws IOException {
        return Files.readAllLines(STORED).stream().map(JsonMapper.shared()::readTree);
    }

    /** The first code, and a hash of what it and the following seeds draw and ask. */
    static String row(Code first) {
        try {
            MessageDigest hash = MessageDigest.getInstance("SHA-256");
            for (int i = 0; i < SEEDS; i++) {
                Variant variant = Catalogue.variant(
                                new Code(first.family(), first.level(), first.revision(), first.seed() + i))
                        .orElseThrow();
                hash.update((rounded(StoredProblem.write(variant.problem())) + steps(variant.exercise()))
                        .getBytes(StandardCharsets.UTF_8));
            }
            return first + "," + HexFormat.of().formatHex(hash.digest(), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    static String steps(Exercise exercise) {
        return rounded(exercise.keys().fields() + " " + exercise.points());
    }

    /** Java versions and processors differ in the last digits of a double. */
    private static String rounded(String text) {
        return Pattern.compile("\\d+\\.\\d+(E-?\\d+)?")
                .matcher(text)
                .replaceAll(number -> Figures.of(Double.parseDouble(number.group()), 6, Locale.ENGLISH));
    }
}
