package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/** Sets passages: a worked solution, or a report. */
public final class PassagePrinter {
    private static final double INDENT = 14;
    private static final double PICTURE_SIZE = 0.5;
    private static final double TALLEST_PICTURE = 240;
    private static final double TABLE_PICTURE = 60;

    private final PageFlow flow;
    private final Function<String, Optional<Step>> steps;

    PassagePrinter(PageFlow flow, Function<String, Optional<Step>> steps) {
        this.flow = flow;
        this.steps = steps;
    }

    /** Passages that belong to no sheet. */
    public static Pages of(ExamHeading examHeading, Text caption, List<Passage> passages) {
        PageFlow flow = new PageFlow(examHeading);
        new PassagePrinter(flow, id -> Optional.empty()).add(passages);
        return flow.finish(caption, null);
    }

    void add(List<Passage> passages) {
        for (Passage passage : passages) {
            flow.heading(passage.heading(), TextStyle.SUBHEADING, Text.EMPTY);
            List<Block> blocks = passage.blocks();
            for (int i = 0; i < blocks.size(); i++) {
                Block next = i + 1 < blocks.size() ? blocks.get(i + 1) : null;
                if (next == null || !onlyNames(blocks.get(i), next)) {
                    add(blocks.get(i), next instanceof Block.Result);
                    flow.gap(4);
                }
            }
            flow.add(Box.NOTHING);
        }
    }

    /** A result is printed with its label, so a paragraph that is just that label would say it twice. */
    private boolean onlyNames(Block block, Block next) {
        return block instanceof Block.Paragraph paragraph
                && next instanceof Block.Result result
                && steps.apply(result.step())
                        .filter(step -> step.label()
                                .plain(Locale.ENGLISH)
                                .equals(paragraph.text().plain(Locale.ENGLISH)))
                        .isPresent();
    }

    /** What leads to a result stays on the page of that result. */
    private void add(Block block, boolean beforeAResult) {
        if (block instanceof Block.Paragraph paragraph) {
            flow.set.lines(paragraph.text(), TextStyle.BODY, flow.width).forEach(flow::keep);
            if (!beforeAResult && !paragraph.text().plain(flow.set.language()).endsWith(":")) {
                flow.add(Box.NOTHING);
            }
        } else if (block instanceof Block.Equation equation) {
            flow.set
                    .lines(equation.formula(), TextStyle.BODY, flow.width - 2 * INDENT)
                    .forEach(line -> flow.keep(line.padded(INDENT, 1)));
            if (!beforeAResult) {
                flow.add(Box.NOTHING);
            }
        } else if (block instanceof Block.Illustrations illustrations) {
            List<Box> all = illustrations.all().stream()
                    .map(one -> illustration(one, illustrations.all().size() > 1))
                    .toList();
            Box.wrapped(flow.width, INDENT, Box.Align.END, all)
                    .forEach(row ->
                            flow.add(row.within(flow.width, Box.Align.MIDDLE).padded(0, 3)));
        } else if (block instanceof Block.Table table) {
            table(table);
        } else {
            steps.apply(((Block.Result) block).step()).ifPresent(this::result);
        }
    }

    private Box illustration(Block.Illustration illustration, boolean oneOfSeveral) {
        Box picture = flow.set.picture(illustration.drawing(), PICTURE_SIZE, flow.width, TALLEST_PICTURE);
        double half = (flow.width - INDENT) / 2;
        // Two to a row, if that leaves their labels legible.
        double width = oneOfSeveral && picture.width() < 1.3 * half ? half : flow.width;
        List<Box> lines = new ArrayList<>(List.of(picture));
        lines.addAll(flow.set.lines(illustration.caption(), TextStyle.NOTE, width));
        return Box.stack(
                0,
                lines.stream().map(line -> line.within(width, Box.Align.MIDDLE)).toList());
    }

    private void table(Block.Table table) {
        List<List<Text>> all = new ArrayList<>(List.of(table.header()));
        all.addAll(table.rows());
        double least = table.columnPictures().isEmpty() && table.rowPictures().isEmpty() ? 0 : TABLE_PICTURE;
        List<Double> wishes = IntStream.range(
                        0, all.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(column -> all.stream()
                        .filter(row -> column < row.size())
                        .mapToDouble(row ->
                                flow.set.line(row.get(column), TextStyle.SMALL).width() + 10)
                        .reduce(least, Math::max))
                .toList();
        Columns columns = Columns.fitting(flow.set, flow.width, wishes);
        flow.keep(row(
                        columns,
                        table.header(),
                        column -> column == 0
                                ? Optional.empty()
                                : table.columnPictures().stream()
                                        .skip(column - 1L)
                                        .findFirst())
                .underlined(TextStyle.BLACK));
        for (int i = 0; i < table.rows().size(); i++) {
            Optional<Drawing> picture = table.rowPictures().stream().skip(i).findFirst();
            flow.keep(row(columns, table.rows().get(i), column -> column == 0 ? picture : Optional.empty())
                    .underlined(TextStyle.FAINT));
        }
        flow.add(Box.NOTHING);
    }

    private Box row(Columns columns, List<Text> cells, Function<Integer, Optional<Drawing>> pictures) {
        return columns.row(IntStream.range(0, cells.size())
                        .mapToObj(column -> Box.stack(
                                0,
                                pictures.apply(column)
                                        .map(drawing ->
                                                flow.set.picture(drawing, PICTURE_SIZE, TABLE_PICTURE, TABLE_PICTURE))
                                        .orElse(Box.NOTHING),
                                columns.cell(column, cells.get(column), TextStyle.SMALL)))
                        .toList())
                .padded(0, 2);
    }

    private void result(Step step) {
        Text named = SheetWording.of("labelled", SheetWording.name(step), SheetWording.key(step));
        List<Text> lines = step.match(
                number -> List.of(
                        step.ownSymbol().isEmpty()
                                ? named
                                : SheetWording.of("labelled", step.label(), number.printed())),
                choice -> List.of(step.label(), SheetWording.key(step)),
                redundants -> List.of(named),
                PassagePrinter::stretches);
        flow.add(Box.stack(
                        0,
                        lines.stream()
                                .map(line -> flow.set.text(line, TextStyle.SMALL, flow.width - 2 * INDENT - 10))
                                .toList())
                .padded(5, 2)
                .framed()
                .padded(INDENT, 0));
    }

    private static List<Text> stretches(DiagramStep diagram) {
        List<Text> lines = new ArrayList<>(List.of(diagram.label()));
        diagram.stretches()
                .forEach(stretch -> lines.add(
                        SheetWording.of("labelled", stretch.label(), SheetWording.stretch(diagram, stretch))));
        return lines;
    }
}
