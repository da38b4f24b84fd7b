package org.hyperstat.grader;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/**
 * A student who gets one ordinate of one state wrong, by any amount, and works on from that diagram without fault. It
 * knows none of the grader's rules: it sums the work equation in small steps, solves the equations and superposes.
 */
final class WrongStateStudent {
    private static final int INTERVALS = 400;

    private final Exercise exercise;
    private final Map<String, String> typed;
    private final Step spoilt;
    private final Structure structure;
    private final int state;
    /** What the slip adds to a force of the spoilt state. */
    private final ToDoubleFunction<Quantity.Local> error;

    /** {@code exercise} is at the depth full, worked for the primary system that its keys name. */
    WrongStateStudent(Exercise exercise, Dice dice) {
        this.exercise = exercise;
        typed = new HashMap<>(exercise.keys().fields());
        spoilt = dice.pick(
                exercise.steps().stream().filter(WrongStateStudent::isOfAState).toList());
        double size = exercise.steps().stream()
                .filter(step -> stateOf(step).equals(stateOf(spoilt)))
                .flatMap(step -> step.values().values().stream())
                .mapToDouble(value -> Math.abs(value.key()))
                .max()
                .orElseThrow();
        double amount = dice.sign() * dice.between(13, 170) / 100.0 * (size == 0 ? 1 : size);
        state = spoilt.id().startsWith("real")
                ? 0
                : spoilt.id().startsWith("virtual")
                        ? 1
                        : Integer.parseInt(stateOf(spoilt).replaceAll("\\D", ""));
        if (spoilt instanceof DiagramStep diagram) {
            structure = diagram.structure();
            error = inDiagram(dice.pick(diagram.stretches()), dice.chance(50), amount);
        } else {
            NumberStep number = (NumberStep) spoilt;
            structure = structureOf(number);
            error = inNumber(number, amount);
        }
    }

    static boolean isOfAState(Step step) {
        return !stateOf(step).isEmpty();
    }

    /** What the ids of all steps of its state begin with; empty for any other step. */
    static String stateOf(Step step) {
        return step.id().replaceAll("^((?:.*state_\\d|real|virtual(?!_load)))?.*", "$1");
    }

    Step spoilt() {
        return spoilt;
    }

    /** Empty if the wrong state leaves equations that cannot be solved. */
    Optional<Answers> sheet() {
        boolean solved = exercise.step("virtual_load").isPresent() ? workUnitLoad() : workForceMethod();
        return solved ? Optional.of(new Answers(typed)) : Optional.empty();
    }

    private ToDoubleFunction<Quantity.Local> inDiagram(DiagramStep.Stretch stretch, boolean atStart, double amount) {
        write(
                atStart ? stretch.startField() : stretch.endField(),
                (atStart ? stretch.start() : stretch.end()).key() + amount);
        double length = structure.member(stretch.member()).length();
        return force -> {
            if (!(force instanceof Quantity.AtSection at)
                    || at.component() != Component.M
                    || !at.member().equals(stretch.member())) {
                return 0;
            }
            double s = at.place().on(length);
            boolean before = s == length || (s > 0 && at.place().side() == Place.Side.BEFORE);
            boolean inside = before ? stretch.from() < s && s <= stretch.to() : stretch.from() <= s && s < stretch.to();
            double share = (s - stretch.from()) / (stretch.to() - stretch.from());
            return inside ? amount * (atStart ? 1 - share : share) : 0;
        };
    }

    private ToDoubleFunction<Quantity.Local> inNumber(NumberStep step, double amount) {
        write(step.id(), step.key() + amount);
        Quantity asked = step.source().quantity() instanceof Quantity.InState in
                ? in.of()
                : step.source().quantity();
        return force -> force.equals(asked)
                        || (force instanceof Quantity.AtSection at
                                && asked.equals(Quantity.atSection(at.member(), at.component(), Place.START)))
                ? amount
                : 0;
    }

    private boolean workUnitLoad() {
        Structure real = (Structure) exercise.structure();
        Structure virtual = exercise.steps().stream()
                .filter(step -> stateOf(step).equals("virtual"))
                .map(step -> step instanceof DiagramStep diagram ? diagram.structure() : structureOf((NumberStep) step))
                .findFirst()
                .orElseThrow();
        Response realForces = ForceMethod.solve(real).result();
        Response virtualForces = ForceMethod.solve(virtual).state(0);
        Map<String, Double> right = terms(real, virtualForces::value, realForces::value, real.loads());
        Map<String, Double> own = terms(real, own(1, virtualForces), own(0, realForces), real.loads());
        double stiffness = number("work").key() / sum(right);
        own.forEach((term, work) -> exercise.step(term).ifPresent(step -> write(term, stiffness * work)));
        write("work", stiffness * sum(own));
        write("displacement", 1000 * sum(own));
        return true;
    }

    private boolean workForceMethod() {
        ForceSolution solution = ForceMethod.solve(structure);
        String prefix = spoilt.id().substring(0, spoilt.id().indexOf("state_"));
        int degree = structure.redundants().size();
        double stiffness = number(prefix + "delta_1_1").source().factor();
        double[][] delta = new double[degree + 1][degree + 1];
        for (int i = 1; i <= degree; i++) {
            for (int k = 0; k <= degree; k++) {
                delta[i][k] = stiffness
                        * (i != state && k != state
                                ? solution.delta(i, k)
                                : sum(terms(
                                        structure,
                                        own(i, solution.state(i)),
                                        own(k, solution.state(k)),
                                        k == 0 ? structure.loads() : List.of())));
                if (k == 0 || k >= i) {
                    write(prefix + "delta_" + i + "_" + k, delta[i][k]);
                }
            }
        }
        Optional<double[]> redundants = solve(delta, solution);
        redundants.ifPresent(x -> {
            IntStream.rangeClosed(1, degree).forEach(i -> write(prefix + "X_" + i, x[i]));
            superpose(force -> IntStream.rangeClosed(0, degree)
                    .mapToDouble(i -> x[i] * own(i, solution.state(i)).applyAsDouble(force))
                    .sum());
        });
        return redundants.isPresent();
    }

    /** A redundant that strains nothing has no equation, and keeps its value. The factor of the load state is 1. */
    private static Optional<double[]> solve(double[][] delta, ForceSolution solution) {
        int size = delta.length;
        DMatrixRMaj matrix = new DMatrixRMaj(delta);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        for (int i = 0; i < size; i++) {
            if (i == 0 || !solution.hasEquation(i)) {
                for (int k = 0; k < size; k++) {
                    matrix.set(i, k, i == k ? 1 : 0);
                }
                right.set(i, i == 0 ? 1 : solution.x(i));
            }
        }
        DMatrixRMaj x = new DMatrixRMaj(size, 1);
        return CommonOps_DDRM.solve(matrix, right, x) && NormOps_DDRM.conditionP2(matrix) < 1e12
                ? Optional.of(x.data)
                : Optional.empty();
    }

    /** What belongs to another structure, or needs more than a sum, stays blank. */
    private void superpose(ToDoubleFunction<Quantity.Local> result) {
        for (Step step : exercise.steps()) {
            if (isOfAState(step)
                    || step instanceof RedundantsStep
                    || step.id().matches("degree|.*(X_\\d|delta_\\d_\\d)")) {
                continue;
            }
            step.fields().forEach(typed::remove);
            if (step instanceof NumberStep number
                    && isSameSystem(structureOf(number))
                    && number.source().quantity() instanceof Quantity.Local force
                    && !force.component().isDisplacement()) {
                write(step.id(), result.applyAsDouble(force));
            } else if (step instanceof DiagramStep diagram && isSameSystem(diagram.structure())) {
                diagram.stretches()
                        .forEach(stretch -> draw(
                                stretch,
                                place -> result.applyAsDouble(
                                        Quantity.atSection(stretch.member(), diagram.force(), place))));
            }
        }
    }

    private void draw(DiagramStep.Stretch stretch, ToDoubleFunction<Place> ordinate) {
        double start = ordinate.applyAsDouble(Place.at(stretch.from()));
        double end = ordinate.applyAsDouble(Place.before(stretch.to()));
        write(stretch.startField(), start);
        write(stretch.endField(), end);
        double middle = ordinate.applyAsDouble(Place.at((stretch.from() + stretch.to()) / 2));
        typed.put(
                stretch.shapeField(),
                DiagramStep.Shape.through(start, middle, end).toString());
    }

    /** The work of the virtual forces, under the ids that the unit load's steps have. */
    private static Map<String, Double> terms(
            Structure structure,
            ToDoubleFunction<Quantity.Local> virtual,
            ToDoubleFunction<Quantity.Local> real,
            List<Load> loads) {
        Map<String, Double> terms = new HashMap<>();
        for (Member member : structure.members()) {
            String name = member.name();
            terms.put(
                    "work_bending_" + name,
                    member.isBar()
                            ? 0
                            : integral(
                                    member,
                                    Component.M,
                                    virtual,
                                    at -> real.applyAsDouble(at)
                                            * member.bendingFlexibility(
                                                    at.place().distance())));
            terms.put(
                    "work_axial_" + name,
                    Double.isInfinite(member.section().ea())
                            ? 0
                            : integral(
                                    member,
                                    Component.N,
                                    virtual,
                                    at -> real.applyAsDouble(at)
                                            / member.section().ea()));
            terms.put(
                    "work_shear_" + name,
                    Double.isInfinite(member.section().gas())
                            ? 0
                            : integral(
                                    member,
                                    Component.V,
                                    slope(virtual),
                                    at -> slope(real).applyAsDouble(at)
                                            / member.section().gas()));
        }
        for (Support support : structure.supports()) {
            for (Component direction : support.reactions()) {
                Quantity.Local reaction = Quantity.atNode(support.node(), direction);
                terms.merge(
                        "work_spring_" + support.node(),
                        virtual.applyAsDouble(reaction) * real.applyAsDouble(reaction) / support.stiffness(direction),
                        Double::sum);
            }
        }
        loads.forEach(load -> addImposed(structure, virtual, load, terms));
        return terms;
    }

    private static void addImposed(
            Structure structure, ToDoubleFunction<Quantity.Local> virtual, Load load, Map<String, Double> terms) {
        if (load instanceof Load.Temperature heat) {
            Member member = structure.member(heat.member());
            terms.merge(
                    "work_temperature_" + heat.member(),
                    integral(member, Component.N, virtual, at -> heat.strain()),
                    Double::sum);
            terms.merge(
                    "work_gradient_" + heat.member(),
                    integral(member, Component.M, virtual, at -> heat.curvature()),
                    Double::sum);
        } else if (load instanceof Load.Misfit misfit) {
            terms.merge(
                    "work_misfit_" + misfit.member(),
                    misfit.excess()
                            * virtual.applyAsDouble(Quantity.atSection(misfit.member(), Component.N, Place.START)),
                    Double::sum);
        } else if (load instanceof Load.SupportMovement moved) {
            Map.of(Component.FX, moved.ux(), Component.FY, moved.uy(), Component.M, moved.r())
                    .forEach((direction, movement) -> terms.merge(
                            "work_support_movement_" + moved.node(),
                            movement == 0
                                    ? 0
                                    : -movement * virtual.applyAsDouble(Quantity.atNode(moved.node(), direction)),
                            Double::sum));
        }
    }

    /** V = dM/ds */
    private static ToDoubleFunction<Quantity.Local> slope(ToDoubleFunction<Quantity.Local> forces) {
        return force -> {
            Quantity.AtSection at = (Quantity.AtSection) force;
            double s = at.place().distance();
            return (forces.applyAsDouble(Quantity.atSection(at.member(), Component.M, Place.at(s + 1e-7)))
                            - forces.applyAsDouble(Quantity.atSection(at.member(), Component.M, Place.at(s - 1e-7))))
                    / 2e-7;
        };
    }

    /** The midpoint rule. Its points crowd toward the ends of a curved member, where an arc is steep. */
    private static double integral(
            Member member,
            Component force,
            ToDoubleFunction<Quantity.Local> virtual,
            ToDoubleFunction<Quantity.AtSection> strain) {
        // Every load of a straight member stands at a multiple of this step, so no jump falls inside an interval.
        int intervals = member.axis().isStraight() ? (int) Math.ceil(member.length() * 80 - 1e-6) : INTERVALS;
        DoubleUnaryOperator position = u -> member.length()
                * (member.axis().isStraight() ? u / intervals : (1 - Math.cos(Math.PI * u / intervals)) / 2);
        double sum = 0;
        for (int i = 0; i < intervals; i++) {
            Quantity.AtSection at = Quantity.atSection(member.name(), force, Place.at(position.applyAsDouble(i + 0.5)));
            double length = member.pointAt(position.applyAsDouble(i + 1))
                    .minus(member.pointAt(position.applyAsDouble(i)))
                    .length();
            sum += virtual.applyAsDouble(at) * strain.applyAsDouble(at) * length;
        }
        return sum;
    }

    private ToDoubleFunction<Quantity.Local> own(int index, Response right) {
        return force -> right.value(force) + (index == state ? error.applyAsDouble(force) : 0);
    }

    private boolean isSameSystem(Structure other) {
        return other.withRedundants(List.of()).equals(structure.withRedundants(List.of()));
    }

    private Structure structureOf(NumberStep step) {
        return (Structure) Objects.requireNonNullElse(step.source().structure(), exercise.structure());
    }

    private NumberStep number(String id) {
        return (NumberStep) exercise.step(id).orElseThrow();
    }

    private static double sum(Map<String, Double> terms) {
        return terms.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private void write(String field, double value) {
        typed.put(field, Math.abs(value) < 1e-9 ? "0" : String.format(Locale.ROOT, "%.5g", value));
    }
}
