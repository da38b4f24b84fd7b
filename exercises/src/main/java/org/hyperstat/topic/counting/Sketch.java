package org.hyperstat.topic.counting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** A plane structure given by its points alone. The nodes are named from left to right when it is built. */
final class Sketch {
    private static final double STIFFNESS = 10_000;
    private static final Comparator<Point> LEFT_TO_RIGHT =
            Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

    private final List<Line> lines = new ArrayList<>();
    private final Map<Point, Hold> supports = new LinkedHashMap<>();
    private final Set<Point> hinges = new LinkedHashSet<>();
    private final List<Release> releases = new ArrayList<>();

    /** A kind of support. */
    enum Hold {
        FIXED,
        PIN,
        ROLLER,
        WALL_ROLLER,
        /** A clamp that slides horizontally. */
        SLIDE,
        /** A clamp that slides vertically. */
        WALL_SLIDE,
        /** A roller whose reaction rises to the right at 45°. */
        RISING_ROLLER,
        FALLING_ROLLER;

        Support at(String node) {
            return switch (this) {
                case FIXED -> Support.fixed(node);
                case PIN -> Support.pin(node);
                case ROLLER -> Support.roller(node);
                case WALL_ROLLER -> Support.wallRoller(node);
                case SLIDE -> new Support(node, Support.FREE, Support.FIXED, Support.FIXED, 0);
                case WALL_SLIDE -> new Support(node, Support.FIXED, Support.FREE, Support.FIXED, 0);
                case RISING_ROLLER -> Support.roller(node).turned(-45);
                case FALLING_ROLLER -> Support.roller(node).turned(45);
            };
        }

        Hold mirrored() {
            return switch (this) {
                case RISING_ROLLER -> FALLING_ROLLER;
                case FALLING_ROLLER -> RISING_ROLLER;
                default -> this;
            };
        }
    }

    /** A beam or a bar. */
    record Line(Point from, Point to, boolean bar) {
        boolean touches(Point point) {
            return from.equals(point) || to.equals(point);
        }

        Point beyond(Point point) {
            return from.equals(point) ? to : from;
        }

        boolean isLevel() {
            return from.y() == to.y();
        }

        double length() {
            return to.minus(from).length();
        }
    }

    private record Release(Point at, Point toward, Component force) {}

    /** Rounded, so that the same point is equal to itself however it was worked out. */
    static Point point(double x, double y) {
        return new Point(Math.round(x * 1000) / 1000.0, Math.round(y * 1000) / 1000.0);
    }

    /** Rigidly joined beams through the points, given as pairs of coordinates. */
    Sketch beams(double... coordinates) {
        return chain(false, coordinates);
    }

    Sketch bars(double... coordinates) {
        return chain(true, coordinates);
    }

    Sketch support(double x, double y, Hold hold) {
        return support(point(x, y), hold);
    }

    Sketch support(Point at, Hold hold) {
        supports.put(at, hold);
        return this;
    }

    Sketch hinges(double... coordinates) {
        for (int i = 0; i < coordinates.length; i += 2) {
            hinges.add(point(coordinates[i], coordinates[i + 1]));
        }
        return this;
    }

    Sketch release(Point at, Point toward, Component force) {
        releases.add(new Release(at, toward, force));
        return this;
    }

    /** Puts a node into a beam. */
    Sketch split(Line line, Point at) {
        lines.remove(line);
        lines.addAll(List.of(new Line(line.from(), at, false), new Line(at, line.to(), false)));
        return this;
    }

    Sketch without(Line line) {
        lines.remove(line);
        return this;
    }

    List<Line> lines() {
        return List.copyOf(lines);
    }

    List<Line> linesAt(Point point) {
        return lines.stream().filter(line -> line.touches(point)).toList();
    }

    List<Point> points() {
        return lines.stream()
                .flatMap(line -> Stream.of(line.from(), line.to()))
                .distinct()
                .sorted(LEFT_TO_RIGHT)
                .toList();
    }

    Map<Point, Hold> supports() {
        return new LinkedHashMap<>(supports);
    }

    /** Whether there is a hinge or any other release at the point. */
    boolean isJointed(Point point) {
        return hinges.contains(point)
                || releases.stream().anyMatch(release -> release.at().equals(point));
    }

    Sketch copy() {
        return transformed(UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** Itself or its mirror image. */
    Sketch eitherWay(Dice dice) {
        double right = points().stream().mapToDouble(Point::x).max().orElseThrow();
        return dice.chance(50) ? this : transformed(at -> point(right - at.x(), at.y()), Hold::mirrored);
    }

    Structure build() {
        StructureBuilder builder = Structure.builder();
        List<Point> points = points();
        Function<Point, String> name = at -> String.valueOf((char) ('A' + points.indexOf(at)));
        points.forEach(at -> builder.node(name.apply(at), at.x(), at.y()));
        lines.stream()
                .map(line -> member(line, at -> builder.node(name.apply(at))))
                .sorted(Comparator.comparing(Member::name))
                .forEach(builder::member);
        for (Point at : points) {
            Optional.ofNullable(supports.get(at)).ifPresent(hold -> builder.support(hold.at(name.apply(at))));
            if (hinges.contains(at)) {
                builder.hinge(name.apply(at));
            }
        }
        return builder.build();
    }

    private Member member(Line line, Function<Point, Node> node) {
        Point start = Collections.min(List.of(line.from(), line.to()), LEFT_TO_RIGHT);
        Node from = node.apply(start);
        Node to = node.apply(line.beyond(start));
        Member member = line.bar()
                ? Member.bar(from.name() + to.name(), from, to, Section.axial(STIFFNESS))
                : Member.beam(from.name() + to.name(), from, to, Section.bending(STIFFNESS));
        for (Release release : releases) {
            if (line.touches(release.at()) && line.touches(release.toward())) {
                member = member.withRelease(release.at().equals(start) ? End.START : End.END, release.force());
            }
        }
        return member;
    }

    private Sketch chain(boolean bar, double... coordinates) {
        for (int i = 2; i < coordinates.length; i += 2) {
            lines.add(new Line(
                    point(coordinates[i - 2], coordinates[i - 1]), point(coordinates[i], coordinates[i + 1]), bar));
        }
        return this;
    }

    private Sketch transformed(UnaryOperator<Point> move, UnaryOperator<Hold> turn) {
        Sketch other = new Sketch();
        lines.forEach(line -> other.lines.add(new Line(move.apply(line.from()), move.apply(line.to()), line.bar())));
        supports.forEach((at, hold) -> other.support(move.apply(at), turn.apply(hold)));
        hinges.forEach(at -> other.hinges.add(move.apply(at)));
        releases.forEach(
                release -> other.release(move.apply(release.at()), move.apply(release.toward()), release.force()));
        return other;
    }
}
