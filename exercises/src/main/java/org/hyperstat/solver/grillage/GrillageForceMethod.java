package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Grillage;

/**
 * The force method for a grillage that is no mechanism, with its redundants or with automatic ones.
 *
 * <p>Equilibrium and one equation for each released force make the square matrix of the primary system. It gives the
 * states; by virtual work, its transpose gives their displacements and the gaps at the releases.
 */
final class GrillageForceMethod {
    /** The equations are dense, so their cost grows with the cube of this. */
    static final int MAX_UNKNOWNS = 1_000;

    /** Closing the gaps that rounding leaves makes the result independent of how well the redundants are chosen. */
    private static final int PASSES = 3;

    private final Grillage grillage;
    private final FreeBodies parts;
    private final Loading loading;
    private final List<Redundant> given;
    private final int degree;
    private final LinearSolverDense<DMatrixRMaj> kinematics;
    private final DMatrixRMaj loadState;
    /** One row for each redundant. */
    private final DMatrixRMaj unitStates;

    private final DMatrixRMaj delta;
    private final DMatrixRMaj loadTerms;
    private final DMatrixRMaj beta;
    private final DMatrixRMaj redundants;
    private final DMatrixRMaj finalState;

    GrillageForceMethod(Grillage grillage, FreeBodies parts) {
        this.grillage = grillage;
        this.parts = parts;
        loading = new Loading(grillage.loads());
        given = grillage.redundants();
        int unknowns = parts.columns().size();
        degree = unknowns - parts.equations();

        DMatrixRMaj primary = primarySystem(given.isEmpty() ? automaticReleases() : givenReleases());
        kinematics = factorised(CommonOps_DDRM.transpose(primary, null));
        DMatrixRMaj states = CommonOps_DDRM.transpose(solved(factorised(primary), rightHandSides()), null);
        loadState = CommonOps_DDRM.transpose(CommonOps_DDRM.extractRow(states, 0, null), null);
        unitStates = new DMatrixRMaj(degree, unknowns);
        CommonOps_DDRM.extract(states, 1, degree + 1, 0, unknowns, unitStates, 0, 0);

        loadTerms = gaps(loadState, loading);
        delta = new DMatrixRMaj(degree, degree);
        for (int k = 0; k < degree; k++) {
            CommonOps_DDRM.insert(gaps(unitState(k), Loading.NONE), delta, 0, k);
        }
        beta = degree == 0 ? delta : solved(factorised(delta), CommonOps_DDRM.identity(degree));
        CommonOps_DDRM.changeSign(beta);

        redundants = new DMatrixRMaj(degree, 1);
        finalState = loadState.copy();
        for (int pass = 0; degree > 0 && pass < PASSES; pass++) {
            DMatrixRMaj step = CommonOps_DDRM.mult(beta, gaps(finalState, loading), null);
            CommonOps_DDRM.addEquals(redundants, step);
            CommonOps_DDRM.multAddTransA(unitStates, step, finalState);
        }
    }

    /** Redundants are counted from 1. */
    double x(int i) {
        return redundants.get(i - 1);
    }

    double delta(int i, int k) {
        return k == 0 ? loadTerms.get(i - 1) : delta.get(i - 1, k - 1);
    }

    double beta(int i, int k) {
        return beta.get(i - 1, k - 1);
    }

    GrillageResponse response() {
        DMatrixRMaj movements = movements(finalState, loading);
        return parts.response(finalState::get, movements::get, Map.of(), loading);
    }

    /** The primary system under the loads (0) or under one redundant of the value 1. */
    GrillageResponse state(int i) {
        DMatrixRMaj forces = i == 0 ? loadState : unitState(i - 1);
        Loading acting = i == 0 ? loading : Loading.NONE;
        DMatrixRMaj movements = movements(forces, acting);
        return parts.response(forces::get, movements::get, kinks(movements), acting);
    }

    private List<SparseRow> automaticReleases() {
        Elimination basis = Elimination.of(parts.equations(), parts.columns());
        List<SparseRow> releases = IntStream.range(0, parts.columns().size())
                .filter(unknown -> !basis.isIndependent(unknown))
                .mapToObj(SparseRow::unit)
                .toList();
        if (releases.size() != degree) {
            throw new StructureException(SolverFaults.text("grillage.nearlyMechanism"));
        }
        return releases;
    }

    private List<SparseRow> givenReleases() {
        if (given.size() != degree) {
            throw new StructureException(SolverFaults.text("redundants.count", degree, given.size()), "redundants");
        }
        List<SparseRow> releases = new ArrayList<>();
        for (Redundant redundant : given) {
            SparseRow force = parts.row(redundant.released());
            SparseRow.Builder scaled = SparseRow.builder();
            for (int entry = 0; entry < force.size(); entry++) {
                scaled.add(force.column(entry), force.value(entry) / unit(redundant));
            }
            releases.add(scaled.build());
        }
        if (!areIndependent(releases)) {
            int index = IntStream.range(0, degree)
                    .filter(i -> !areIndependent(releases.subList(0, i + 1)))
                    .findFirst()
                    .orElseThrow();
            throw new StructureException(
                    index > 0
                            ? SolverFaults.text("redundants.settledByOthers", given.get(index))
                            : SolverFaults.text("redundants.settled", given.get(index)),
                    "redundants",
                    Integer.toString(index));
        }
        return releases;
    }

    private boolean areIndependent(List<SparseRow> releases) {
        List<SparseRow> rows = rows(releases);
        return Elimination.of(parts.columns().size(), rows).rank() == rows.size();
    }

    /** The equations of equilibrium, and then those of the releases. */
    private List<SparseRow> rows(List<SparseRow> releases) {
        List<SparseRow.Builder> equations = IntStream.range(0, parts.equations())
                .mapToObj(i -> SparseRow.builder())
                .toList();
        for (int unknown = 0; unknown < parts.columns().size(); unknown++) {
            SparseRow column = parts.columns().get(unknown);
            for (int entry = 0; entry < column.size(); entry++) {
                equations.get(column.column(entry)).add(unknown, column.value(entry));
            }
        }
        List<SparseRow> rows = new ArrayList<>();
        equations.forEach(equation -> rows.add(equation.build()));
        rows.addAll(releases);
        return rows;
    }

    private DMatrixRMaj primarySystem(List<SparseRow> releases) {
        List<SparseRow> rows = rows(releases);
        DMatrixRMaj matrix = new DMatrixRMaj(rows.size(), rows.size());
        for (int i = 0; i < rows.size(); i++) {
            for (int entry = 0; entry < rows.get(i).size(); entry++) {
                matrix.set(i, rows.get(i).column(entry), rows.get(i).value(entry));
            }
        }
        return matrix;
    }

    /** One column for the loads, and one for each redundant. */
    private DMatrixRMaj rightHandSides() {
        DMatrixRMaj sides = new DMatrixRMaj(parts.columns().size(), degree + 1);
        double[] loads = parts.loads(loading);
        for (int equation = 0; equation < loads.length; equation++) {
            sides.set(equation, 0, -loads[equation]);
        }
        for (int i = 0; i < degree; i++) {
            sides.set(
                    loads.length + i, i + 1, given.isEmpty() ? 1 : given.get(i).sign() / unit(given.get(i)));
        }
        for (int i = 0; i < given.size(); i++) {
            sides.set(loads.length + i, 0, -parts.loadShare(given.get(i).released(), loading) / unit(given.get(i)));
        }
        return sides;
    }

    private double unit(Redundant redundant) {
        return parts.unitOf(redundant.released().component());
    }

    private DMatrixRMaj unitState(int index) {
        return CommonOps_DDRM.transpose(CommonOps_DDRM.extractRow(unitStates, index, null), null);
    }

    /** The work equation: the work of each unit state on the deformations of these forces and loads. */
    private DMatrixRMaj gaps(DMatrixRMaj forces, Loading acting) {
        return CommonOps_DDRM.mult(unitStates, new DMatrixRMaj(parts.deformations(forces::get, acting)), null);
    }

    private DMatrixRMaj movements(DMatrixRMaj forces, Loading acting) {
        DMatrixRMaj movements = solved(kinematics, new DMatrixRMaj(parts.deformations(forces::get, acting)));
        CommonOps_DDRM.changeSign(movements);
        return movements;
    }

    private Map<String, List<Cantilever.Jump>> kinks(DMatrixRMaj movements) {
        Map<String, List<Cantilever.Jump>> kinks = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).released() instanceof Quantity.AtSection cut) {
                double gap = movements.get(parts.equations() + i) / unit(given.get(i));
                double at = cut.place().on(grillage.girder(cut.member()).length());
                kinks.computeIfAbsent(cut.member(), name -> new ArrayList<>())
                        .add(new Cantilever.Jump(
                                at,
                                cut.component() == Component.V ? -gap : 0,
                                cut.component() == Component.M ? gap : 0));
            }
        }
        return kinks;
    }

    private static LinearSolverDense<DMatrixRMaj> factorised(DMatrixRMaj matrix) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.numRows);
        if (!solver.setA(matrix.copy())) {
            throw new StructureException(SolverFaults.text("unsolvable.singular"));
        }
        return solver;
    }

    private static DMatrixRMaj solved(LinearSolverDense<DMatrixRMaj> solver, DMatrixRMaj sides) {
        DMatrixRMaj solution = sides.createLike();
        solver.solve(sides, solution);
        return solution;
    }
}
