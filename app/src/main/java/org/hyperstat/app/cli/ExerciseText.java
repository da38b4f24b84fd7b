package org.hyperstat.app.cli;

import java.util.Locale;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/** Prints an exercise with its keys, for people. */
record ExerciseText(Output output, Locale language) {
    void print(String name, Exercise exercise) {
        output.println(name + ": " + plain(exercise.title()));
        exercise.statement().forEach(paragraph -> output.println(plain(paragraph)));
        output.println(plain(exercise.drawing().description()));
        for (Part part : exercise.parts()) {
            TextTable table = new TextTable(3);
            part.steps().forEach(step -> addRows(step, table));
            if (!part.steps().isEmpty()) {
                output.println("");
                output.println(plain(part.heading()));
                output.println(table.toString());
            }
        }
        output.println("");
    }

    private void addRows(Step step, TextTable table) {
        String label = plain(step.label());
        step.handle(
                number -> table.row(step.id(), label, plain(number.printed())),
                choice -> table.row(step.id(), label, choice.key().id() + " (" + plain(step.printedKey()) + ")"),
                redundants -> table.row(step.id(), label, plain(step.printedKey())),
                diagram -> addStretches(diagram, table));
    }

    private void addStretches(DiagramStep diagram, TextTable table) {
        table.row(diagram.id(), plain(diagram.label()));
        for (DiagramStep.Stretch stretch : diagram.stretches()) {
            String ordinates = plain(Text.number(stretch.start().key())) + " … "
                    + plain(diagram.unit().after(stretch.end().key()));
            table.row(
                    "",
                    plain(stretch.label()),
                    ordinates + ", " + plain(stretch.shape().label()));
        }
    }

    private String plain(Text text) {
        return text.plain(language);
    }
}
