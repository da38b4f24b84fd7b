package org.hyperstat.topic.misreading;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;

/** One length of a chain of dimensions: the distance along x or y between two neighbouring rows of nodes. */
record Dimension(boolean horizontal, Node from, Node to) {
    /** The misreading of each length, alone and together with those that are equal to it. */
    static <M> List<Change<M>> changes(List<Node> nodes, Function<UnaryOperator<Node>, M> rebuilt) {
        List<Dimension> all = Stream.concat(chain(nodes, true).stream(), chain(nodes, false).stream())
                .toList();
        return new Groups(nodes)
                .of(all, one -> List.of(one.horizontal, (float) one.length()), Dimension::middle).stream()
                        .map(group -> Change.sized(
                                group.get(0).horizontal ? "width" : "height",
                                Misreadings.listed(group.stream().map(one -> one.from.name() + "–" + one.to.name())),
                                group.get(0).length(),
                                factor -> rebuilt.apply(node -> moved(node, group, factor))))
                        .toList();
    }

    private static List<Dimension> chain(List<Node> nodes, boolean horizontal) {
        Map<Float, Node> rows = new TreeMap<>();
        nodes.forEach(node -> rows.putIfAbsent((float) (horizontal ? node.x() : node.y()), node));
        List<Node> first = List.copyOf(rows.values());
        return IntStream.range(1, first.size())
                .mapToObj(i -> new Dimension(horizontal, first.get(i - 1), first.get(i)))
                .toList();
    }

    private static Node moved(Node node, List<Dimension> misread, double factor) {
        double shift = misread.stream()
                .filter(one -> one.along(node) > one.along(one.from) + one.length() / 2)
                .mapToDouble(one -> (factor - 1) * one.length())
                .sum();
        return new Node(
                node.name(), node.at().plus(misread.get(0).horizontal ? new Point(shift, 0) : new Point(0, shift)));
    }

    private Point middle() {
        double along = along(from) + length() / 2;
        return horizontal ? new Point(along, 0) : new Point(0, along);
    }

    private double length() {
        return along(to) - along(from);
    }

    private double along(Node node) {
        return horizontal ? node.x() : node.y();
    }
}
