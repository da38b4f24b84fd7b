package org.hyperstat.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.text.Text;

/** A drawing given by what it does to a canvas. */
record Painting(Text description, Consumer<Canvas> painter) implements Drawing {

    @Override
    public String svg(Locale locale) {
        return paint(locale).svg(description);
    }

    @Override
    public List<String> collisions(Locale locale) {
        return paint(locale).collisions();
    }

    private Canvas paint(Locale locale) {
        Canvas canvas = new Canvas(locale);
        painter.accept(canvas);
        canvas.placeLabels();
        return canvas;
    }
}
