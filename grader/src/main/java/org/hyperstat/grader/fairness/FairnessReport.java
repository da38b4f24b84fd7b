package org.hyperstat.grader.fairness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/** Measures how fair the variants of one task are. It is given them in the order of the sheets, however they were picked. */
public final class FairnessReport {
    private static final Wording WORDS = Wording.of(FairnessReport.class);

    private final Deque<NumberKeys> neighbours = new ArrayDeque<>();
    private final Map<String, Integer> lastSheetOf = new HashMap<>();
    private final Set<List<String>> stepLists = new HashSet<>();
    private final Map<String, String> commonKeys = new LinkedHashMap<>();
    private final IntSummaryStatistics degrees = new IntSummaryStatistics();
    private final IntSummaryStatistics steps = new IntSummaryStatistics();
    private final IntSummaryStatistics numberSteps = new IntSummaryStatistics();
    private final IntSummaryStatistics efforts = new IntSummaryStatistics();
    private final IntSummaryStatistics differences = new IntSummaryStatistics();
    private final IntSummaryStatistics repeatsAfter = new IntSummaryStatistics();
    private final DoubleSummaryStatistics copied = new DoubleSummaryStatistics();
    private @Nullable Profile last;
    private int halfEarned;
    private int sheets;
    private int closePairs;

    public void add(Profile profile) {
        if (++sheets == 1) {
            commonKeys.putAll(profile.keys());
        }
        commonKeys.entrySet().retainAll(profile.keys().entrySet());
        degrees.accept(profile.demands().degree());
        steps.accept(profile.demands().steps().size());
        numberSteps.accept(profile.numbers().numberSteps());
        efforts.accept(profile.demands().effort());
        stepLists.add(profile.demands().steps());
        Integer earlier = lastSheetOf.put(profile.problem(), sheets);
        if (earlier != null) {
            repeatsAfter.accept(sheets - earlier);
        }
        compareWithNeighbours(profile.numbers());
        if (last != null) {
            double share = last.shareFor(profile);
            copied.accept(share);
            halfEarned += share >= 0.5 ? 1 : 0;
        }
        last = profile;
    }

    /** The findings so far. There must be a sheet. */
    public Passage passage(Text heading) {
        List<List<Text>> rows = new ArrayList<>(List.of(
                row("variants", WORDS.text("variants.found", lastSheetOf.size(), sheets)),
                row("degree", span(degrees)),
                row("steps", WORDS.text(stepLists.size() == 1 ? "steps.same" : "steps.differ", span(steps))),
                row("effort", WORDS.text("effort.found", span(efforts), Math.round(efforts.getAverage())))));
        if (sheets > 1) {
            rows.add(List.of(WORDS.text("neighbours", Series.DISTANCE), neighbourFinding()));
            rows.add(row(
                    "copied",
                    WORDS.text(
                            "copied.found",
                            Math.round(100 * copied.getAverage()),
                            Math.round(100 * copied.getMax()),
                            halfEarned,
                            copied.getCount())));
            rows.add(row(
                    "repeats",
                    repeatsAfter.getCount() == 0
                            ? WORDS.text("repeats.none")
                            : WORDS.text("repeats.after", repeatsAfter.getMin())));
            rows.add(row(
                    "common",
                    commonKeys.isEmpty()
                            ? WORDS.text("common.none")
                            : Text.literal(String.join(", ", commonKeys.keySet()))));
        }
        return Passage.of(heading, new Block.Table(List.of(WORDS.text("measure"), WORDS.text("finding")), rows));
    }

    private void compareWithNeighbours(NumberKeys keys) {
        for (NumberKeys neighbour : neighbours) {
            if (!neighbour.problem().equals(keys.problem())) {
                int count = keys.differences(neighbour);
                differences.accept(count);
                closePairs += 2 * count < keys.numberSteps() ? 1 : 0;
            }
        }
        neighbours.addLast(keys);
        if (neighbours.size() == Series.DISTANCE) {
            neighbours.removeFirst();
        }
    }

    private Text neighbourFinding() {
        if (differences.getCount() == 0) {
            return WORDS.text("neighbours.same");
        }
        if (numberSteps.getMax() == 0) {
            return WORDS.text("neighbours.noNumbers");
        }
        List<Text> sentences =
                new ArrayList<>(List.of(WORDS.text("neighbours.differ", differences.getMin(), span(numberSteps))));
        if (closePairs > 0) {
            sentences.add(WORDS.text("neighbours.close", closePairs));
        }
        if (repeatsAfter.getMin() < Series.DISTANCE) {
            sentences.add(WORDS.text("neighbours.repeated"));
        }
        return Text.join(" ", sentences);
    }

    private static List<Text> row(String measure, Text finding) {
        return List.of(WORDS.text(measure), finding);
    }

    private static Text span(IntSummaryStatistics values) {
        return values.getMin() == values.getMax()
                ? Text.number(values.getMin())
                : WORDS.text("span", values.getMin(), values.getMax());
    }
}
