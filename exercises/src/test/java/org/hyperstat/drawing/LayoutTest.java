package org.hyperstat.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** What holds for the drawings of any structure. */
class LayoutTest {

    private static final int SEEDS = 80;

    static List<Drawing> drawings(int seed) {
        Structure structure = SampleStructures.of(seed);
        SystemDrawing system = SystemDrawing.of(structure);
        for (Member member : structure.members()) {
            system = system.memberLabel(member.name(), Text.math(member.isBar() ? "EA" : "2 EI_c"));
        }
        List<Drawing> drawings =
                new ArrayList<>(List.of(system, system.primary(SampleStructures.redundants(structure, seed))));
        Stability stability = Stability.of(structure);
        if (stability.mechanisms() > 0) {
            drawings.add(DisplacedDrawing.motion(structure, stability.motions().get(0)));
        } else {
            Response response = StiffnessMethod.solve(structure);
            drawings.add(DisplacedDrawing.deflection(structure, response));
            drawings.add(DiagramDrawing.of(structure, response, Component.M).titled(Text.math("\\bar{M}_1")));
            drawings.add(DiagramDrawing.of(structure, response, Component.V));
            drawings.add(DiagramDrawing.of(structure, response, Component.N));
        }
        return drawings;
    }

    @Test
    void noLabelTouchesAnything() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Locale locale = Text.LANGUAGES.get(seed % 2);
            for (Drawing drawing : drawings(seed)) {
                assertThat(drawing.collisions(locale)).as("seed %d", seed).isEmpty();
            }
        }
    }

    @Test
    void theSvgIsFitForAPdfAndAStrictContentSecurityPolicy() {
        for (int seed = 0; seed < 15; seed++) {
            for (Drawing drawing : drawings(seed)) {
                Picture picture = Picture.of(drawing, Locale.GERMAN);
                assertThat(picture.root().getAttribute("aria-label")).hasSizeGreaterThan(20);
                assertThat(picture.all("*"))
                        .extracting(Element::getTagName)
                        .isSubsetOf("g", "path", "text", "tspan", "animate");
                assertThat(picture.all("*"))
                        .noneMatch(element -> element.hasAttribute("style") || element.hasAttribute("id"));
                assertThat(Stream.concat(picture.all("text").stream(), picture.all("tspan").stream()))
                        .map(text -> text.getAttribute("font-size"))
                        .doesNotContain("", "12");
                assertThat(drawing.svg(Locale.GERMAN))
                        .doesNotContain("NaN", "Infinity")
                        .isEqualTo(drawing.svg(Locale.GERMAN));
            }
        }
    }

    @Test
    void hotspotsAreHiddenAndApartAndInsideThePicture() {
        for (int seed = 0; seed < 25; seed++) {
            Structure structure = SampleStructures.of(seed);
            List<Quantity.Local> restraints = SampleStructures.restraints(structure);
            Picture picture = Picture.of(SystemDrawing.of(structure).pickable(restraints));
            List<Element> targets = picture.with("g", "class", "release");

            assertThat(picture.with("g", "class", "releases").get(0).getAttribute("display"))
                    .isEqualTo("none");
            assertThat(targets)
                    .extracting(target -> structure.quantity(target.getAttribute("data-release")))
                    .containsExactlyElementsOf(restraints);
            // A circle's outline starts at its leftmost point.
            List<Point> rims = targets.stream()
                    .map(target -> Picture.cornersInPicture((Element) target.getFirstChild())
                            .get(0))
                    .toList();
            for (int i = 0; i < rims.size(); i++) {
                Point rim = rims.get(i);
                assertThat(rim.x()).isBetween(0.0, picture.number("width") - 37);
                assertThat(rims.subList(0, i))
                        .as("seed %d", seed)
                        .allMatch(other -> other.minus(rim).length() > 36.8);
            }
        }
    }

    @Test
    void aHopelesslyCrowdedBeamStillHasEveryLabelClear() {
        StructureBuilder beam = Structure.builder()
                .node("A", 0, 0)
                .node("B", 3, 0)
                .beam("A", "B", 1)
                .support(Support.fixed("A"));
        IntStream.rangeClosed(1, 30).forEach(i -> beam.load(new Load.Concentrated("AB", i / 10.0, 0, -i, 0)));
        SystemDrawing drawing = SystemDrawing.of(beam.build());

        assertThat(drawing.collisions(Locale.ENGLISH)).isEmpty();
        assertThat(Picture.of(drawing).texts())
                .filteredOn(text -> text.endsWith("kN"))
                .hasSize(30);
    }

    @Test
    void aLargeModelIsDrawnWholeButWithoutLabels() {
        StructureBuilder builder = Structure.builder().node("N0", 0, 0).support(Support.fixed("N0"));
        for (int i = 1; i <= 2000; i++) {
            builder.node("N" + i, 5.0 * i, 0).beam("N" + (i - 1), "N" + i, 1e4).support(Support.roller("N" + i));
        }
        Picture picture =
                Picture.of(SystemDrawing.of(builder.lineLoad("N0N1", -1).build()));

        assertThat(picture.texts()).isEmpty();
        assertThat(picture.corners(picture.with("path", "stroke-width", "3").get(0)))
                .hasSize(4000);
    }

    @Test
    void theUnitOfLengthDoesNotChangeThePicture() {
        Function<Double, List<String>> outlines = metre -> Picture.of(SystemDrawing.of(Structure.builder()
                                .node("A", 0, 0)
                                .node("B", 4 * metre, 3 * metre)
                                .beam("A", "B", 1)
                                .support(Support.fixed("A"))
                                .lineLoad("AB", -1)
                                .build())
                        .without(SystemDrawing.Part.DIMENSIONS))
                .all("path")
                .stream()
                .map(path -> path.getAttribute("d"))
                .toList();

        assertThat(outlines.apply(1024.0)).isEqualTo(outlines.apply(1.0));
    }
}
