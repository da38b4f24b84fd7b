package org.hyperstat.topic.arch;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** The work integrals of a parabolic arch of stiffness EI_c with one redundant, by Simpson's rule over its span. */
record SimpsonTable(Member arch, ForceSolution solution) {
    /** Loads begin and end at quarter points, so that no kink falls inside a pair of intervals. */
    static final int INTERVALS = 8;

    /** EI_c δ_1k. */
    double delta(int k) {
        return interval() / 3 * products(solution.state(k)).sum();
    }

    Block table() {
        List<Text> header = Stream.of(
                        "x",
                        "y",
                        "\\text{d}s/\\text{d}x",
                        "κ",
                        "\\bar{M}_1",
                        "M_0",
                        "κ \\bar{M}_1^2 \\text{d}s/\\text{d}x",
                        "κ \\bar{M}_1 M_0 \\text{d}s/\\text{d}x")
                .map(Text::math)
                .toList();
        return new Block.Table(
                header, IntStream.rangeClosed(0, INTERVALS).mapToObj(this::row).toList());
    }

    /** The sum of a column, and what it gives. */
    Block sum(Text symbol, int k) {
        String column = Figures.factor(products(solution.state(k)).sum());
        return new Block.Equation(Text.math("#1 ≈ \\frac{#2}{3} · " + column + " = #3", symbol, interval(), delta(k)));
    }

    /** The work of the unit state on the final moments, as its positive and negative parts. */
    Block check(Text symbol) {
        double gained =
                products(solution.result()).filter(product -> product > 0).sum();
        double lost =
                -products(solution.result()).filter(product -> product < 0).sum();
        return new Block.Equation(Text.math("#1 ≈ \\frac{#2}{3} · (#3 − #4) ≈ 0", symbol, interval(), gained, lost));
    }

    private List<Text> row(int station) {
        double x = station * interval();
        return DoubleStream.of(
                        x,
                        arch.pointAt(x).y() - arch.from().y(),
                        stretching(station),
                        weight(station),
                        moment(solution.state(1), station),
                        moment(solution.state(0), station),
                        product(solution.state(1), station),
                        product(solution.state(0), station))
                .mapToObj(value -> Text.number(Value.of(value).key()))
                .toList();
    }

    private DoubleStream products(Response real) {
        return IntStream.rangeClosed(0, INTERVALS).mapToDouble(station -> product(real, station));
    }

    private double product(Response real, int station) {
        return weight(station) * moment(solution.state(1), station) * moment(real, station) * stretching(station);
    }

    private double moment(Response state, int station) {
        return state.along(arch.name(), Component.M).at(station * interval());
    }

    /** ds/dx. */
    private double stretching(int station) {
        return 1 / arch.tangentAt(station * interval()).dot(arch.direction());
    }

    private double interval() {
        return arch.length() / INTERVALS;
    }

    private static int weight(int station) {
        return station % INTERVALS == 0 ? 1 : station % 2 == 1 ? 4 : 2;
    }
}
