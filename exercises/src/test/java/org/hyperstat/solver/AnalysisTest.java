package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hyperstat.solver.Written.BEAM;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    private final Structure propped = Written.of(
                    BEAM, "supports: {A: fixed, B: roller}", "loads: [{member: AB, qy: -10}]", "redundants: [B.Fy]")
            .structure();

    @Test
    void valuesThatDifferAreNeverGiven() {
        Structure heavier = propped.withLoads(List.of(propped.loads().get(0).times(1.000001)));
        Response checked =
                new CheckedResponse(propped, ForceMethod.solve(propped).result(), StiffnessMethod.solve(heavier));
        assertThatThrownBy(() -> checked.atNode("B", Component.FY))
                .isInstanceOf(Disagreement.class)
                .hasMessageContaining("B.Fy");
        assertThatThrownBy(() -> checked.along("AB", Component.UY))
                .isInstanceOf(Disagreement.class)
                .hasMessageContaining("AB.uy");
    }

    @Test
    void aStateThatIsNotInEquilibriumIsCaught() {
        Response ofLoads = ForceMethod.solve(propped).state(0);
        Structure unloaded = propped.withLoads(List.of());
        assertThatThrownBy(() -> new FreeBodies(unloaded, ofLoads, " in 0")).isInstanceOf(Disagreement.class);
        Structure pushed =
                propped.toBuilder().load(new Load.AtNode("B", 1, 0, 0)).build();
        assertThatThrownBy(() -> new FreeBodies(pushed, ofLoads, " in 0"))
                .isInstanceOf(Disagreement.class)
                .hasMessageContaining("node B");
    }

    @Test
    void beyondItsLimitTheForceMethodIsRefusedAndTheRestStillAnswered() {
        StructureBuilder beam = Structure.builder().node("n0", 0, 0).support(Support.fixed("n0"));
        for (int i = 1; i <= ForceMethod.MAX_MEMBERS + 1; i++) {
            beam.node("n" + i, 6 * i, 0).beam("n" + (i - 1), "n" + i, 1000).support(Support.roller("n" + i));
            beam.lineLoad("n" + (i - 1) + "n" + i, -1);
        }
        Structure structure =
                beam.live(new LiveLoad(List.of("n0n1"), -1, List.of())).build();
        Written large = new Written(structure, Analysis.of(structure));
        assertThat(large.analysis().isCrossChecked()).isFalse();
        large.has("degree", ForceMethod.MAX_MEMBERS + 1);
        large.has("n0.M", 3);
        // The far end of the first span is held by a beam without end, whose stiffness is 2√3 EI / l.
        large.has("max n0.M", 6 + 3 * 2 / (4 + 2 * Math.sqrt(3)));
        large.refuses("X_1", "at most " + ForceMethod.MAX_MEMBERS + " members");
    }

    @Test
    void aSemicircleIsATrueCurveUpToItsUprightEnds() {
        Written arch = Written.of(
                BEAM.replace("20000", "20000, arc: 4"),
                "supports: {A: pin, B: pin}",
                "loads: [{member: AB, at: 4, Fy: -10}]");
        arch.has("A.Fx", 10 / Math.PI);
        arch.has("AB.N@start", -5);
        arch.has("AB.V@end", 10 / Math.PI);
        arch.has("min AB.M", 4 * (5 - Math.hypot(5, 10 / Math.PI)));
        arch.has("AB.uy@4", -10 * 64.0 / 20000 * (3 * Math.PI / 8 - 1 - 1 / (2 * Math.PI)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 1.5, 40})
    void aHaunchMayHaveAnyExponent(double exponent) {
        Written cantilever = Written.of(
                BEAM.replace("20000", "1, haunchStart: {length: 8, ratio: 5, exponent: " + exponent + "}"),
                "supports: {A: fixed}",
                "loads: [{node: B, M: 1}]");
        cantilever.has("B.r", 8 * (1 - 0.8 / (exponent + 1)));
        cantilever.has("AB.uy@end", 64 * (0.5 - 0.8 / (exponent + 2)));
    }
}
