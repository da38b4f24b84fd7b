package org.hyperstat.topic.unitload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.topic.statics.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys against the closed forms of the handbooks, with EI = 20000. */
class UnitLoadProblemTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{A: fixed}|{node: B, Fy: -12}|[]|B.uy|-12.8", // P l³ / 3 EI
                "{A: fixed}|{member: AB, qy: -15}|[]|B.r|-8", // q l³ / 6 EI
                "{A: pin, B: roller}|{member: AB, qy: -15}|[]|AB.uy@2|-2.5", // 5 q l⁴ / 384 EI
                "{A: pin, B: roller}|{member: AB, alpha: 1e-5, dT: 20, depth: 0.4}|[]|AB.uy@2|-1", // κ l² / 8
                "{A: fixed, B: roller}|{member: AB, qy: -15}|[A.M]|B.r|1"
            }) // q l³ / 48 EI, by the reduction theorem
    void aBeamOfFourMetres(
            String supports, String load, String redundants, String sought, double millimetresOrMilliradians) {
        Structure beam =
                StructureFile.parse("""
                nodes: {A: [0, 0], B: [4, 0]}
                members: {AB: {from: A, to: B, EI: 20000}}
                supports: %s
                loads: [%s]
                redundants: %s
                """.formatted(supports, load, redundants)).structure();
        Exercise exercise =
                new UnitLoadProblem(beam, Reference.of(beam), (Quantity.Local) beam.quantity(sought), null).pose();

        assertThat(((NumberStep) exercise.step("displacement").orElseThrow()).key())
                .isCloseTo(millimetresOrMilliradians, within(1e-9));
        assertThat(exercise.solution()).hasSize(5);
    }
}
