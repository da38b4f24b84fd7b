package org.hyperstat.grader;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.hyperstat.exercise.Unit;

/** Reads a whole answer: it tidies the characters, works out the arithmetic and converts the unit. */
final class TypedAnswer {
    private static final Pattern PLAIN = Pattern.compile("-?\\d+(?:[.,]\\d+)?");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\p{Cc}\\x{FE00}-\\x{FE0F}&&[^\\t\\n\\r]]");
    private static final Pattern APOSTROPHE = Pattern.compile("[’‘´`ʼ′]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−˗➖]");
    private static final Pattern TIMES = Pattern.compile("[·⋅∙•×∗✕]");
    private static final Pattern OVER = Pattern.compile("[÷⁄∕]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern RAISED = Pattern.compile("[⁺⁻]?[⁰¹²³⁴-⁹]+");
    private static final Pattern VULGAR_FRACTION = Pattern.compile("(\\d*) ?([¼-¾⅐-⅞])");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+= ]*[1-9]\\d{0,2}[.,]\\d{3}");

    private TypedAnswer() {}

    /** {@code asOnPaper} admits the {@link WrittenForms}, angles and all units. */
    static Reading read(String typed, Unit unit, boolean asOnPaper) {
        try {
            if (typed.length() > Reading.MAX_LENGTH) {
                throw new UnreadableText("long", String.valueOf(Reading.MAX_LENGTH));
            }
            if (PLAIN.matcher(typed).matches()) {
                // Most answers are just this, and need none of the work below.
                return new Reading.Read(
                        Double.parseDouble(typed.replace(',', '.')) + 0.0,
                        unit,
                        THOUSANDS_OR_DECIMALS.matcher(typed).matches());
            }
            String text = tidied(typed);
            if (text.isEmpty()) {
                return new Reading.Blank();
            }
            Arithmetic arithmetic = new Arithmetic(asOnPaper ? WrittenForms.plain(text) : text, asOnPaper);
            double value = arithmetic.value() * conversion(arithmetic.rest(), unit, asOnPaper);
            if (!Double.isFinite(value)) {
                throw new UnreadableText("large", "");
            }
            // Adding zero turns −0 into 0.
            return new Reading.Read(
                    value + 0.0,
                    unit,
                    THOUSANDS_OR_DECIMALS.matcher(arithmetic.consumed()).matches());
        } catch (UnreadableText unreadable) {
            return new Reading.Unreadable(unreadable.cause());
        }
    }

    private static String tidied(String typed) {
        String text = INVISIBLE.matcher(typed).replaceAll("");
        text = APOSTROPHE.matcher(text).replaceAll("'");
        // Normalising would flatten 10³ to 103 and 2½ to 21/2, so these are spelt out first.
        text = RAISED.matcher(text).replaceAll("^$0");
        text = VULGAR_FRACTION.matcher(text).replaceAll("(0$1+$2)");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC);
        text = DASH.matcher(text).replaceAll("-");
        text = TIMES.matcher(text).replaceAll("*");
        text = OVER.matcher(text).replaceAll("/");
        return SPACES.matcher(text.replace("**", "^")).replaceAll(" ").strip();
    }

    private static double conversion(String written, Unit wanted, boolean anyUnit) throws UnreadableText {
        if (written.isEmpty()) {
            return 1;
        }
        Unit given = (anyUnit ? Unit.read(written) : Unit.readMetric(written.replaceFirst("^\\[(.+)]$", "$1")))
                .orElseThrow(() -> new UnreadableText("rest", written));
        return given.in(wanted)
                .orElseThrow(() -> wanted.equals(Unit.NONE)
                        ? new UnreadableText("noUnit", written)
                        : new UnreadableText("dimension", wanted.toString()));
    }
}
