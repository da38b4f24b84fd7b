package org.hyperstat.app.paper.marking;

import java.util.List;
import java.util.function.Predicate;
import org.hyperstat.db.paper.UploadedRow;

/** An upload as its page and its preview list it. */
record UploadView(long id, List<Line> lines) {
    /** {@code reversible} says whether taking the upload back would reach this sheet. */
    record Line(UploadedRow row, RowChanges changes, boolean reversible) {
        public boolean waits() {
            return row.state() == UploadedRow.State.WAITING;
        }
    }

    static UploadView of(long id, List<UploadedRow> rows, Predicate<UploadedRow> reversible) {
        return new UploadView(
                id,
                rows.stream()
                        .map(row -> new Line(row, RowChanges.fromJson(row.changes()), reversible.test(row)))
                        .toList());
    }

    public long waiting() {
        return lines.stream().filter(Line::waits).count();
    }

    public long reversible() {
        return lines.stream().filter(Line::reversible).count();
    }
}
