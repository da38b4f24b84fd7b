package org.hyperstat.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramDrawingTest {

    private static final String POSITIVE = "#d9e8f7";
    private static final String NEGATIVE = "#f9dfdb";

    /** With q = 10 and l = 8: the fixing moment is −ql²/8, the span moment 9ql²/128, and the shears 5ql/8 and −3ql/8. */
    private static Structure propped(String from, String to) {
        return Structure.builder()
                .node("A", 0, 0)
                .node("B", 8, 0)
                .beam(from, to, 1e4)
                .support(Support.fixed("A"))
                .support(Support.roller("B"))
                .lineLoad(from + to, -10)
                .build();
    }

    private static DiagramDrawing diagram(Structure structure, Component force) {
        return DiagramDrawing.of(structure, StiffnessMethod.solve(structure), force);
    }

    @Test
    void theEndValuesAndTheExactExtremeAreLabelled() {
        assertThat(Picture.of(diagram(propped("A", "B"), Component.M)).texts())
                .containsExactlyInAnyOrder("M [kNm]", "−80", "45", "A", "B");
        assertThat(Picture.of(diagram(propped("A", "B"), Component.V)).texts())
                .containsExactlyInAnyOrder("V [kN]", "50", "−30", "A", "B");
    }

    @ParameterizedTest
    @CsvSource({"A, B", "B, A"})
    void momentsLieOnTheTensionSideWhicheverWayTheMemberRuns(String from, String to) {
        Picture picture = Picture.of(diagram(propped(from, to), Component.M));
        List<Point> off = Stream.concat(picture.filled(POSITIVE).stream(), picture.filled(NEGATIVE).stream())
                .filter(corner -> Math.abs(corner.y()) > 0.01)
                .toList();

        // The moment changes sign at l/4.
        assertThat(off).hasSizeGreaterThan(20).allMatch(corner -> (corner.x() < 2) == (corner.y() > 0));
    }

    @Test
    void bothSidesOfAJumpAreLabelledAndAConstantStretchOnce() {
        Structure beam = propped("A", "B").toBuilder()
                .support(Support.pin("A"))
                .loads(List.of(new Load.Concentrated("AB", 2, 0, 0, 16)))
                .build();

        assertThat(Picture.of(diagram(beam, Component.M)).texts()).contains("4", "−12");
        assertThat(Picture.of(diagram(beam, Component.V)).texts()).containsOnlyOnce("2");
    }

    @Test
    void roundingErrorsAreNotMagnifiedIntoADiagram() {
        Structure arch = Structure.builder()
                .node("A", 0, 0)
                .node("B", 20_000, 0)
                .beam("A", "B", 1e13)
                .change("AB", member -> member.withAxis(Axis.parabola(4000)))
                .support(Support.pin("A"))
                .support(Support.pin("B"))
                .load(new Load.Line("AB", Load.Direction.Y, 0, 20_000, -10, -10, true))
                .build();
        Picture picture = Picture.of(diagram(arch, Component.M));

        assertThat(picture.texts()).containsExactlyInAnyOrder("M [kNm]", "0", "A", "B");
        assertThat(picture.filled(POSITIVE)).isEmpty();
    }

    @Test
    void aUnitStateIsHeadedAsVirtualAndWithoutAUnit() {
        Structure beam = propped("A", "B");
        List<Redundant> prop = List.of(beam.redundant("B.Fy"));
        Drawing drawing = DiagramDrawing.of(beam, ForceMethod.solve(beam, prop).state(1), Component.M)
                .over(SystemDrawing.of(beam).bare().unitState(prop, 1));

        assertThat(Picture.of(drawing).texts()).containsExactlyInAnyOrder("M1", "X1 = 1", "8", "A", "B");
    }

    @Test
    void barForcesAreNumbers() {
        Structure bracket = Structure.builder()
                .node("A", 0, 0)
                .node("B", 0, 3)
                .node("C", 4, 0)
                .bar("A", "C", 1e5)
                .bar("B", "C", 1e5)
                .support(Support.pin("A"))
                .support(Support.pin("B"))
                .load(new Load.AtNode("C", 0, -30, 0))
                .build();
        Picture picture = Picture.of(DiagramDrawing.barForces(bracket, StiffnessMethod.solve(bracket)));

        assertThat(picture.texts()).contains("−40", "50");
        assertThat(picture.filled(POSITIVE)).isEmpty();
    }

    @Test
    void aPositiveInfluenceLineLiesBelowAndMayKeepItsValuesToItself() {
        Structure beam = propped("B", "A");
        Function<String, Curve> line = StiffnessMethod.influenceLine(beam, Quantity.atNode("B", Component.FY));
        DiagramDrawing drawing = DiagramDrawing.influenceLine(beam, List.of("BA"), member -> line.apply(member.name()));

        assertThat(Picture.of(drawing).filled(POSITIVE)).isNotEmpty().allMatch(corner -> corner.y() < 0.01);
        // A load at midspan gives the prop 5/16 of itself.
        assertThat(Picture.of(drawing.ordinateAt("BA", Place.at(4))).texts()).contains("1", "0.3125");
        assertThat(Picture.of(drawing.withoutValues()).texts()).containsExactlyInAnyOrder("A", "B");
        assertThat(drawing.withoutValues().description().plain(Locale.ENGLISH))
                .contains("BA: positive from 0 m to 8 m, curved");
    }

    @Test
    void anEnvelopeShowsBothCurves() {
        Structure beam = propped("A", "B");
        Curve heavy = StiffnessMethod.solve(beam).along("AB", Component.V);
        Curve light = StiffnessMethod.solve(
                        beam.withLoads(List.of(beam.loads().get(0).times(0.5))))
                .along("AB", Component.V);

        assertThat(Picture.of(DiagramDrawing.envelope(
                                beam, Component.V, List.of("AB"), member -> heavy, member -> light))
                        .texts())
                .contains("50", "25", "−30", "−15");
    }

    @Test
    void theTextAlternativeGivesTheOrdinates() {
        assertThat(diagram(propped("A", "B"), Component.M).description().plain(Locale.GERMAN))
                .isEqualTo("Zustandslinie M [kNm]. AB: −80 bei 0 m, 45 bei 5 m.");
    }

    @Test
    void aLoadedBeamSagsBetweenItsSupports() {
        Structure beam = propped("A", "B");
        Picture picture = Picture.of(DisplacedDrawing.deflection(beam, StiffnessMethod.solve(beam)));
        List<Point> line =
                picture.corners(picture.with("path", "stroke", "#0b55a0").get(0));

        assertThat(line.get(0).y()).isCloseTo(0, within(0.01));
        assertThat(line.get(line.size() - 1).y()).isCloseTo(0, within(0.01));
        // A propped cantilever is lowest at 0.5785 l.
        assertThat(Collections.min(line, Comparator.comparingDouble(Point::y)).x())
                .isCloseTo(4.63, within(0.21));
    }

    @Test
    void aMechanismStandsDisplacedUntilAStylesheetLetsItMove() {
        Structure lever = Structure.builder()
                .node("A", 0, 0)
                .node("B", 4, 0)
                .beam("A", "B", 1)
                .support(Support.pin("A"))
                .build();
        Picture picture = Picture.of(
                DisplacedDrawing.motion(lever, Stability.of(lever).motions().get(0)));

        assertThat(picture.with("g", "class", "still"))
                .singleElement()
                .matches(group -> group.getAttribute("display").equals("inline"));
        assertThat(picture.with("g", "class", "moving"))
                .singleElement()
                .matches(group -> group.getAttribute("display").equals("none"));
        String[] positions =
                picture.all("animate").get(0).getAttribute("values").split(";", -1);
        assertThat(positions[0]).isEqualTo(positions[2]).isNotEqualTo(positions[1]);
    }
}
