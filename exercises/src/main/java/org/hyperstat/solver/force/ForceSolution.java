package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;

/**
 * A structure solved with one primary system. Redundants are counted from 1, and state 0 is that of the loads. An
 * index that the solution does not have is a {@link StructureException}. Safe to share between threads.
 */
public final class ForceSolution {
    private final Structure structure;
    private final Equilibrium equilibrium;
    private final List<Redundant> redundants;
    private final Compatibility compatibility;
    private final Loading loading;
    private final double[] ofLoads;
    private final List<State> states = new ArrayList<>();
    private final State result;
    private final Map<Quantity.Delta, List<WorkTerm>> terms = new ConcurrentHashMap<>();

    private ForceSolution(
            Structure structure, Choice choice, Flexibility flexibility, Loading loading, double[] ofLoads) {
        this.structure = structure;
        this.loading = loading;
        this.ofLoads = ofLoads;
        equilibrium = choice.equilibrium();
        redundants = choice.redundants();
        Statics statics = choice.statics();
        compatibility = new Compatibility(statics, flexibility);
        checkImposedStrains();
        result = compatibility.solve(loading, ofLoads);
        states.add(new State(compatibility, loading, ofLoads, statics.forcesUnder(loading), statics.cuts()));
        Loading none = new Loading(equilibrium, List.of());
        for (int i = 1; i <= redundants.size(); i++) {
            double[] forces = new double[equilibrium.unknowns()];
            Vectors.add(forces, 1 / unit(i), compatibility.unitState(i - 1));
            states.add(new State(compatibility, none, new double[forces.length], forces, statics.cuts()));
        }
    }

    static ForceSolution of(Choice determinate) {
        Equilibrium equilibrium = determinate.equilibrium();
        Loading loading = new Loading(equilibrium, equilibrium.structure().loads());
        return new ForceSolution(
                equilibrium.structure(), determinate, new Flexibility(equilibrium), loading, loading.deformations());
    }

    /**
     * The structure with other redundants, solved without integrating along its members again. It is empty unless they
     * leave a determinate system; {@link PrimarySystem#of} says why.
     */
    public Optional<ForceSolution> withRedundants(List<Redundant> others) {
        Choice choice = new Choice(equilibrium, others);
        return choice.examine() instanceof PrimarySystem.Determinate
                ? Optional.of(new ForceSolution(
                        structure.withRedundants(others), choice, compatibility.flexibility(), loading, ofLoads))
                : Optional.empty();
    }

    public Structure structure() {
        return structure;
    }

    public List<Redundant> redundants() {
        return redundants;
    }

    /** The primary system under the loads (0), or under Xᵢ = 1 alone; the released quantity itself is then ±1. */
    public Response state(int i) {
        return stateAt(i);
    }

    /** δᵢₖ; k = 0 is the load term, with temperature, misfit and every support movement. */
    public double delta(int i, int k) {
        return Vectors.dot(states.get(redundant(i)).forces(), stateAt(k).deformations(), Vectors.ROUNDING);
    }

    /** The parts of δᵢₖ by kind and place. */
    public List<WorkTerm> terms(int i, int k) {
        WorkEquation work = new WorkEquation(structure, state(redundant(i)), structure, state(k));
        return terms.computeIfAbsent(
                new Quantity.Delta(i, k), delta -> work.terms(k == 0 ? structure.loads() : List.of()));
    }

    public double x(int i) {
        Redundant redundant = redundants.get(redundant(i) - 1);
        // Adding zero keeps a reversed zero from being written as −0.
        return redundant.sign() * result.value(redundant.released()) + 0.0;
    }

    /** False if Xᵢ strains only inextensible members: δᵢᵢ is then 0, and Xᵢ comes from the limit of a growing EA. */
    public boolean hasEquation(int i) {
        return compatibility.hasEquation(redundant(i) - 1);
    }

    /**
     * Whether the equations fix their redundants, so that β exists. They do not if a mix of redundants strains only
     * inextensible members although none does so alone; the Xᵢ are right all the same.
     */
    public boolean hasBeta() {
        return compatibility.hasInverse();
    }

    /** βᵢₖ of Xᵢ = Σ βᵢₖ δₖ₀, among the redundants that have an equation. */
    public double beta(int i, int k) {
        for (int index : List.of(i, k)) {
            if (!hasEquation(index)) {
                throw new StructureException(SolverFaults.text("beta.noEquation", index));
            }
        }
        if (!hasBeta()) {
            throw new StructureException(SolverFaults.text("beta.none"), "redundants");
        }
        return -compatibility.inverse(i - 1, k - 1) * unit(i) * unit(k) + 0.0;
    }

    /** The forces and displacements of the structure itself. */
    public Response result() {
        return result;
    }

    /** The primary system under the loads and any values of the redundants, such as a student's. */
    public Response superposed(List<Double> x) {
        if (x.size() != redundants.size()) {
            throw new IllegalArgumentException(x.size() + " values for " + redundants.size() + " redundants");
        }
        double[] forces = states.get(0).forces().clone();
        for (int i = 1; i <= x.size(); i++) {
            Vectors.add(forces, x.get(i - 1), states.get(i).forces());
        }
        return new State(
                compatibility, loading, ofLoads, forces, compatibility.statics().cuts());
    }

    /**
     * The value of a quantity under a unit downward force, as a curve over each named member. It takes one more solve
     * with the same equations.
     */
    public Function<String, Curve> influenceLine(Quantity.Local quantity) {
        return new InfluenceShape(compatibility, quantity);
    }

    private void checkImposedStrains() {
        double[] strains = compatibility.forcedStrains(ofLoads);
        if (Vectors.largest(strains) == 0) {
            return;
        }
        List<String> forced = equilibrium.spans().stream()
                .filter(span -> RigidStates.hasNormalForce(span, strains))
                .map(span -> span.member().name())
                .toList();
        if (!forced.isEmpty()) {
            throw new StructureException(
                    SolverFaults.text("rigid.length", String.join(", ", forced)), "members", forced.get(0));
        }
    }

    /** The value of Xᵢ when its cut carries 1 in the equations' units. */
    private double unit(int i) {
        Redundant redundant = redundants.get(i - 1);
        return redundant.sign() * equilibrium.unit(redundant.released().component());
    }

    private State stateAt(int i) {
        return states.get(i == 0 ? 0 : redundant(i));
    }

    private int redundant(int i) {
        if (i < 1 || i > redundants.size()) {
            throw new StructureException(SolverFaults.text("redundants.index", i, redundants.size()));
        }
        return i;
    }
}
