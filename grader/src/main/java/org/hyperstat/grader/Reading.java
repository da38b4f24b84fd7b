package org.hyperstat.grader;

import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** How a typed number was read. The reading does not depend on the page's language. */
public sealed interface Reading {
    /** The longest answer that is read. */
    int MAX_LENGTH = 200;

    /** Reads a text as a value in that unit. */
    static Reading of(String text, Unit unit) {
        return of(text, unit, Rules.DEFAULT);
    }

    /** The same by the marking version of these rules. Version 1 reads only plain arithmetic with a metric unit. */
    static Reading of(String text, Unit unit, Rules rules) {
        return TypedAnswer.read(text, unit, rules.includes(MarkingVersion.V2));
    }

    /** Reads the answer to a step by the newest marking version. */
    static Reading of(String text, NumberStep step) {
        return of(text, step, Rules.DEFAULT);
    }

    /** Reads the answer to a step; a count must be whole. */
    static Reading of(String text, NumberStep step, Rules rules) {
        Reading reading = of(text, rules.unitOf(step), rules);
        boolean broken =
                step.kind().isCount() && reading instanceof Read read && read.value() != Math.rint(read.value());
        return broken ? new Unreadable(Grader.WORDS.text("unreadable.whole")) : reading;
    }

    /** What the page says beside the field while the student types. */
    Text echo();

    /** Nothing was typed. */
    record Blank() implements Reading {
        @Override
        public Text echo() {
            return Text.EMPTY;
        }
    }

    /** Something that is no number. It costs no attempt. */
    record Unreadable(Text cause) implements Reading {
        @Override
        public Text echo() {
            return cause;
        }
    }

    /**
     * A number, converted to the step's unit.
     *
     * @param mayMeanThousands whether it was written like 1,250, which is read as 1.25
     */
    record Read(double value, Unit unit, boolean mayMeanThousands) implements Reading {
        private static final int ECHOED_FIGURES = 8;

        @Override
        public Text echo() {
            Text number = locale -> Text.literal((Figures.of(value, ECHOED_FIGURES, locale) + " " + unit).strip())
                    .spans(locale);
            return Grader.WORDS.text(mayMeanThousands ? "read.thousands" : "read", number);
        }
    }
}
