package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/**
 * The reactions and section forces that have been asked so far, and how a further one follows from them by equilibrium.
 * A student who slips in one reaction and takes the moments from it has made one mistake.
 *
 * <p>Equilibrium is linear and holds for the keys, so each rule is the key plus multiples of the student's errors, and
 * the loads need not be looked at.
 */
public final class EarlierForces {
    private final Structure structure;
    private final List<Asked> asked;
    private final Map<String, List<FreeBody>> freeBodies;

    public EarlierForces(Structure structure) {
        this(structure, new ArrayList<>(), new ConcurrentHashMap<>());
    }

    private EarlierForces(Structure structure, List<Asked> asked, Map<String, List<FreeBody>> freeBodies) {
        this.structure = structure;
        this.asked = asked;
        this.freeBodies = freeBodies;
    }

    /** Gives the value its rules from the earlier forces, and remembers its field for the later ones. */
    public Value add(String field, Quantity.Local quantity, Value value) {
        if (quantity.component().isDisplacement()) {
            return value;
        }
        EarlierForces before = new EarlierForces(structure, List.copyOf(asked), freeBodies);
        asked.add(new Asked(field, quantity, value.key()));
        return value.from(() -> before.rules(quantity, value.key()));
    }

    private List<Rule> rules(Quantity.Local quantity, double key) {
        List<List<Share>> ways = quantity instanceof Quantity.AtSection section
                ? sectionForce(section)
                : reaction((Quantity.AtNode) quantity);
        return ways.stream()
                .filter(shares -> !shares.isEmpty())
                .map(shares -> rule(key, shares))
                .toList();
    }

    private static Rule rule(double key, List<Share> shares) {
        Rule rule = Rule.constant(key
                - shares.stream()
                        .mapToDouble(share -> share.factor() * share.of().key())
                        .sum());
        for (Share share : shares) {
            rule = rule.plus(share.factor(), share.of().field());
        }
        return rule;
    }

    /** From the sum of forces, and from the sum of moments about each support. */
    private List<List<Share>> reaction(Quantity.AtNode wanted) {
        List<Asked> others = reactions();
        List<List<Share>> ways = new ArrayList<>();
        if (wanted.component() != Component.M) {
            ways.add(others.stream()
                    .filter(other -> other.component() == wanted.component())
                    .map(other -> new Share(other, -1))
                    .toList());
        }
        for (Support pole : structure.supports()) {
            Point about = structure.node(pole.node()).at();
            double own = leverArm(wanted, about);
            if (Math.abs(own) > 1e-9) {
                ways.add(others.stream()
                        .map(other -> new Share(other, -leverArm((Quantity.AtNode) other.quantity(), about) / own))
                        .toList());
            }
        }
        return ways;
    }

    private double leverArm(Quantity.AtNode reaction, Point about) {
        Point arm = structure.node(reaction.node()).at().minus(about);
        return switch (reaction.component()) {
            case FX -> -arm.y();
            case FY -> arm.x();
            default -> 1;
        };
    }

    private List<List<Share>> sectionForce(Quantity.AtSection wanted) {
        Member member = structure.member(wanted.member());
        double position = wanted.place().on(member.length());
        List<List<Share>> ways = new ArrayList<>();
        for (FreeBody body : freeBodies.computeIfAbsent(member.name(), name -> FreeBody.beside(structure, member))) {
            ways.add(fromReactions(body, wanted.component(), position));
        }
        if (member.axis().isStraight()) {
            ways.addAll(alongMember(member, wanted.component(), position));
        }
        if (wanted.component() == Component.M && (position == 0 || position == member.length())) {
            ways.add(aroundJoint(member, position == 0 ? End.START : End.END));
        }
        return ways;
    }

    private List<Share> fromReactions(FreeBody body, Component force, double position) {
        List<Share> shares = new ArrayList<>();
        for (Asked reaction : reactions()) {
            Node node = structure.node(((Quantity.AtNode) reaction.quantity()).node());
            if (body.nodes().contains(node.name())) {
                shares.add(new Share(reaction, body.effect(node, reaction.component(), force, position)));
            }
        }
        return shares;
    }

    /** An error in N or V is constant along a member; one in M is linear, and its slope is the error in V. */
    private List<List<Share>> alongMember(Member member, Component force, double position) {
        List<List<Share>> ways = new ArrayList<>();
        NavigableMap<Double, Asked> known = known(member, force);
        known.forEach((at, other) -> {
            if (force != Component.M || at == position) {
                ways.add(List.of(new Share(other, 1)));
            }
        });
        NavigableMap<Double, Asked> moments = force == Component.N ? new TreeMap<>() : known(member, Component.M);
        for (Map.Entry<Double, Asked> first : moments.entrySet()) {
            for (Map.Entry<Double, Asked> second :
                    moments.tailMap(first.getKey(), false).entrySet()) {
                double distance = second.getKey() - first.getKey();
                double part = (position - first.getKey()) / distance;
                ways.add(
                        force == Component.V
                                ? List.of(
                                        new Share(first.getValue(), -1 / distance),
                                        new Share(second.getValue(), 1 / distance))
                                : List.of(new Share(first.getValue(), 1 - part), new Share(second.getValue(), part)));
            }
        }
        return ways;
    }

    /** The end moments at a joint and its reaction couple balance. */
    private List<Share> aroundJoint(Member member, End end) {
        Node joint = member.node(end);
        double own = end == End.START ? 1 : -1;
        List<Share> shares = new ArrayList<>();
        for (Member other : structure.membersAt(joint.name())) {
            boolean starts = other.from().equals(joint);
            Asked moment =
                    other.equals(member) ? null : known(other, Component.M).get(starts ? 0 : other.length());
            if (moment != null) {
                shares.add(new Share(moment, (starts ? -1 : 1) * own));
            }
        }
        reactions().stream()
                .filter(reaction -> reaction.quantity().equals(Quantity.atNode(joint.name(), Component.M)))
                .forEach(couple -> shares.add(new Share(couple, -own)));
        return shares;
    }

    /** The latest field at each position of the member. */
    private NavigableMap<Double, Asked> known(Member member, Component force) {
        NavigableMap<Double, Asked> known = new TreeMap<>();
        for (Asked earlier : asked) {
            if (earlier.quantity() instanceof Quantity.AtSection section
                    && section.component() == force
                    && section.member().equals(member.name())) {
                known.put(section.place().on(member.length()), earlier);
            }
        }
        return known;
    }

    private List<Asked> reactions() {
        return asked.stream()
                .filter(earlier -> earlier.quantity() instanceof Quantity.AtNode)
                .toList();
    }

    private record Asked(String field, Quantity.Local quantity, double key) {
        Component component() {
            return quantity.component();
        }
    }

    private record Share(Asked of, double factor) {}
}
