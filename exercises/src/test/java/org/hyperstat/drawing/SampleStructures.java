package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** Seeded structures of every kind and with every load, more crowded than an exercise would be. */
final class SampleStructures {

    private final Random random;
    private final StructureBuilder builder = Structure.builder();
    private int nodes;

    private SampleStructures(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Structure of(int seed) {
        SampleStructures samples = new SampleStructures(seed);
        switch (seed % 5) {
            case 0 -> samples.beam();
            case 1 -> samples.portal();
            case 2 -> samples.truss();
            case 3 -> samples.storeys();
            default -> samples.arch();
        }
        return samples.loaded();
    }

    /** Everything that could be released: the reactions, the bar forces and the end moments. */
    static List<Quantity.Local> restraints(Structure structure) {
        List<Quantity.Local> all = new ArrayList<>();
        structure
                .supports()
                .forEach(support ->
                        support.reactions().forEach(reaction -> all.add(Quantity.atNode(support.node(), reaction))));
        for (Member member : structure.members()) {
            if (member.isBar()) {
                all.add(Quantity.atSection(member.name(), Component.N, Place.START));
            } else if (!structure.isReleased(member, End.END, Component.M)) {
                all.add(Quantity.atSection(member.name(), Component.M, Place.END));
            }
        }
        return all;
    }

    /** Up to three redundants, which need not leave a stable system. */
    static List<Redundant> redundants(Structure structure, int seed) {
        Random random = new Random(seed * 31L);
        List<Quantity.Local> all = restraints(structure);
        Member member =
                structure.members().get(random.nextInt(structure.members().size()));
        if (!member.isBar()) {
            Stream.of(Component.N, Component.V, Component.M)
                    .forEach(force -> all.add(Quantity.atSection(member.name(), force, Place.at(member.length() / 2))));
            all.add(Quantity.atSection(member.name(), Component.V, Place.START));
        }
        Collections.shuffle(all, random);
        return all.stream()
                .limit(3)
                .map(released -> new Redundant(released, random.nextInt(4) == 0))
                .toList();
    }

    private void beam() {
        double x = 0;
        String last = node(x, 0);
        builder.support(anySupport(last, true));
        for (int spans = between(1, 4); spans > 0; spans--) {
            if (random.nextInt(5) == 0) {
                x += between(1, 2);
                last = beam(last, node(x, 0));
                builder.hinge(last);
            }
            x += between(3, 8);
            last = beam(last, node(x, 0));
            builder.support(anySupport(last, false));
        }
        if (random.nextBoolean()) {
            beam(last, node(x + between(1, 2), 0));
        }
    }

    private void portal() {
        double height = between(3, 4);
        double slant = 3 * random.nextInt(2);
        String foot = node(-slant, 0);
        String eaves = beam(foot, node(0, height));
        String ridge = beam(eaves, node(4, height + 3 * random.nextInt(2)));
        String otherEaves = beam(ridge, node(8, height));
        String otherFoot = beam(otherEaves, node(8, random.nextInt(2)));
        builder.support(anySupport(foot, true)).support(anySupport(otherFoot, true));
        switch (random.nextInt(4)) {
            case 0 -> builder.hinge(ridge);
            case 1 -> builder.bar(foot, otherFoot, 1e5);
            case 2 -> beam(otherEaves, node(10, height));
            default ->
                builder.change(
                        eaves + ridge,
                        member -> member.withRelease(End.END, random.nextBoolean() ? Component.V : Component.N));
        }
    }

    private void truss() {
        String low = node(0, 0);
        String high = node(0, 3);
        builder.bar(low, high, 1e5).support(Support.pin(low));
        for (int panel = 1, panels = between(1, 4); panel <= panels; panel++) {
            String nextLow = node(4 * panel, 0);
            String nextHigh = node(4 * panel, 3);
            builder.bar(low, nextLow, 1e5)
                    .bar(high, nextHigh, 1e5)
                    .bar(nextLow, nextHigh, 2e5)
                    .bar(low, nextHigh, 1e5);
            if (random.nextBoolean()) {
                builder.bar(high, nextLow, 1e5);
            }
            low = nextLow;
            high = nextHigh;
        }
        builder.support(
                random.nextBoolean() ? Support.pin(low) : Support.roller(low).turned(30 * random.nextInt(2)));
    }

    private void storeys() {
        int bays = between(1, 2);
        List<String> below =
                IntStream.rangeClosed(0, bays).mapToObj(i -> node(6 * i, 0)).toList();
        below.forEach(foot -> builder.support(anySupport(foot, true)));
        for (int storey = 1, storeys = between(1, 3); storey <= storeys; storey++) {
            List<String> floor = new ArrayList<>();
            for (int i = 0; i <= bays; i++) {
                floor.add(beam(below.get(i), node(6 * i, 3.5 * storey)));
                if (i > 0) {
                    beam(floor.get(i - 1), floor.get(i));
                }
            }
            below = floor;
        }
    }

    private void arch() {
        double span = 2 * between(4, 8);
        String left = node(0, 0);
        String right = beam(left, node(span, 0));
        Axis axis = random.nextBoolean() ? Axis.arc(span / between(2, 4)) : Axis.parabola(span / 4);
        builder.change(left + right, member -> member.withAxis(axis))
                .support(anySupport(left, true))
                .support(Support.pin(right));
        if (random.nextInt(3) == 0) {
            beam(right, left);
            builder.change(right + left, member -> member.withAxis(axis));
        }
    }

    private Structure loaded() {
        Structure bare = builder.build();
        for (int count = between(2, 4); count > 0; count--) {
            Member member = bare.members().get(random.nextInt(bare.members().size()));
            builder.load(member.isBar() ? barLoad(member) : beamLoad(member));
        }
        Support last = bare.supports().get(bare.supports().size() - 1);
        if (random.nextInt(6) == 0) {
            builder.load(new Load.SupportMovement(last.node(), 0, -0.012, 0));
        }
        return builder.build();
    }

    private Load barLoad(Member bar) {
        return switch (random.nextInt(6)) {
            case 0 -> new Load.Misfit(bar.name(), -0.004);
            case 1 -> new Load.AtNode(bar.to().name(), size(), 0, 0);
            default -> new Load.AtNode(bar.to().name(), 0, -size(), 0);
        };
    }

    private Load beamLoad(Member member) {
        boolean post = member.direction().x() == 0;
        Load.Direction across = post ? Load.Direction.X : Load.Direction.Y;
        double q = post ? between(2, 8) : -between(4, 15);
        double length = member.length();
        double inside = length * between(1, 3) / 4;
        return switch (random.nextInt(11)) {
            case 0, 1 -> new Load.Concentrated(member.name(), inside, post ? size() : 0, post ? 0 : -size(), 0);
            case 2 -> new Load.Concentrated(member.name(), inside, 0, 0, random.nextBoolean() ? size() : -size());
            case 3 -> new Load.AtNode(member.to().name(), size(), -size() * random.nextInt(2), 0);
            case 4 -> new Load.Line(member.name(), across, 0, length, random.nextInt(2) * q / 2, q, false);
            case 5 -> new Load.Line(member.name(), across, inside, length, q, q, true);
            case 6 -> Load.Line.uniform(member, Load.Direction.NORMAL, -q);
            case 7 -> new Load.Temperature(member.name(), 1.2e-5, 0, 20, 0.4);
            case 8 -> Load.Line.uniform(member, Load.Direction.Y, -between(2, 9));
            default -> new Load.Line(member.name(), across, 0, length, q, q, true);
        };
    }

    private Support anySupport(String node, boolean holdsX) {
        double ux = holdsX ? Support.FIXED : Support.FREE;
        return switch (random.nextInt(9)) {
            case 0, 1 -> holdsX ? Support.fixed(node) : Support.roller(node);
            case 2 -> new Support(node, ux, 5000, Support.FREE, 0);
            case 3 -> new Support(node, ux, Support.FIXED, 8000, 0);
            case 4 -> new Support(node, ux, Support.FIXED, Support.FIXED, 0);
            default -> new Support(node, ux, Support.FIXED, Support.FREE, 0);
        };
    }

    private String node(double x, double y) {
        String name = String.valueOf((char) ('A' + nodes++));
        builder.node(name, x, y);
        return name;
    }

    private String beam(String from, String to) {
        builder.beam(from, to, 1e4 * between(1, 3));
        return to;
    }

    private int size() {
        return 5 * between(2, 12);
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }
}
