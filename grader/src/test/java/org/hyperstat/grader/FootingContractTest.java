package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Step;
import org.junit.jupiter.api.Test;

/** In every family and at every depth, two slips that are carried through leave a sheet its footing. */
@ForEveryFamily
class FootingContractTest {
    private final Sample sample;

    FootingContractTest(Sample sample) {
        this.sample = sample;
    }

    @Test
    void twoSlipsKeepTheFootingWithBlanksAndHalfwayThrough() {
        Dice dice = new Dice(1);
        List<String> harmed = new ArrayList<>();
        for (Variant variant : sample.variants().stream()
                .filter(drawn -> drawn.code().seed() <= Sample.SEEDS / 6)
                .toList()) {
            for (Depth depth : sample.family().depths()) {
                // The search for a misreading could only help the student, and takes most of the time.
                Exercise exercise =
                        variant.problem().pose(Options.DEFAULT.with(depth)).misreadAs(List::of);
                List<SimulatedStudent.Field> numbers = SimulatedStudent.fields(exercise).stream()
                        .filter(field -> field.step().kind() != Step.Kind.CHOICE
                                && field.value().key() != 0)
                        .toList();
                List<SimulatedStudent.Field> slips = List.of(numbers.get(0), dice.pick(numbers));
                sheets(exercise, slips, dice)
                        .filter(answers -> lacksFooting(Grader.mark(exercise, answers, Rules.DEFAULT)))
                        .forEach(answers -> harmed.add(variant.code() + " " + depth + " "
                                + slips.get(1).name() + " " + answers));
            }
        }
        assertThat(harmed).isEmpty();
    }

    /** The whole sheet, the same with a third of the other steps left blank, and its first half. */
    private static Stream<Answers> sheets(Exercise exercise, List<SimulatedStudent.Field> slips, Dice dice) {
        Answers whole = SimulatedStudent.work(exercise, (field, worked, own) -> {
            boolean slipped = slips.stream().anyMatch(slip -> slip.name().equals(field.name()));
            return !slipped ? worked : field.step().kind().isCount() ? worked + 1 : 1.37 * worked;
        });
        List<Step> steps = exercise.steps();
        Stream<Step> skipped = steps.stream()
                .filter(step ->
                        slips.stream().noneMatch(slip -> slip.step().id().equals(step.id())) && dice.chance(33));
        return Stream.of(
                whole, without(whole, skipped), without(whole, steps.stream().skip((steps.size() + 1) / 2)));
    }

    private static Answers without(Answers answers, Stream<Step> steps) {
        Map<String, String> blanks = new HashMap<>();
        steps.forEach(step -> step.fields().forEach(field -> blanks.put(field, "")));
        return answers.with(blanks);
    }

    static boolean lacksFooting(Result result) {
        List<String> remarks = Stream.of("remark.noFooting", "remark.noFooting.diagram")
                .map(key -> Grader.WORDS.text(key).plain(Locale.ENGLISH))
                .toList();
        return result.marks().stream()
                .anyMatch(mark ->
                        mark.remark() != null && remarks.contains(mark.remark().plain(Locale.ENGLISH)));
    }
}
