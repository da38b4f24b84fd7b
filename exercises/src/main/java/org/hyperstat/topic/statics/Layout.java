package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** A structure that a family is laying out, with loads and imposed deformations in round, plausible sizes. */
public final class Layout {
    private final StructureBuilder builder = Structure.builder();
    private final Dice dice;
    private final Reference reference;
    private final List<Quantity.Local> preferred = new ArrayList<>();
    /** Steel or concrete. */
    private final double alpha;

    private char nextName = 'A';

    public Layout(Dice dice, Reference reference) {
        this.dice = dice;
        this.reference = reference;
        this.alpha = dice.oneOf(1.2e-5, 1e-5);
    }

    public StructureBuilder builder() {
        return builder;
    }

    public Dice dice() {
        return dice;
    }

    public Reference reference() {
        return reference;
    }

    /** Adds nodes A, B, C, … from pairs of coordinates. */
    public Layout nodes(double... coordinates) {
        for (int i = 0; i < coordinates.length; i += 2) {
            builder.node(String.valueOf(nextName++), coordinates[i], coordinates[i + 1]);
        }
        return this;
    }

    /** Adds beams such as "AB BC", with that multiple of EI_c. */
    public Layout beams(String names, double multiple) {
        words(names)
                .forEach(name ->
                        builder.beam(name.substring(0, 1), name.substring(1), multiple * reference.stiffness()));
        return this;
    }

    public Layout bars(String names, double ea) {
        words(names).forEach(name -> builder.bar(name.substring(0, 1), name.substring(1), ea));
        return this;
    }

    public Layout supports(Support... supports) {
        Stream.of(supports).forEach(builder::support);
        return this;
    }

    public Layout hinge(String node) {
        builder.hinge(node);
        return this;
    }

    /** Names constraints, such as "B.Fy AD.N", that the model solution releases first. */
    public Layout preferring(String redundants) {
        words(redundants).forEach(text -> preferred.add(Redundant.parse(text).released()));
        return this;
    }

    public List<Quantity.Local> preferred() {
        return List.copyOf(preferred);
    }

    public Layout with(Load load) {
        builder.load(load);
        return this;
    }

    public Layout uniformLoad(String member) {
        builder.lineLoad(member, -dice.between(4, 30));
        return this;
    }

    /** A downward force at a whole or half metre, well inside the member. */
    public Layout pointLoad(String member) {
        return with(new Load.Concentrated(member, inside(member), 0, -dice.stepped(10, 90, 5), 0));
    }

    /** A uniform or a point load on each of the members. */
    public Layout girderLoad(String members) {
        for (String member : words(members)) {
            if (dice.chance(60)) {
                uniformLoad(member);
            } else {
                pointLoad(member);
            }
        }
        return this;
    }

    /** A force on a node, in the direction (x, y). */
    public Layout nodeLoad(String node, int x, int y) {
        double force = dice.stepped(10, 60, 2);
        return with(new Load.AtNode(node, x * force, y * force, 0));
    }

    /** A whole or half metre of the member, away from its ends. */
    public double inside(String member) {
        return dice.stepped(1.5, Math.max(1.5, builder.member(member).length() - 1.5), 0.5);
    }

    /** A truss is stiff, so its support settles less. */
    public Layout settling(String node) {
        return with(
                new Load.SupportMovement(node, 0, -dice.stepped(0.003, reference.axial() ? 0.006 : 0.02, 0.001), 0));
    }

    public Layout spreading(String node) {
        return with(new Load.SupportMovement(node, dice.stepped(0.005, 0.02, 0.001), 0, 0));
    }

    public Layout misfitting(String bar) {
        return with(new Load.Misfit(bar, dice.sign() * dice.stepped(0.001, 0.005, 0.0005)));
    }

    public Layout warmed(String members) {
        double change = (dice.chance(70) ? 1 : -1) * dice.stepped(20, 50, 5);
        words(members).forEach(member -> with(new Load.Temperature(member, alpha, change, 0, 0)));
        return this;
    }

    public Layout warmedOnOneSide(String members) {
        double difference = dice.sign() * dice.stepped(10, 40, 5);
        double depth = dice.oneOf(0.3, 0.4, 0.5, 0.6);
        words(members).forEach(member -> with(new Load.Temperature(member, alpha, 0, difference, depth)));
        return this;
    }

    public Layout onSpring(String node) {
        return supports(new Support(node, Support.FREE, dice.stepped(1_000, 8_000, 500), Support.FREE, 0));
    }

    public Layout elasticallyClamped(String node) {
        return supports(new Support(node, Support.FIXED, Support.FIXED, dice.stepped(10_000, 60_000, 5_000), 0));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
