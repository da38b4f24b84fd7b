package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The equations δᵢ₀ + Σ δᵢₖ Xₖ = 0 of a primary system, ready for any loads. Redundants count from 0 here. */
final class Compatibility {
    /** The second pass closes the gaps that rounding left, which matters for a badly chosen primary system. */
    private static final int PASSES = 2;

    private final Statics statics;
    private final Flexibility flexibility;
    private final List<double[]> unitStates = new ArrayList<>();
    private final boolean[] strains;

    /** A largest set of redundants of which every mix strains something. */
    private final int[] elastic;

    private final WorkMatrix elasticWork;
    private final RigidStates rigidStates;

    Compatibility(Statics statics, Flexibility flexibility) {
        this.statics = statics;
        this.flexibility = flexibility;
        int[] straining = flexibility.strainingUnknowns();
        strains = new boolean[statics.cuts().size()];
        DMatrixRMaj strained = new DMatrixRMaj(straining.length, strains.length);
        for (int i = 0; i < strains.length; i++) {
            double[] state = statics.unitForces(i);
            unitStates.add(state);
            for (int row = 0; row < straining.length; row++) {
                strained.set(row, i, state[straining[row]]);
                strains[i] |= Math.abs(state[straining[row]]) > Rank.NEGLIGIBLE;
            }
        }
        Rank rank = new Rank(strained);
        elastic = rank.independent();
        rigidStates = new RigidStates(
                statics.equilibrium(),
                rank.nullSpace().stream()
                        .map(amounts -> Vectors.mix(amounts, unitStates))
                        .toList());
        elasticWork =
                new WorkMatrix(Arrays.stream(elastic).mapToObj(unitStates::get).toList(), flexibility::deformations);
    }

    Statics statics() {
        return statics;
    }

    Flexibility flexibility() {
        return flexibility;
    }

    double[] unitState(int redundant) {
        return unitStates.get(redundant);
    }

    /** The deformations under forces, with those that the loads cause by themselves. */
    double[] deformations(double[] forces, double[] ofLoads) {
        double[] deformations = flexibility.deformations(forces);
        Vectors.add(deformations, 1, ofLoads);
        return deformations;
    }

    boolean hasEquation(int redundant) {
        return strains[redundant];
    }

    /** False if a mix of redundants strains nothing although each of them does. */
    boolean hasInverse() {
        return IntStream.range(0, strains.length).filter(this::hasEquation).count() == elastic.length;
    }

    double inverse(int i, int k) {
        return elasticWork.inverse(Arrays.binarySearch(elastic, i), Arrays.binarySearch(elastic, k));
    }

    double[] forcedStrains(double[] deformations) {
        return rigidStates.forcedStrains(deformations);
    }

    /** The state in which every gap is closed. Inextensible members must be able to take the loads' deformations. */
    State solve(Loading loading, double[] ofLoads) {
        double[] forces = statics.forcesUnder(loading);
        double inPrimarySystem = Vectors.largest(forces);
        for (int pass = 0; pass < PASSES; pass++) {
            elasticWork.close(deformations(forces, ofLoads), forces);
        }
        rigidStates.settle(loading, forces);
        Vectors.clearUpTo(forces, Vectors.ROUNDING * Math.max(inPrimarySystem, Vectors.largest(forces)));
        return new State(this, loading, ofLoads, forces, List.of());
    }
}
