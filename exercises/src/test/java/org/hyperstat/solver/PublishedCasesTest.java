package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.file.StructureFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Every row of the published and closed-form results. */
class PublishedCasesTest {
    private static final String EXPECTED = "/cases/expected.csv";
    private static final Map<String, Analysis> ANALYSES = new HashMap<>();

    @ParameterizedTest
    @CsvFileSource(resources = EXPECTED, numLinesToSkip = 1)
    void throughAnalysis(String name, String quantity, double expected, double tolerance) {
        Analysis analysis = analysis(name);
        assertThat(analysis.isCrossChecked()).isTrue();
        assertThat(analysis.value(analysis.structure().quantity(quantity))).isCloseTo(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvFileSource(resources = EXPECTED, numLinesToSkip = 1)
    void byTheForceMethod(String name, String quantity, double expected, double tolerance) {
        Structure structure = analysis(name).structure();
        assertThat(byForce(structure, structure.quantity(quantity))).isCloseTo(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvFileSource(resources = EXPECTED, numLinesToSkip = 1)
    void byTheStiffnessMethod(String name, String quantity, double expected, double tolerance) {
        Structure structure = analysis(name).structure();
        assertThat(byStiffness(structure, structure.quantity(quantity))).isCloseTo(expected, within(tolerance));
    }

    private static double byForce(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.Count count) {
            int mechanisms = PrimarySystem.of(structure, List.of()) instanceof PrimarySystem.Movable movable
                    ? movable.motions().size()
                    : 0;
            int degree = ForceMethod.automaticRedundants(structure).size();
            return counted(count, degree - mechanisms, degree, mechanisms);
        }
        ForceSolution solution = ForceMethod.solve(structure);
        if (quantity instanceof Quantity.X x) {
            return solution.x(x.i());
        }
        if (quantity instanceof Quantity.Delta delta) {
            return solution.delta(delta.i(), delta.k());
        }
        if (quantity instanceof Quantity.Beta beta) {
            return solution.beta(beta.i(), beta.k());
        }
        if (quantity instanceof Quantity.InState inState) {
            return read(structure, inState.of(), solution.state(inState.state()), solution::influenceLine);
        }
        return read(structure, quantity, solution.result(), solution::influenceLine);
    }

    private static double byStiffness(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.Count count) {
            Stability stability = Stability.of(structure);
            return counted(count, stability.count(), stability.degree(), stability.mechanisms());
        }
        if (quantity instanceof Quantity.X x) {
            Redundant redundant = structure.redundants().get(x.i() - 1);
            return redundant.sign() * StiffnessMethod.solve(structure).value(redundant.released());
        }
        if (quantity instanceof Quantity.Delta delta) {
            return delta(structure, delta.i(), delta.k());
        }
        if (quantity instanceof Quantity.Beta beta) {
            return beta(structure, beta);
        }
        Structure solved =
                quantity instanceof Quantity.InState inState ? primary(structure, inState.state()) : structure;
        Quantity asked = quantity instanceof Quantity.InState inState ? inState.of() : quantity;
        return read(solved, asked, StiffnessMethod.solve(solved), of -> StiffnessMethod.influenceLine(solved, of));
    }

    /** The primary system as a structure of its own, under the loads or under a unit pair. */
    private static Structure primary(Structure structure, int state) {
        StructureBuilder primary = structure.toBuilder().redundants(List.of()).loads(List.of());
        if (state == 0) {
            structure.loads().stream()
                    .filter(load -> !movesRedundant(structure, load))
                    .forEach(primary::load);
        }
        for (int i = 1; i <= structure.redundants().size(); i++) {
            Quantity.Local released = structure.redundants().get(i - 1).released();
            if (released instanceof Quantity.AtSection section) {
                End end = section.place().distance() == 0 ? End.START : End.END;
                primary.change(section.member(), member -> member.withRelease(end, section.component()));
            } else {
                Support held =
                        structure.support(((Quantity.AtNode) released).node()).orElseThrow();
                boolean moment = released.component() == Component.M;
                primary.support(new Support(
                        held.node(),
                        held.ux(),
                        moment ? held.uy() : Support.FREE,
                        moment ? Support.FREE : held.r(),
                        0));
            }
        }
        if (state > 0) {
            unitPair(structure, state).forEach(primary::load);
        }
        return primary.build();
    }

    /** The cases release Fy or M of a support, and N or M at a member's end. */
    private static List<Load> unitPair(Structure structure, int i) {
        Quantity.Local released = structure.redundants().get(i - 1).released();
        double m = released.component() == Component.M ? 1 : 0;
        if (!(released instanceof Quantity.AtSection section)) {
            return List.of(new Load.AtNode(((Quantity.AtNode) released).node(), 0, 1 - m, m));
        }
        Member member = structure.member(section.member());
        End end = section.place().distance() == 0 ? End.START : End.END;
        int outward = end == End.START ? -1 : 1;
        Point force = member.direction().times(1 - m);
        return List.of(
                new Load.Concentrated(member.name(), end.place().on(member.length()), force.x(), force.y(), m)
                        .times(outward),
                new Load.AtNode(member.node(end).name(), force.x(), force.y(), m).times(-outward));
    }

    /** The work of the unit pair i on the displacements of state k. */
    private static double delta(Structure structure, int i, int k) {
        Response state = StiffnessMethod.solve(primary(structure, k));
        double work = ofReleasedSupport(structure, i, k);
        for (Load load : unitPair(structure, i)) {
            if (load instanceof Load.Concentrated point) {
                work += work(
                        point.fx(),
                        point.fy(),
                        point.m(),
                        component -> state.along(point.member(), component).at(point.at()));
            } else if (load instanceof Load.AtNode node) {
                work += work(node.fx(), node.fy(), node.m(), component -> state.atNode(node.node(), component));
            }
        }
        return work;
    }

    /** A released support is gone from the primary system, but its spring and its settlement widen the gap. */
    private static double ofReleasedSupport(Structure structure, int i, int k) {
        if (!(structure.redundants().get(i - 1).released() instanceof Quantity.AtNode reaction)) {
            return 0;
        }
        if (k > 0) {
            return i == k ? 1 / structure.support(reaction.node()).orElseThrow().stiffness(reaction.component()) : 0;
        }
        return structure.loads().stream()
                .filter(load -> movesRedundant(structure, load))
                .mapToDouble(load -> -((Load.SupportMovement) load).uy())
                .sum();
    }

    private static boolean movesRedundant(Structure structure, Load load) {
        return load instanceof Load.SupportMovement moved
                && structure.redundants().contains(Redundant.parse(moved.node() + ".Fy"));
    }

    private static double work(double fx, double fy, double m, ToDoubleFunction<Component> displacement) {
        double ofCouple = m == 0 ? 0 : m * displacement.applyAsDouble(Component.R);
        return fx * displacement.applyAsDouble(Component.UX) + fy * displacement.applyAsDouble(Component.UY) + ofCouple;
    }

    /** The cases that ask for it have two redundants. */
    private static double beta(Structure structure, Quantity.Beta beta) {
        double determinant =
                delta(structure, 1, 1) * delta(structure, 2, 2) - delta(structure, 1, 2) * delta(structure, 2, 1);
        return (beta.i() == beta.k() ? -delta(structure, 3 - beta.i(), 3 - beta.i()) : delta(structure, 1, 2))
                / determinant;
    }

    private static double read(
            Structure structure,
            Quantity quantity,
            Response response,
            Function<Quantity.Local, Function<String, Curve>> lines) {
        if (quantity instanceof Quantity.AlongMember along) {
            Curve curve = response.along(along.member(), along.component());
            return (along.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).value();
        }
        if (quantity instanceof Quantity.Influence influence) {
            return lines.apply(influence.of()).apply(influence.member()).at(influence.place());
        }
        if (quantity instanceof Quantity.Envelope envelope) {
            InfluenceLine line = new InfluenceLine(structure, envelope.of(), lines.apply(envelope.of()));
            return new Envelope(structure, structure.live().orElseThrow(), envelope.bound())
                    .worst(line, response.value(envelope.of()))
                    .value();
        }
        return response.value((Quantity.Local) quantity);
    }

    private static int counted(Quantity.Count which, int count, int degree, int mechanisms) {
        return switch (which) {
            case COUNT -> count;
            case DEGREE -> degree;
            case MECHANISMS -> mechanisms;
        };
    }

    private static Analysis analysis(String name) {
        return ANALYSES.computeIfAbsent(
                name, first -> Analysis.of(StructureFile.read(path(name)).structure()));
    }

    private static Path path(String name) {
        try {
            return Path.of(PublishedCasesTest.class
                    .getResource("/cases/" + name + ".yaml")
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
