package org.hyperstat.solver.stiffness;

import java.util.List;
import java.util.Random;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** A seeded frame with every feature, written in a unit of length of which {@code metre} make one metre. */
final class RandomFrame {
    private static final List<Component> FORCES = List.of(Component.N, Component.V, Component.M, Component.M);

    private final Random random;
    private final double metre;
    private final StructureBuilder frame = Structure.builder();

    private RandomFrame(long seed, double metre) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.metre = metre;
    }

    /** It may be a mechanism. Its loads are forces only, so that inextensible members can always take them. */
    static Structure of(long seed, double metre) {
        return new RandomFrame(seed, metre).build();
    }

    private Structure build() {
        int nodes = 3 + random.nextInt(5);
        for (int i = 0; i < nodes; i++) {
            frame.node("n" + i, (5 * (i % 3) + random.nextInt(2)) * metre, (4 * (i / 3) + random.nextInt(2)) * metre);
            for (int earlier = 0; earlier < i; earlier++) {
                if (earlier == i - 1 || chance(0.3)) {
                    addMember("n" + earlier, "n" + i);
                }
            }
            if (i == 0 || chance(0.5)) {
                frame.support(
                        new Support("n" + i, held(1 / metre), held(1 / metre), held(metre), chance(0.3) ? 35 : 0));
            }
            frame.load(new Load.AtNode("n" + i, between(-9, 9), between(-9, 9), 0));
        }
        return frame.build();
    }

    private void addMember(String one, String other) {
        Section section = new Section(stiffness(0.1) * metre * metre, stiffness(0.6), stiffness(0.8));
        Member member = chance(0.5)
                ? Member.beam(one + other, frame.node(one), frame.node(other), section)
                : Member.beam(one + other, frame.node(other), frame.node(one), section);
        double length = member.length();
        for (End end : End.values()) {
            member = chance(0.25) ? member.withRelease(end, FORCES.get(random.nextInt(FORCES.size()))) : member;
        }
        if (chance(0.3)) {
            double rise = length * (random.nextInt(9) - 4) / 8;
            member = member.withAxis(chance(0.5) ? Axis.arc(rise) : Axis.parabola(rise));
        }
        if (chance(0.2)) {
            member = member.withHaunches(
                    new Haunch.Deepening(length / 4, between(1, 9), chance(0.5)),
                    new Haunch.PowerLaw(length / 3, Section.RIGID, between(0, 2)));
        }
        frame.member(member);
        frame.load(new Load.Concentrated(member.name(), length * random.nextInt(3) / 2, 3, between(-9, 9), 2 * metre));
        Load.Direction direction = List.of(Load.Direction.values()).get(random.nextInt(3));
        boolean projected = chance(0.5) && direction != Load.Direction.NORMAL;
        frame.load(new Load.Line(member.name(), direction, length / 5, length, -4 / metre, 1 / metre, projected));
    }

    private double held(double unit) {
        return chance(0.2) ? Support.FREE : stiffness(0.7) * unit;
    }

    private double stiffness(double chanceOfRigid) {
        return chance(chanceOfRigid) ? Section.RIGID : Math.pow(10, between(3, 5));
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
