package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;

/**
 * What one of the sheet's own buttons asks for. It travels as the button's value, so the buttons need no script.
 *
 * @param released the constraint that is meant, or the empty text
 */
record SheetAction(Verb verb, String step, String released) {
    /** No field has a hyphen in its name. */
    static final String PARAMETER = "sheet-order";

    enum Verb {
        KEEP,
        CHECK,
        CHECK_PART,
        /** Releases a constraint, or puts it back. */
        TOGGLE,
        REVERSE,
        /** Gives a redundant the next lower number. */
        RAISE,
        MODEL,
        CLEAR
    }

    static SheetAction of(Verb verb, Step step) {
        return new SheetAction(verb, step.id(), "");
    }

    static SheetAction of(Verb verb, Step step, Quantity.Local released) {
        return new SheetAction(verb, step.id(), released.toString());
    }

    /** What cannot be understood only keeps the answers. */
    static SheetAction read(String value) {
        String[] words = (value + "  ").split(" ", 3);
        Verb verb = Arrays.stream(Verb.values())
                .filter(known -> known.name().equals(words[0]))
                .findFirst()
                .orElse(Verb.KEEP);
        return new SheetAction(verb, words[1], words[2].strip());
    }

    /** The answer to a choice of redundants after this order. */
    String applyTo(RedundantsStep choosing, String answer) {
        return switch (verb) {
            case MODEL -> RedundantsStep.MODEL;
            case CLEAR -> "";
            case TOGGLE, REVERSE, RAISE -> edit(choosing, answer);
            case KEEP, CHECK, CHECK_PART -> answer;
        };
    }

    private String edit(RedundantsStep choosing, String answer) {
        List<Redundant> meant = choosing.read(released);
        if (meant.size() != 1) {
            return answer;
        }
        List<Redundant> choice = new ArrayList<>(choosing.read(answer));
        if (choice.isEmpty() && !RedundantsStep.isNoChoice(answer)) {
            // The text cannot be read, and is still the student's.
            return verb == Verb.TOGGLE ? answer + ", " + released : answer;
        }
        int index = choice.stream()
                .map(Redundant::released)
                .toList()
                .lastIndexOf(meant.get(0).released());
        if (index < 0) {
            if (verb != Verb.TOGGLE || choice.size() == RedundantsStep.MAX_REDUNDANTS) {
                return answer;
            }
            choice.addAll(meant);
        } else if (verb == Verb.TOGGLE) {
            choice.remove(index);
        } else if (verb == Verb.REVERSE) {
            choice.set(index, choice.get(index).opposite());
        } else {
            Collections.swap(choice, index, Math.max(0, index - 1));
        }
        return RedundantsStep.write(choice);
    }

    @Override
    public String toString() {
        return (verb + " " + step + " " + released).strip();
    }
}
