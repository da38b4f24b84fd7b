package org.hyperstat.topic.virtual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.topic.Posed.keys;
import static org.hyperstat.topic.Posed.number;
import static org.hyperstat.topic.Posed.published;
import static org.hyperstat.topic.Posed.slipped;
import static org.hyperstat.topic.Posed.written;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Rule;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.junit.jupiter.api.Test;

class VirtualDisplacementProblemTest {
    private static final Structure SIMPLE_BEAM = written("""
            nodes: {A: [0, 0], B: [8, 0]}
            members: {AB: {from: A, to: B, EI: 1}}
            supports: {A: pin, B: roller}
            loads: [{member: AB, qy: -10}]
            """);
    private static final Structure THREE_HINGED = written("""
            nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [8, 4], E: [8, 0]}
            members:
              AB: {from: A, to: B, EI: 1}
              BC: {from: B, to: C, EI: 1}
              CD: {from: C, to: D, EI: 1}
              DE: {from: D, to: E, EI: 1}
            hinges: [C]
            supports: {A: pin, E: pin}
            loads: [{member: BC, qy: -10}, {member: CD, qy: -10}]
            """);

    /** ETH Zurich, Baustatik II, chapter I: Q = P/2 · tan θ, here with P = 12 and tan θ = 4/3. */
    @Test
    void theToggleClampsWithHalfTheLoadTimesTheTangent() {
        assertThat(keys(problem(published("toggle"), "B.Fx")))
                .containsExactly("release=horizontal", "virtual_1=0.6667", "force=-8");
    }

    /** M = q a b / 2 and V = q (l/2 − a), with a = 2 and b = 6. */
    @Test
    void aLineLoadIsDividedAtTheCut() {
        assertThat(keys(problem(SIMPLE_BEAM, "AB.M@2")))
                .containsExactly("release=turn", "virtual_1a=-0.75", "virtual_1b=-0.75", "force=60");
        assertThat(keys(problem(SIMPLE_BEAM, "AB.V@2")))
                .containsExactly("release=across", "virtual_1a=0.125", "virtual_1b=-0.375", "force=20");
    }

    /** B = q l / 3 under a triangle that rises toward B. */
    @Test
    void aTriangularLoadActsAtItsCentroid() {
        Problem triangle = problem(
                SIMPLE_BEAM.withLoads(List.of(new Load.Line("AB", Load.Direction.Y, 0, 8, 0, -9, false))), "B.Fy");

        assertThat(keys(triangle)).containsExactly("release=vertical", "virtual_1=-0.6667", "force=24");
        assertThat(slipped(triangle, "virtual_1", "resultant-misplaced")).containsExactly(-1.0);
        assertThat(slipped(triangle, "force", "length-left-out")).containsExactly(3.0);
    }

    /** H = q l² / (8 h). The line through A and C meets the vertical through E at twice the height. */
    @Test
    void theThrustOfAThreeHingedFrameFollowsFromItsPole() {
        assertThat(keys(withPole("E.Fx")))
                .containsExactly(
                        "release=horizontal",
                        "pole_x=8",
                        "pole_y=8",
                        "rotation=0.125",
                        "virtual_1=0.25",
                        "virtual_2=0.25",
                        "force=-20");
    }

    /** With the pole 10 m above E, the foot moves by 1 if the part turns by 1/10. */
    @Test
    void theRotationFollowsThroughFromAWrongPole() {
        Rule rule = number(withPole("E.Fx").pose(), "rotation").value().rules().get(0);

        assertThat(rule.formula().applyAsDouble(field -> field.equals("pole_x") ? 8 : 10))
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void aMechanismWhosePolesAreAllNodesHasNoneToAskFor() {
        assertThat(withPole("E.Fy").pose().flaws()).extracting(Flaw::kind).containsExactly(Flaw.Kind.UNSUITABLE);
    }

    @Test
    void anIndeterminateStructureIsRefused() {
        assertThatThrownBy(() -> problem(published("propped-uniform"), "B.Fy").pose())
                .isInstanceOf(StructureException.class)
                .hasMessageContaining("B.Fy");
    }

    /** The families ask for a few forces only; the method must give all others too, under loads of every kind. */
    @Test
    void everyForceOfEveryLayoutIsWhatTheSolversGive() {
        for (int seed = 0; seed < 24; seed++) {
            Structure structure = loadedAllOver(
                    new DeterminateLayouts(new Dice(seed)).draw(1 + seed % 3).builder());
            Analysis analysis = Analysis.of(structure);
            for (Quantity.Local force : forces(structure)) {
                Exercise exercise = new VirtualDisplacementProblem(structure, force, false).pose();

                assertThat(number(exercise, "force").key())
                        .as("%s of %s", force, structure)
                        .isCloseTo(analysis.value(force), within(1e-7));
            }
        }
    }

    private static Structure loadedAllOver(StructureBuilder builder) {
        Structure bare = builder.build();
        bare.nodes().forEach(node -> builder.load(new Load.AtNode(node.name(), 3, -7, 0)));
        bare.members().stream()
                .filter(member -> !member.isBar())
                .forEach(member -> builder.load(
                                new Load.Line(member.name(), Load.Direction.NORMAL, 0.5, member.length(), -2, 5, false))
                        .load(new Load.Concentrated(member.name(), 1, 4, -6, 9)));
        return builder.build();
    }

    private static List<Quantity.Local> forces(Structure structure) {
        List<Quantity.Local> forces = new ArrayList<>();
        structure
                .supports()
                .forEach(support ->
                        support.reactions().forEach(reaction -> forces.add(Quantity.atNode(support.node(), reaction))));
        for (Member member : structure.members()) {
            forces.add(Quantity.atSection(member.name(), Component.N, Place.START));
            if (!member.isBar()) {
                forces.add(Quantity.atSection(member.name(), Component.M, Place.at(1)));
                forces.add(Quantity.atSection(member.name(), Component.V, Place.before(1)));
            }
        }
        return forces;
    }

    private static Problem withPole(String force) {
        return new VirtualDisplacementProblem(
                THREE_HINGED, THREE_HINGED.redundant(force).released(), true);
    }

    private static Problem problem(Structure structure, String force) {
        return new VirtualDisplacementProblem(
                structure, structure.redundant(force).released(), false);
    }
}
