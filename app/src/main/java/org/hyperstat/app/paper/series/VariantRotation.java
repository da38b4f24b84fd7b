package org.hyperstat.app.paper.series;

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
public record VariantRotation(int groups, boolean repeat) {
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
    public List<SheetProblem> problems(Supply supply, int sheets, ProgressMeter meter) {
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

    /**
     * The sheet that follows those, given the {@link #problems} of each task. A group has one set of keys, so it keeps the
     * problems of its first sheet, even if a template or a tolerance has changed since that was dealt.
     */
    public PaperSheet next(List<PaperSheet> earlier, @Nullable Student student, List<List<SheetProblem>> byTask) {
        int index = earlier.size();
        return new PaperSheet(
                index + 1,
                groups == 0 ? "" : Character.toString('A' + index % groups),
                student,
                groups > 0 && index >= groups
                        ? earlier.get(index % groups).problems()
                        : byTask.stream().map(problems -> problems.get(index)).toList());
    }
}
