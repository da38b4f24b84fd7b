package org.hyperstat.app.sheet;

import java.util.List;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes a {@link DiagramInput}. The table is the answer; the script draws it over the structure, and writes into it what is dragged. */
record DiagramMarkup(StepMarkup shared, StepView step, Html html) {
    void write(DiagramInput entry) {
        shared.head();
        shared.verdict();
        if (!step.inSolution() || entry.drawn()) {
            picture(entry);
        }
        List<String> columns = List.of(
                html.words("sheet.diagram.stretch"),
                html.words("sheet.diagram.start", entry.unit()),
                html.words("sheet.diagram.end", entry.unit()),
                html.words("sheet.diagram.shape"));
        html.open("table", "stretches").open("thead").open("tr");
        columns.forEach(
                column -> html.open("th").with("scope", "col").text(column).close());
        html.close().close();
        for (DiagramInput.Row row : entry.rows()) {
            html.open("tbody")
                    .with("data-stretch", row.id())
                    .with("data-axis", row.axis())
                    .with(
                            "data-mark",
                            row.feedback() == null ? null : row.feedback().verdict());
            String called = entry.force() + ", " + html.plain(row.label()) + ": ";
            values(row, columns.stream().map(called::concat).toList());
            remarks(row);
            html.close();
        }
        html.close();
    }

    private void picture(DiagramInput entry) {
        html.open("div", "diagram picture with-script")
                .trueIf("data-changeable", step.changeable())
                .with("data-unit", entry.unit())
                .with("data-name", html.plain(step.label()))
                .draw(entry.structure())
                .close();
        if (step.changeable() || step.keyed()) {
            html.open("p", "hint with-script")
                    .message(step.keyed() ? "sheet.diagram.legend" : "sheet.diagram.drag")
                    .close();
        }
    }

    /** @param spoken what a screen reader calls the cell of each column */
    private void values(DiagramInput.Row row, List<String> spoken) {
        html.open("tr")
                .open("th")
                .with("scope", "row")
                .open("span")
                .typeset(row.label())
                .close();
        if (row.plainlyCorrect()) {
            shared.verdict(row.feedback(), row.feedbackId());
        }
        html.close();
        ordinate(row.start(), spoken.get(1), row.feedbackId());
        ordinate(row.end(), spoken.get(2), row.feedbackId());
        html.open("td");
        if (step.editing()) {
            shapeList(row, spoken.get(3));
        } else {
            html.with("data-shape", row.shape()).with("data-key-shape", row.keyShape());
            shape("key", row.keyShape());
            shape("given", row.shape());
        }
        html.close().close();
    }

    private void ordinate(NumberField field, String spoken, String feedbackId) {
        html.open("td");
        if (step.editing()) {
            shared.numberInput(field, feedbackId).with("aria-label", spoken);
        } else {
            Text key = field.printedKey();
            if (key != null) {
                html.open("span", "key").text(html.plain(key)).close();
            }
            html.open("span", "given")
                    .flag("data-number", true)
                    .with("data-value", field.value())
                    .with("data-key", field.key())
                    .text(field.text())
                    .close();
        }
        html.close();
    }

    /** A locked list offers only what it has, as a disabled one would not be sent. */
    private void shapeList(DiagramInput.Row row, String spoken) {
        html.open("select")
                .with("name", row.shapeField())
                .with("aria-label", spoken)
                .with("aria-describedby", row.feedbackId());
        if (!step.locked() || row.shape() == null) {
            html.open("option")
                    .with("value", "")
                    .message("sheet.diagram.noShape")
                    .close();
        }
        for (DiagramStep.Shape shape : DiagramStep.Shape.values()) {
            if (!step.locked() || shape == row.shape()) {
                html.open("option")
                        .with("value", shape)
                        .flag("selected", shape == row.shape())
                        .text(name(shape))
                        .close();
            }
        }
        html.close();
    }

    private void shape(String look, DiagramStep.@Nullable Shape shape) {
        if (shape != null) {
            html.open("span", look).text(name(shape)).close();
        }
    }

    private String name(DiagramStep.Shape shape) {
        return html.words("sheet.diagram." + shape.name());
    }

    private void remarks(DiagramInput.Row row) {
        html.open("tr", "remarks").open("td").with("colspan", 4);
        if (!row.plainlyCorrect()) {
            shared.verdict(row.feedback(), row.feedbackId());
        }
        if (step.editing()) {
            shared.echo(row.start(), row.feedback());
            shared.echo(row.end(), row.feedback());
        }
        html.close().close();
    }
}
