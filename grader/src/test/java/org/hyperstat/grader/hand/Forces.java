package org.hyperstat.grader.hand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/**
 * The forces of a structure as they are written down: the reactions first, and from those the section forces by the
 * equilibrium of the side with fewer supports. In a ring or a truss they are the solver's, rounded.
 *
 * @param exact tells what the loads on a free body add up to
 * @param reaction the written value of a reaction
 */
record Forces(Hand hand, Structure structure, Response exact, ToDoubleFunction<Quantity.AtNode> reaction) {
    /** Of a determinate system, whose reactions are the solver's, rounded. */
    static Forces of(Hand hand, Structure structure, Response exact) {
        return new Forces(hand, structure, exact, quantity -> hand.round(exact.value(quantity)));
    }

    double value(Quantity.Local quantity) {
        if (quantity instanceof Quantity.AtNode support) {
            return reaction.applyAsDouble(support);
        }
        Quantity.AtSection section = (Quantity.AtSection) quantity;
        double value = exact.value(section);
        // Nobody calculates the moment at a hinge.
        if (Math.abs(value) < Hand.NOISE || isInARing(section.member())) {
            return hand.round(value);
        }
        Map<Quantity.AtNode, Double> before = arms(section, End.START);
        Map<Quantity.AtNode, Double> beyond = arms(section, End.END);
        Map<Quantity.AtNode, Double> arms = beyond.size() < before.size() ? beyond : before;
        double ofLoads = value
                - arms.entrySet().stream()
                        .mapToDouble(arm -> arm.getValue() * exact.value(arm.getKey()))
                        .sum();
        return hand.sum(DoubleStream.concat(
                DoubleStream.of(ofLoads),
                arms.entrySet().stream().mapToDouble(arm -> arm.getValue() * reaction.applyAsDouble(arm.getKey()))));
    }

    boolean isInARing(String name) {
        Member member = structure.member(name);
        return side(member, End.START).contains(member.to());
    }

    /** What each reaction on one side of the section adds to the force there, per unit. */
    private Map<Quantity.AtNode, Double> arms(Quantity.AtSection section, End end) {
        Member member = structure.member(section.member());
        double at = section.place().on(member.length());
        Map<Quantity.AtNode, Double> arms = new LinkedHashMap<>();
        for (Node node : side(member, end)) {
            for (Component component : List.of(Component.FX, Component.FY, Component.M)) {
                Point force = new Point(component == Component.FX ? 1 : 0, component == Component.FY ? 1 : 0);
                double arm = switch (section.component()) {
                    case N -> -force.dot(member.tangentAt(at));
                    case V -> force.dot(member.tangentAt(at).left());
                    default ->
                        component == Component.M
                                ? -1
                                : member.pointAt(at).minus(node.at()).cross(force);
                };
                Quantity.AtNode support = Quantity.atNode(node.name(), component);
                if (structure.support(node.name()).isPresent() && Math.abs(arm * exact.value(support)) > Hand.NOISE) {
                    arms.put(support, end == End.START ? arm : -arm);
                }
            }
        }
        return arms;
    }

    /** The nodes that are reached from one end of the member without passing along it. */
    private List<Node> side(Member cut, End end) {
        List<Node> nodes = new ArrayList<>(List.of(cut.node(end)));
        for (int i = 0; i < nodes.size(); i++) {
            structure.membersAt(nodes.get(i).name()).stream()
                    .filter(member -> !member.equals(cut))
                    .flatMap(member -> Stream.of(member.from(), member.to()))
                    .filter(node -> !nodes.contains(node))
                    .forEach(nodes::add);
        }
        return nodes;
    }
}
