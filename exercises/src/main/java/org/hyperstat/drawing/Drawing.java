package org.hyperstat.drawing;

import java.util.List;
import java.util.Locale;
import org.hyperstat.text.Text;

/** A picture that is laid out only when it is shown. */
public interface Drawing {
    /** A complete {@code svg} element with its text alternative, fit to stand in a page, a file or a PDF. */
    String svg(Locale locale);

    /** What the picture shows, in words. */
    Text description();

    /** The labels that touch another label or a member, or leave the picture; empty in a good drawing. */
    List<String> collisions(Locale locale);
}
