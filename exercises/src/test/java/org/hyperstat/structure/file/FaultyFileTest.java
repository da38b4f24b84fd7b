package org.hyperstat.structure.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultyFileTest {
    private static final String SOUND = """
            nodes:
              A: [0, 0]
              B: [8, 0]
              C: [8, 3]
            members:
              AB: {from: A, to: B, EI: 100}
              BC: {from: B, to: C, type: bar}
            supports: {A: fixed, C: roller}
            loads:
              - {member: AB, qx: 1, qy: -10}
              - {node: B, Fy: -5}
            redundants: [C.Fy]
            ask: [X_1]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            B: [8, 0]       | B: [0, 0]                        | 6  | member 'AB': it has zero length
            from: B, to: C  | from: B, to: A                   | 4  | node 'C': it is not connected
            EI: 100         | EI: 0                            | 6  | EI must be positive
            EI: 100         | EI: 1, EA: -2                    | 6  | EA must be positive
            EI: 100         | EI: .inf                         | 6  | must be a finite number
            EI: 100         | EI: 1e999                        | 6  | must be a finite number
            EI: 100         | EI: 1,5                          | 6  | decimal point
            EI: 100         | EI:100                           | 6  | needs a space
            EI: 100         | EA: 100                          | 6  | 'EI' is missing in 'AB'
            EI: 100         | IE: 100                          | 6  | unknown key 'IE'; did you mean 'EI'?
            EI: 100         | EI: 1, arc: 5                    | 6  | at most a semicircle
            EI: 100         | EI: 1, arc: 1, parabola: 1       | 6  | not both
            EI: 100         | EI: 1, releaseEnd: [T]           | 6  | known: N, V, M
            EI: 100         | EI: 1, haunchEnd: {length: 9, ratio: 2}     | 6 | haunches are 9 long
            EI: 100         | EI: 1, haunchEnd: {length: 1, ratio: rigid} | 6 | needs an 'exponent'
            C: [8, 3]       | C: [8, NaN]                      | 4  | must be a finite number
            C: [8, 3]       | C: [8, 1e200]                    | 4  | within ±1e30
            C: [8, 3]       | C: [8, 3,5]                      | 4  | coordinates [x, y]
            C: [8, 3]       | A: [8, 3]                        | 4  | duplicate name 'A'; it is already on line 2
            BC: {           | B-C: {                           | 7  | letters, digits and _
            to: C           | to: c                            | 7  | unknown node 'c'; did you mean 'C'?
            supports:       | suports:                         | 8  | did you mean 'supports'?
            C: roller       | C: roler                         | 8  | unknown support 'roler'; did you mean 'roller'?
            C: roller       | CC: roller                       | 8  | did you mean 'C'?
            C: roller       | C: {uy: 0}                       | 8  | positive spring stiffness
            qy: -10         | qy: -10, to: 9                   | 10 | 9 is outside member 'AB', which is 8 long
            qy: -10         | qy: -10, from: 5, to: 2          | 10 | must be less than
            qy: -10         | qy: -10, Fy: 2                   | 10 | 'Fy' does not belong to a line load
            qy: -10         | qn: 1, projected: true           | 10 | not with qn
            member: AB      | member: BC                       | 10 | needs an EI
            member: AB      | member: BA                       | 10 | did you mean 'AB'?
            node: B, Fy: -5 | member: AB, at: -1, Fy: 1        | 11 | outside member 'AB'
            node: B, Fy: -5 | member: AB, Fy: 1                | 11 | 'at' is missing
            node: B, Fy: -5 | node: C, M: 1                    | 11 | couple on the pin joint 'C'
            node: B, Fy: -5 | node: C                          | 11 | needs one of Fx, Fy, M
            node: B, Fy: -5 | support: C, ux: 0.1              | 11 | leaves ux free
            node: B, Fy: -5 | support: B, uy: 0.1              | 11 | has no support
            node: B, Fy: -5 | member: AB, alpha: 1e-5, dT: 10  | 11 | 'depth' is missing
            [C.Fy]          | [C.uy]                           | 12 | is a displacement
            [C.Fy]          | [B.Fy]                           | 12 | has no support
            [X_1]           | [X_2]                            | 13 | no redundant 2
            [X_1]           | [C.r]                            | 13 | such as BC.r@end
            [X_1]           | [AB.M@8.1]                       | 13 | outside member 'AB'
            [X_1]           | [max AB.T]                       | 13 | no T on a member of a plane structure
            [X_1]           | [A.Fy for BA@1]                  | 13 | unknown member 'BA'
            [X_1]           | *asked                           | 13 | unknown alias
            EI: 100}        | EI: 100                          | 7  | starts on line 6
            """)
    void namesTheLineAndTheCause(String sound, String faulty, int line, String cause) {
        assertThatThrownBy(() -> StructureFile.parse(SOUND.replace(sound, faulty)))
                .isInstanceOf(DocumentException.class)
                .hasMessageStartingWith("line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void explainsFilesThatAreNoStructureAtAll(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("binary"), new byte[] {'P', 'K', 3, 4, 0, 0, 8, 8});

        assertThatThrownBy(() -> StructureFile.parse("# nothing\n")).hasMessage("the file is empty");
        assertThatThrownBy(() -> StructureFile.parse("some words")).hasMessageContaining("must be a mapping");
        assertThatThrownBy(() -> StructureFile.parse(SOUND + "---\n" + SOUND)).hasMessageContaining("second document");
        assertThatThrownBy(() -> StructureFile.parse(SOUND.replace("  ", "\t")))
                .hasMessage("line 2: indent with spaces, not with tabs");
        assertThatThrownBy(() -> StructureFile.parse(SOUND + "\u0007"))
                .hasMessage("line 14: remove the invisible character U+0007");
        assertThatThrownBy(() -> StructureFile.read(binary)).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> StructureFile.read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> StructureFile.read(folder.resolve("absent"))).hasMessage("there is no such file");
    }

    @Test
    void refusesWhatPassesALimit(@TempDir Path folder) throws IOException {
        Path large = Files.writeString(folder.resolve("large"), "#".repeat((Document.MAX_MEGABYTES << 20) + 1));
        StringBuilder aliases = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 40; i++) {
            aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }

        assertThatThrownBy(() -> StructureFile.read(large)).hasMessageContaining("limit of 6 MB");
        assertThatThrownBy(() -> StructureFile.parse("[".repeat(100_000))).hasMessageContaining("limit of 20 levels");
        assertThatThrownBy(() -> StructureFile.parse(aliases.toString())).hasMessageContaining("aliases included");
        assertThatThrownBy(() -> StructureFile.parse("a: &a [*a]")).hasMessageContaining("unknown alias");
        assertThatThrownBy(() -> StructureFile.parse(chain(Structure.MAX_MEMBERS + 1)))
                .hasMessageContaining("limit of 12000");
    }

    @Test
    void anAliasNestsAsDeeplyAsWhatItStandsFor() {
        String anchor = "deep: " + "[".repeat(19) + "]".repeat(19) + "\na: &a " + "[".repeat(18) + "]".repeat(18);

        assertThat(Document.parse(anchor + "\nb: [*a]").child("b")).isPresent();
        assertThatThrownBy(() -> Document.parse(anchor + "\nb: &b [*a]\nc: [*b]"))
                .hasMessage("line 4: nested deeper than the limit of 20 levels");
    }

    @Test
    void aRedundantThatCouldNotBeReadAgainIsRefused() {
        String nearTheStart = "[AB.M@0." + "0".repeat(210) + "1e-99]";

        assertThatThrownBy(() -> StructureFile.parse(SOUND.replace("[C.Fy]", nearTheStart)))
                .hasMessage("line 12: a quantity has at most 300 characters when written out");
    }

    @Test
    void minusZeroIsZero() {
        assertThat(Double.toString(Document.parse("-0").number())).isEqualTo("0.0");
    }

    @Test
    void readsAFileAtTheLimits() {
        String padded = chain(Structure.MAX_MEMBERS) + "#".repeat(5 << 20);

        assertThat(StructureFile.parse(padded).structure().members()).hasSize(Structure.MAX_MEMBERS);
    }

    @Test
    void aMistypedFileIsReadOrExplainedButNeverCrashes() {
        Random random = new Random(1);
        String typed = "{}[]:,-&*!|>'\"#%@? \n\t\\0Ae.";
        int explained = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(SOUND);
            for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
                text.setCharAt(random.nextInt(text.length()), typed.charAt(random.nextInt(typed.length())));
            }
            try {
                StructureFile.parse(text.toString());
            } catch (DocumentException fault) {
                explained++;
            }
        }
        assertThat(explained).isGreaterThan(1500);
    }

    private static String chain(int members) {
        StringBuilder nodes = new StringBuilder("nodes:\n  n0: [0, 0]\n");
        StringBuilder beams = new StringBuilder("members:\n");
        for (int i = 1; i <= members; i++) {
            nodes.append("  n" + i + ": [" + i + ", 0]\n");
            beams.append("  m" + i + ": {from: n" + (i - 1) + ", to: n" + i + ", EI: 1}\n");
        }
        return nodes.append(beams).toString();
    }
}
