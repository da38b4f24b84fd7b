package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten thousand members, in shapes that defeat dense algebra, band orderings or a plain elimination. */
class LargeStructuresTest {
    private static final int MEMBERS = 10_000;

    @ParameterizedTest
    @CsvSource({"1400, 3, true", "1400, 3, false", "70, 70, true", "70, 70, false"})
    void aShuffledFrameIsInEquilibrium(int storeys, int bays, boolean extensible) {
        Section section = extensible ? StoreyFrame.EXTENSIBLE : StoreyFrame.INEXTENSIBLE;
        Structure frame = new StoreyFrame(storeys, bays, section, true).build();
        Response response = StiffnessMethod.solve(frame);
        double horizontal = 0;
        double moment = 0;
        for (Support foot : frame.supports()) {
            horizontal += response.atNode(foot.node(), Component.FX);
            moment += response.atNode(foot.node(), Component.M)
                    + response.atNode(foot.node(), Component.FY)
                            * frame.node(foot.node()).x();
        }
        double width = bays * StoreyFrame.BAY;
        double ofLoads = storeys * StoreyFrame.GIRDER_LOAD * width * width / 2
                - StoreyFrame.SIDE_LOAD * StoreyFrame.STOREY * storeys * (storeys + 1) / 2;
        assertThat(horizontal).isCloseTo(-storeys * StoreyFrame.SIDE_LOAD, withinPercentage(1e-7));
        assertThat(moment).isCloseTo(-ofLoads, withinPercentage(1e-7));
        assertThat(Stability.of(frame).degree()).isEqualTo(3 * storeys * bays);
    }

    @Test
    void theOrderOfTheNodesChangesNoResult() {
        Structure listed = new StoreyFrame(70, 3, StoreyFrame.EXTENSIBLE, false).build();
        Response expected = StiffnessMethod.solve(listed);
        Response actual = StiffnessMethod.solve(new StoreyFrame(70, 3, StoreyFrame.EXTENSIBLE, true).build());
        for (Member member : listed.members()) {
            Quantity.Local moment = Quantity.atSection(member.name(), Component.M, Place.END);
            assertThat(actual.value(moment)).isCloseTo(expected.value(moment), within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e7, Section.RIGID})
    void aLongTrussCarriesItsLoadAsABeamDoes(double ea) {
        int panels = MEMBERS / 4;
        Solved.of(truss(panels, ea)
                        .load(new Load.AtNode("b" + panels / 2, 0, -8, 0))
                        .build())
                .has("b0.Fy", 4)
                .has("t1250t1251.N", -4 * 1250 * 3 / 4.0);
    }

    @Test
    void oneWeakPanelInALongTrussIsFound() {
        Stability stability = Stability.of(truss(MEMBERS / 4, 1)
                .change("b700t701", bar -> bar.withRelease(End.END, Component.N))
                .bar("t5", "b6", 1)
                .build());
        assertThat(List.of(stability.count(), stability.degree(), stability.mechanisms()))
                .containsExactly(0, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, Section.RIGID})
    void aFinelyDividedBeamKeepsItsDigits(double ea) {
        StructureBuilder beam = chain(
                i -> new Point(8.0 * i / MEMBERS, 6.0 * i / MEMBERS),
                Section.bending(1000).withEa(ea));
        Solved.of(beam.support(Support.fixed("n0"))
                        .support(Support.pin("n" + MEMBERS))
                        .load(new Load.AtNode("n" + MEMBERS / 2, 3, -4, 0))
                        .build())
                .has("n0.M", 3 * 50 / 16.0)
                .has("n" + MEMBERS + ".r", 500 / 32e3);
    }

    @Test
    void aSlenderZigzagIsSolvedThoughItsFactorsHaveNoDigitLeft() {
        StructureBuilder zigzag = chain(i -> new Point(i, i % 2), StoreyFrame.EXTENSIBLE);
        Solved.of(zigzag.support(Support.fixed("n0"))
                        .load(new Load.AtNode("n" + MEMBERS, 0, 0, 5e4))
                        .build())
                .has("n0.M", -5e4)
                .has("n" + MEMBERS + ".r", MEMBERS * Math.sqrt(2));
    }

    @Test
    void anInextensiblePolygonApproachesTheArch() {
        StructureBuilder arch = chain(
                i -> new Point(-Math.cos(Math.PI * i / MEMBERS), Math.sin(Math.PI * i / MEMBERS)), Section.bending(1));
        Solved solved = Solved.of(arch.support(Support.pin("n0"))
                .support(Support.pin("n" + MEMBERS))
                .load(new Load.AtNode("n" + MEMBERS / 2, 0, -1, 0))
                .build());
        assertThat(solved.value("n0.Fx")).isCloseTo(1 / Math.PI, within(1e-7));
    }

    @Test
    void aWheelSharesTheLoadOnItsHub() {
        int spokes = MEMBERS / 2;
        StructureBuilder wheel = Structure.builder().node("hub", 0, 0);
        for (int i : shuffled(spokes)) {
            double angle = 2 * Math.PI * i / spokes;
            wheel.node("n" + i, Math.cos(angle), Math.sin(angle)).bar("hub", "n" + i, 1);
            wheel.support(new Support("n" + i, Support.FIXED, 1, Support.FREE, Math.toDegrees(angle)));
        }
        for (int i = 0; i < spokes; i++) {
            wheel.bar("n" + i, "n" + (i + 1) % spokes, 1);
        }
        Solved.of(wheel.load(new Load.AtNode("hub", 1, 0, 0)).build()).has("hub.ux", 2.0 / spokes);
    }

    private static StructureBuilder chain(IntFunction<Point> place, Section section) {
        StructureBuilder chain = Structure.builder();
        for (int i : shuffled(MEMBERS + 1)) {
            chain.node("n" + i, place.apply(i).x(), place.apply(i).y());
        }
        for (int i = 0; i < MEMBERS; i++) {
            chain.beam("n" + i, "n" + (i + 1), section);
        }
        return chain;
    }

    /** Simply supported, with panels 3 long and 4 high whose diagonals rise to the right. */
    private static StructureBuilder truss(int panels, double ea) {
        StructureBuilder truss = Structure.builder();
        for (int i : shuffled(panels + 1)) {
            truss.node("b" + i, 3 * i, 0).node("t" + i, 3 * i, 4).bar("b" + i, "t" + i, ea);
        }
        for (int i = 0; i < panels; i++) {
            truss.bar("b" + i, "b" + (i + 1), ea)
                    .bar("t" + i, "t" + (i + 1), ea)
                    .bar("b" + i, "t" + (i + 1), ea);
        }
        return truss.support(Support.pin("b0")).support(Support.roller("b" + panels));
    }

    private static List<Integer> shuffled(int size) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, new Random(2));
        return order;
    }
}
