package org.hyperstat.drawing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Canvas;

/** The common part of the drawings of this package: each says what it shows, and paints that on a canvas. */
abstract class PaintedDrawing implements Drawing {

    abstract void paint(Canvas canvas);

    @Override
    public String svg(Locale locale) {
        return Drawing.of(description(), this::paint).svg(locale);
    }

    @Override
    public List<String> collisions(Locale locale) {
        return Drawing.of(description(), this::paint).collisions(locale);
    }

    static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }
}
