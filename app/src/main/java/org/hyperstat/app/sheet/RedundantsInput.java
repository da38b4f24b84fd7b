package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The choice of a primary system. Nothing in it depends on whether the choice is valid.
 *
 * @param fault why the text cannot be read
 * @param picker null if the choice cannot be changed
 * @param model the order that asks for the model choice, if it is on offer
 * @param key empty unless the sheet shows keys
 */
public record RedundantsInput(
        String elementId,
        String text,
        @Nullable Text fault,
        boolean leftToModel,
        List<Chosen> chosen,
        @Nullable Drawing picker,
        List<Offered> candidates,
        @Nullable SheetAction model,
        SheetAction clear,
        List<Chosen> key)
        implements StepInput {

    /** One redundant, X with that number. */
    public record Chosen(
            int number,
            Redundant redundant,
            @Nullable Text label,
            SheetAction reverse,
            SheetAction raise,
            SheetAction remove) {}

    /** A constraint that can be released; {@code number} is that of its X, or 0 if it is not chosen. */
    public record Offered(Quantity.Local released, Text label, int number, SheetAction toggle) {}

    static RedundantsInput of(RedundantsStep step, Sheet sheet) {
        String text = sheet.answers.text(step.id());
        boolean leftToModel = RedundantsStep.asksForModel(text);
        boolean changeable = sheet.mode == SheetMode.EDITING && !sheet.locked.test(step);
        Text fault = sheet.rules.faultIn(step, text).orElse(null);
        List<Redundant> choice = fault == null ? step.read(text) : List.of();
        List<RedundantsStep.Candidate> candidates = step.releases().candidates();
        return new RedundantsInput(
                sheet.name + "-field-" + step.id(),
                text,
                fault,
                leftToModel,
                numbered(step, sheet.showsModelChoice(step.id()) ? step.key() : choice, candidates),
                changeable ? step.releases().picker() : null,
                changeable
                        ? candidates.stream()
                                .map(candidate -> offered(step, candidate, choice))
                                .toList()
                        : List.of(),
                changeable && sheet.offersModelChoice && !leftToModel
                        ? SheetAction.of(SheetAction.Verb.MODEL, step)
                        : null,
                SheetAction.of(SheetAction.Verb.CLEAR, step),
                sheet.mode.showsKeys() ? numbered(step, step.key(), candidates) : List.of());
    }

    private static List<Chosen> numbered(
            RedundantsStep step, List<Redundant> choice, List<RedundantsStep.Candidate> candidates) {
        List<Chosen> chosen = new ArrayList<>();
        for (Redundant redundant : choice) {
            Quantity.Local released = redundant.released();
            chosen.add(new Chosen(
                    chosen.size() + 1,
                    redundant,
                    candidates.stream()
                            .filter(candidate -> candidate.released().equals(released))
                            .map(RedundantsStep.Candidate::label)
                            .findFirst()
                            .orElse(null),
                    SheetAction.of(SheetAction.Verb.REVERSE, step, released),
                    SheetAction.of(SheetAction.Verb.RAISE, step, released),
                    SheetAction.of(SheetAction.Verb.TOGGLE, step, released)));
        }
        return chosen;
    }

    private static Offered offered(RedundantsStep step, RedundantsStep.Candidate candidate, List<Redundant> choice) {
        Quantity.Local released = candidate.released();
        int number = choice.stream().map(Redundant::released).toList().indexOf(released) + 1;
        return new Offered(
                released, candidate.label(), number, SheetAction.of(SheetAction.Verb.TOGGLE, step, released));
    }

    @Override
    public String template() {
        return "sheet/inputs/redundants";
    }
}
