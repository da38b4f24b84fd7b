package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.solver.stiffness.Solved.span;
import static org.hyperstat.solver.stiffness.Solved.structure;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Müller-Breslau's line against closed forms, and against placing the unit force. */
class InfluenceLineTest {
    private static final Structure MIXED = structure("""
            nodes: {A: [0, 0], B: [3, 4], C: [9, 12], D: [15, 12], E: [19, 9], F: [15, 6], G: [24, 9]}
            members:
              AB: {from: A, to: B, EI: 30, haunchStart: {length: 2, ratio: 4, exponent: 0.5}}
              BC: {from: B, to: C, EI: 20, GAs: 50}
              CD: {from: C, to: D, EI: 40, EA: 90, arc: 2, releaseEnd: [M]}
              ED: {from: E, to: D, EI: 10, parabola: -1, releaseStart: [V]}
              FD: {from: F, to: D, EI: 25}
              EG: {from: E, to: G, EI: rigid, arc: 1}
            supports: {A: fixed, C: pin, E: {ux: fixed, uy: fixed, r: 7}, F: {ux: 3, uy: fixed, angle: 20}, G: pin}
            loads: [{member: BC, qy: -99}]
            """);

    @Test
    void shearJumpsByOneAtItsSection() {
        Structure beam = structure(span("EI: 1", "A: pin, B: roller", ""));
        Curve line = StiffnessMethod.influenceLine(beam, (Quantity.Local) beam.quantity("AB.V@2"))
                .apply("AB");
        assertThat(line.at(Place.before(2))).isCloseTo(-1 / 3.0, within(1e-12));
        assertThat(line.at(2)).isCloseTo(2 / 3.0, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A.Fx",
                "A.M",
                "C.Fy",
                "E.M",
                "F.Fx",
                "F.Fy",
                "G.Fx",
                "B.uy",
                "D.ux",
                "D.r",
                "AB.N@1",
                "AB.M@start",
                "BC.V@end",
                "BC.N@end",
                "CD.M@2",
                "CD.V@4",
                "CD.M@end",
                "CD.r@end",
                "ED.N@3",
                "ED.ux@start",
                "EG.M@2",
                "AB.uy@1"
            })
    void isTheValueUnderAUnitForceAtEachPlace(String text) {
        Quantity.Local quantity = (Quantity.Local) MIXED.quantity(text);
        Function<String, Curve> line = StiffnessMethod.influenceLine(MIXED, quantity);
        for (Member member : MIXED.members()) {
            for (double share : List.of(0.13, 0.77)) {
                double position = share * member.length();
                Structure loaded = MIXED.withLoads(List.of(new Load.Concentrated(member.name(), position, 0, -1, 0)));
                assertThat(line.apply(member.name()).at(position))
                        .as("%s for %s@%s", text, member.name(), position)
                        .isCloseTo(StiffnessMethod.solve(loaded).value(quantity), within(1e-10));
            }
        }
    }
}
