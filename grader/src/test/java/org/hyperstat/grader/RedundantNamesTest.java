package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.topic.force.ForceProblem;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Redundants may be typed as the drawing names them. */
class RedundantNamesTest {
    private static final Structure FRAME = StructureFile.parse("""
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4]}
            members: {AB: {from: A, to: B, EI: 20000}, BC: {from: B, to: C, EI: 20000}, AC: {from: A, to: C, type: bar, EA: 1000}}
            supports: {A: fixed, C: pin}
            loads: [{member: BC, qy: -10}]
            redundants: [C.Fx, A.M, AC.N]
            """).structure();
    private static final Exercise EXERCISE = new ForceProblem(FRAME, Reference.of(FRAME), List.of(), List.of()).pose();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cx, MA                    | C.Fx, A.M
            cx ma                     | C.Fx, A.M
            C_y; -M_A                 | C.Fy, -A.M
            c.fx, ab.m@END, bc.v@2    | C.Fx, AB.M@end, BC.V@2
            X1 = Cx, X2 = −Ay         | C.Fx, -A.Fy
            MB, M_{BC}(B), N_AC       | AB.M@end, BC.M@start, AC.N@start
            Bx                        | ''
            Cz                        | ''
            """)
    void aNameFromTheDrawingIsRead(String typed, String meant) {
        assertThat(RedundantsStep.write(EXERCISE.choicesOfRedundants().get(0).read(typed)))
                .isEqualTo(meant);
    }

    @Test
    void itCountsFromTheSecondMarkingVersionOn() {
        Answers answers = Answers.NONE.with("redundants", "Cx, MA, nAC");
        assertThat(Grader.mark(EXERCISE, answers, Rules.DEFAULT)
                        .mark("redundants")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(Grader.mark(EXERCISE, answers, Rules.DEFAULT.withVersion(MarkingVersion.V1))
                        .mark("redundants")
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.UNREADABLE);
    }
}
