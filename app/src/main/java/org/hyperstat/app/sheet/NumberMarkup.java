package org.hyperstat.app.sheet;

import org.hyperstat.app.platform.web.Html;
import org.hyperstat.text.Text;

/** Writes a {@link NumberInput}. */
record NumberMarkup(StepMarkup shared, StepView step, Html html) {
    void write(NumberInput entry) {
        NumberField field = entry.field();
        html.open("div", "number-line");
        question(entry);
        answer(entry);
        html.open("span", "unit")
                .trueIf("aria-hidden", step.editing())
                .text(field.unit())
                .close();
        shared.worth();
        html.close().open("div", "under");
        shared.verdict();
        if (!step.keyed()) {
            shared.echo(field, step.feedback());
        } else if (!field.text().isBlank()) {
            ownAnswer(field);
        }
        html.close();
    }

    private void question(NumberInput entry) {
        String symbol = html.plain(entry.symbol());
        if (step.editing()) {
            html.open("label", "asked").with("for", entry.field().elementId()).typeset(step.label());
            html.open("span", "visually-hidden")
                    .text(" " + symbol + " " + entry.field().unit())
                    .closeTight()
                    .close();
        } else {
            html.open("span", "asked").typeset(step.label()).close();
        }
        html.open("span", "symbol").trueIf("aria-hidden", step.editing());
        if (!symbol.isEmpty()) {
            html.typeset(entry.symbol()).text("\u00a0=");
        }
        html.close();
    }

    private void answer(NumberInput entry) {
        Text key = entry.field().printedKey();
        if (step.editing()) {
            shared.numberInput(entry.field(), step.idOf("feedback")).trueIf("data-whole", entry.whole());
        } else if (key != null) {
            html.open("span", "key").text(html.plain(key)).close();
        } else {
            html.open("span", "given boxed").text(entry.field().text()).close();
        }
    }

    private void ownAnswer(NumberField field) {
        html.open("span", "own");
        shared.ownAnswer(field.text());
        if (!field.unreadable() && !step.inSolution()) {
            html.open("span", "reading")
                    .text("(" + html.plain(field.echo()) + ")")
                    .close();
        }
        html.close();
    }
}
