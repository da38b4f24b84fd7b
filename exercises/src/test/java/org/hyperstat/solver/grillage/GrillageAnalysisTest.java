package org.hyperstat.solver.grillage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.Disagreement;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Grillage;
import org.junit.jupiter.api.Test;

/** Closed forms, each derived from the tabulated deflections of single beams. */
class GrillageAnalysisTest {
    /** Spans of 8 and 6 cross at their middles, where their flexibilities are l³ / 48 EI. */
    private static final String CROSS = """
            kind: grillage
            nodes: {A: [0, 3], B: [8, 3], C: [4, 0], D: [4, 6], K: [4, 3]}
            members:
              AB: {from: A, via: [K], to: B, EI: 2000}
              CD: {from: C, via: [K], to: D, EI: 1000}
            supports: {A: pin, B: pin, C: pin, D: pin}
            """;

    private static final double LONG = 512 / (48 * 2000.0);
    private static final double SHORT = 216 / (48 * 1000.0);

    /** A cantilever of 4 along x with an arm of 3 along y. */
    private static final String BENT = """
            kind: grillage
            nodes: {A: [0, 0], B: [4, 0], C: [4, 3]}
            members:
              AB: {from: A, to: B, EI: 1000, GJ: 500}
              BC: {from: B, to: C, EI: 1000, GJ: 500}
            """;

    private static final double BENT_TIP = (64 + 27) / (3 * 1000.0) + 9 * 4 / 500.0;

    @Test
    void theCrossingForceSharesALineLoadBetweenTwoBeams() {
        Grillage grillage = grillage(CROSS + "loads: [{member: AB, qz: -10}]\nredundants: [AB.Fz@4]");
        double sag = 5 * 10 * 4096 / (384 * 2000.0);
        double x = sag / (LONG + SHORT);

        assertThat(grillage.crossingForce("AB", "K")).hasToString("AB.Fz@4");
        expect(grillage, "degree", 1);
        expect(grillage, "delta_1_0", -sag);
        expect(grillage, "delta_1_1", LONG + SHORT);
        expect(grillage, "beta_1_1", -1 / (LONG + SHORT));
        expect(grillage, "X_1", x);
        expect(grillage, "CD.Fz@3", -x);
        expect(grillage, "K.uz", -x * SHORT);
        expect(grillage, "A.Fz", 40 - x / 2);
        expect(grillage, "AB.M@4", 80 - 2 * x);
        expect(grillage, "AB.V@4-", -x / 2);
        expect(grillage, "max AB.M", Math.pow(40 - x / 2, 2) / 20);
        expect(grillage, "max CD.M", 1.5 * x);
        expect(grillage, "CD.r@start", -x * 36 / (16 * 1000));
        expect(grillage, "C.rx", -x * 36 / (16 * 1000));
        expect(grillage, "AB.M@4 in 0", 80);
        expect(grillage, "min AB.uz in 0", -sag);
        expect(grillage, "K.uz in 0", 0);
        expect(grillage, "AB.M@4 in 1", -2);
        expect(grillage, "CD.M@3 in 1", 1.5);
        expect(grillage, "AB.Fz@4 for AB@4", LONG / (LONG + SHORT));
    }

    @Test
    void aHingeAsTheRedundantKinksThePrimarySystem() {
        Grillage grillage = grillage(CROSS + "loads: [{node: K, Fz: -12}]\nredundants: [-AB.M@4]");

        expect(grillage, "X_1", -2 * 12 * SHORT / (LONG + SHORT));
        expect(grillage, "AB.uz@2 in 0", -12 * SHORT / 2);
        expect(grillage, "AB.r@4- in 0", -12 * SHORT / 4);
        expect(grillage, "AB.r@4+ in 0", 12 * SHORT / 4);
        expect(grillage, "AB.M@4 in 1", -1);
    }

    @Test
    void aShearReleaseLetsThePrimarySystemJump() {
        Grillage grillage = grillage(CROSS + "loads: [{support: B, uz: -0.02}]\nredundants: [AB.V@2]");

        // The girder turns about K with B, and its part before the cut keeps that slope from A.
        expect(grillage, "AB.uz@2- in 0", -0.01);
        expect(grillage, "AB.uz@2+ in 0", 0.01);
        expect(grillage, "AB.Fz@4", 0.01 / (LONG + SHORT));
    }

    @Test
    void aWarmUndersideSagsOntoTheCrossBeam() {
        Grillage grillage = grillage(CROSS + "loads: [{member: AB, alpha: 1e-5, dT: 20, depth: 0.5}]");

        expect(grillage, "AB.Fz@4", 4e-4 * 64 / 8 / (LONG + SHORT));
    }

    @Test
    void aBentCantileverBendsAndTwists() {
        Grillage grillage = grillage(BENT + "supports: {A: fixed}\nloads: [{node: C, Fz: -10}]");

        expect(grillage, "degree", 0);
        expect(grillage, "C.uz", -10 * BENT_TIP);
        expect(grillage, "AB.M@start", -40);
        expect(grillage, "AB.T", -30);
        expect(grillage, "A.Mx", 30);
        expect(grillage, "A.My", -40);
        expect(grillage, "B.rx", -30 * 4 / 500.0);
        expect(grillage, "B.ry", 10 * 16 / (2 * 1000.0));
    }

    @Test
    void aDeterminateGrillageFollowsItsSupportWithoutForces() {
        Grillage grillage = grillage(BENT + "supports: {A: fixed}\nloads: [{support: A, uz: 0.1, rx: 0.01, ry: 0.02}]");

        expect(grillage, "C.uz", 0.1 + 0.01 * 3 - 0.02 * 4);
        expect(grillage, "max AB.M", 0);
    }

    @Test
    void aClampedBeamHasMomentsThoughNoNodeMoves() {
        Grillage grillage = Grillage.builder()
                .node("A", 0, 0)
                .node("B", 3, 4)
                .girder(List.of("A", "B"), 700)
                .support(Bearing.fixed("A"))
                .support(Bearing.fixed("B"))
                .lineLoad("AB", -12)
                .build();

        expect(grillage, "AB.M@end", -12 * 25 / 12.0);
        expect(grillage, "min AB.uz", -12 * 625 / (384 * 700.0));
    }

    @Test
    void aVeryStiffCrossBeamIsARigidProp() {
        Grillage grillage = grillage(CROSS.replace("EI: 1000", "EI: 1e12") + "loads: [{member: AB, qz: -10}]");

        expect(grillage, "AB.Fz@4", 50 * LONG / (LONG + 216 / 48e12));
    }

    @Test
    void aVeryStiffPartExcusesNoDifferenceBetweenTheMethods() {
        Grillage grillage = grillage(CROSS.replace("EI: 1000", "EI: 1e20") + "loads: [{support: A, uz: -0.01}]");
        GrillageResponse found = new GrillageStiffness(grillage(CROSS)).solve(new Loading(grillage.loads()));
        GrillageResponse unsupported = new GrillageResponse(found.displacements(), Map.of(), found.girders());

        assertThatThrownBy(() -> Agreement.require(grillage, found, unsupported))
                .isInstanceOf(Disagreement.class);
    }

    @Test
    void aSpringPropsTheBentCantilever() {
        Grillage grillage =
                grillage(BENT + "supports: {A: fixed, C: {uz: 50}}\nloads: [{node: C, Fz: -10}]\nredundants: [C.Fz]");

        expect(grillage, "delta_1_1", BENT_TIP + 1 / 50.0);
        expect(grillage, "C.Fz", 10 * BENT_TIP / (BENT_TIP + 1 / 50.0));
    }

    @Test
    void forksShareATorqueByTheLeverRule() {
        Grillage grillage = grillage("""
                kind: grillage
                nodes: {A: [0, 0], B: [0, 8]}
                members: {AB: {from: A, to: B, EI: 1000, GJ: 300}}
                supports: {A: {uz: fixed, rx: fixed, angle: 90}, B: {uz: fixed, ry: fixed}}
                loads: [{member: AB, at: 2, Mx: 16, My: 12}, {member: AB, qz: [0, -3]}]
                redundants: [AB.T@5]
                """);

        expect(grillage, "X_1", -3);
        expect(grillage, "A.My", -9);
        expect(grillage, "delta_1_1", 8 / 300.0);
        expect(grillage, "A.Fz", 16 / 8.0 + 3 * 8 / 6.0);
    }

    @Test
    void aRigidCrossBeamDistributesAsCourbonSays() {
        String bridge = """
                kind: grillage
                nodes: {A: [0, 0], B: [0, 2], C: [0, 4], K: [5, 0], L: [5, 2], M: [5, 4], D: [10, 0], E: [10, 2], F: [10, 4]}
                members:
                  AD: {from: A, via: K, to: D, EI: 1000}
                  BE: {from: B, via: L, to: E, EI: 1000}
                  CF: {from: C, via: M, to: F, EI: 1000}
                  KM: {from: K, via: L, to: M, EI: rigid}
                supports: {A: pin, B: pin, C: pin, D: pin, E: pin, F: pin}
                loads: [{member: KM, at: 0, Fz: -6}]
                """;

        expect(grillage(bridge), "KM.Fz@start", 5);
        expect(grillage(bridge), "KM.Fz@2", 2);
        expect(grillage(bridge), "KM.Fz@end", -1);
        assertThatThrownBy(() -> GrillageAnalysis.of(grillage(bridge.replace("1000", "rigid")))
                        .response())
                .hasMessageContaining("rigid members leave forces undetermined");
    }

    @Test
    void torsionAddsThreeToTheDegreeOfARingAndLetsALoneBeamSpin() {
        String ring = """
                kind: grillage
                nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
                members:
                  AB: &beam {from: A, to: B, EI: 1, GJ: 1}
                  BC: {<<: *beam, from: B, to: C}
                  CD: {<<: *beam, from: C, to: D}
                  DA: {<<: *beam, from: D, to: A}
                supports: {A: pin, B: pin, C: pin}
                """;
        GrillageAnalysis torsionFree = GrillageAnalysis.of(grillage(ring.replace(", GJ: 1", "")));
        GrillageAnalysis lone = GrillageAnalysis.of(Grillage.builder()
                .node("A", 0, 0)
                .node("B", 3, 4)
                .girder(List.of("A", "B"), 1, 1)
                .pins("A", "B")
                .build());

        expect(grillage(ring), "degree", 3);
        assertThat(torsionFree.count()).isEqualTo(-1);
        assertThat(torsionFree.moving(0)).containsExactly("CD", "DA");
        assertThat(torsionFree.motion(0).along("CD", Component.UZ).at(4)).isNotZero();
        assertThatThrownBy(torsionFree::response).hasMessageContaining("mechanism: CD, DA can move");
        assertThat(lone.moving(0)).containsExactly("AB");
    }

    @Test
    void explainsAnInvalidChoiceOfRedundants() {
        assertThatThrownBy(() -> expect(grillage(CROSS + "redundants: [A.Fz, B.Fz]"), "X_1", 0))
                .hasMessage("the degree is 1, but 'redundants' lists 2");
        assertThatThrownBy(() -> expect(grillage(CROSS + "redundants: [AB.M@start]"), "X_1", 0))
                .hasMessageContaining("AB.M@start cannot be a redundant");
        assertThatThrownBy(() -> expect(grillage(CROSS), "X_1", 0))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("need 'redundants'");
    }

    private static Grillage grillage(String file) {
        return (Grillage) StructureFile.parse(file).model();
    }

    private static void expect(Grillage grillage, String quantity, double expected) {
        assertThat(GrillageAnalysis.of(grillage).value(grillage.quantity(quantity)))
                .as(quantity)
                .isCloseTo(expected, within(1e-10 * Math.abs(expected) + 1e-13));
    }
}
