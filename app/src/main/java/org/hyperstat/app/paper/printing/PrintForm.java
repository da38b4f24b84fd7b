package org.hyperstat.app.paper.printing;

import java.util.Objects;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.db.paper.PrintOrder;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/** The order to print, as typed. */
record PrintForm(
        @Nullable Boolean named,
        @Nullable String anonymous,
        @Nullable String groups,
        @Nullable Boolean repeat,
        @Nullable Boolean letter,
        @Nullable Boolean german,
        @Nullable Boolean worked) {
    static PrintForm of(PrintOrder order) {
        return new PrintForm(
                order.named(),
                written(order.anonymous()),
                written(order.groups()),
                order.repeat(),
                order.letter(),
                order.german(),
                order.worked());
    }

    /**
     * The result means nothing if a fault was noted. An online assignment has named sheets only, with its own variants.
     *
     * @param issued the order by which the sheets that exist were dealt, whose groups must go on
     */
    PrintOrder read(Errors errors, boolean onPaper, @Nullable PrintOrder issued) {
        return new PrintOrder(
                !onPaper || Boolean.TRUE.equals(named),
                onPaper ? whole(errors, "anonymous", anonymous, Exam.MAX_SHEETS) : 0,
                !onPaper ? 0 : issued != null ? issued.groups() : whole(errors, "groups", groups, Exam.MAX_GROUPS),
                Boolean.TRUE.equals(repeat),
                Boolean.TRUE.equals(letter),
                Boolean.TRUE.equals(german),
                Boolean.TRUE.equals(worked));
    }

    private static String written(int count) {
        return count == 0 ? "" : Integer.toString(count);
    }

    private static int whole(Errors errors, String field, @Nullable String typed, int most) {
        String text = Objects.toString(typed, "").strip();
        if (text.matches("\\d{1,9}") && Integer.parseInt(text) <= most) {
            return Integer.parseInt(text);
        }
        if (!text.isEmpty()) {
            errors.rejectValue(field, "paper.fault.whole", new Object[] {most}, null);
        }
        return 0;
    }
}
