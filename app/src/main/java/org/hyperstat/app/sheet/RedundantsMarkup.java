package org.hyperstat.app.sheet;

import java.util.List;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.drawing.Drawing;

/** Writes a {@link RedundantsInput}. The buttons send the form; the script sends it in their place, and takes over the elements marked {@code data-varies}. */
record RedundantsMarkup(StepMarkup shared, StepView step, Html html) {
    void write(RedundantsInput entry) {
        shared.head();
        shared.verdict();
        Drawing motion = step.feedback() == null ? null : step.feedback().motion();
        if (motion != null) {
            motion(motion);
        }
        if (entry.picker() != null) {
            picker(entry.picker(), entry.candidates());
        }
        varying("chosen");
        if (step.keyed()) {
            key(entry);
        } else {
            choice(entry);
        }
        html.close();
        if (step.editing()) {
            typedChoice(entry);
            advice(entry);
            html.open("p", "announcement visually-hidden")
                    .with("role", "status")
                    .with("data-words", html.words("sheet.redundants.updated"))
                    .close();
        }
    }

    private void varying(String part) {
        html.open("div").with("id", step.idOf(part)).flag("data-varies", true);
    }

    private void motion(Drawing motion) {
        html.open("figure", "motion").open("div", "picture").draw(motion).close();
        html.open("figcaption").message("sheet.motion").text(" ");
        html.open("button", "link pause")
                .with("type", "button")
                .flag("hidden", true)
                .with("aria-pressed", false)
                .message("sheet.motion.pause")
                .close();
        html.close().close();
    }

    private void picker(Drawing picker, List<RedundantsInput.Offered> candidates) {
        html.open("div", "picker with-script")
                .open("p", "hint")
                .message("sheet.redundants.pick")
                .close();
        html.open("div", "picture").draw(picker).close().close();
        html.open("details", "candidates").flag("open", step.focused() && step.feedback() == null);
        html.open("summary").message("sheet.redundants.list").close();
        varying("candidates");
        for (RedundantsInput.Offered candidate : candidates) {
            shared.button("secondary", candidate.toggle())
                    .with("data-release", candidate.released())
                    .with("aria-pressed", candidate.number() > 0);
            html.open("span")
                    .typeset(candidate.label())
                    .close()
                    .open("code")
                    .text(candidate.released())
                    .close()
                    .close();
        }
        html.close().close();
    }

    private void key(RedundantsInput entry) {
        list(entry.key(), false);
        if (!entry.text().isBlank()) {
            html.open("p", "own");
            shared.ownAnswer(entry.text());
            html.close();
        }
    }

    private void choice(RedundantsInput entry) {
        list(entry.chosen(), step.changeable() && !entry.leftToModel());
        if (entry.leftToModel()) {
            html.open("p", "hint").message("sheet.redundants.leftToModel").text(" ");
            if (step.changeable()) {
                shared.button("link", entry.clear())
                        .message("sheet.redundants.chooseAgain")
                        .close();
            }
            html.close();
        } else if (!step.editing() && entry.chosen().isEmpty()) {
            html.open("p", "given boxed").text(entry.text()).close();
        }
    }

    private void list(List<RedundantsInput.Chosen> redundants, boolean withButtons) {
        if (redundants.isEmpty()) {
            return;
        }
        html.open("ol", "chosen");
        for (RedundantsInput.Chosen one : redundants) {
            html.open("li")
                    .open("span", "math")
                    .open("i")
                    .text("X")
                    .closeTight()
                    .open("sub")
                    .text(one.number())
                    .closeTight()
                    .close();
            meaning(one);
            if (withButtons) {
                orders(one);
            }
            html.close();
        }
        html.close();
    }

    private void meaning(RedundantsInput.Chosen one) {
        html.open("span", "meaning");
        if (one.label() != null) {
            html.typeset(one.label()).text(" ");
        }
        if (one.redundant().reversed()) {
            html.open("em").message("sheet.redundants.reversed").close();
        }
        html.open("code").text(one.redundant()).close().close();
    }

    private void orders(RedundantsInput.Chosen one) {
        html.open("span", "orders");
        if (one.number() > 1) {
            order(one.raise(), "sheet.redundants.raise", one);
        }
        order(one.reverse(), "sheet.redundants.reverse", one);
        order(one.remove(), "sheet.redundants.remove", one);
        html.close();
    }

    private void order(SheetAction order, String key, RedundantsInput.Chosen one) {
        shared.button("secondary", order)
                .with("aria-label", html.words(key) + " X" + one.number())
                .message(key)
                .close();
    }

    private void typedChoice(RedundantsInput entry) {
        html.open("div", "typed-choice")
                .open("label")
                .with("for", entry.elementId())
                .message("sheet.redundants.typed")
                .close();
        shared.textInput(entry.elementId(), step.id(), entry.text())
                .trueIf("aria-invalid", entry.fault() != null)
                .with("aria-describedby", step.idOf("advice") + " " + step.idOf("feedback"))
                .text(" ");
        if (step.changeable()) {
            shared.button("secondary", new SheetAction(SheetAction.Verb.KEEP, step.id(), ""))
                    .message("sheet.redundants.apply")
                    .close();
        }
        html.close();
    }

    private void advice(RedundantsInput entry) {
        varying("advice");
        if (entry.fault() != null && step.feedback() == null) {
            html.open("p", "field-error").typeset(entry.fault()).close();
        }
        if (step.changeable()) {
            html.open("p", "hint").message("sheet.redundants.syntax").text(" ");
            if (entry.model() != null) {
                shared.button("link", entry.model())
                        .message("sheet.redundants.model")
                        .close();
            }
            html.close();
        }
        html.close();
    }
}
