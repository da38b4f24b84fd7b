package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.file.StructureFile;

/** A structure written as in a file, and the check of its quantities against known values. */
record Written(Structure structure, Analysis analysis) {
    /** One member of 8 with EI = 20000; the supports and loads follow. */
    static final String BEAM = """
            nodes: {A: [0, 0], B: [8, 0]}
            members: {AB: {from: A, to: B, EI: 20000}}
            """;

    /** Two such members in line. */
    static final String TWO_SPANS = """
            nodes: {A: [0, 0], B: [8, 0], C: [16, 0]}
            members: {AB: {from: A, to: B, EI: 20000}, BC: {from: B, to: C, EI: 20000}}
            """;

    static Written of(String... lines) {
        Structure structure = StructureFile.parse(String.join("\n", lines)).structure();
        return new Written(structure, Analysis.of(structure));
    }

    double value(String quantity) {
        return analysis.value(structure.quantity(quantity));
    }

    void has(String quantity, double expected) {
        assertThat(value(quantity)).as(quantity).isCloseTo(expected, within(1e-10 * Math.abs(expected)));
    }

    void refuses(String quantity, String... words) {
        assertThatThrownBy(() -> value(quantity))
                .isInstanceOf(StructureException.class)
                .hasMessageContainingAll(words);
    }

    PrimarySystem released(String... redundants) {
        return PrimarySystem.of(
                structure, Stream.of(redundants).map(Redundant::parse).toList());
    }
}
