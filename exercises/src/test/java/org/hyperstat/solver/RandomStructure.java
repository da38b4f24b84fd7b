package org.hyperstat.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;

/** Draws small structures with every feature of the file format. Some of them are mechanisms or have no solution. */
final class RandomStructure {
    private final Random random;
    private final StructureBuilder builder = Structure.builder();
    private final List<Node> nodes = new ArrayList<>();

    private RandomStructure(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Structure of(long seed) {
        return new RandomStructure(seed).draw();
    }

    /** The first solvable structure of a series that belongs to this seed. */
    static Structure solvable(long seed) {
        for (long attempt = 1000 * seed; ; attempt++) {
            Structure structure = of(attempt);
            if (refusal(() -> ForceMethod.solve(structure)).isEmpty()) {
                return structure;
            }
        }
    }

    static Optional<String> refusal(Runnable solving) {
        try {
            solving.run();
            return Optional.empty();
        } catch (StructureException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    /** Any force or displacement of the structure, often at an end or under a load. */
    static Quantity.Local quantity(Structure structure, Random random) {
        if (random.nextInt(4) == 0) {
            String node = pick(random, structure.supports()).node();
            return Quantity.atNode(
                    node, pick(random, List.of(Component.FX, Component.FY, Component.M, Component.UX, Component.UY)));
        }
        Member member = pick(random, structure.members());
        double position = position(member, random);
        Place place = position > 0 && random.nextBoolean() ? Place.before(position) : Place.at(position);
        return Quantity.atSection(member.name(), pick(random, SameResponse.ON_MEMBERS), place);
    }

    static double position(Member member, Random random) {
        return member.length() * random.nextInt(9) / 8;
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Structure draw() {
        drawNodes();
        for (int i = 1; i < nodes.size(); i++) {
            int parent = random.nextInt(i);
            addMember(nodes.get(parent), nodes.get(i));
            int other = random.nextInt(i);
            if (other != parent && chance(0.5)) {
                addMember(nodes.get(i), nodes.get(other));
            }
        }
        for (Node node : nodes) {
            if (node.equals(nodes.get(0)) || chance(0.55)) {
                builder.support(new Support(
                        node.name(), restraint(), restraint(), restraint(), chance(0.3) ? 15 * random.nextInt(24) : 0));
            }
            if (chance(0.1)) {
                builder.hinge(node.name());
            }
        }
        Structure unloaded = builder.build();
        unloaded.members().forEach(this::loadMember);
        nodes.forEach(node -> loadNode(unloaded, node.name()));
        return builder.build();
    }

    /** On a coarse grid, members are often in line, and a structure is either a mechanism or far from one. */
    private void drawNodes() {
        Set<Point> taken = new HashSet<>();
        int count = 2 + random.nextInt(5);
        while (nodes.size() < count) {
            Point at = new Point(3 * random.nextInt(4), 2 * random.nextInt(3));
            if (taken.add(at)) {
                String name = String.valueOf((char) ('A' + nodes.size()));
                nodes.add(builder.node(name, at.x(), at.y()).node(name));
            }
        }
    }

    private void addMember(Node from, Node to) {
        Section section = new Section(stiffness(0.9, 2e4), stiffness(0.55, 5e5), stiffness(0.2, 1e5));
        String name = from.name() + to.name();
        Member member = chance(0.1) ? Member.bar(name, from, to, section) : Member.beam(name, from, to, section);
        double length = member.length();
        if (chance(0.25)) {
            double rise = length * pick(random, List.of(-0.5, -0.2, 0.1, 0.35, 0.5));
            member = member.withAxis(random.nextBoolean() ? Axis.arc(rise) : Axis.parabola(rise));
        }
        member = member.withHaunches(chance(0.12) ? haunch(length) : null, chance(0.12) ? haunch(length) : null);
        for (End end : End.values()) {
            for (Component force : List.of(Component.N, Component.V, Component.M)) {
                if (chance(force == Component.M ? 0.1 : 0.04)) {
                    member = member.withRelease(end, force);
                }
            }
        }
        builder.member(member);
    }

    private Haunch haunch(double length) {
        double reach = length * pick(random, List.of(0.2, 0.3, 0.45));
        return random.nextBoolean()
                ? new Haunch.Deepening(reach, pick(random, List.of(0.5, 3.0, 27.0)), random.nextBoolean())
                : new Haunch.PowerLaw(
                        reach,
                        pick(random, List.of(4.0, Section.RIGID)),
                        pick(random, List.of(0.0, 0.3, 1.0, 1.5, 2.0)));
    }

    private void loadMember(Member member) {
        while (chance(0.35)) {
            builder.load(
                    new Load.Concentrated(member.name(), position(member, random), value(20), value(20), value(30)));
        }
        while (chance(0.4)) {
            double first = position(member, random);
            double second = position(member, random);
            Load.Direction direction = pick(random, List.of(Load.Direction.values()));
            boolean projected = direction != Load.Direction.NORMAL && random.nextBoolean();
            builder.load(new Load.Line(
                    member.name(),
                    direction,
                    first == second ? 0 : Math.min(first, second),
                    first == second ? member.length() : Math.max(first, second),
                    value(10),
                    value(10),
                    projected));
        }
        if (chance(0.15)) {
            builder.load(new Load.Temperature(member.name(), 1.2e-5, value(30), value(30), 0.4));
        }
        if (chance(0.08)) {
            builder.load(new Load.Misfit(member.name(), value(0.002)));
        }
    }

    private void loadNode(Structure structure, String node) {
        if (chance(0.4)) {
            builder.load(new Load.AtNode(node, value(20), value(20), structure.isPinJoint(node) ? 0 : value(30)));
        }
        structure
                .support(node)
                .filter(support -> chance(0.2))
                .ifPresent(support -> builder.load(new Load.SupportMovement(
                        node, movement(support.ux()), movement(support.uy()), movement(support.r()))));
    }

    private double movement(double restraint) {
        return restraint == Support.FREE ? 0 : value(0.003);
    }

    private double restraint() {
        return chance(0.25) ? Support.FREE : stiffness(0.25, 1e4);
    }

    private double stiffness(double chanceOfFinite, double about) {
        return chance(chanceOfFinite) ? about * Math.pow(10, value(0.7)) : Section.RIGID;
    }

    private double value(double largest) {
        return largest * (2 * random.nextDouble() - 1);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
