package org.hyperstat.topic.work;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.TableShape;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The table of ∫ M̄ M ds that students keep at hand. Worked solutions use its cells and no others. */
public final class IntegrationTable {
    private static final Wording WORDS = WorkIntegral.WORDS;

    private IntegrationTable() {}

    public static Passage passage() {
        List<Text> header = Stream.of("corner", "k.rectangle", "k.triangle", "k.triangle", "k.trapezoid")
                .map(key -> WORDS.text("table." + key))
                .toList();
        List<List<Text>> rows = List.of(
                row("rectangle", "l i k", "\\frac12 l i k", "\\frac12 l i k", "\\frac12 l (i_1 + i_2) k"),
                row("triangle", "\\frac12 l i k", "\\frac13 l i k", "\\frac16 l i k", "\\frac16 l (i_1 + 2i_2) k"),
                row(
                        "trapezoid",
                        "\\frac12 l i (k_1 + k_2)",
                        "\\frac16 l i (k_1 + 2k_2)",
                        "\\frac16 l i (2k_1 + k_2)",
                        "\\frac16 l [i_1 (2k_1 + k_2) + i_2 (k_1 + 2k_2)]"),
                row("parabola", "\\frac23 l i k", "\\frac13 l i k", "\\frac13 l i k", "\\frac13 l (i_1 + i_2) k"),
                row("vertex", "\\frac13 l i k", "\\frac14 l i k", "\\frac1{12} l i k", "\\frac1{12} l (i_1 + 3i_2) k"),
                row(
                        "cubic",
                        "\\frac14 l i k",
                        "\\frac2{15} l i k",
                        "\\frac7{60} l i k",
                        "\\frac1{60} l (7i_1 + 8i_2) k"));
        Text i = Text.math("i");
        Text k = Text.math("k");
        List<Drawing> columns = List.of(
                TableShape.RECTANGLE.drawing(i),
                TableShape.RISING_TRIANGLE.drawing(i),
                TableShape.FALLING_TRIANGLE.drawing(i),
                TableShape.TRAPEZOID.drawing(Text.math("i_1"), Text.math("i_2")));
        List<Drawing> shapes = List.of(
                TableShape.RECTANGLE.drawing(k),
                TableShape.RISING_TRIANGLE.drawing(k),
                TableShape.TRAPEZOID.drawing(Text.math("k_1"), Text.math("k_2")),
                TableShape.PARABOLA.drawing(k),
                TableShape.RISING_HOLLOW_PARABOLA.drawing(k),
                TableShape.CUBIC.drawing());
        return Passage.of(
                WORDS.text("table.heading"),
                new Block.Paragraph(WORDS.text("table.use")),
                new Block.Table(header, rows, columns, shapes));
    }

    private static List<Text> row(String shape, String... cells) {
        return Stream.concat(
                        Stream.of(WORDS.text("table.k." + shape)),
                        Stream.of(cells).map(cell -> Text.math(cell)))
                .toList();
    }
}
