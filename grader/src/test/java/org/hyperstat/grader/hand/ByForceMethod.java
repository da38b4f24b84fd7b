package org.hyperstat.grader.hand;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Structure;

/** The force method on a plane structure with its redundants. A determinate structure has only its load state. */
final class ByForceMethod implements Calculation {
    private final Hand hand;
    private final Structure structure;
    private final double stiffness;
    private final Habits habits;
    private final ForceSolution solver;
    private final List<Forces> states;
    private final Map<Quantity.Delta, Double> deltas = new HashMap<>();
    private final double[] x;

    /** How a student solves equations, and whether section forces come from the reactions or by superposition. */
    record Habits(boolean cramer, boolean equilibrium) {}

    ByForceMethod(Hand hand, Structure structure, double stiffness, Habits habits) {
        this.hand = hand;
        this.structure = structure;
        this.stiffness = stiffness;
        this.habits = habits;
        solver = ForceMethod.solve(structure);
        states = IntStream.rangeClosed(0, solver.redundants().size())
                .mapToObj(i -> Forces.of(hand, structure, solver.state(i)))
                .toList();
        x = redundants();
    }

    /** A step about another structure is one about the same under another load, as an influence ordinate is. */
    @Override
    public double number(NumberStep step) {
        ByForceMethod working = step.source().structure() instanceof Structure loaded
                ? new ByForceMethod(hand, loaded, stiffness, habits)
                : this;
        return working.value(step.source().quantity());
    }

    @Override
    public double ordinate(DiagramStep diagram, Quantity quantity) {
        return value(quantity);
    }

    Structure structure() {
        return structure;
    }

    double value(Quantity quantity) {
        if (quantity instanceof Quantity.InState in) {
            return states.get(in.state()).value((Quantity.Local) in.of());
        }
        if (quantity instanceof Quantity.Delta delta) {
            return delta(delta.i(), delta.k());
        }
        if (quantity instanceof Quantity.X redundant) {
            return x[redundant.i()];
        }
        Forces result = new Forces(hand, structure, solver.result(), this::superposed);
        // Nobody works out a redundant twice.
        boolean isKnown = IntStream.range(0, x.length)
                        .filter(i -> x[i] * states.get(i).value((Quantity.Local) quantity) != 0)
                        .count()
                <= 1;
        return habits.equilibrium()
                        && !isKnown
                        && quantity instanceof Quantity.AtSection section
                        && !result.isInARing(section.member())
                ? result.value(section)
                : superposed((Quantity.Local) quantity);
    }

    private double superposed(Quantity.Local force) {
        return hand.sum(IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * states.get(i).value(force)));
    }

    private double delta(int i, int k) {
        return k != 0 && k < i
                ? delta(k, i)
                : deltas.computeIfAbsent(
                        new Quantity.Delta(i, k),
                        first -> new Integrals(
                                        hand,
                                        stiffness,
                                        states.get(i),
                                        states.get(k),
                                        k == 0 ? structure.loads() : List.of())
                                .total());
    }

    /** By the number of the state, so 1 comes first. Those that only stretch inextensible members follow from no equation. */
    private double[] redundants() {
        double[] all = IntStream.range(0, states.size())
                .mapToDouble(i -> i == 0 ? 1 : hand.round(solver.x(i)))
                .toArray();
        int[] rows = IntStream.range(1, all.length)
                .filter(i -> solver.hasBeta() && solver.hasEquation(i))
                .toArray();
        double[][] a = Arrays.stream(rows)
                .mapToObj(i -> Arrays.stream(rows).mapToDouble(k -> delta(i, k)).toArray())
                .toArray(double[][]::new);
        double[] load = Arrays.stream(rows).mapToDouble(i -> delta(i, 0)).toArray();
        double[] solved = habits.cramer() ? hand.cramer(a, load) : hand.gauss(a, load);
        IntStream.range(0, rows.length).forEach(row -> all[rows[row]] = solved[row]);
        return all;
    }
}
