package org.hyperstat.app.lms.moodle;

import java.util.List;
import java.util.Locale;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/** A worked solution as the general feedback of a question. */
final class SolutionText {
    private final Exercise exercise;
    private final QuestionHtml out;

    private SolutionText(Exercise exercise, Locale language) {
        this.exercise = exercise;
        this.out = new QuestionHtml(language);
    }

    static QuestionHtml of(Exercise exercise, Locale language) {
        SolutionText text = new SolutionText(exercise, language);
        for (Passage passage : exercise.solution()) {
            text.out.element("h5", passage.heading());
            passage.blocks().forEach(text::block);
        }
        return text.out;
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            out.paragraph(paragraph.text());
        } else if (block instanceof Block.Equation equation) {
            out.paragraph(equation.formula());
        } else if (block instanceof Block.Illustrations illustrations) {
            illustrations
                    .all()
                    .forEach(one ->
                            out.element("p", () -> out.drawing(one.drawing())).paragraph(one.caption()));
        } else if (block instanceof Block.Table table) {
            out.element("table", () -> {
                row("th", table.header());
                table.rows().forEach(cells -> row("td", cells));
            });
        } else {
            exercise.step(((Block.Result) block).step()).ifPresent(this::result);
        }
    }

    private void row(String cell, List<Text> cells) {
        out.element("tr", () -> cells.forEach(text -> out.element(cell, text)));
    }

    /** A diagram's key is its drawing, which the solution has already. */
    private void result(Step step) {
        step.handle(
                number -> stress(number.printed()),
                choice -> stress(choice.printedKey()),
                redundants -> {},
                diagram -> {});
    }

    private void stress(Text result) {
        out.element("p", () -> out.element("strong", result));
    }
}
