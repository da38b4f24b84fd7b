package org.hyperstat.structure.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultyGrillageFileTest {
    private static final String SOUND = """
            kind: grillage
            nodes: {A: [0, 3], B: [8, 3], C: [4, 0], D: [4, 6], K: [4, 3]}
            members:
              AB: {from: A, via: [K], to: B, EI: 2000}
              CD: {from: C, via: K, to: D, EI: 1000}
            supports: {A: pin, B: pin, C: pin, D: pin}
            loads: [{member: AB, qz: -10}]
            ask: [AB.Fz@4]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            grillage            | grilage                    | 1 | did you mean 'grillage'?
            via: K,             | ""                         | 5 | node 'K', which is missing in its 'via'
            K: [4, 3]           | K: [4, 3.1]                | 4 | nearest point is [4, 3]
            via: [K]            | via: [K, K]                | 4 | distinct nodes
            EI: 1000            | EI: 1, GJ: -1              | 5 | GJ must be positive
            D: pin              | D: roller                  | 6 | known: fixed, pin
            qz: -10             | qy: -10                    | 7 | did you mean 'qz'?
            qz: -10             | at: 9, Fz: 1               | 7 | outside member 'AB'
            qz: -10             | at: 2, Mx: 1               | 7 | needs a GJ
            member: AB, qz: -10 | node: A, Mx: 1             | 7 | can take a couple about that axis
            member: AB, qz: -10 | support: A, ry: 1          | 7 | leaves ry free
            AB.Fz@4             | AB.Fz@3                    | 8 | has its nodes at [0, 4, 8]
            ask: [AB.Fz@4]      | live: {members: AB}        | 8 | takes no movable load
            AB.Fz@4             | AB.N                       | 8 | no N along a member of a grillage
            AB.Fz@4             | A.rx                       | 8 | has no rotation rx
            """)
    void namesTheLineAndTheCause(String sound, String faulty, int line, String cause) {
        assertThatThrownBy(() -> StructureFile.parse(SOUND.replace(sound, faulty)))
                .hasMessageStartingWith("line " + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void aStructureInSpaceIsOnlyCounted() {
        String mast = "kind: space\nnodes: {A: [0, 0, 0], B: [0, 0, 4]}\nmembers: {AB: {from: A, to: B}}\n";

        assertThatThrownBy(() -> StructureFile.parse(mast + "ask: [A.Fz]"))
                .hasMessageContaining("line 4: a structure in space has only");
        assertThatThrownBy(() -> StructureFile.parse(mast.replace("0, 0, 4", "0, 4")))
                .hasMessageContaining("[x, y, z]");
        assertThatThrownBy(() -> StructureFile.parse(mast).structure())
                .hasMessage("line 1: a plane structure is needed here");
    }
}
