package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of every structure. {@code -Dsolver.seeds=N} tries more of them. */
class RandomStructuresTest {
    static final int SEEDS = Integer.getInteger("solver.seeds", 36);

    static LongStream seeds() {
        return LongStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothMethodsGiveTheSameAnswerOrBothRefuse(long seed) {
        for (long draw = 4 * seed; draw < 4 * seed + 4; draw++) {
            Structure structure = RandomStructure.of(draw);
            Analysis analysis = Analysis.of(structure);
            assertThat(analysis.count()).isEqualTo(analysis.degree() - analysis.mechanisms());
            Optional<String> byForce = RandomStructure.refusal(() -> ForceMethod.solve(structure));
            Optional<String> byStiffness = RandomStructure.refusal(() -> StiffnessMethod.solve(structure));
            assertThat(byForce.isPresent())
                    .as("%s against %s for %s", byForce, byStiffness, structure)
                    .isEqualTo(byStiffness.isPresent());
            if (byForce.isEmpty()) {
                SameResponse.check(
                        structure,
                        StiffnessMethod.solve(structure),
                        ForceMethod.solve(structure).result());
                SameResponse.check(structure, analysis.forceSolution().result(), analysis.response());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theReactionsBalanceTheLoads(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        Response response = ForceMethod.solve(structure).result();
        Sizes sizes = new Sizes(structure, response);
        Balance balance = new Balance(structure);
        for (Support support : structure.supports()) {
            String node = support.node();
            balance.add(new Load.AtNode(
                    node,
                    response.atNode(node, Component.FX),
                    response.atNode(node, Component.FY),
                    response.atNode(node, Component.M)));
        }
        structure.loads().forEach(balance::add);
        assertThat(balance.force.length()).isLessThanOrEqualTo(1e-9 * (1 + sizes.of(Component.FX)));
        assertThat(Math.abs(balance.moment)).isLessThanOrEqualTo(1e-9 * (1 + sizes.of(Component.M)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void displacementsAreReciprocal(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        Random random = new Random(seed);
        Quantity.Local first = displacement(structure, random);
        Quantity.Local second = displacement(structure, random);
        Response underFirst = ForceMethod.solve(structure.withLoads(List.of(WorkEquation.unitLoad(structure, first))))
                .result();
        Response underSecond = ForceMethod.solve(structure.withLoads(List.of(WorkEquation.unitLoad(structure, second))))
                .result();
        double size = new Sizes(structure, underFirst).of(second.component());
        assertThat(underFirst.value(second)).isCloseTo(underSecond.value(first), within(SameResponse.TOLERANCE * size));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyPrimarySystemGivesTheSameResult(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        ForceSolution chosen = ForceMethod.solve(structure, anyRedundants(structure, new Random(seed)));
        SameResponse.check(structure, ForceMethod.solve(structure).result(), chosen.result());
        List<Double> x = IntStream.rangeClosed(1, chosen.redundants().size())
                .mapToObj(chosen::x)
                .toList();
        SameResponse.check(structure, chosen.result(), chosen.superposed(x));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCoefficientsAreConfirmedAndAreTheSumsOfTheirTerms(long seed) {
        Random random = new Random(seed);
        Structure drawn = RandomStructure.solvable(seed);
        Structure structure = drawn.withRedundants(anyRedundants(drawn, random));
        Analysis analysis = Analysis.of(structure);
        ForceSolution solution = analysis.forceSolution();
        int degree = structure.redundants().size();
        Quantity.Local anything = RandomStructure.quantity(structure, random);
        int state = random.nextInt(degree + 1);
        assertThat(analysis.value(new Quantity.InState(anything, state)))
                .isEqualTo(solution.state(state).value(anything));
        if (degree == 0) {
            return;
        }
        int i = 1 + random.nextInt(degree);
        for (int k : List.of(0, i, 1 + random.nextInt(degree))) {
            double size = new Sizes(structure, solution.state(i)).of(Component.N)
                    * new Sizes(structure, solution.state(k)).of(Component.UX);
            assertThat(solution.terms(i, k).stream()
                            .mapToDouble(WorkTerm::value)
                            .sum())
                    .isCloseTo(analysis.value(new Quantity.Delta(i, k)), within(1e-9 * size));
        }
        if (solution.hasBeta() && IntStream.rangeClosed(1, degree).allMatch(solution::hasEquation)) {
            double x = IntStream.rangeClosed(1, degree)
                    .mapToDouble(k -> analysis.value(new Quantity.Beta(i, k)) * solution.delta(k, 0))
                    .sum();
            double size = new Sizes(structure, solution.result())
                    .of(structure.redundants().get(i - 1).released().component());
            assertThat(x).isCloseTo(analysis.value(new Quantity.X(i)), within(1e-6 * size));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDirectionOfMembersDoesNotMatter(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        Response reversed = Analysis.of(Restated.reversed(structure)).response();
        SameResponse.check(
                structure,
                ForceMethod.solve(structure).result(),
                quantity -> Restated.valueReversed(reversed, quantity, structure));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void unitsDoNotMatter(long seed) {
        double factor = seed % 3 == 0 ? 1e-3 : 1e3;
        Structure any = RandomStructure.of(seed);
        assertThat(Analysis.of(Restated.inUnits(any, factor)).mechanisms())
                .isEqualTo(Analysis.of(any).mechanisms());
        Structure structure = RandomStructure.solvable(seed);
        Response scaled = Analysis.of(Restated.inUnits(structure, factor)).response();
        SameResponse.check(
                structure,
                ForceMethod.solve(structure).result(),
                quantity -> Restated.valueInUnits(scaled, quantity, factor));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSampleExceedsTheExtremes(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        Member member = RandomStructure.pick(new Random(seed), structure.members());
        Response stiffness = StiffnessMethod.solve(structure);
        Sizes sizes = new Sizes(structure, stiffness);
        Analysis analysis = Analysis.of(structure);
        for (Component component : SameResponse.ON_MEMBERS) {
            double allowed = SameResponse.TOLERANCE * sizes.of(component);
            double max = analysis.value(new Quantity.AlongMember(Quantity.Bound.MAX, member.name(), component));
            double min = analysis.value(new Quantity.AlongMember(Quantity.Bound.MIN, member.name(), component));
            Curve curve = stiffness.along(member.name(), component);
            assertThat(IntStream.rangeClosed(0, 200).mapToObj(i -> curve.at(member.length() * i / 200)))
                    .allMatch(value -> min - allowed <= value && value <= max + allowed);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anInfluenceLineGivesWhatADirectSolveGives(long seed) {
        Structure structure = RandomStructure.solvable(seed);
        Random random = new Random(seed);
        Quantity.Local quantity = RandomStructure.quantity(structure, random);
        InfluenceLine line = Analysis.of(structure).influenceLine(quantity);
        double allowed = SameResponse.TOLERANCE * line.size();
        for (Member member : structure.members()) {
            double position = quantity instanceof Quantity.AtSection section
                            && section.member().equals(member.name())
                            && random.nextBoolean()
                    ? section.place().on(member.length())
                    : RandomStructure.position(member, random);
            Response direct = StiffnessMethod.solve(
                    structure.withLoads(List.of(new Load.Concentrated(member.name(), position, 0, -1, 0))));
            assertThat(line.ordinate(member.name(), position))
                    .as("%s for %s@%s of %s", quantity, member.name(), position, structure)
                    .isCloseTo(direct.value(quantity), within(allowed));
        }
    }

    private static Quantity.Local displacement(Structure structure, Random random) {
        Member member = RandomStructure.pick(random, structure.members());
        Component component = RandomStructure.pick(random, List.of(Component.UX, Component.UY, Component.R));
        return Quantity.atSection(member.name(), component, Place.at(RandomStructure.position(member, random)));
    }

    /** Releases one force after another, as a student might, and takes back each that makes a mechanism. */
    private static List<Redundant> anyRedundants(Structure structure, Random random) {
        List<Redundant> chosen = new ArrayList<>();
        while (!(PrimarySystem.of(structure, chosen) instanceof PrimarySystem.Determinate)) {
            Quantity.Local force = RandomStructure.quantity(structure, random);
            if (!force.component().isDisplacement()) {
                chosen.add(new Redundant(force, random.nextBoolean()));
                PrimarySystem released = PrimarySystem.of(structure, chosen);
                if (released instanceof PrimarySystem.Movable || released instanceof PrimarySystem.Impossible) {
                    chosen.remove(chosen.size() - 1);
                }
            }
        }
        return chosen;
    }

    /** The sum of forces, and of their moments about the origin. */
    private static final class Balance {
        private final Structure structure;
        private Point force = new Point(0, 0);
        private double moment;

        Balance(Structure structure) {
            this.structure = structure;
        }

        void add(Load load) {
            if (load instanceof Load.AtNode node) {
                add(structure.node(node.node()).at(), new Point(node.fx(), node.fy()), node.m());
            } else if (load instanceof Load.Concentrated point) {
                add(structure.member(point.member()).pointAt(point.at()), new Point(point.fx(), point.fy()), point.m());
            } else if (load instanceof Load.Line line) {
                addLine(line, structure.member(line.member()));
            }
        }

        private void addLine(Load.Line line, Member member) {
            List<Double> breaks = new ArrayList<>(List.of(line.from(), line.to()));
            breaks.addAll(Grid.ofAxis(member, List.of())
                    .curve(s -> member.tangentAt(s).x())
                    .zeros());
            breaks.addAll(Grid.ofAxis(member, List.of())
                    .curve(s -> member.tangentAt(s).y())
                    .zeros());
            Grid.ofAxis(member, breaks).integrate((s, length) -> {
                Point step = member.tangentAt(s).times(length);
                Point unit = switch (line.direction()) {
                    case X -> new Point(line.projected() ? Math.abs(step.y()) : length, 0);
                    case Y -> new Point(0, line.projected() ? Math.abs(step.x()) : length);
                    case NORMAL -> new Point(step.y(), -step.x());
                };
                add(member.pointAt(s), unit.times(line.from() < s && s < line.to() ? line.intensityAt(s) : 0), 0);
            });
        }

        private void add(Point at, Point added, double couple) {
            force = force.plus(added);
            moment += at.cross(added) + couple;
        }
    }
}
