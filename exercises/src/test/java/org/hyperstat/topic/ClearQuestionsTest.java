package org.hyperstat.topic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A question speaks only of things that the student can find on the sheet. */
class ClearQuestionsTest {

    @Test
    void theHalvesOfARingAreToldApart() {
        Exercise ring = exercise("ring-arch-2a-940779");
        assertThat(words(ring))
                .contains(
                        "AB is a circular arc that rises 3\u00a0m over its chord",
                        "BA is a circular arc that hangs 3\u00a0m below its chord");
        assertThat(ring.drawing().svg(Locale.ENGLISH)).contains(">AB<", ">BA<");
    }

    @Test
    void aSlabIsToldFromItsVault() {
        assertThat(words(exercise("ring-arch-3a-2"))).contains("BA is the straight member from B to A");
    }

    @ParameterizedTest
    @MethodSource("familyIds")
    void aMemberThatItsNodesDoNotTellIsNamedOnTheDrawing(String family) {
        for (int level : Family.LEVELS) {
            for (Variant variant : Posed.variants(family, level, 4)) {
                Exercise exercise = variant.exercise();
                if (exercise.structure() instanceof Structure structure) {
                    Set<String> words = Set.copyOf(List.of(words(exercise).split("\\W+")));
                    assertThat(structure.members())
                            .as(variant.code().toString())
                            .filteredOn(member -> words.contains(member.name()) && !isTold(member, structure))
                            .allSatisfy(member -> assertThat(exercise.drawing().svg(Locale.ENGLISH))
                                    .containsPattern(">" + member.name() + "[<,]"));
                }
            }
        }
    }

    @Test
    void theFixedPointOfAnEndSpanNeedsNoLoadsBeyondTheBeam() {
        assertThat(words(exercise("continuous-beam-2a-124918")))
                .contains("Size of the moment at B over that at A, when only a moment at A acts")
                .doesNotContain("beyond");
    }

    static Stream<String> familyIds() {
        return Catalogue.families().stream().map(Family::id);
    }

    private static boolean isTold(Member member, Structure structure) {
        String from = member.from().name();
        String to = member.to().name();
        long between = structure.membersAt(from).stream()
                .filter(structure.membersAt(to)::contains)
                .count();
        return between == 1 && List.of(from + to, to + from).contains(member.name());
    }

    private static Exercise exercise(String code) {
        return Catalogue.variant(Code.read(code).orElseThrow()).orElseThrow().exercise();
    }

    private static String words(Exercise exercise) {
        return Stream.of(
                        exercise.statement().stream(),
                        exercise.parts().stream().map(Part::instruction),
                        exercise.steps().stream().map(Step::label))
                .<Text>flatMap(texts -> texts)
                .map(text -> text.plain(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }
}
