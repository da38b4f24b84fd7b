package org.hyperstat.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    @Test
    void aThousandBeamsOfEachLevelHaveKeysOnWhichBothMethodsAgree() {
        Family beams = Catalogue.family("force-beam").orElseThrow();
        for (int level : Family.LEVELS) {
            for (long seed = 1; seed <= 1000; seed++) {
                // Making the variant holds every key against both methods; here the stiffness method is asked once
                // more, alone.
                Exercise exercise = Catalogue.variant(beams, level, seed).exercise();
                Response byStiffness = StiffnessMethod.solve((Structure) exercise.structure());
                for (Step step : exercise.steps()) {
                    if (step instanceof NumberStep number
                            && number.source().quantity() instanceof Quantity.Local local) {
                        assertThat(number.key()).isCloseTo(byStiffness.value(local), within(1e-7));
                    }
                }
            }
        }
    }

    @Test
    void aKeyThatTheSolverDoesNotGiveIsAnError() {
        Exercise beam = Catalogue.variant(Code.read("force-beam-1a-1").orElseThrow())
                .orElseThrow()
                .exercise();
        NumberStep right = (NumberStep) beam.step("A_Fy").orElseThrow();
        NumberStep wrong = NumberStep.number("A_Fy", Text.EMPTY, Text.EMPTY, Unit.KN, Value.of(right.key() * 1.0001))
                .being(right.source().quantity(), 1);
        Exercise faulty = new Exercise(
                Text.EMPTY,
                beam.structure(),
                beam.drawing(),
                List.of(),
                List.of(Part.of(Text.EMPTY, Text.EMPTY, List.of(wrong))),
                List::of);

        assertThatThrownBy(() -> KeyCheck.verify(faulty)).hasMessageContaining("A_Fy");
    }

    @Test
    void aCodeIsReadBack() {
        assertThat(Code.read(" Force-Beam-2A-17 ")).contains(new Code("force-beam", 2, 1, 17));
        assertThat(new Code("force-beam", 2, 1, Long.MAX_VALUE)).hasToString("force-beam-2a-9223372036854775807");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "force-beam",
                "force-beam-2a-",
                "force-beam-2a-007",
                "force-beam-2a-9223372036854775808",
                "force-beam-4a-1",
                "force-beam-2z-1",
                "beam-2a-1"
            })
    void anUnknownCodeNamesNoVariant(String code) {
        assertThat(Code.read(code).flatMap(Catalogue::variant)).isEmpty();
    }

    @Test
    void secretSeedsDependOnSecretAndPurposeAndAreKnownAsSecret() {
        List<Long> seeds = List.of(Code.secretSeed("s", "a"), Code.secretSeed("s", "b"), Code.secretSeed("t", "a"));
        assertThat(seeds).doesNotHaveDuplicates().allMatch(seed -> new Code("force-beam", 1, 1, seed).isSecret());
        assertThat(new Code("force-beam", 1, 1, 1L << 53).isSecret()).isFalse();
    }
}
