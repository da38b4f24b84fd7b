package org.hyperstat.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.text.Text;

/** A drawing given by what it does to a canvas. */
record Painting(Text description, Consumer<Canvas> painter) implements Drawing {

    private static final int TOLERABLE_LEADERS = 1;
    private static final double MORE_ROOM = 1.25;

    @Override
    public String svg(Locale locale) {
        return paint(locale).svg(description);
    }

    @Override
    public List<String> collisions(Locale locale) {
        return paint(locale).collisions();
    }

    /** A crowded picture is drawn larger, if that brings its labels nearer to what they name. */
    private Canvas paint(Locale locale) {
        Canvas usual = paint(locale, 1);
        if (usual.leaders() <= TOLERABLE_LEADERS) {
            return usual;
        }
        Canvas larger = paint(locale, MORE_ROOM);
        return larger.leaders() < usual.leaders() ? larger : usual;
    }

    private Canvas paint(Locale locale, double magnification) {
        Canvas canvas = new Canvas(locale, magnification);
        painter.accept(canvas);
        canvas.placeLabels();
        return canvas;
    }
}
