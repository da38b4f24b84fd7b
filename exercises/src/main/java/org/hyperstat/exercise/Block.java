package org.hyperstat.exercise;

import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;

/** What a {@link Passage} is made of. */
public sealed interface Block {
    /** Running text. */
    record Paragraph(Text text) implements Block {}

    /** A formula on a line of its own. A long one breaks at its spaces. */
    record Equation(Text formula) implements Block {}

    /** Drawings side by side, as far as there is room. */
    record Illustrations(List<Illustration> all) implements Block {
        public static Illustrations of(Drawing drawing, Text caption) {
            return new Illustrations(List.of(new Illustration(drawing, caption)));
        }
    }

    /** A drawing with its caption. */
    record Illustration(Drawing drawing, Text caption) {}

    /**
     * A table; the first cell of a row names it.
     *
     * @param columnPictures none, or a small drawing above each heading but the first
     * @param rowPictures none, or a small drawing above each row's name
     */
    record Table(List<Text> header, List<List<Text>> rows, List<Drawing> columnPictures, List<Drawing> rowPictures)
            implements Block {
        public Table(List<Text> header, List<List<Text>> rows) {
            this(header, rows, List.of(), List.of());
        }
    }

    /**
     * The place where a step's key is printed, with the student's own answer beside it. It is passed over if the
     * exercise has no such step, as when the redundants were prescribed.
     */
    record Result(String step) implements Block {}
}
