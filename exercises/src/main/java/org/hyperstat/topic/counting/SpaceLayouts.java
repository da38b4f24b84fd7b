package org.hyperstat.topic.counting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageBuilder;
import org.hyperstat.structure.space.SpaceBuilder;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.SpaceSupport;

/** Grillages, space frames and space trusses to count. */
final class SpaceLayouts {
    private static final double STIFFNESS = 10_000;

    private final Dice dice;
    private final double a;
    private final double b;
    private final double h;
    private final SpaceBuilder builder = SpaceStructure.builder();

    SpaceLayouts(Dice dice) {
        this.dice = dice;
        a = dice.stepped(4, 7, 0.5);
        b = dice.stepped(4, 6, 0.5);
        h = dice.stepped(3, 4.5, 0.5);
    }

    /** Main girders along x, and cross girders that end on the outer ones or run on to bearings of their own. */
    Grillage grillage() {
        int mains = dice.between(1, 3);
        int crosses = mains == 3 ? dice.between(1, 2) : dice.between(mains, 3);
        int overhang = mains == 1 || (crosses < 3 && dice.chance(35)) ? 1 : 0;
        GrillageBuilder grid = Grillage.builder();
        Map<List<Integer>, String> names = new HashMap<>();
        BiFunction<Integer, Integer, String> node = (i, j) -> names.computeIfAbsent(List.of(i, j), place -> {
            String name = String.valueOf((char) ('A' + names.size()));
            grid.node(name, i * a, j * b);
            return name;
        });
        for (int j = 1; j <= mains; j++) {
            int row = j;
            girder(grid, IntStream.rangeClosed(0, crosses + 1).mapToObj(i -> node.apply(i, row)), true);
        }
        for (int i = 1; i <= crosses; i++) {
            int column = i;
            girder(
                    grid,
                    IntStream.rangeClosed(1 - overhang, mains + overhang).mapToObj(j -> node.apply(column, j)),
                    overhang > 0);
        }
        return grid.build();
    }

    /** Three or four legs under girders that close a ring or leave it open. */
    SpaceStructure frame() {
        int legs = dice.between(3, 4);
        boolean closed = legs == 4 && dice.chance(70);
        List<Point> plan = List.of(new Point(0, 0), new Point(a, 0), new Point(a, b), new Point(0, b));
        for (int leg = 0; leg < legs; leg++) {
            builder.node(name(leg), plan.get(leg).x(), plan.get(leg).y(), 0);
        }
        int clamped = dice.between(0, legs - 1);
        for (int leg = 0; leg < legs; leg++) {
            builder.node(name(legs + leg), plan.get(leg).x(), plan.get(leg).y(), h)
                    .beam(name(leg), name(legs + leg));
            boolean fixed = leg == clamped || dice.chance(55);
            builder.support(fixed ? SpaceSupport.fixed(name(leg)) : SpaceSupport.pin(name(leg)));
        }
        for (int leg = 1; leg < legs; leg++) {
            builder.beam(name(legs + leg - 1), name(legs + leg));
        }
        if (closed) {
            builder.beam(name(legs), name(2 * legs - 1));
        }
        // With a ball joint in the ring and only on a clamped leg, no member can spin.
        return (closed && dice.chance(50) ? builder.hinge(name(legs + clamped)) : builder).build();
    }

    /** One joint on three or four bars, or two joints with a ridge between them. */
    SpaceStructure trestle() {
        builder.node("A", 0, 0, 0)
                .node("B", 2 * a, 0, 0)
                .node("C", 2 * a, 1.5 * b, 0)
                .node("D", 0, 1.5 * b, 0);
        Stream.of("A", "B", "C", "D").map(SpaceSupport::pin).forEach(builder::support);
        if (dice.chance(30)) {
            return bars(builder.node("E", a, 0.75 * b, 2 * h), "AE BE CE DE").build();
        }
        builder.node("E", 0.5 * a, 0.75 * b, 1.8 * h).node("F", 1.5 * a, 0.75 * b, 1.8 * h);
        return bars(builder, "AE DE BF CF EF " + dice.pick(List.of("BE", "AF", "BE DF", "AF BE")))
                .build();
    }

    /** A storey of three or four posts with a diagonal in each wall, and perhaps one in the roof. */
    SpaceStructure tower() {
        List<Point> plan = dice.chance(50)
                ? List.of(new Point(0, 0), new Point(a, 0), new Point(a, b), new Point(0, b))
                : List.of(new Point(0, 0), new Point(a + 2, 0), new Point(1, b));
        int posts = plan.size();
        for (int i = 0; i < 2 * posts; i++) {
            builder.node(name(i), plan.get(i % posts).x(), plan.get(i % posts).y(), i < posts ? 0 : h + 1);
        }
        for (int i = 0; i < posts; i++) {
            int next = (i + 1) % posts;
            builder.support(SpaceSupport.pin(name(i)))
                    .bar(name(i), name(posts + i))
                    .bar(name(posts + i), name(posts + next))
                    .bar(name(i), name(posts + next));
        }
        return (dice.chance(50) ? bars(builder, posts == 4 ? "FH" : "BD") : builder).build();
    }

    private void girder(GrillageBuilder grid, Stream<String> through, boolean supported) {
        List<String> nodes = through.toList();
        grid.girder(nodes, STIFFNESS, STIFFNESS);
        if (supported) {
            for (String end : List.of(nodes.get(0), nodes.get(nodes.size() - 1))) {
                grid.support(dice.chance(35) ? Bearing.fixed(end) : Bearing.pin(end));
            }
        }
    }

    private static SpaceBuilder bars(SpaceBuilder truss, String names) {
        for (String name : names.split(" ", -1)) {
            truss.bar(name.substring(0, 1), name.substring(1));
        }
        return truss;
    }

    private static String name(int index) {
        return String.valueOf((char) ('A' + index));
    }
}
