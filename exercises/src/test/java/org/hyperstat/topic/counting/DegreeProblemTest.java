package org.hyperstat.topic.counting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.topic.Posed.keys;
import static org.hyperstat.topic.Posed.published;
import static org.hyperstat.topic.Posed.slipped;
import static org.hyperstat.topic.Posed.variants;
import static org.hyperstat.topic.Posed.written;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceBuilder;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;
import org.hyperstat.topic.statics.Counting;
import org.junit.jupiter.api.Test;

/** The published cases are the examples of ETH Zurich, Baustatik II, chapter I. */
class DegreeProblemTest {
    private static final String BOX = """
            nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
            members:
              AB: {from: A, to: B, EI: 1}
              BC: {from: B, to: C, EI: 1}
              CD: {from: C, to: D, EI: 1}
              DA: {from: D, to: A, EI: 1}
            """;

    @Test
    void threeMembersInOneHingeGiveTwoConditionsAndFourConnectionForces() {
        Structure frame = published("count-hinged-frame");

        assertThat(keys(new DegreeProblem(frame)))
                .containsExactly("reactions=7", "conditions=2", "rings=0", "external=2", "degree=2");
        assertThat(Skeleton.of(frame).connections()).isEqualTo(4);
        assertThat(Skeleton.of(frame).bodies()).isEqualTo(3);
        assertThat(slipped(new DegreeProblem(frame), "degree", "hinge-counted-once"))
                .containsExactly(3.0);
    }

    @Test
    void thePolonceauTrussIsDeterminate() {
        assertThat(keys(new DegreeProblem(published("count-polonceau"))))
                .containsExactly("reactions=3", "bars=11", "joints=7", "external=0", "degree=0");
    }

    @Test
    void aClosedRingIsThreefoldIndeterminateInternally() {
        Problem ring = new DegreeProblem(written(BOX + "supports: {A: pin, D: roller}"));

        assertThat(keys(ring)).containsExactly("reactions=3", "conditions=0", "rings=1", "external=0", "degree=3");
        assertThat(slipped(ring, "degree", "ring-missed")).containsExactly(0.0);
    }

    @Test
    void hingesInARingThatStaysRigidLeaveTheExternalDegreeAlone() {
        Problem ring = new DegreeProblem(written(BOX + "supports: {A: pin, D: pin}\nhinges: [B, C]"));

        assertThat(keys(ring)).containsExactly("reactions=4", "conditions=2", "rings=1", "external=1", "degree=2");
        assertThat(slipped(ring, "external", "ring-hinge-external")).containsExactly(-1.0);
    }

    @Test
    void aSlidingJointIsOneConditionAndPassesTwoForces() {
        Structure beam = written("""
                nodes: {A: [0, 0], B: [3, 0], C: [6, 0]}
                members:
                  AB: {from: A, to: B, EI: 1, releaseEnd: [V]}
                  BC: {from: B, to: C, EI: 1}
                supports: {A: fixed, C: fixed}
                """);

        assertThat(keys(new DegreeProblem(beam)))
                .containsExactly("reactions=6", "conditions=1", "external=2", "degree=2");
        assertThat(Skeleton.of(beam).connections()).isEqualTo(2);
    }

    /** Cutting the four girders leaves four cantilevers, and each cut releases six forces. */
    @Test
    void aClampedTableInSpaceHasDegreeTwentyFour() {
        SpaceBuilder table = SpaceStructure.builder();
        for (int leg = 0; leg < 4; leg++) {
            double x = leg == 1 || leg == 2 ? 5 : 0;
            double y = leg < 2 ? 0 : 4;
            table.node("F" + leg, x, y, 0).node("T" + leg, x, y, 3);
            table.beam("F" + leg, "T" + leg).support(SpaceSupport.fixed("F" + leg));
        }
        IntStream.range(0, 4).forEach(leg -> table.beam("T" + leg, "T" + (leg + 1) % 4));

        assertThat(keys(new DegreeProblem(table.build())))
                .containsExactly("reactions=24", "conditions=0", "rings=1", "degree=24");
    }

    @Test
    void twoCrossingGirdersOnPointedBearingsHaveOneRedundant() {
        assertThat(keys(new DegreeProblem(cross(1)))).containsExactly("reactions=4", "rings=0", "degree=1");
    }

    @Test
    void whatTheFormulasDoNotCoverIsAFlaw() {
        assertThat(List.of(published("unstable-parallel"), published("unstable-too-few"), cross(Girder.TORSION_FREE)))
                .allSatisfy(model -> assertThat(new DegreeProblem(model).pose().flaws())
                        .extracting(Flaw::kind)
                        .containsExactly(Flaw.Kind.UNSUITABLE));
    }

    @Test
    void levelThreeAddsWhatTheLowerLevelsLack() {
        assertThat(features(1)).isEmpty();
        assertThat(features(2)).isEmpty();
        assertThat(features(3))
                .containsExactlyInAnyOrder(
                        "hinge of three", "sliding joint", "ring", "mixed", "GRILLAGE", "SPACE", "SPACE truss");
    }

    @Test
    void theDrawingOfATrussDoesNotCountItsBarsOrJoints() {
        Drawing drawing = new DegreeProblem(published("count-polonceau")).pose().drawing();

        assertThat(drawing.svg(Locale.ENGLISH)).doesNotContain("<text", "Number of");
    }

    private static Set<String> features(int level) {
        Set<String> found = new HashSet<>();
        for (Variant variant : variants("degree-count", level, 60)) {
            Skeleton skeleton = Skeleton.of(variant.exercise().structure());
            if (!(variant.exercise().structure() instanceof Structure plane)) {
                found.add(skeleton.kind() + (skeleton.truss() ? " truss" : ""));
            } else if (!skeleton.truss()) {
                Map.of(
                                "hinge of three",
                                Counting.of(plane).extraConditions() > 0,
                                "ring",
                                skeleton.rings() > 0,
                                "mixed",
                                plane.members().stream().anyMatch(Member::isBar),
                                "sliding joint",
                                !new Unknowns(plane, false).followFromLengths())
                        .forEach((feature, present) -> found.addAll(present ? Set.of(feature) : Set.of()));
            }
        }
        return found;
    }

    private static Grillage cross(double gj) {
        return Grillage.builder()
                .node("A", -3, 0)
                .node("B", 3, 0)
                .node("C", 0, -2)
                .node("D", 0, 2)
                .node("K", 0, 0)
                .girder(List.of("A", "K", "B"), 1, gj)
                .girder(List.of("C", "K", "D"), 1, gj)
                .pins("A", "B", "C", "D")
                .build();
    }
}
