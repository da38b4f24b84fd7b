package org.hyperstat.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    private static final String PROPPED = """
            title: Träger
            method: force-method
            parameters:
              l: {from: 4, to: 8, step: 0.5}
              q: [10, 12, 15]
              a: l / 4
            conditions:
              - l != 6
            nodes: {A: [0, 0], B: [l, 0]}
            members:
              AB: {from: A, to: B, EI: 5000}
            supports: {A: fixed, B: roller}
            loads:
              - {member: AB, qy: -q}
            redundants: [B.Fy]
            ask: [A.M, max AB.M, AB.V@a, AB.uy@(l/2)]
            """;

    private static Exercise variant(Template template, int seed) {
        return Catalogue.variant(template, 1, seed).exercise();
    }

    private static double key(Exercise exercise, String step) {
        return ((NumberStep) exercise.step(step).orElseThrow()).key();
    }

    private static double span(Exercise exercise) {
        return ((Structure) exercise.structure()).members().get(0).length();
    }

    private static double load(Exercise exercise) {
        return -((Load.Line) ((Structure) exercise.structure()).loads().get(0)).atFrom();
    }

    @Test
    void anAccentMayBeACharacterOfItsOwn() {
        assertThat(new TemplateFile(PROPPED.replace("ä", "a\u0308")).title()).isEqualTo("Träger");
    }

    @Test
    void aTitleInAnUnknownCodePageIsRefusedAndNotGarbled(@TempDir Path folder) throws IOException {
        Path cyrillic = Files.writeString(
                folder.resolve("a"), "\n" + PROPPED.replace("Träger", "Балка"), Charset.forName("windows-1251"));
        byte[] damaged = PROPPED.replace("force-method", "force-method # ?").getBytes(StandardCharsets.UTF_8);
        damaged[PROPPED.indexOf("\nparameters") + 4] = (byte) 0xE9;
        Path strayByte = Files.write(folder.resolve("b"), damaged);
        byte[] western = "# ————\ntitle: „Größe“".getBytes(Charset.forName("windows-1252"));

        assertThatThrownBy(() -> Template.read(cyrillic))
                .hasMessageStartingWith("line 2: ")
                .hasMessageEndingWith("save it as UTF-8");
        assertThatThrownBy(() -> Template.read(strayByte))
                .hasMessageStartingWith("line 1: ")
                .hasMessageEndingWith("save it as UTF-8");
        assertThat(DecodedText.of(western).legible()).endsWith("„Größe“");
    }

    @Test
    void aTitleOfNullIsNone() {
        assertThat(new TemplateFile(PROPPED.replace("Träger", "null")).title()).isEmpty();
    }

    @Test
    void aProppedCantileverHasTheKeysOfTheBooks() {
        Template template = Template.parse(PROPPED);
        for (int seed = 1; seed <= 20; seed++) {
            Exercise exercise = variant(template, seed);
            double l = span(exercise);
            double q = load(exercise);
            assertThat(l).isIn(4.0, 4.5, 5.0, 5.5, 6.5, 7.0, 7.5, 8.0);
            assertThat(q).isIn(10.0, 12.0, 15.0);
            assertThat(key(exercise, "X_1")).isCloseTo(3 * q * l / 8, within(1e-8));
            assertThat(key(exercise, "A_M")).isCloseTo(q * l * l / 8, within(1e-8));
            assertThat(key(exercise, "max_AB_M")).isCloseTo(9 * q * l * l / 128, within(1e-8));
            assertThat(key(exercise, "AB_V_span")).isCloseTo(5 * q * l / 8 - q * l / 4, within(1e-8));
            assertThat(key(exercise, "AB_uy_span")).isCloseTo(-1000 * q * Math.pow(l, 4) / 192 / 5000, within(1e-8));
        }
        assertThat(template.trial().distinct()).isEqualTo(8 * 3);
        assertThat(template.trial().rejections()).isEmpty();
    }

    @Test
    void theUnitLoadFindsItsOwnPrimarySystem() {
        Exercise exercise = variant(
                Template.parse(PROPPED.replace("force-method", "unit-load").replaceAll("(?s)redundants.*", "ask: B.r")),
                1);
        assertThat(key(exercise, "displacement"))
                .isCloseTo(1000 * load(exercise) * Math.pow(span(exercise), 3) / 48 / 5000, within(1e-8));
    }

    @Test
    void theDegreeIsCounted() {
        Template template = Template.parse(PROPPED.replace("force-method", "degree")
                .replace("roller", "fixed")
                .replaceAll("(?s)redundants.*", ""));
        assertThat(key(variant(template, 1), "degree")).isEqualTo(3);
    }

    @Test
    void aHingeAtAClampTakesItsMomentFromTheExternalDegree() {
        Exercise exercise = variant(
                Template.parse(PROPPED.replace("force-method", "degree")
                        .replace("roller", "fixed")
                        .replaceAll("(?s)redundants.*", "hinges: [B]")),
                1);
        assertThat(key(exercise, "degree")).isEqualTo(2);
        assertThat(key(exercise, "external")).isEqualTo(2);
    }

    @Test
    void theWorkedSolutionWorksADisplacementOut() {
        Exercise exercise = variant(
                Template.parse(
                        PROPPED.replace("{from: 4, to: 8, step: 0.5}", "4").replace("[10, 12, 15]", "15")),
                1);
        // q l⁴ / 192 EI
        assertThat(exercise.solution().stream()
                        .flatMap(passage -> passage.blocks().stream())
                        .filter(Block.Equation.class::isInstance)
                        .map(block -> ((Block.Equation) block).formula().plain(Locale.ENGLISH)))
                .anyMatch(line -> line.startsWith("v_AB") && line.contains("−20") && line.contains("−0.004"));
    }

    @Test
    void symmetryGivesTheMomentOverTheMiddleSupport() {
        Exercise exercise = variant(Template.parse("""
                method: symmetry
                parameters: {l: [4, 5, 6], q: [8, 16]}
                nodes: {A: [0, 0], B: [l, 0], C: [2 * l, 0]}
                members: {AB: {from: A, to: B, EI: 1000}, BC: {from: B, to: C, EI: 1000}}
                supports: {A: roller, B: pin, C: roller}
                loads: [{member: AB, qy: -q}]
                ask: [AB.M@end, C.Fy]
                """), 1);
        assertThat(key(exercise, "AB_M_end"))
                .isCloseTo(-load(exercise) * Math.pow(span(exercise), 2) / 16, within(1e-8));
    }

    @Test
    void aZeroThatEveryDrawHasIsKeptAndAnAccidentalOneIsNot() {
        // The moment of a propped cantilever vanishes at a quarter of the span.
        Template template = Template.parse(PROPPED.replace("a: l / 4", "a: [l / 4, l / 2, 0.75 * l]")
                .replaceAll("ask.*", "ask: [A.Fx, A.M, AB.M@a]"));
        Trial trial = template.trial();

        assertThat(trial.kept())
                .extracting(reason -> reason.plain(Locale.ENGLISH))
                .containsExactly("A_x is zero or nearly so.");
        assertThat(trial.byCause().get(Trial.Cause.ACCIDENTAL_ZERO))
                .hasSizeBetween(45, 90)
                .isEqualTo(trial.rejections());
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(key(variant(template, seed), "A_Fx")).isZero();
            assertThat(key(variant(template, seed), "AB_M_span")).isPositive();
        }
    }

    @Test
    void theTrialNamesUnstableDrawsAndNoStudentGetsOne() {
        Template template = Template.parse("""
                method: degree
                parameters: {f: [0, 1, 2]}
                nodes: {A: [0, 0], G: [3, f], B: [6, 0]}
                members: {AG: {from: A, to: G, EI: 1}, GB: {from: G, to: B, EI: 1}}
                hinges: [G]
                supports: {A: pin, B: pin}
                """);
        assertThat(template.trial().distinct()).isEqualTo(2);
        assertThat(template.trial().rejections()).hasSizeBetween(45, 90).allSatisfy(rejection -> {
            assertThat(rejection.cause()).isEqualTo(Trial.Cause.UNSTABLE);
            assertThat(rejection.values()).isEqualTo("f = 0");
            assertThat(rejection.reason().plain(Locale.ENGLISH)).contains("mechanism", "G");
        });
        for (int seed = 1; seed <= 20; seed++) {
            assertThat(((Structure) variant(template, seed).structure())
                            .node("G")
                            .y())
                    .isPositive();
        }
    }

    @Test
    void theTrialNamesIllConditionedDrawsAndFaultsOfSomeValues() {
        Trial trial = Template.parse("""
                method: force-method
                parameters: {gap: [0.2, 6], a: [2, 7]}
                nodes: {A: [0, 0], B: [6, 0], C: [6 + gap, 0], D: [12 + gap, 0]}
                members: {AB: {from: A, to: B, EI: 1}, BC: {from: B, to: C, EI: 1}, CD: {from: C, to: D, EI: 1}}
                supports: {A: pin, B: roller, C: roller, D: roller}
                loads: [{member: AB, at: a, Fy: -10}]
                redundants: [B.Fy, C.Fy]
                """).trial();
        assertThat(trial.distinct()).isEqualTo(1);
        assertThat(trial.byCause().get(Trial.Cause.ILL_CONDITIONED))
                .extracting(Trial.Rejection::values)
                .containsOnly("gap = 0.2, a = 2");
        assertThat(trial.byCause().get(Trial.Cause.FAULT)).isNotEmpty().allSatisfy(rejection -> {
            assertThat(rejection.values()).endsWith("a = 7");
            assertThat(rejection.reason().plain(Locale.GERMAN)).startsWith("Zeile 6: ");
        });
    }

    @Test
    void aTemplateThatSeldomSucceedsStillAlwaysGivesAVariant() {
        Template template = Template.parse(PROPPED.replace("a: l / 4", "a: {from: 3, to: 300, step: 1}"));
        assertThat(template.trial().usable()).isBetween(1, 10);
        for (int seed = 1; seed <= 30; seed++) {
            Exercise exercise = variant(template, seed);
            assertThat(key(exercise, "X_1")).isCloseTo(3 * load(exercise) * span(exercise) / 8, within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method: force-method | method: forse-method | 2  | did you mean 'force-method'?
            method: force-method | kind: plane      | 1  | 'method' is missing
            method: force-method | method: symmetry | 15 | 'redundants' does not belong to the method symmetry
            parameters:      | parameter:          | 3  | did you mean 'parameters'?
            step: 0.5        | step: 0             | 4  | a positive 'step'
            step: 0.5        | step: 1e-9          | 4  | at most 1000000 steps
            step: 0.5        | step: 0,5           | 4  | decimal point
            , step: 0.5      | ``                  | 4  | 'step' is missing
            [10, 12, 15]     | []                  | 5  | a range, a list of values or an expression
            [10, 12, 15]     | 2 * a               | 5  | only the parameters above it
            a: l / 4         | a: a + 1            | 6  | only the parameters above it
            a: l / 4         | a: l / 0            | 6  | divides by zero
            a: l / 4         | a: 9^9^9^9          | 6  | too large
            a: l / 4         | end: l / 4          | 6  | a meaning of its own
            a: l / 4         | 2a: l / 4           | 6  | no name for a parameter
            l != 6           | l > 9               | 8  | 'l > 9' failed most often
            l != 6           | l + 6               | 8  | expected one of <
            B: [l, 0]        | B: [2l, 0]          | 9  | expected an operator
            B: [l, 0]        | B: [ll, 0]          | 9  | unknown parameter 'll'; did you mean 'l'?
            A: fixed         | A: roller           | 12 | mechanism
            qy: -q           | qy: -q, to: l + 1   | 14 | none of 200 draws is usable
            [B.Fy]           | [A.Fx]              | 15 | A.Fx
            redundants: [B.Fy] | live: {qy: -1}    | 15 | movable load
            redundants: [B.Fy] | diagrams: [Q]     | 15 | unknown diagram 'Q'
            A.M,             | count,              | 16 | 'count' cannot be asked
            A.M,             | A.M, A.M,           | 16 | asked twice
            @(l/2)           | @l/2                | 16 | put the place in brackets
            V@a              | V@b                 | 16 | unknown parameter 'b'
            """)
    void aFaultNamesItsLineAndCause(String right, String wrong, int line, String cause) {
        assertThat(PROPPED).contains(right);
        assertThatThrownBy(() -> Template.parse(PROPPED.replace(right, wrong)))
                .isInstanceOf(DocumentException.class)
                .hasMessageStartingWith("line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void whatPassesALimitIsRefused() {
        Map.of(
                        PROPPED + "#".repeat(50_000),
                        "at most 50000 characters",
                        PROPPED.replace("  - {member: AB, qy: -q}\n", "  - {member: AB, qy: -q}\n".repeat(41)),
                        "line 13: 'loads' has 41 entries",
                        PROPPED.replace("  - l != 6\n", "  - l != 6\n".repeat(21)),
                        "line 7: 'conditions' has 21 entries",
                        PROPPED.replace("[10, 12, 15]", "[" + "1,".repeat(3000) + "]"),
                        "at most 3000 values",
                        PROPPED.replace("Träger", "x".repeat(201)),
                        "line 1: the title",
                        PROPPED.replace("AB", "A".repeat(21)),
                        "line 11: a name")
                .forEach((text, cause) -> assertThatThrownBy(() -> Template.parse(text))
                        .isInstanceOf(DocumentException.class)
                        .hasMessageContaining(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileAsWindowsSavesItGivesTheSameProblems(String charset, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("beam.yaml"), PROPPED.replace("\n", "  \r\n"), Charset.forName(charset));
        assertThat(Catalogue.variant(Template.read(file), 1, 5).problem())
                .isEqualTo(Catalogue.variant(Template.parse(PROPPED), 1, 5).problem());
    }
}
