package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.solver.Written.BEAM;
import static org.hyperstat.solver.Written.TWO_SPANS;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EnvelopeTest {
    private static final String SIMPLE = BEAM + "supports: {A: pin, B: roller}";
    private static final String CONTINUOUS = TWO_SPANS + "supports: {A: pin, B: roller, C: roller}";

    @Test
    void aForceInTheSectionItselfCountsByTheSideOfTheSection() {
        Written beam = Written.of(SIMPLE);
        beam.has("AB.V@2 for AB@2", -0.25);
        beam.has("AB.V@2- for AB@2", 0.75);
        beam.has("AB.V@start for AB@start", 0);
        beam.has("AB.V@end for AB@end", 0);
    }

    @Test
    void theLineLoadEndsAtAZeroInsideASpan() {
        // Over the first of two equal spans the line of M at 0.9 l changes sign where ξ² = 5 − 4/0.9.
        Written beam = Written.of(CONTINUOUS, "live: {members: [AB, BC], qy: -1}");
        WorstCase worst = beam.analysis().worstCase((Quantity.Envelope) Quantity.parse("max AB.M@7.2"));
        assertThat(worst.stretches()).hasSize(1);
        assertThat(worst.stretches().get(0).from()).isCloseTo(8 * Math.sqrt(5 - 4 / 0.9), within(1e-11));
        assertThat(worst.stretches().get(0).to()).isEqualTo(8);
    }

    @Test
    void theLargestSpanMomentHasTheOtherSpanUnloaded() {
        Written beam = Written.of(CONTINUOUS, "live: {members: [AB, BC], qy: -1}");
        beam.has("max AB.M", 49.0 / 512 * 64);
        beam.has("min AB.M", -8);
    }

    @Test
    void twoAxlesStandSoThatMidspanHalvesTheWayToTheirResultant() {
        Written beam =
                Written.of(SIMPLE, "live: {members: [AB], axles: [{offset: 0, Fy: -100}, {offset: 3, Fy: -100}]}");
        beam.has("max AB.M", 100 * 6.5 * 6.5 / 16);
        beam.has("max AB.V", 162.5);
    }

    @Test
    void theTrainFacesEitherWayAndGoesRightUpToAJump() {
        Written beam = Written.of(SIMPLE, "live: {members: [AB], axles: [{offset: 0, Fy: -80}, {offset: 2, Fy: -40}]}");
        beam.has("max A.Fy", 110);
        beam.has("max B.Fy", 110);
        beam.has("max AB.V@2", 80);
        beam.has("min AB.V@2", -20);
        beam.has("min A.Fy", 0);
    }

    @Test
    void aTrainAsLongAsThePathFitsOnIt() {
        Written.of(
                        BEAM,
                        "supports: {A: fixed}",
                        "live: {members: [AB], axles: [{offset: 0, Fy: -1}, {offset: 8, Fy: -1}]}")
                .has("max A.Fy", 2);
    }

    @Test
    void anAxleOnAFreeTipCountsForTheShearJustInsideIt() {
        Written.of(BEAM, "supports: {A: fixed}", "live: {members: [AB], axles: [{offset: 0, Fy: -5}]}")
                .has("max AB.V@end", 5);
    }

    @Test
    void anAxleGoesRightUpToTheUprightEndOfASemicircle() {
        // Just inside the support N is minus its reaction, and the second axle stands a quarter of the span further.
        Written.of(
                        SIMPLE.replace("20000", "20000, arc: 4"),
                        "live: {members: [AB], axles: [{offset: 0, Fy: -8}, {offset: 2, Fy: -4}]}")
                .has("min AB.N@start", -11);
        Written.of(
                        BEAM.replace("20000", "20000, arc: 4"),
                        "supports: {A: pin, B: pin}",
                        "live: {members: [AB], axles: [{offset: 0, Fy: -8}]}")
                .has("min AB.N@start", -8);
    }

    static LongStream seeds() {
        return LongStream.range(0, RandomStructuresTest.SEEDS / 3);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOtherPlaceOfTheLiveLoadIsWorse(long seed) {
        Random random = new Random(seed);
        Structure structure = withLiveLoad(RandomStructure.solvable(seed), random);
        Quantity.Local quantity = RandomStructure.quantity(structure, random);
        Analysis analysis = Analysis.of(structure);
        InfluenceLine line = analysis.influenceLine(quantity);
        double allowed = 1e-7 * 100 * line.size();
        for (Quantity.Bound bound : Quantity.Bound.values()) {
            int sign = bound == Quantity.Bound.MAX ? 1 : -1;
            double exact = sign * (analysis.value(new Quantity.Envelope(bound, quantity)) - analysis.value(quantity));
            assertThat(bruteForce(structure, line, sign)).isBetween(exact - 1e-2 * 100 * line.size(), exact + allowed);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOtherSectionIsWorse(long seed) {
        Random random = new Random(seed);
        Structure structure = withLiveLoad(beamOf(random), random);
        Member member = RandomStructure.pick(random, structure.members());
        Component component = RandomStructure.pick(random, List.of(Component.M, Component.V, Component.UY));
        Analysis analysis = Analysis.of(structure);
        double worst = analysis.value(new Quantity.AlongMember(Quantity.Bound.MAX, member.name(), component));
        for (int i = 0; i < 12; i++) {
            Quantity.Local section =
                    Quantity.atSection(member.name(), component, Place.at(member.length() * random.nextDouble()));
            assertThat(analysis.value(new Quantity.Envelope(Quantity.Bound.MAX, section)))
                    .isLessThanOrEqualTo(worst + 1e-9 * Math.abs(worst));
        }
    }

    private static Structure beamOf(Random random) {
        Structure beam = Written.of(
                        TWO_SPANS, "supports: {A: fixed, B: roller" + (random.nextBoolean() ? ", C: roller}" : "}"))
                .structure();
        return beam.withLoads(List.of(new Load.Concentrated("AB", 8 * random.nextDouble(), 0, -20, 10)));
    }

    /** The first member and, if there is one, another that goes on from its end, whichever way that is drawn. */
    private static Structure withLiveLoad(Structure structure, Random random) {
        Member first = structure.members().get(0);
        List<String> path = Stream.concat(
                        Stream.of(first), structure.membersAt(first.to().name()).stream())
                .map(Member::name)
                .distinct()
                .limit(2)
                .toList();
        List<LiveLoad.Axle> axles = List.of(
                new LiveLoad.Axle(0, -30),
                new LiveLoad.Axle(0.3 + 3 * random.nextDouble(), -10),
                new LiveLoad.Axle(4.1, -20));
        return structure.toBuilder().live(new LiveLoad(path, -2, axles)).build();
    }

    private static double bruteForce(Structure structure, InfluenceLine line, int sign) {
        LiveLoad live = structure.live().orElseThrow();
        List<Member> path = live.members().stream().map(structure::member).toList();
        double covered = path.stream()
                .mapToDouble(member -> covered(member, line.along(member.name()), -sign * live.qy()))
                .sum();
        double first = path.get(0).length();
        double whole = path.stream().mapToDouble(Member::length).sum();
        double train = 0;
        for (int facing : List.of(1, -1)) {
            DoubleStream steps = IntStream.range(-1500, 7500).mapToDouble(step -> step / 300.0 + 1e-6);
            DoubleStream onNodes = live.axles().stream()
                    .flatMapToDouble(
                            axle -> DoubleStream.of(0, first, whole).map(node -> node - facing * axle.offset()));
            for (double travel : DoubleStream.concat(steps, onNodes).toArray()) {
                double effect = 0;
                for (LiveLoad.Axle axle : live.axles()) {
                    effect -= axle.fy() * ordinate(line, path, travel + facing * axle.offset());
                }
                train = Math.max(train, sign * effect);
            }
        }
        return covered + train;
    }

    /**
     * Loads every short piece that helps. The pieces end at the eighths, where lines may jump, and shrink towards them
     * to follow an upright semicircle. The factor makes the midpoint rule err on the low side.
     */
    private static double covered(Member member, Curve line, double load) {
        double sum = 0;
        double from = 0;
        for (int eighth = 0; eighth < 8; eighth++) {
            for (int i = 1; i <= 60; i++) {
                double to = member.length() * (eighth + (1 - Math.cos(Math.PI * i / 60)) / 2) / 8;
                sum += Math.max(0, load * line.at((from + to) / 2))
                        * member.pointAt(to).minus(member.pointAt(from)).length();
                from = to;
            }
        }
        return 0.999 * sum;
    }

    private static double ordinate(InfluenceLine line, List<Member> path, double distance) {
        double rounding = 1e-13;
        Member first = path.get(0);
        Member last = path.get(path.size() - 1);
        double beyond = distance - first.length();
        if (beyond <= rounding) {
            return distance < -rounding ? 0 : line.ordinate(first.name(), distance);
        }
        if (path.size() == 1 || beyond > last.length() + rounding) {
            return 0;
        }
        return line.ordinate(last.name(), last.from().equals(first.to()) ? beyond : last.length() - beyond);
    }
}
