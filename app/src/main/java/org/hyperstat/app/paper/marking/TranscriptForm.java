package org.hyperstat.app.paper.marking;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.paper.pdf.OptionLetters;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Verdict;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one task on the marking form, in the order of the paper. All are text fields, so that a tutor needs no
 * mouse.
 */
record TranscriptForm(
        Text title, List<Section> sections, @Nullable Double points, double max) {
    /** One part. Its diagnoses stand under its fields, where they have room; one may also point to a typing error. */
    record Section(Text heading, List<Item> items, List<Text> diagnoses) {}

    /**
     * One step, or one stretch of a diagram.
     *
     * @param mark null until the sheet is marked, and for a box that the exercise does not need
     * @param kind that of its step
     */
    record Item(
            Step.Kind kind,
            Text label,
            Text hint,
            List<Input> inputs,
            @Nullable Mark mark,
            boolean unreadable) {}

    /** {@code role} tells the three fields of a stretch apart, and is empty elsewhere. */
    record Input(String name, String role, String text) {}

    /** @param typed as a tutor writes them */
    static TranscriptForm of(
            int index, Task task, Exercise exercise, Rules rules, Answers typed, @Nullable TaskScore score) {
        List<String> unreadable = Transcription.unreadable(exercise, Transcription.read(exercise, typed), rules);
        Result result = score == null ? new Result(exercise, List.of()) : score.result();
        Layout layout = new Layout(index, typed, result, unreadable);
        List<Section> sections = exercise.form(Answers.NONE).stream()
                .filter(part -> !part.steps().isEmpty())
                .map(part -> new Section(
                        part.heading(),
                        part.steps().stream().flatMap(layout::items).toList(),
                        part.steps().stream().flatMap(layout::diagnosis).toList()))
                .toList();
        return new TranscriptForm(exercise.title(), sections, score == null ? null : score.points(), task.points());
    }

    private record Layout(int task, Answers typed, Result result, List<String> unreadable) {
        Stream<Item> items(Step step) {
            Mark mark = result.mark(step.id()).orElse(null);
            return step.match(
                    number -> single(step, Text.literal(number.unit().toString()), mark),
                    choice -> single(step, lettered(choice), mark),
                    redundants -> single(step, Text.EMPTY, mark),
                    diagram -> diagram.stretches().stream().map(stretch -> stretch(diagram, stretch, mark)));
        }

        Stream<Text> diagnosis(Step step) {
            return result.mark(step.id()).map(Mark::diagnosis).stream()
                    .map(named -> Text.join(": ", List.of(step.ownSymbol().orElse(step.label()), named.hint())));
        }

        private Stream<Item> single(Step step, Text hint, @Nullable Mark mark) {
            Text label = step.ownSymbol().orElse(step.label());
            return Stream.of(new Item(
                    step.kind(), label, hint, List.of(input(step.id(), "")), mark, unreadable.contains(step.id())));
        }

        private static Text lettered(ChoiceStep choice) {
            return Text.join(
                    "; ",
                    choice.options().stream()
                            .map(option ->
                                    Text.of(Text.literal(OptionLetters.of(choice, option) + ")"), option.label()))
                            .toList());
        }

        private Item stretch(DiagramStep diagram, DiagramStep.Stretch stretch, @Nullable Mark whole) {
            Mark mark = whole == null
                    ? null
                    : whole.stretches().stream()
                            .filter(one -> one.step().equals(stretch.id()))
                            .findFirst()
                            .orElse(null);
            List<Input> inputs = List.of(
                    input(stretch.startField(), "start"),
                    input(stretch.endField(), "end"),
                    input(stretch.shapeField(), "shape"));
            Text label = Text.join(": ", List.of(Text.math(diagram.force().toString()), stretch.label()));
            return new Item(
                    diagram.kind(),
                    label,
                    Text.literal(diagram.unit().toString()),
                    inputs,
                    mark,
                    mark != null && mark.verdict() == Verdict.UNREADABLE);
        }

        private Input input(String field, String role) {
            return new Input(AnswerTable.column(task, field), role, typed.text(field));
        }
    }
}
