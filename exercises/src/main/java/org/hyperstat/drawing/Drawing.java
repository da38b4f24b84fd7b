package org.hyperstat.drawing;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.text.Text;

/** A picture that is laid out only when it is shown. */
public interface Drawing {

    /** A picture that the painter draws afresh on an empty canvas whenever it is shown. */
    static Drawing of(Text description, Consumer<Canvas> painter) {
        return new Painting(description, painter);
    }
    /** A complete {@code svg} element with its text alternative, fit to stand in a page, a file or a PDF. */
    String svg(Locale locale);

    /** What the picture shows, in words. */
    Text description();

    /** The labels that touch another label, a member or a symbol; empty in a good drawing. */
    List<String> collisions(Locale locale);
}
