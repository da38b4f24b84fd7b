package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.solver.Written.BEAM;
import static org.hyperstat.solver.Written.TWO_SPANS;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.junit.jupiter.api.Test;

/** Faults that other solvers have shipped. All values are closed forms. */
class KnownFaultsTest {
    private static final String SIMPLE = "supports: {A: pin, B: roller}";

    private final Written hinged =
            Written.of(TWO_SPANS, "supports: {A: fixed, C: fixed}", "hinges: [B]", "loads: [{node: B, Fy: -12}]");

    @Test
    void aHingeWhereEveryMemberIsReleasedIsNoMechanism() {
        hinged.has("mechanisms", 0);
        hinged.has("degree", 2);
        hinged.has("A.M", 48);
    }

    @Test
    void suchAHingeMovesAndEachSideOfItTurns() {
        hinged.has("B.uy", -6.0 * 512 / (3 * 20000));
        hinged.has("AB.r@end", -6.0 * 64 / (2 * 20000));
        hinged.has("BC.r@start", 6.0 * 64 / (2 * 20000));
        hinged.refuses("B.r", "pin joint");
    }

    @Test
    void aSecondLoadAddsToTheFirst() {
        Written twice = Written.of(BEAM, "supports: {A: fixed}", """
                loads: [{member: AB, qy: -1}, {member: AB, qy: -2}, {node: B, Fy: -4}, {node: B, Fy: -5},
                  {member: AB, at: 4, Fy: -6}, {member: AB, at: 4, Fy: -7},
                  {member: AB, misfit: 0.01}, {member: AB, misfit: 0.02}, {support: A, ux: 0.1}, {support: A, ux: 0.2}]""");
        twice.has("A.M", 3 * 32 + 9 * 8 + 13 * 4);
        twice.has("B.ux", 0.33);
    }

    @Test
    void aForceOnASupportGoesIntoItAndNotIntoTheMember() {
        Written beam = Written.of(BEAM, SIMPLE, "loads: [{member: AB, at: 0, Fy: -5}, {member: AB, at: 8, Fy: -7}]");
        beam.has("A.Fy", 5);
        beam.has("B.Fy", 7);
        beam.has("AB.V@start", 0);
        beam.has("AB.V@8", 0);
        beam.has("max AB.V", 0);
    }

    @Test
    void aCoupleAtAHingedEndBendsThatMember() {
        Written beam =
                Written.of(BEAM, "supports: {A: fixed, B: pin}", "hinges: [B]", "loads: [{member: AB, at: 8, M: 16}]");
        beam.has("AB.M@end", 16);
        beam.has("AB.M@start", -8);
    }

    @Test
    void aMemberDrawnTheOtherWayChangesOnlyTheSignOfM() {
        Written beam = Written.of(
                "nodes: {A: [0, 0], B: [8, 0]}",
                "members: {BA: {from: B, to: A, EI: 20000}}",
                "supports: {A: fixed, B: roller}",
                "loads: [{member: BA, qy: -10}]");
        beam.has("B.Fy", 30);
        beam.has("BA.M@end", 80);
        beam.has("min BA.M", -45);
        beam.has("BA.V@end", 50);
    }

    @Test
    void aMechanismIsRefusedEvenIfTheLoadDoesNotMoveIt() {
        Written rolling =
                Written.of(TWO_SPANS, "supports: {A: roller, B: roller, C: roller}", "loads: [{member: AB, qy: -10}]");
        rolling.has("count", 0);
        rolling.has("degree", 1);
        rolling.has("mechanisms", 1);
        rolling.refuses("B.Fy", "mechanism", "AB, BC");
    }

    @Test
    void aMaximumBetweenAnySamplePointsIsFoundWithItsPlace() {
        Written beam = Written.of(BEAM, SIMPLE, "loads: [{member: AB, qy: [0, -9]}]");
        beam.has("max AB.M", 64 / Math.sqrt(3));
        Response response = beam.analysis().response();
        assertThat(response.along("AB", Component.M).max().place().distance())
                .isCloseTo(8 / Math.sqrt(3), within(1e-12));
        assertThat(response.along("AB", Component.UY).min().place().distance())
                .isCloseTo(8 * Math.sqrt(1 - Math.sqrt(8.0 / 15)), within(1e-12));
    }

    @Test
    void anExtremeBesideAJumpNamesItsSide() {
        Written beam = Written.of(BEAM, SIMPLE, "loads: [{member: AB, at: 3, M: 16}]");
        Curve moment = beam.analysis().response().along("AB", Component.M);
        assertThat(moment.max().place()).isEqualTo(Place.before(3));
        assertThat(moment.min().place()).isEqualTo(Place.at(3));
        assertThat(moment.zeros()).containsExactly(3.0);
        beam.has("max AB.M", 6);
        beam.has("min AB.M", -10);
    }

    @Test
    void newtonsAndMillimetresAreJudgedLikeKilonewtonsAndMetres() {
        Written flat = Written.of(
                "nodes: {A: [0, 0], G: [4, 0.001], B: [8, 0]}",
                "members: {AG: {from: A, to: G, EI: 20000}, GB: {from: G, to: B, EI: 20000}}",
                "supports: {A: pin, B: pin}",
                "hinges: [G]",
                "loads: [{node: G, Fy: -1}]");
        flat.has("A.Fx", 2000);
        Analysis small = Analysis.of(Restated.inUnits(flat.structure(), 1000));
        assertThat(small.mechanisms()).isZero();
        assertThat(small.value(Quantity.parse("A.Fx"))).isCloseTo(2e6, within(1e-4));
    }
}
