package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;

/**
 * Lays out a rectangular grillage: main girders along x, cross beams along y, each on a support at both ends. Crossings
 * are numbered; one that mirrors another takes its number and a letter.
 */
final class Plan {
    private static final List<String> MAIN_GIRDERS = List.of("AB", "CD");
    private static final List<String> CROSS_BEAMS = List.of("EF", "GH", "JK", "PQ", "RS");

    private final GrillageBuilder builder = Grillage.builder();
    private final List<Double> xs;
    private final List<Double> ys;
    private final double stiffness;
    private final Map<Point, List<String>> groups = new LinkedHashMap<>();
    private final Map<Point, String> crossings = new HashMap<>();

    /** Which mirror images of a crossing carry the same force. */
    enum Symmetry {
        NONE,
        /** Both halves of each main girder are alike. */
        LENGTHWISE,
        BOTH_WAYS
    }

    /**
     * @param bays the distances along a main girder from support over the crossings to support
     * @param widths the same along a cross beam
     */
    Plan(List<Double> bays, List<Double> widths, Symmetry symmetry, double stiffness) {
        this.xs = stations(bays);
        this.ys = stations(widths);
        this.stiffness = stiffness;
        for (double y : inner(ys)) {
            for (double x : inner(xs)) {
                addCrossing(
                        new Point(x, y),
                        new Point(
                                symmetry == Symmetry.NONE ? x : Math.min(x, last(xs) - x),
                                symmetry == Symmetry.BOTH_WAYS ? Math.min(y, last(ys) - y) : y));
            }
        }
    }

    List<String> mainGirders() {
        return MAIN_GIRDERS.subList(0, ys.size() - 2);
    }

    List<String> crossBeams() {
        return CROSS_BEAMS.subList(0, xs.size() - 2);
    }

    double length() {
        return last(xs);
    }

    /** Adds the girders, with their stiffnesses as multiples of EI_c by name, and gives the builder for their loads. */
    GrillageBuilder girders(ToDoubleFunction<String> multiple) {
        for (String name : mainGirders()) {
            double y = ys.get(1 + MAIN_GIRDERS.indexOf(name));
            addGirder(name, xs.stream().map(x -> new Point(x, y)).toList(), multiple.applyAsDouble(name));
        }
        for (String name : crossBeams()) {
            double x = xs.get(1 + CROSS_BEAMS.indexOf(name));
            addGirder(name, ys.stream().map(y -> new Point(x, y)).toList(), multiple.applyAsDouble(name));
        }
        return builder;
    }

    /** Asks for the results at the middle crossing of the first main girder. */
    GrillageProblem problem() {
        List<Redundant> redundants = new ArrayList<>();
        for (String name : mainGirders()) {
            inner(xs).forEach(x -> redundants.add(Redundant.of(Quantity.atSection(name, Component.FZ, Place.at(x)))));
        }
        String middle = Objects.requireNonNull(crossings.get(new Point(xs.get((xs.size() - 1) / 2), ys.get(1))));
        return new GrillageProblem(
                builder.redundants(redundants).build(),
                stiffness,
                groups.values().stream().map(List::copyOf).toList(),
                middle);
    }

    private void addCrossing(Point at, Point original) {
        List<String> group = groups.computeIfAbsent(original, first -> new ArrayList<>());
        String name = group.isEmpty() ? String.valueOf(groups.size()) : group.get(0) + "abc".charAt(group.size() - 1);
        group.add(name);
        crossings.put(at, name);
        builder.node(name, at.x(), at.y());
    }

    private void addGirder(String name, List<Point> points, double multiple) {
        String start = name.substring(0, 1);
        String end = name.substring(1);
        List<String> through = new ArrayList<>(List.of(start));
        inner(points).forEach(point -> through.add(Objects.requireNonNull(crossings.get(point))));
        through.add(end);
        builder.node(start, points.get(0).x(), points.get(0).y())
                .node(end, last(points).x(), last(points).y())
                .girder(through, multiple * stiffness)
                .pins(start, end);
    }

    private static List<Double> stations(List<Double> distances) {
        List<Double> stations = new ArrayList<>(List.of(0.0));
        distances.forEach(distance -> stations.add(last(stations) + distance));
        return stations;
    }

    private static <T> List<T> inner(List<T> stations) {
        return stations.subList(1, stations.size() - 1);
    }

    private static <T> T last(List<T> stations) {
        return stations.get(stations.size() - 1);
    }
}
