package org.hyperstat.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.hyperstat.drawing.Picture.Head;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class SystemDrawingTest {

    private static final String RED = "#b0231a";
    private static final String BLUE = "#0b55a0";

    private static final Structure PROPPED = Structure.builder()
            .node("A", 0, 0)
            .node("B", 6, 0)
            .beam("A", "B", 1e4)
            .support(Support.fixed("A"))
            .support(Support.roller("B"))
            .build();

    @ParameterizedTest
    @CsvSource({"0, -10, 0, -1", "0, 10, 0, 1", "10, 0, 1, 0", "-10, 0, -1, 0"})
    void aForcePointsTheWayItActs(double fx, double fy, double x, double y) {
        Picture picture = loaded(new Load.Concentrated("AB", 2, fx, fy, 0));

        assertThat(picture.heads(RED)).singleElement().satisfies(head -> assertPoints(head, x, y));
        assertThat(picture.texts()).contains("10 kN", "2 m", "4 m");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aPositiveCoupleTurnsCounterClockwise(int sign) {
        Head head = loaded(new Load.Concentrated("AB", 2, 0, 0, 8.0 * sign))
                .heads(RED)
                .get(0);

        assertThat(sign * turn(head, new Point(2, 0))).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"Y, -4, 0, -1", "Y, 4, 0, 1", "NORMAL, 4, 0, -1", "NORMAL, -4, 0, 1", "X, 4, 1, 0", "X, -4, -1, 0"})
    void everyArrowOfALineLoadPointsTheWayItActs(Load.Direction direction, double q, double x, double y) {
        Picture picture = loaded(Load.Line.uniform(PROPPED.member("AB"), direction, q));

        assertThat(picture.heads(RED)).hasSizeGreaterThan(10).allSatisfy(head -> assertPoints(head, x, y));
    }

    /** The first span is so short that there is free room just beyond it. */
    @ParameterizedTest
    @ValueSource(doubles = {10, -10})
    void aForceInLineWithAMemberStaysAtItsOwnNode(double force) {
        Structure beam = Structure.builder()
                .node("A", 0, 0)
                .node("B", 1.5, 0)
                .node("C", 14, 0)
                .beam("A", "B", 1e4)
                .beam("B", "C", 1e4)
                .support(Support.roller("B"))
                .support(Support.pin("C"))
                .build();

        Point node = tipUnder(beam, new Load.AtNode("B", 0, -10, 0));
        Point tip = tipUnder(beam, new Load.AtNode("B", force, 0, 0));

        assertThat(tip.minus(node).length()).isLessThan(Arrows.LENGTH + 10);
    }

    @Test
    void aLineLoadThatChangesSignChangesDirection() {
        Picture picture = loaded(new Load.Line("AB", Load.Direction.Y, 0, 6, -4, 4, false));

        assertThat(picture.heads(RED))
                .isNotEmpty()
                .allSatisfy(head -> assertPoints(head, 0, head.tip().x() < 3 ? -1 : 1));
    }

    @Test
    void oneLoadOverSeveralSpansHasOneLabel() {
        Structure twoSpans = PROPPED.toBuilder()
                .node("C", 10, 0)
                .beam("B", "C", 1e4)
                .lineLoad("BC", -5)
                .lineLoad("AB", -5)
                .build();

        assertThat(Picture.of(SystemDrawing.of(twoSpans)).texts()).containsOnlyOnce("5 kN/m");
    }

    @Test
    void imposedDeformationsAreGivenInMillimetresAndKelvin() {
        Structure imposed = PROPPED.withLoads(List.of(
                new Load.SupportMovement("B", 0, -0.02, 0),
                new Load.Temperature("AB", 1e-5, 0, -15, 0.4),
                new Load.Misfit("AB", 0.003)));
        Picture picture = Picture.of(SystemDrawing.of(imposed));

        assertThat(picture.texts()).contains("20 mm", "ΔT = −15 K", "Δl = +3 mm");
        assertPoints(picture.heads(RED).get(0), 0, -1);
    }

    @Test
    void numbersFollowTheLanguageAndMayStandWithoutUnits() {
        SystemDrawing drawing =
                SystemDrawing.of(PROPPED.withLoads(List.of(new Load.Concentrated("AB", 1.5, 0, -7.5, 0))));

        assertThat(Picture.of(drawing, Locale.GERMAN).texts()).contains("7,5 kN", "1,5 m", "4,5 m");
        assertThat(Picture.of(drawing.without(Part.UNITS)).texts()).contains("7.5", "1.5", "4.5");
        assertThat(Picture.of(drawing.bare()).texts()).containsExactlyInAnyOrder("A", "B");
    }

    @Test
    void aCallersLabelHidesTheValueFromTheTextAlternativeToo() {
        Load load = new Load.Concentrated("AB", 2, 0, -77, 0);
        SystemDrawing drawing =
                SystemDrawing.of(PROPPED.withLoads(List.of(load))).loadLabel(load, Text.math("P"));

        assertThat(Picture.of(drawing).texts()).contains("P").doesNotContain("77 kN");
        assertThat(drawing.description().plain(Locale.ENGLISH))
                .contains("P downward")
                .doesNotContain("77");
    }

    @ParameterizedTest
    @CsvSource({"B.Fy, 0, 1", "-B.Fy, 0, -1", "A.Fx, 1, 0", "-A.Fx, -1, 0"})
    void aRedundantReactionPointsAlongItsAxis(String redundant, double x, double y) {
        assertThat(primary(redundant).heads(BLUE)).singleElement().satisfies(head -> assertPoints(head, x, y));
    }

    /** A.M is counter-clockwise, and the sagging moment at the start of the beam turns it clockwise. */
    @ParameterizedTest
    @CsvSource({"A.M, 1", "-A.M, -1", "AB.M@start, -1", "-AB.M@start, 1"})
    void aFixingMomentTurnsAsItsSignSays(String redundant, int sense) {
        assertThat(primary(redundant).heads(BLUE))
                .singleElement()
                .satisfies(head ->
                        assertThat(sense * turn(head, new Point(0, 0))).isPositive());
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "-, -1"})
    void sectionForcesActInOppositePairs(String prefix, int sign) {
        Point cut = new Point(3, 0);

        assertThat(primary(prefix + "AB.N@3").heads(BLUE))
                .hasSize(2)
                .allSatisfy(head -> assertPoints(head, sign * isBefore(head, cut), 0));
        assertThat(primary(prefix + "AB.V@3").heads(BLUE))
                .hasSize(2)
                .allSatisfy(head -> assertPoints(head, 0, -sign * isBefore(head, cut)));
        assertThat(primary(prefix + "AB.M@3").heads(BLUE))
                .hasSize(2)
                .allSatisfy(head ->
                        assertThat(sign * isBefore(head, cut) * turn(head, cut)).isPositive());
    }

    @Test
    void theMomentOverASupportIsTheSamePairFromEitherSpan() {
        Structure twoSpans = PROPPED.toBuilder()
                .node("C", 10, 0)
                .beam("B", "C", 1e4)
                .support(Support.roller("C"))
                .build();
        Point support = new Point(6, 0);

        for (String redundant : List.of("AB.M@end", "BC.M@start")) {
            Picture picture = Picture.of(SystemDrawing.of(twoSpans).primary(List.of(twoSpans.redundant(redundant))));
            assertThat(picture.hinges()).isOne();
            assertThat(picture.heads(BLUE))
                    .hasSize(2)
                    .allSatisfy(head -> assertThat(isBefore(head, support) * turn(head, support))
                            .isPositive());
        }
    }

    @Test
    void aReleasedRollerIsGone() {
        Structure cantilever = Structure.builder()
                .node("A", 0, 0)
                .node("B", 6, 0)
                .beam("A", "B", 1e4)
                .support(Support.fixed("A"))
                .build();
        Picture released = Picture.of(SystemDrawing.of(PROPPED).released(List.of(PROPPED.redundant("B.Fy"))));

        assertThat(outlines(released)).isEqualTo(outlines(Picture.of(SystemDrawing.of(cantilever))));
    }

    @Test
    void aClampWithoutItsMomentIsAPin() {
        Structure pinned = PROPPED.toBuilder().support(Support.pin("A")).build();
        Picture released = Picture.of(SystemDrawing.of(PROPPED).released(List.of(PROPPED.redundant("A.M"))));

        assertThat(outlines(released)).isEqualTo(outlines(Picture.of(SystemDrawing.of(pinned))));
    }

    @Test
    void anInclinedRollerKeepsTheDirectionOfItsForce() {
        Structure inclined =
                PROPPED.toBuilder().support(Support.roller("B").turned(30)).build();
        Picture picture = Picture.of(SystemDrawing.of(inclined).primary(List.of(inclined.redundant("B.Fy"))));

        assertThat(picture.texts()).contains("X1", "0.5774 X1");
        assertPoints(picture.heads(BLUE).get(0), 0, 1);
        assertPoints(picture.heads(BLUE).get(1), -1, 0);
    }

    @Test
    void aUnitStateShowsOneRedundantAndNoLoads() {
        Structure loaded = PROPPED.toBuilder().lineLoad("AB", -5).build();
        Picture picture = Picture.of(
                SystemDrawing.of(loaded).unitState(List.of(loaded.redundant("A.M"), loaded.redundant("B.Fy")), 2));

        assertThat(picture.texts()).contains("X2 = 1").noneMatch(text -> text.contains("X1") || text.contains("kN"));
    }

    @Test
    void whatAUserWroteStaysText() {
        String written = "<script>alert(\"x\")</script> & 'more'";
        Picture picture =
                Picture.of(SystemDrawing.of(PROPPED).memberLabel("AB", Text.literal(written + "\u0001\ud800")));

        assertThat(picture.all("script")).isEmpty();
        assertThat(picture.texts()).anyMatch(text -> text.startsWith(written));
        assertThat(picture.root().getAttribute("aria-label")).contains(written);
    }

    @Test
    void theTextAlternativeIsEnoughToSolveTheProblem() {
        Text description = SystemDrawing.of(PROPPED.withLoads(List.of(
                        new Load.Concentrated("AB", 2.5, 0, -10, 0),
                        new Load.Line("AB", Load.Direction.Y, 3, 6, -2, -4, false))))
                .description();

        assertThat(description.plain(Locale.ENGLISH))
                .contains("B at x = 6, y = 0", "beam AB from A to B", "at A fixed", "at B a roller that holds y")
                .contains(
                        "on AB, 2.5 m from A 10 kN downward",
                        "from 2 kN/m to 4 kN/m downward, between 3 m and 6 m from A");
        assertThat(description.plain(Locale.GERMAN))
                .contains("in A Einspannung", "auf AB, 2,5 m ab A 10 kN nach unten");
    }

    private static Picture loaded(Load load) {
        return Picture.of(SystemDrawing.of(PROPPED.withLoads(List.of(load))));
    }

    private static Point tipUnder(Structure structure, Load load) {
        Picture picture = Picture.of(SystemDrawing.of(structure.withLoads(List.of(load))));
        return picture.heads(RED).get(0).tip();
    }

    private static Picture primary(String redundant) {
        return Picture.of(SystemDrawing.of(PROPPED).primary(List.of(PROPPED.redundant(redundant))));
    }

    private static List<String> outlines(Picture picture) {
        return picture.all("path").stream()
                .map((Element path) -> path.getAttribute("d"))
                .toList();
    }

    private static int isBefore(Head head, Point cut) {
        return head.tip().x() < cut.x() ? 1 : -1;
    }

    private static double turn(Head head, Point centre) {
        return head.tip().minus(centre).cross(head.direction());
    }

    private static void assertPoints(Head head, double x, double y) {
        assertThat(head.direction().dot(new Point(x, y))).as("%s", head).isGreaterThan(0.99);
    }
}
