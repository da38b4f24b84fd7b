package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.text.Text;

/**
 * Reduces an exercise to the selected steps, which keep their ids, keys and points. The same selection then reduces the
 * form and the exercise for any primary system that a student chooses.
 */
record Abridgement(Outline outline, Selection asked) {

    Exercise of(Exercise whole) {
        List<Step> omitted =
                whole.steps().stream().filter(step -> !asked.has(step)).toList();
        OmittedWork work = new OmittedWork(whole.steps(), omitted);
        return whole.reducedTo(
                reduced(whole.parts(), step -> rewired(step, work)),
                omitted,
                () -> withKeysOf(omitted, whole.solution()));
    }

    private List<Part> reduced(List<Part> parts, UnaryOperator<Step> change) {
        List<Part> kept = new ArrayList<>();
        List<Part> omitted = new ArrayList<>();
        for (Part part : parts) {
            List<Step> steps =
                    part.steps().stream().filter(asked::has).map(change).toList();
            // A part that never had steps shows something that is given.
            if (steps.isEmpty() && !part.steps().isEmpty()) {
                omitted.add(part);
            } else {
                omitted.removeIf(
                        before -> before.follows() != null && !before.follows().equals(part.follows()));
                kept.add(new Part(
                        part.heading(), instruction(omitted, part), drawings(omitted, part), steps, part.follows()));
                omitted.clear();
            }
        }
        return kept;
    }

    private Text instruction(List<Part> omitted, Part next) {
        List<Text> sentences = Stream.concat(omitted.stream().filter(outline::needsInstructionOf), Stream.of(next))
                .map(Part::instruction)
                .filter(text -> !text.equals(Text.EMPTY))
                .toList();
        return sentences.isEmpty() ? Text.EMPTY : Text.join(" ", sentences);
    }

    private List<Drawing> drawings(List<Part> omitted, Part next) {
        return Stream.concat(omitted.stream().filter(outline::needsDrawingsOf), Stream.of(next))
                .flatMap(part -> part.drawings().stream())
                .toList();
    }

    private Step rewired(Step step, OmittedWork work) {
        return step.match(
                number -> number.with(work::composed),
                choice -> choice.with(work::composed),
                choice -> new RedundantsStep(
                        choice.id(),
                        choice.label(),
                        choice.points(),
                        choice.structure(),
                        choice.key(),
                        new AbridgedReleases(choice.releases(), this)),
                diagram -> rewired(diagram, work));
    }

    private static DiagramStep rewired(DiagramStep diagram, OmittedWork work) {
        List<DiagramStep.Stretch> stretches = diagram.stretches().stream()
                .map(stretch -> new DiagramStep.Stretch(
                        stretch.id(),
                        stretch.label(),
                        stretch.member(),
                        stretch.from(),
                        stretch.to(),
                        work.composed(stretch.start()),
                        work.composed(stretch.end()),
                        stretch.shape(),
                        work.composed(stretch.bulge())))
                .toList();
        return new DiagramStep(
                diagram.id(),
                diagram.label(),
                diagram.points(),
                diagram.structure(),
                diagram.force(),
                diagram.unit(),
                stretches,
                diagram.state(),
                diagram.like());
    }

    /** The solution still shows all the working, so the key of an omitted step becomes a line of it. */
    private static List<Passage> withKeysOf(List<Step> omitted, List<Passage> solution) {
        Map<String, Step> byId = omitted.stream().collect(Collectors.toMap(Step::id, Function.identity()));
        return solution.stream()
                .map(passage -> new Passage(
                        passage.heading(),
                        passage.blocks().stream()
                                .flatMap(
                                        block -> block instanceof Block.Result result && byId.containsKey(result.step())
                                                ? keyOf(Objects.requireNonNull(byId.get(result.step())))
                                                : Stream.of(block))
                                .toList()))
                .toList();
    }

    /** The solution draws every diagram and primary system in any case. */
    private static Stream<Block> keyOf(Step step) {
        return step.<Stream<Block>>match(
                number -> Stream.of(new Block.Equation(number.printed())),
                choice -> Stream.of(new Block.Paragraph(Text.of(choice.label(), choice.printedKey()))),
                redundants -> Stream.empty(),
                diagram -> Stream.empty());
    }

    private record AbridgedReleases(RedundantsStep.Releases whole, Abridgement abridgement)
            implements RedundantsStep.Releases {
        @Override
        public List<RedundantsStep.Candidate> candidates() {
            return whole.candidates();
        }

        @Override
        public Drawing picker() {
            return whole.picker();
        }

        @Override
        public RedundantsStep.Choice examine(List<Redundant> choice) {
            RedundantsStep.Choice left = whole.examine(choice);
            return left instanceof RedundantsStep.Valid valid
                    ? new RedundantsStep.Valid(abridgement.of(valid.exercise()))
                    : left;
        }

        @Override
        public List<Part> form(List<Redundant> choice) {
            return abridgement.reduced(whole.form(choice), UnaryOperator.identity());
        }
    }
}
