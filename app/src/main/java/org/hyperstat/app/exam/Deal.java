package org.hyperstat.app.exam;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.grader.fairness.Series;
import org.hyperstat.grader.fairness.Supply;
import org.jspecify.annotations.Nullable;

/**
 * How variants go round the sheets.
 *
 * @param groups how many variants alternate; 0 gives every sheet its own
 * @param repeat whether a task with too few variants starts over, rather than stopping the deal
 */
public record Deal(int groups, boolean repeat) {
    /** A task has fewer fair variants than the sheets need. */
    public static final class Shortage extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final int available;
        private final int needed;

        Shortage(int available, int needed) {
            super(available + " of " + needed + " variants", null, false, false);
            this.available = available;
            this.needed = needed;
        }

        public int available() {
            return available;
        }

        public int needed() {
            return needed;
        }
    }

    /** How many variants of each task have to be drawn for that many sheets. */
    public int variants(int sheets) {
        return groups == 0 ? sheets : Math.min(groups, sheets);
    }

    /**
     * The problem of one task for each sheet.
     *
     * @throws Shortage if it has too few variants, and they may not be repeated
     */
    public List<SheetProblem> problems(Supply supply, int sheets, Meter meter) {
        int wanted = variants(sheets);
        List<SheetProblem> drawn = Series.of(supply, wanted, () -> meter.advance(1)).stream()
                .map(pick -> new SheetProblem(pick.number(), pick.code(), pick.problem(), supply.prescribed()))
                .toList();
        if (drawn.size() < wanted && (!repeat || drawn.isEmpty())) {
            throw new Shortage(drawn.size(), Math.min(wanted, Series.DISTANCE));
        }
        meter.advance(wanted - drawn.size());
        return IntStream.range(0, sheets)
                .mapToObj(index -> drawn.get(index % wanted % drawn.size()))
                .toList();
    }

    /** The sheet with that number, counted from 1, given the {@link #problems} of each task. */
    public PaperSheet sheet(int number, @Nullable Student student, List<List<SheetProblem>> byTask) {
        String group = groups == 0 ? "" : Character.toString('A' + (number - 1) % groups);
        return new PaperSheet(
                number,
                group,
                student,
                byTask.stream().map(problems -> problems.get(number - 1)).toList());
    }
}
