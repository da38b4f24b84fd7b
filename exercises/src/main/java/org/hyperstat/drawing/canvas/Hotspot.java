package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.drawing.canvas.Shape.Attribute;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/**
 * A round target for a finger, tied by a line to the point that it stands for.
 *
 * @param key the value of its {@code data-release} attribute
 * @param symbol the letter or two that it shows
 * @param name what it stands for, in words
 * @param spots if they have no direction, the target sits on the line itself and needs no tie
 */
public record Hotspot(String key, Text symbol, Text name, List<Label.Spot> spots) {

    /** Still 24 px across when a picture of 520 units is shown on a phone. */
    private static final double DIAMETER = 37;

    public Hotspot {
        spots = List.copyOf(spots);
    }

    Placement.Request request() {
        boolean centred = spots.get(0).direction().length() == 0;
        // Labels keep their distance from one another, so the square can be a little smaller than the circle.
        return new Placement.Request(
                DIAMETER - 1, DIAMETER - 1, spots, centred ? Placement.Stance.ON_TOP : Placement.Stance.TIED);
    }

    Shape shape(Placement.Found place, Locale locale) {
        Point centre = place.footprint().centre();
        Point anchor = place.spot().anchor();
        Pen pen = Pen.of(Colour.BLUE, 1.2);
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Disc(centre, DIAMETER / 2, pen, Colour.PALE_BLUE)));
        if (!place.leader().isEmpty()) {
            Point rim = centre.plus(anchor.minus(centre).unit().times(DIAMETER / 2));
            shapes.add(new Shape.Stroke(List.of(anchor, rim), pen, Colour.NONE));
            shapes.add(new Shape.Disc(anchor, 2.5, Pen.NONE, Colour.BLUE));
        }
        shapes.add(new Shape.Writing(new Lettering(symbol, locale, Label.NORMAL), Colour.BLUE, place.footprint()));
        return new Shape.Group(
                List.of(
                        new Attribute("class", "release"),
                        new Attribute("data-release", key),
                        new Attribute("data-name", name.plain(locale))),
                shapes);
    }
}
