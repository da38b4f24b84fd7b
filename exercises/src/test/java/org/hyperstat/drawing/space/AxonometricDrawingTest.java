package org.hyperstat.drawing.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.grillage.GrillageAnalysis;
import org.hyperstat.solver.space.SpaceStability;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;

class AxonometricDrawingTest {
    private static final SpaceStructure FRAME =
            (SpaceStructure) StructureFile.parse("""
            kind: space
            nodes: {A: [0, 0, 0], B: [0, 0, 3], C: [5, 0, 3], D: [5, 4, 3], E: [5, 4, 0]}
            members:
              AB: {from: A, to: B}
              BC: {from: B, to: C, releaseEnd: [My, Mz]}
              CD: {from: C, to: D}
              ED: {from: E, to: D, type: bar}
            supports: {A: fixed, E: {uz: fixed, ux: fixed}}
            """).model();

    @Test
    void noLabelOfAGrillageTouchesAnything() {
        Random random = new Random(5);
        for (int trial = 0; trial < 10; trial++) {
            Grillage grillage = bridge(random.nextInt(3, 7), random.nextInt(3, 7), random.nextInt(2, 4));
            GrillageAnalysis analysis = GrillageAnalysis.of(grillage);
            GrillageDrawing system = GrillageDrawing.of(grillage);
            List<Drawing> drawings = List.of(
                    system.memberLabel("EF", Text.math("2 EI")),
                    system.released(grillage.redundants())
                            .asked(grillage.redundants().get(0).released(), Text.math("X_1")),
                    system.bare().released(grillage.redundants()).diagram(analysis.state(2), Component.M),
                    system.exploded().diagram(analysis.response(), Component.V),
                    system.diagram(analysis.response(), Component.M),
                    system.diagram(analysis.response(), Component.UZ));

            assertThat(drawings)
                    .allSatisfy(drawing ->
                            assertThat(drawing.collisions(Locale.GERMAN)).isEmpty());
        }
    }

    @Test
    void aGrillageShowsAndDescribesItsLoadsAndDimensions() {
        GrillageDrawing drawing = GrillageDrawing.of(bridge(4, 6, 3));

        assertThat(drawing.svg(Locale.ENGLISH).replaceAll("<[^>]*>", "").replace('\u00A0', ' '))
                .contains("8 kN/m", "30 kN", "4 m");
        assertThat(drawing.description().plain(Locale.ENGLISH))
                .contains("torsion-free girder EF through E, K, L, F", "−30 kN");
        assertThat(drawing.description().plain(Locale.GERMAN)).contains("Trägerrost", "Streckenlast auf AB");
        assertThat(drawing.withoutUnits().svg(Locale.ENGLISH)).doesNotContain("kN");
    }

    @Test
    void onlyAGirderThatIsCutLooseIsLifted() {
        Grillage grillage = bridge(4, 6, 3);
        List<Redundant> one = grillage.redundants().subList(0, 1);
        GrillageLayout whole = new GrillageLayout(grillage, List.of(), false, false);
        GrillageLayout cut = new GrillageLayout(grillage, List.of(one.get(0).released()), false, false);

        assertThat(cut.at("A").y()).isGreaterThan(cut.at("F").y());
        assertThat(List.of(cut.at("K"), cut.at("C"))).containsExactly(whole.at("K"), whole.at("C"));
    }

    @Test
    void aSpaceFrameNamesItsReleasesAndShowsItsMotion() {
        SpaceDrawing drawing = SpaceDrawing.of(FRAME);
        SpaceDrawing moving = drawing.moving(SpaceStability.of(FRAME).motion(0));

        assertThat(drawing.collisions(Locale.ENGLISH)).isEmpty();
        assertThat(drawing.description().plain(Locale.ENGLISH)).contains("My released at C", "E holds ux, uz");
        assertThat(moving.description().plain(Locale.GERMAN)).contains("Als Mechanismus bewegen sich");
        assertThat(moving.svg(Locale.ENGLISH)).contains("class=\"moving\"");
    }

    /** Two main girders on one cross beam. */
    private static Grillage bridge(double left, double right, double apart) {
        Grillage grillage = Grillage.builder()
                .node("A", 0, 2)
                .node("K", left, 2)
                .node("B", left + right, 2)
                .node("C", 0, 2 + apart)
                .node("L", left, 2 + apart)
                .node("D", left + right, 2 + apart)
                .node("E", left, 0)
                .node("F", left, 4 + apart)
                .girder(List.of("A", "K", "B"), 2000)
                .girder(List.of("C", "L", "D"), 2000)
                .girder(List.of("E", "K", "L", "F"), 1000)
                .pins("A", "B", "C", "D", "E", "F")
                .lineLoad("AB", -8)
                .pointLoad("CD", left + right / 2, -30)
                .build();
        return grillage.withRedundants(List.of(
                Redundant.of(grillage.crossingForce("AB", "K")), Redundant.of(grillage.crossingForce("CD", "L"))));
    }
}
