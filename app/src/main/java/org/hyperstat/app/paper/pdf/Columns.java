package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.text.Text;

/** The columns of a table. Its rows are boxes of their own, so that a page can end after any of them. */
record Columns(Typesetter set, List<Double> widths) {
    private static final double GAP = 6;

    /** Columns that share the width in these proportions. */
    static Columns sharing(Typesetter set, double width, double... shares) {
        double unit =
                (width - GAP * (shares.length - 1)) / Arrays.stream(shares).sum();
        return new Columns(
                set, Arrays.stream(shares).mapToObj(share -> share * unit).toList());
    }

    /** Each column as wide as it would like to be; where that is too much, the widest ones give way. */
    static Columns fitting(Typesetter set, double width, List<Double> wishes) {
        double room = width - GAP * (wishes.size() - 1);
        double limit = Double.POSITIVE_INFINITY;
        List<Double> rising = wishes.stream().sorted().toList();
        for (int i = 0; i < rising.size() && Double.isInfinite(limit); i++) {
            double fair = room / (rising.size() - i);
            limit = rising.get(i) > fair ? fair : limit;
            room -= rising.get(i);
        }
        double most = limit;
        return new Columns(
                set, wishes.stream().map(wish -> Math.min(wish, most)).toList());
    }

    /** With that column and the next as one. */
    Columns joined(int column) {
        List<Double> fewer = new ArrayList<>(widths);
        fewer.set(column, widths.get(column) + GAP + fewer.remove(column + 1));
        return new Columns(set, fewer);
    }

    Box cell(int column, Text text, TextStyle style) {
        return set.text(text, style, widths.get(column));
    }

    Box row(TextStyle style, List<Text> cells) {
        return row(IntStream.range(0, cells.size())
                .mapToObj(i -> cell(i, cells.get(i), style))
                .toList());
    }

    Box row(List<Box> cells) {
        return Box.row(
                GAP,
                Box.Align.MIDDLE,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> cells.get(i).within(widths.get(i), Box.Align.START))
                        .toList());
    }
}
