package org.hyperstat.app.sheet;

import org.hyperstat.app.platform.web.Html;

/** Writes a {@link ChoiceInput}. */
record ChoiceMarkup(StepMarkup shared, StepView step, Html html) {
    void write(ChoiceInput entry) {
        shared.head();
        html.open(step.editing() ? "div" : "ul", entry.pictured() ? "options pictured" : "options");
        if (step.editing()) {
            html.with("role", "radiogroup")
                    .with("aria-labelledby", step.idOf("label"))
                    .with("aria-describedby", step.idOf("feedback"));
            entry.options().forEach(this::radio);
        } else {
            entry.options().stream()
                    .filter(option -> !step.inSolution() || option.key() || option.picked())
                    .forEach(this::item);
        }
        html.close();
        if (entry.stray()) {
            html.open("p", "own");
            shared.ownAnswer(entry.text());
            html.close();
        }
        shared.verdict();
    }

    private void radio(ChoiceInput.Option option) {
        html.open("label", "option")
                .lone("input")
                .with("type", "radio")
                .with("name", step.id())
                .with("value", option.id())
                .flag("checked", option.picked())
                .flag("disabled", step.locked() && !option.picked());
        html.text(" ").open("span").typeset(option.label()).close();
        picture(option);
        html.close();
    }

    private void item(ChoiceInput.Option option) {
        html.open("li", option.key() ? "option is-key" : option.picked() ? "option is-picked" : "option");
        html.open("span").typeset(option.label()).text(" ");
        if (option.key()) {
            html.open("span", "badge good").message("sheet.key").close();
        }
        if (option.picked()) {
            html.open("span", "badge")
                    .message(step.inSolution() ? "sheet.yourChoice" : "sheet.chosen")
                    .close();
        }
        html.close();
        picture(option);
        html.close();
    }

    private void picture(ChoiceInput.Option option) {
        if (option.drawing() != null) {
            html.open("span", "picture").draw(option.drawing()).close();
        }
    }
}
