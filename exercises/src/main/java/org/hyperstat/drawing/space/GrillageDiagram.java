package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.text.Text;

/**
 * A section force in the vertical plane of each girder, or the deflected shape. Girders across the picture are blue and
 * those into it red, so that diagrams which overlap, and their values, can be told apart.
 */
final class GrillageDiagram {
    private static final double HEIGHT = 44;
    private static final double HATCH_SPACING = 7;
    private static final int STEPS = 12;
    /** A value below this share of the largest is the rounding of a zero. */
    private static final double NOISE = 1e-8;

    private final Canvas canvas;
    private final GrillageLayout layout;
    private final GrillageDrawing.Diagram diagram;
    private final boolean deflection;
    private final Map<Girder, Curve> curves = new LinkedHashMap<>();
    private final double largest;
    private final double noise;

    GrillageDiagram(Canvas canvas, GrillageLayout layout, GrillageDrawing.Diagram diagram) {
        this.canvas = canvas;
        this.layout = layout;
        this.diagram = diagram;
        deflection = diagram.component() == Component.UZ;
        diagram.girders()
                .forEach(name -> curves.put(
                        layout.grillage.girder(name), diagram.response().along(name, diagram.component())));
        largest = curves.values().stream()
                .mapToDouble(GrillageDiagram::size)
                .max()
                .orElse(0);
        // Torques that vanish everywhere still carry the rounding errors of the bending moments.
        double moments = diagram.component() != Component.T
                ? 0
                : diagram.girders().stream()
                        .mapToDouble(name -> size(diagram.response().along(name, Component.M)))
                        .max()
                        .orElse(0);
        noise = NOISE * Math.max(largest, moments);
    }

    void draw() {
        curves.forEach((girder, curve) -> {
            if (size(curve) <= noise) {
                return;
            }
            if (deflection) {
                shape(girder, curve);
            } else {
                area(girder, curve);
            }
            if (diagram.withValues()) {
                values(girder, curve);
            }
        });
    }

    private static double size(Curve curve) {
        return Math.max(curve.max().value(), -curve.min().value());
    }

    private Colour colour(Girder girder) {
        return deflection || GrillageLayout.isAcross(girder) ? Colour.BLUE : Colour.RED;
    }

    private void shape(Girder girder, Curve curve) {
        Pen pen = Pen.of(Colour.BLUE, 2.2);
        if (diagram.withValues()) {
            canvas.line(pen, outline(girder, curve, 1));
        } else {
            canvas.swingingLine(pen, outline(girder, curve, 1), outline(girder, curve, -1));
        }
    }

    private void area(Girder girder, Curve curve) {
        List<Point> outline = new ArrayList<>(List.of(layout.at(girder, 0)));
        outline.addAll(outline(girder, curve, 1));
        outline.add(layout.at(girder, girder.length()));
        canvas.line(Pen.of(colour(girder), 1.4), outline);
        // Hatching, unlike a fill, lets the diagrams behind show through.
        int strokes = (int)
                (Math.abs(outline.get(outline.size() - 1).x() - outline.get(0).x()) / HATCH_SPACING);
        for (int i = 1; i < strokes; i++) {
            double s = girder.length() * i / strokes;
            canvas.guide(Pen.of(colour(girder), 0.4), List.of(layout.at(girder, s), at(girder, s, curve.at(s))));
        }
    }

    private List<Point> outline(Girder girder, Curve curve, int sign) {
        List<Point> outline = new ArrayList<>();
        List<Double> breaks = curve.breaks();
        for (int piece = 1; piece < breaks.size(); piece++) {
            for (int i = 0; i <= STEPS; i++) {
                double s = breaks.get(piece - 1) + (breaks.get(piece) - breaks.get(piece - 1)) * i / STEPS;
                outline.add(at(girder, s, sign * curve.at(i == STEPS ? Place.before(s) : Place.at(s))));
            }
        }
        return outline;
    }

    /** Positive section forces lie below, so that moments are on the tension side; a deflection is drawn as it is. */
    private Point at(Girder girder, double s, double value) {
        return layout.at(girder, s).plus(Compass.UP.times((deflection ? 0.7 : -1) * HEIGHT * value / largest));
    }

    /** The extremes, and for a section force every further value at a kink or a jump that differs from the one before. */
    private void values(Girder girder, Curve curve) {
        Stream<Place> atBreaks = curve.breaks().stream().flatMap(s -> Stream.of(Place.before(s), Place.at(s)));
        Stream<Place> extremes = Stream.of(curve.max(), curve.min()).map(Curve.Extreme::place);
        List<Place> places = (deflection ? extremes : Stream.concat(extremes, atBreaks))
                .sorted(Comparator.comparingDouble((Place place) -> place.on(girder.length()))
                        .thenComparing(Place::side))
                .toList();
        double before = 0;
        for (Place place : places) {
            double value = curve.at(place);
            boolean worthALabel = deflection ? Math.abs(value) >= largest - noise : Math.abs(value) > noise;
            if (worthALabel && Math.abs(value - before) > 1e-3 * largest) {
                Point outward = (value > 0) == deflection ? Compass.UP : Compass.DOWN;
                Point tip = at(girder, place.on(girder.length()), value);
                canvas.label(Label.around(Text.number(value), colour(girder), tip, outward, 3)
                        .small());
            }
            before = value;
        }
    }
}
