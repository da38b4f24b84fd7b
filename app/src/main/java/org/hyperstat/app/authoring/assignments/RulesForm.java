package org.hyperstat.app.authoring.assignments;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hyperstat.grader.CloseBand;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The marking rules of one level, as typed; what is blank is left to the next level out. Its fields are in the fragment
 * {@code assignments/marking :: rules(path, outer)}.
 *
 * @param tolerance blank, {@code default}, {@code band}, {@code figures}, {@code decimals} or {@code exact}
 * @param strict whether a percentage goes without the allowances for small values and rounding
 */
public record RulesForm(
        @Nullable String tolerance,
        @Nullable String percent,
        @Nullable String absolute,
        @Nullable Boolean strict,
        @Nullable String digits,
        @Nullable String closePercent,
        @Nullable String closeShare,
        @Nullable String followThrough) {
    static final RulesForm BLANK = of(Rules.DEFAULT);

    private static final double LARGEST_ABSOLUTE = 1e6;
    private static final int MOST_DIGITS = 10;
    private static final double USUAL_CLOSE_SHARE = 0.5;

    public static RulesForm of(Rules rules) {
        Tolerance tolerance = rules.tolerance() instanceof Tolerance.Strict strict ? strict.band() : rules.tolerance();
        String kind = Objects.toString(tolerance, "");
        String percent = "";
        String absolute = "";
        Integer digits = null;
        if (tolerance instanceof Tolerance.Band band) {
            kind = "band";
            percent = band.percent().signum() == 0 && band.absolute().signum() != 0
                    ? ""
                    : FormFields.written(band.percent());
            absolute = band.absolute().signum() == 0 ? "" : FormFields.written(band.absolute());
        } else if (tolerance instanceof Tolerance.SignificantFigures figures) {
            kind = "figures";
            digits = figures.count();
        } else if (tolerance instanceof Tolerance.Decimals decimals) {
            kind = "decimals";
            digits = decimals.count();
        }
        CloseBand close = rules.close();
        return new RulesForm(
                kind,
                percent,
                absolute,
                rules.tolerance() instanceof Tolerance.Strict,
                FormFields.written(digits),
                close == null ? "" : FormFields.written(close.percent()),
                close == null || close.percent() == 0 ? "" : FormFields.writtenShare(close.share()),
                FormFields.writtenShare(rules.followThroughShare()));
    }

    /** The result means nothing if a fault was noted. */
    public Rules read(FormFields fields) {
        return new Rules(
                readTolerance(fields), readClose(fields), fields.share("followThrough", followThrough), Map.of());
    }

    /** Whether anything is set, so that the page shows it unfolded. */
    public boolean isSet() {
        return Stream.of(tolerance, closePercent, closeShare, followThrough)
                .anyMatch(text -> text != null && !text.isBlank());
    }

    private @Nullable Tolerance readTolerance(FormFields fields) {
        return switch (Objects.toString(tolerance, "")) {
            case "default" -> new Tolerance.Default();
            case "exact" -> new Tolerance.Exact();
            case "band" -> readBand(fields);
            case "figures" -> new Tolerance.SignificantFigures(readDigits(fields, 1));
            case "decimals" -> new Tolerance.Decimals(readDigits(fields, 0));
            default -> null;
        };
    }

    private Tolerance readBand(FormFields fields) {
        Double relative = fields.number("percent", percent, 0, 100);
        Double amount = fields.number("absolute", absolute, 0, LARGEST_ABSOLUTE);
        if (relative == null && amount == null) {
            fields.reject("percent", "editor.fault.band");
        }
        Tolerance.Band band = new Tolerance.Band(storable(relative), storable(amount));
        return Boolean.TRUE.equals(strict) ? band.strict() : band;
    }

    /** The written form of a tolerance holds twelve decimals, and 1/3 has more. */
    private static BigDecimal storable(@Nullable Double number) {
        return number == null ? BigDecimal.ZERO : BigDecimal.valueOf(number).setScale(12, RoundingMode.HALF_UP);
    }

    private int readDigits(FormFields fields, int least) {
        Integer count = fields.whole("digits", digits, least, MOST_DIGITS);
        if (count == null) {
            fields.reject("digits", "NotBlank");
        }
        return Objects.requireNonNullElse(count, least);
    }

    private @Nullable CloseBand readClose(FormFields fields) {
        Double width = fields.number("closePercent", closePercent, 0, 100);
        Double share = fields.share("closeShare", closeShare);
        if (width == null) {
            if (share != null) {
                fields.reject("closePercent", "NotBlank");
            }
            return null;
        }
        return width == 0 ? CloseBand.NONE : new CloseBand(width, Objects.requireNonNullElse(share, USUAL_CLOSE_SHARE));
    }
}
