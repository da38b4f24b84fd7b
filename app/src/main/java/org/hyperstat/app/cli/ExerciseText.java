package org.hyperstat.app.cli;

import java.util.Locale;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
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
        if (step instanceof DiagramStep diagram) {
            table.row(step.id(), plain(step.label()));
            for (DiagramStep.Stretch stretch : diagram.stretches()) {
                String ordinates = plain(Text.number(stretch.start().key())) + " … "
                        + plain(diagram.unit().after(stretch.end().key()));
                table.row(
                        "",
                        plain(stretch.label()),
                        ordinates + ", " + plain(stretch.shape().label()));
            }
        } else if (step instanceof NumberStep number) {
            table.row(step.id(), plain(step.label()), plain(number.printed()));
        } else if (step instanceof ChoiceStep choice) {
            table.row(
                    step.id(),
                    plain(step.label()),
                    choice.key().id() + " (" + plain(choice.key().label()) + ")");
        } else {
            table.row(step.id(), plain(step.label()), RedundantsStep.write(((RedundantsStep) step).key()));
        }
    }

    private String plain(Text text) {
        return text.plain(language);
    }
}
