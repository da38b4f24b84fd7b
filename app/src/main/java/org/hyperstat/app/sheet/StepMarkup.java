package org.hyperstat.app.sheet;

import org.hyperstat.app.platform.web.Html;
import org.hyperstat.grader.Verdict;
import org.jspecify.annotations.Nullable;

/** Writes one step: its entry, by kind, and the pieces that all kinds share. */
record StepMarkup(StepView step, Html html) {
    void write() {
        if (step.entry() instanceof NumberInput number) {
            new NumberMarkup(this, step, html).write(number);
        } else if (step.entry() instanceof ChoiceInput choice) {
            new ChoiceMarkup(this, step, html).write(choice);
        } else if (step.entry() instanceof RedundantsInput redundants) {
            new RedundantsMarkup(this, step, html).write(redundants);
        } else {
            new DiagramMarkup(this, step, html).write((DiagramInput) step.entry());
        }
        if (step.rule() != null) {
            html.open("p", "hint").typeset(step.rule()).close();
        }
        if (step.note() != null || step.check() != null) {
            noteAndCheck();
        }
    }

    private void noteAndCheck() {
        html.open("p", "check");
        if (step.note() != null) {
            html.open("span", "hint").typeset(step.note()).close();
        }
        if (step.check() != null) {
            button("secondary", step.check()).message("sheet.check");
            html.open("span", "visually-hidden")
                    .text(": " + html.plain(step.label()))
                    .closeTight()
                    .close();
        }
        html.close();
    }

    /** Opens a button that sends the form with that order. */
    Html button(String look, SheetAction order) {
        return html.open("button", look).with("name", SheetAction.PARAMETER).with("value", order);
    }

    /** The question and its points, on a line of their own. */
    void head() {
        html.open("div", "step-head");
        html.open("span", "asked")
                .with("id", step.idOf("label"))
                .typeset(step.label())
                .close();
        worth();
        html.close();
    }

    void worth() {
        Double points = step.points();
        if (points != null) {
            Double earned = step.feedback() == null ? null : step.feedback().earned();
            String words =
                    earned == null ? html.words("sheet.points", points) : html.words("sheet.earned", earned, points);
            html.open("span", "points").text(words).close();
        }
    }

    void verdict() {
        verdict(step.feedback(), step.idOf("feedback"));
    }

    /** Without feedback it is empty, and still there for the fields that it describes. */
    void verdict(@Nullable Feedback said, String elementId) {
        html.open("p", said == null ? "feedback" : "feedback is-" + said.verdict())
                .with("id", elementId);
        if (said != null) {
            html.with("data-changed-words", html.words("sheet.changed"));
            html.open("strong").text(html.plain(said.verdict().label())).close();
            said.words().forEach(sentence -> html.open("span").typeset(sentence).close());
            if (said.lacksPrimarySystem()) {
                html.open("span").message("sheet.lacksPrimarySystem").close();
            }
        }
        html.close();
    }

    /** How a field is read. If the feedback already says that it cannot be, the script fills this on the next change. */
    void echo(NumberField field, @Nullable Feedback said) {
        boolean told =
                field.unreadable() && said != null && !said.words().isEmpty() && said.verdict() == Verdict.UNREADABLE;
        html.open("span", field.unreadable() ? "reading unreadable" : "reading")
                .with("id", field.elementId() + "-reading")
                .with("aria-live", "polite")
                .text(told ? "" : html.plain(field.echo()))
                .close();
    }

    /** Further attributes can follow. */
    Html numberInput(NumberField field, String describedBy) {
        return textInput(field.elementId(), field.name(), field.text())
                .with("data-unit", field.unit().isEmpty() ? null : field.unit())
                .flag("data-number", true)
                .with("data-value", field.value())
                .trueIf("aria-invalid", field.unreadable())
                .with("aria-describedby", field.elementId() + "-reading " + describedBy);
    }

    /** Further attributes can follow. */
    Html textInput(String elementId, String name, String text) {
        return html.lone("input")
                .with("type", "text")
                .with("id", elementId)
                .with("name", name)
                .with("value", text)
                .flag("readonly", step.locked())
                .with("autocomplete", "off")
                .with("autocapitalize", "off")
                .with("spellcheck", "false");
    }

    /** What was answered, where it stands beside the key. */
    void ownAnswer(String text) {
        html.message(step.inSolution() ? "sheet.yourAnswer" : "sheet.answer").text(" ");
        html.open("span", "given").text(text).close();
    }
}
