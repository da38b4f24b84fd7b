package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.EquilibriumTerms;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;
import org.hyperstat.topic.work.IntegralTerms;

/**
 * The force method worked on one structure for one choice of redundants: the steps from the primary system to the
 * redundants, how any result follows from them, and that part of the worked solution.
 */
public final class ForceWorking {
    private static final Wording WORDS = ForceFields.WORDS;

    /** Below this scaled determinant, rounding to three figures spoils the redundants by several percent. */
    private static final double WELL_CONDITIONED = 0.06;

    private static final double POINTS_FOR_THE_CHOICE = 2;

    private final ForceFields fields;
    private final Scope scope;
    private final ForceSolution solution;
    private final List<Misreading> misreadings;
    private final Map<Misreading, ForceSolution> misread = new ConcurrentHashMap<>();
    private final Map<Component, Double> bounds = new ConcurrentHashMap<>();
    private final Equations equations;
    private final AskedStates states;
    private final List<String> xIds;

    private final List<Part> parts;

    private ForceWorking(ForceFields fields, ForceSolution solution, List<Misreading> misreadings) {
        this.misreadings = misreadings;
        this.fields = fields;
        this.scope = fields.scope();
        this.solution = solution;
        this.equations = new Equations(
                scope, indices().filter(solution::hasEquation).boxed().toList());
        this.states = fields.whole()
                ? new WholeStates(fields, solution, this::slipsOfState)
                : new ProbedStates(fields, solution, this::slipsOfState);
        this.xIds = indices().mapToObj(scope::xId).toList();
        this.parts = fields.parts(degree(), new Keys());
    }

    /** Works the structure with its own redundants, the model choice. */
    public static ForceWorking of(Scope scope, Structure structure, Reference reference) {
        return of(scope, structure, reference, List.of());
    }

    /** The same, with further slips that the structure invites. */
    public static ForceWorking of(Scope scope, Structure structure, Reference reference, List<Misreading> misreadings) {
        return of(scope, structure, reference, misreadings, Depth.STEPS);
    }

    /** The same at a depth: at {@link Depth#FULL} each state is asked whole. */
    public static ForceWorking of(
            Scope scope, Structure structure, Reference reference, List<Misreading> misreadings, Depth depth) {
        if (structure.redundants().isEmpty()) {
            throw new StructureException(MethodFaults.text("force.redundants"));
        }
        ForceSolution solution = ForceMethod.solve(structure);
        return new ForceWorking(
                new ForceFields(
                        scope,
                        structure,
                        reference,
                        Probe.of(solution, reference),
                        depth == Depth.FULL,
                        structure.redundants()),
                solution,
                misreadings);
    }

    /** The structure, with the redundants of this working. */
    public Structure structure() {
        return fields.structure();
    }

    public int degree() {
        return fields.choice().size();
    }

    /** The states and coefficients, for a method that writes out its own integrals. */
    public ForceSolution solution() {
        return solution;
    }

    public Response result() {
        return solution.result();
    }

    /** The structure as it is misread, solved with these redundants. */
    public ForceSolution solved(Misreading misreading) {
        return misread.computeIfAbsent(
                misreading, first -> ForceMethod.solve(first.misread().apply(structure())));
    }

    /**
     * The parts from the choice of the primary system to the redundants.
     *
     * @param reposed makes the whole exercise anew from the working for a student's own choice
     */
    public List<Part> parts(Function<ForceWorking, Exercise> reposed) {
        OwnChoice own = new OwnChoice(fields, choice -> forChoice(choice).map(reposed));
        RedundantsStep step = new RedundantsStep(
                scope.choiceId(), WORDS.text("choice.label"), POINTS_FOR_THE_CHOICE, structure(), fields.choice(), own);
        return Stream.concat(
                        Stream.of(Part.of(scope.heading(WORDS.text("choice.heading")), Text.EMPTY, List.of(step))),
                        parts.stream())
                .toList();
    }

    /** A result in {@link Symbols#unit}, with the rules by which it follows from the student's own states and redundants. */
    public Value superposed(Quantity quantity) {
        double factor = Symbols.factor(ResultSteps.component(quantity));
        Value value = Value.of(factor * ResultSteps.valueIn(result(), quantity))
                .withUnwrittenTermsUpTo(() -> bound(ResultSteps.component(quantity)));
        Value withRightStates = value.from(() -> List.of(withRightStates(quantity, factor)));
        return ResultSteps.component(quantity).isDisplacement()
                ? withRightStates
                : withRightStates
                        .from(() -> states.superposed(quantity, xIds))
                        .withTerms(() -> quantity instanceof Quantity.Local force ? termsOf(force) : 0);
    }

    /** The ways to get a value that is proportional to the forces of unit state i, from the student's answers for that state. */
    public List<Rule> fromUnitState(int i, ToDoubleFunction<Response> value) {
        return states.fromUnitState(i, value);
    }

    /** By superposition, or by equilibrium from the final reactions if that has the larger ones. Nobody works out a redundant twice. */
    private double termsOf(Quantity.Local force) {
        double[] products = IntStream.rangeClosed(0, degree())
                .mapToDouble(i ->
                        (i == 0 ? 1 : solution.x(i)) * new EquilibriumTerms(structure(), solution.state(i)).of(force))
                .filter(product -> product != 0)
                .toArray();
        double terms = Math.max(
                Terms.of(products), products.length > 1 ? new EquilibriumTerms(structure(), result()).of(force) : 0);
        return Math.min(terms, bound(force.component()));
    }

    private double bound(Component force) {
        return bounds.computeIfAbsent(force, new EquilibriumTerms(structure(), result())::bound);
    }

    private Rule withRightStates(Quantity quantity, double factor) {
        if (!(quantity instanceof Quantity.Local local) || local.component().isDisplacement()) {
            return new Rule(
                    xIds,
                    known -> factor
                            * ResultSteps.valueIn(
                                    solution.superposed(
                                            xIds.stream().map(known::of).toList()),
                                    quantity));
        }
        Rule sum = Rule.constant(solution.state(0).value(local));
        for (int i = 1; i <= degree(); i++) {
            sum = sum.plus(solution.state(i).value(local), xIds.get(i - 1));
        }
        return sum;
    }

    /** Ill-conditioned equations, and load terms or redundants that vanish by accident. */
    public List<Flaw> flaws() {
        if (!solution.hasBeta() || equations.conditioning(solution) < WELL_CONDITIONED) {
            return List.of(new Flaw(Flaw.Kind.ILL_CONDITIONED, WORDS.text("flaw.conditioning")));
        }
        List<Flaw> flaws = new ArrayList<>(Zeros.among(steps(i -> scope.deltaId(i, 0))));
        flaws.addAll(Zeros.among(steps(scope::xId)));
        return flaws;
    }

    /** The worked solution from the primary system to the redundants, and what else it needs of this working. */
    public ForcePassages passages() {
        return new ForcePassages(fields, solution, states);
    }

    private Optional<ForceWorking> forChoice(List<Redundant> choice) {
        if (choice.equals(fields.choice())) {
            return Optional.of(this);
        }
        return solution.withRedundants(choice)
                .map(chosen -> new ForceWorking(fields.forChoice(chosen.structure(), choice), chosen, misreadings));
    }

    private List<NumberStep> steps(IntFunction<String> id) {
        Set<String> ids = equations.unknowns().stream().map(id::apply).collect(Collectors.toSet());
        return NumberStep.among(Part.stepsOf(parts)).stream()
                .filter(step -> ids.contains(step.id()))
                .toList();
    }

    private List<Slip> slipsOfState(int i, Quantity.Local force) {
        return withMisreadings(
                List.of(reversed(i, -solution.state(i).value(force))),
                other -> other.state(i).value(force));
    }

    private List<Slip> withMisreadings(List<Slip> slips, ToDoubleFunction<ForceSolution> value) {
        double right = value.applyAsDouble(solution);
        List<Slip> all = new ArrayList<>(slips);
        for (Misreading misreading : misreadings) {
            double mistaken = value.applyAsDouble(solved(misreading));
            if (Value.of(mistaken - right).key() != 0) {
                all.add(misreading.slip(mistaken));
            }
        }
        return all;
    }

    private Slip reversed(int state, double value) {
        return Slip.of(Slip.SIGN, scope.stateId(state), WORDS.text("slip.state", state), value);
    }

    private IntStream indices() {
        return IntStream.rangeClosed(1, degree());
    }

    private final class Keys implements ForceFields.Values {
        @Override
        public List<Step> state(int i) {
            return states.steps(i);
        }

        @Override
        public Value delta(int i, int k) {
            double key = fields.reference().stiffness() * solution.delta(i, k);
            return Value.of(key)
                    .from(() -> states.delta(i, k))
                    .withTerms(() -> termsOf(i, k))
                    .withSlips(() -> {
                        List<Slip> slips =
                                new ArrayList<>(passages().integral(i, k).slips());
                        if (i != k) {
                            slips.addAll(List.of(reversed(i, -key), reversed(k, -key)));
                        }
                        return withMisreadings(
                                slips, other -> fields.reference().stiffness() * other.delta(i, k));
                    });
        }

        @Override
        public Value x(int i) {
            Value value = Value.of(solution.x(i));
            if (!solution.hasEquation(i)) {
                return value;
            }
            return value.from(() -> equations.rules(i))
                    .withTerms(() -> equations.terms(i, solution))
                    .withUnwrittenTermsUpTo(
                            () -> bound(fields.choice().get(i - 1).released().component()))
                    .withSlips(() -> List.of(turned(equations.rules(i).get(0))));
        }

        /** Solving δ·X = δ₀ in place of δ·X = −δ₀ turns every redundant at once. */
        private Slip turned(Rule solved) {
            return new Slip(
                    Slip.SIGN,
                    scope.prefix() + "equations",
                    WORDS.text("slip.equations"),
                    Rule.constant(0).plus(-1, solved));
        }

        private double termsOf(int i, int k) {
            return fields.reference().stiffness()
                    * new IntegralTerms(structure(), solution.state(i), solution.state(k)).of(solution.terms(i, k));
        }
    }
}
