package org.hyperstat.topic.misreading;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/** The givens that are misread together: one label often stands for all that are alike, or for a mirror image too. */
final class Groups {
    private static final double MILLIMETRES = 1000;

    private final Point centre;
    private final boolean mirroredInX;
    private final boolean mirroredInY;

    Groups(List<Node> nodes) {
        centre = new Point(middle(nodes, Node::x), middle(nodes, Node::y));
        Set<List<Long>> places = places(nodes, 1, 1);
        mirroredInX = places.equals(places(nodes, -1, 1));
        mirroredInY = places.equals(places(nodes, 1, -1));
    }

    /** The items that are alike, those of them that are mirror images or lie at one height, and then each alone. */
    <T> List<List<T>> of(List<T> items, Function<T, Object> likeness, Function<T, Point> place) {
        Stream<Function<Point, Object>> foldings = Stream.of(
                point -> "anywhere",
                point -> folded(point, mirroredInX, false),
                point -> folded(point, mirroredInX, mirroredInY),
                point -> mirroredInX ? millimetres(point.y()) : point);
        Stream<List<T>> groups = foldings.flatMap(folding ->
                alike(items, item -> List.of(likeness.apply(item), folding.apply(place.apply(item)))));
        return Stream.concat(
                        groups.filter(group -> group.size() > 1), items.stream().map(List::of))
                .distinct()
                .toList();
    }

    private static <T> Stream<List<T>> alike(List<T> items, Function<T, Object> likeness) {
        return items.stream()
                .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private List<Long> folded(Point point, boolean inX, boolean inY) {
        long x = millimetres(point.x() - centre.x());
        long y = millimetres(point.y() - centre.y());
        return List.of(inX ? Math.abs(x) : x, inY ? Math.abs(y) : y);
    }

    private Set<List<Long>> places(List<Node> nodes, int signOfX, int signOfY) {
        return nodes.stream()
                .map(node -> List.of(
                        millimetres(signOfX * (node.x() - centre.x())), millimetres(signOfY * (node.y() - centre.y()))))
                .collect(Collectors.toSet());
    }

    private static double middle(List<Node> nodes, ToDoubleFunction<Node> coordinate) {
        DoubleSummaryStatistics range = nodes.stream().mapToDouble(coordinate).summaryStatistics();
        return (range.getMin() + range.getMax()) / 2;
    }

    private static long millimetres(double length) {
        return (long) Math.rint(length * MILLIMETRES);
    }

    static Point between(Node one, Node other) {
        return one.at().plus(other.at()).times(0.5);
    }
}
