package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/**
 * How a bar force of a state follows from earlier ones by the method of joints, so that a slip that runs on through the
 * table is charged once. Later bars are taken as right.
 */
record JointRules(WholeState state, List<Quantity.Local> earlier) {
    private static final double PARALLEL = 1e-9;

    List<Rule> of(Quantity.AtSection force) {
        Structure structure = state.form().structure();
        Member bar = structure.member(force.member());
        List<Rule> rules = new ArrayList<>();
        for (End end : End.values()) {
            String joint = bar.node(end).name();
            for (Point direction : directions(joint)) {
                if (Math.abs(pull(bar, joint).dot(direction)) > PARALLEL) {
                    rules.add(along(direction, force, joint));
                }
            }
        }
        return rules.stream().filter(rule -> !rule.inputs().isEmpty()).toList();
    }

    /** A person sums the forces along an axis or square to a bar, and never along an unknown reaction. */
    private List<Point> directions(String joint) {
        Structure structure = state.form().structure();
        List<Point> held = JointBalance.heldDirections(structure, joint);
        return Stream.concat(
                        Stream.of(new Point(1, 0), new Point(0, 1)),
                        structure.membersAt(joint).stream()
                                .map(bar -> bar.direction().left()))
                .filter(direction -> held.stream().allMatch(reaction -> Math.abs(reaction.dot(direction)) < PARALLEL))
                .toList();
    }

    private Rule along(Point direction, Quantity.AtSection force, String joint) {
        Structure structure = state.form().structure();
        double own = pull(structure.member(force.member()), joint).dot(direction);
        Rule rule = Rule.constant(state.key(force));
        for (Member other : structure.membersAt(joint)) {
            Quantity.Local known = Quantity.atSection(other.name(), Component.N, Place.START);
            if (earlier.contains(known)) {
                double share = -pull(other, joint).dot(direction) / own;
                rule = rule.plus(share, state.field(known)).plus(-share, Rule.constant(state.key(known)));
            }
        }
        return rule;
    }

    /** The direction in which tension in the bar pulls on that joint. */
    private static Point pull(Member bar, String joint) {
        return bar.direction().times(bar.from().name().equals(joint) ? 1 : -1);
    }
}
