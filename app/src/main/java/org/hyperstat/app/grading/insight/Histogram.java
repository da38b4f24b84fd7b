package org.hyperstat.app.grading.insight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scores of an assignment in tenths of its points. Each bin holds its lower bound, and the last also full points. */
record Histogram(List<Bin> bins, int count, double mean, double median) {
    private static final int BINS = 10;

    /** @param height as a share of the fullest bin's */
    record Bin(int fromPercent, int toPercent, int count, double height) {}

    /** @param points at least one, each with two decimals */
    static Histogram of(List<Double> points, double max) {
        int[] counts = new int[BINS];
        // In hundredths, so that a score on a bound never falls below it.
        points.forEach(score ->
                counts[(int) Math.min(BINS - 1, BINS * Math.round(100 * score) / Math.round(100 * max))]++);
        double fullest = Arrays.stream(counts).max().orElseThrow();
        List<Double> sorted = points.stream().sorted().toList();
        int count = sorted.size();
        return new Histogram(
                IntStream.range(0, BINS)
                        .mapToObj(bin ->
                                new Bin(100 * bin / BINS, 100 * (bin + 1) / BINS, counts[bin], counts[bin] / fullest))
                        .toList(),
                count,
                sorted.stream().mapToDouble(Double::doubleValue).sum() / count,
                (sorted.get((count - 1) / 2) + sorted.get(count / 2)) / 2);
    }
}
