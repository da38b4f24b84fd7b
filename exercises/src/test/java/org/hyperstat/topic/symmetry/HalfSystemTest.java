package org.hyperstat.topic.symmetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.topic.force.Candidates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalfSystemTest {
    /** Two storeys and two bays with every kind of load, members drawn either way, and an extensible post on a spring. */
    private static final String CROWDED = """
            nodes: {A: [0, 0], B: [0, 4], C: [5, 4], D: [10, 4], E: [10, 0], F: [5, 0], G: [5, 7]}
            members:
              AB: {from: A, to: B, EI: 1000}
              ED: {from: E, to: D, EI: 1000}
              BC: {from: B, to: C, EI: 3000, EA: 90000}
              CD: {from: C, to: D, EI: 3000, EA: 90000}
              BG: {from: B, to: G, EI: 2000, parabola: 0.5}
              DG: {from: D, to: G, EI: 2000, parabola: -0.5}
              FC: {from: F, to: C, EI: 1500, EA: 50000}
              CG: {from: C, to: G, EI: 500, EA: 20000}
            supports: {A: fixed, E: fixed, F: {ux: fixed, uy: 8000, r: 3000}}
            loads:
            - {member: BC, qy: [-3, -9], from: 1, to: 4}
            - {member: ED, qn: 4}
            - {member: DG, qy: -2, projected: true}
            - {member: CD, at: 2, Fx: 3, Fy: -5, M: 7}
            - {member: FC, at: 1, Fx: 6, Fy: -2}
            - {node: G, Fx: 2, Fy: -8, M: 3}
            - {member: ED, alpha: 1e-5, T: 20, dT: 15, depth: 0.4}
            - {member: CG, misfit: 0.001}
            - {support: E, ux: 0.002, uy: -0.003, r: 0.001}
            """;

    @Test
    void theHalvesAddUpToTheWhole() {
        Structure whole = StructureFile.parse(CROWDED).structure();
        Response expected = StiffnessMethod.solve(whole);
        List<PartSystem> parts = PartSystem.of(whole, false);
        List<Quantity.Local> forces = new ArrayList<>(Candidates.reactions(whole));
        whole.members()
                .forEach(member -> Stream.of(Component.N, Component.V, Component.M)
                        .forEach(force -> Stream.of(Place.START, Place.at(2), Place.before(2), Place.END)
                                .forEach(place -> forces.add(Quantity.atSection(member.name(), force, place)))));
        List<Response> solved = parts.stream()
                .map(part -> ForceMethod.solve(part.structure()).result())
                .toList();

        for (Quantity.Local force : forces) {
            double sum = IntStream.range(0, 2)
                    .mapToDouble(i -> parts.get(i)
                            .counterpart(force)
                            .map(share -> share.factor() * solved.get(i).value(share.force()))
                            .orElse(0.0))
                    .sum();
            assertThat(sum).as(force.toString()).isCloseTo(expected.value(force), within(1e-7));
        }
    }

    @Test
    void aClampedPortalHasTheHalfSystemsOfTheTextbook() {
        Structure portal = Structure.builder()
                .node("A", 0, 0)
                .node("B", 0, 4)
                .node("C", 3, 4)
                .node("D", 6, 4)
                .node("E", 6, 0)
                .beam("A", "B", 1)
                .beam("B", "C", 2)
                .beam("C", "D", 2)
                .beam("D", "E", 1)
                .support(Support.fixed("A"))
                .support(Support.fixed("E"))
                .load(new Load.AtNode("B", 10, 0, 0))
                .load(new Load.AtNode("C", 0, -8, 0))
                .build();
        Structure symmetric = new HalfSystem(Mirror.vertical(portal), Parity.SYMMETRIC).structure();
        Structure antimetric = new HalfSystem(Mirror.vertical(portal), Parity.ANTIMETRIC).structure();

        assertThat(AxisSupport.at(symmetric, "C")).isEqualTo(AxisSupport.SLIDING_CLAMP);
        assertThat(AxisSupport.at(antimetric, "C")).isEqualTo(AxisSupport.ROLLER);
        assertThat(PartLoad.on(symmetric)).extracting(PartLoad::size).containsExactly(5.0, 4.0);
        // The corner moment under a side load H is (H h / 2) · 3k / (6k + 1), with k = (2/6) / (1/4).
        assertThat(ForceMethod.solve(antimetric)
                        .result()
                        .along("AB", Component.M)
                        .at(Place.END))
                .isCloseTo(20 * 4 / 9.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "E: fixed|E: pin|supports at A and E",
                "to: D, EI: 1000|to: D, EI: 1200|member AB differs",
                "E: [10, 0]|E: [10, 1]|no mirror image"
            })
    void whatIsNotSymmetricIsNamed(String right, String wrong, String message) {
        Structure lopsided = StructureFile.parse(CROWDED.replace(right, wrong).replace(", r: 0.001", ""))
                .structure();
        assertThatThrownBy(() -> PartSystem.of(lopsided, false))
                .isInstanceOf(StructureException.class)
                .hasMessageContaining(message);
    }
}
