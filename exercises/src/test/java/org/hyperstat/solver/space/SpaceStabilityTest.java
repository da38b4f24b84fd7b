package org.hyperstat.solver.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.structure.file.StructureJson;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceBuilder;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;
import org.hyperstat.structure.space.Vector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpaceStabilityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A clamped portal is one ring of six; each release takes one away.
            fixed  | fixed                   | type: beam           |   | 6 | 0
            fixed  | pin                     | type: beam           |   | 3 | 0
            fixed  | roller                  | type: beam           |   | 1 | 0
            fixed  | {ux: fixed, rz: 500}    | type: beam           |   | 2 | 0
            fixed  | fixed                   | releaseEnd: [My, Vz] |   | 4 | 0
            fixed  | fixed                   | type: beam           | C | 3 | 0
            fixed  | fixed                   | type: bar            |   | 1 | 0
            # It tips over about the line through two ball joints, although it counts as determinate.
            pin    | pin                     | type: beam           |   | 1 | 1
            # The post between two ball joints is a prop, and its spin does not count.
            fixed  | pin                     | type: beam           | C, D | 1 | 0
            # Without a hinge at its foot, the post spins together with the node there.
            fixed  | pin                     | type: beam           | C | 1 | 1
            """)
    void countsAPortal(String left, String right, String girder, String hinge, int degree, int mechanisms) {
        SpaceStructure portal =
                (SpaceStructure) StructureFile.parse("""
                kind: space
                nodes: {A: [0, 0, 0], B: [0, 0, 4], C: [6, 0, 4], D: [6, 0, 0]}
                members: {AB: {from: A, to: B}, BC: {from: B, to: C, %s}, DC: {from: D, to: C}}
                hinges: [%s]
                supports: {A: %s, D: %s}
                """.formatted(girder, hinge == null ? "" : hinge, left, right))
                        .model();
        SpaceStability stability = SpaceStability.of(portal);

        assertThat(List.of(stability.degree(), stability.mechanisms(), stability.count()))
                .containsExactly(degree, mechanisms, degree - mechanisms);
        assertThat(StructureJson.read(StructureJson.write(portal))).isEqualTo(portal);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e3})
    void aTripodIsDeterminateUnlessItIsFlat(double unit) {
        SpaceStability flat = SpaceStability.of(tripod(0, unit));
        SpaceMotion motion = flat.motion(0);

        assertThat(SpaceStability.of(tripod(0.01, unit)).mechanisms()).isZero();
        assertThat(List.of(flat.count(), flat.degree(), flat.mechanisms())).containsExactly(0, 1, 1);
        assertThat(motion.ofNode("S").unit().cross(Vector.Z).length()).isCloseTo(0, within(1e-12));
        assertThat(motion.moves("AS")).isTrue();
    }

    /** Every node that is tied by three bars keeps a truss determinate, and every further bar adds one to its degree. */
    @Test
    void randomTrussesFollowTheRuleOfThreeBars() {
        Random random = new Random(3);
        for (int trial = 0; trial < 30; trial++) {
            SpaceBuilder truss = SpaceStructure.builder();
            int nodes = 5 + random.nextInt(10);
            int extra = 0;
            for (int i = 0; i < nodes; i++) {
                truss.node("n" + i, random.nextDouble(9), random.nextDouble(9), random.nextDouble(9));
                int bars = i > 3 && random.nextBoolean() ? 4 : Math.min(i, 3);
                extra += bars / 4;
                for (int back = 1; back <= bars; back++) {
                    truss.bar("n" + (i - back), "n" + i);
                }
            }
            assertThat(SpaceStability.of(truss.build()).mechanisms()).isEqualTo(6);

            truss.support(SpaceSupport.pin("n0"))
                    .support(SpaceSupport.holding("n1", Freedom.UY, Freedom.UZ))
                    .support(SpaceSupport.roller("n2"));
            SpaceStability held = SpaceStability.of(truss.build());
            assertThat(List.of(held.degree(), held.mechanisms())).containsExactly(extra, 0);
        }
    }

    private static SpaceStructure tripod(double height, double unit) {
        SpaceBuilder tripod = SpaceStructure.builder()
                .node("A", 0, 0, 0)
                .node("B", 4 * unit, 0, 0)
                .node("C", unit, 3 * unit, 0)
                .node("S", 2 * unit, unit, height * unit);
        List.of("A", "B", "C").forEach(foot -> tripod.bar(foot, "S").support(SpaceSupport.pin(foot)));
        return tripod.build();
    }
}
