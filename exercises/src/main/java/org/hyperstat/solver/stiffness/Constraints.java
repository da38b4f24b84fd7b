package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hyperstat.solver.algebra.ConstrainedMinimum;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.algebra.Term;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;

/**
 * The modes that do not yield. Where they hold each other, equilibrium and compatibility leave their forces open; these
 * are then the limit for one equal, growing EA. That is a second stiffness problem, in which the inextensible modes are
 * springs with EA = 1 and the structure's elastic parts, being infinitely softer, are absent.
 */
final class Constraints {
    private static final Elimination NO_TIES = Elimination.of(0, List.of());

    private final Structure structure;
    private final int unknowns;
    private final List<Tie> ties;
    private final Elimination elimination;

    /** Refuses rigid members that leave moments undetermined. */
    Constraints(Structure structure, int unknowns, List<Tie> ties) {
        this.structure = structure;
        this.unknowns = unknowns;
        this.ties = ties;
        elimination = eliminate(ties);
        if (areRedundant()) {
            requireDeterminateMoments();
        }
    }

    /** Whether the tie at that place is one of those that imply all others. */
    boolean isIndependent(int tie) {
        return elimination.isIndependent(tie);
    }

    /** The forces, with EA = 1, by which the ties keep each other from taking the imposed deformations. */
    double[] selfStress() {
        if (!areRedundant() || ties.stream().allMatch(tie -> tie.imposed() == 0)) {
            return new double[ties.size()];
        }
        return solveWithUnitEa(Tie::imposed, unknown -> 0);
    }

    /** Refuses a self-stress that strains more than rounding errors would: it would grow with EA beyond all bounds. */
    void requireNo(double[] selfStress, double largestImposed) {
        double rounding = Elimination.TOLERANCE * largestImposed;
        IntToDoubleFunction strain =
                i -> Math.abs(selfStress[i] * ties.get(i).mode().flexibility());
        if (largestImposed > 0 && IntStream.range(0, ties.size()).anyMatch(i -> strain.applyAsDouble(i) > rounding)) {
            throw new StructureException(SolverFaults.text("rigid.imposed", stressed(ties, i -> selfStress[i])));
        }
    }

    /** Shares out among all ties what the independent ones carry. */
    double[] share(double[] carried) {
        if (!areRedundant()) {
            return carried;
        }
        double[] loads = new double[unknowns];
        for (int i = 0; i < ties.size(); i++) {
            SparseRow row = ties.get(i).row();
            for (int entry = 0; entry < row.size(); entry++) {
                loads[row.column(entry)] += carried[i] * row.value(entry);
            }
        }
        return solveWithUnitEa(tie -> tie.mode().imposedWithUnitEa(), unknown -> loads[unknown]);
    }

    private boolean areRedundant() {
        return elimination.rank() < ties.size();
    }

    private Elimination eliminate(List<Tie> some) {
        return some.isEmpty()
                ? NO_TIES
                : Elimination.of(unknowns, some.stream().map(Tie::row).toList());
    }

    private double[] solveWithUnitEa(ToDoubleFunction<Tie> imposed, IntToDoubleFunction loads) {
        List<Term> terms = ties.stream()
                .map(tie -> new Term(tie.row(), tie.mode().flexibility(), imposed.applyAsDouble(tie)))
                .toList();
        return forces(terms, elimination, loads);
    }

    /** Props each motion that the terms leave free. The props are statically determinate, and no load reaches them. */
    private double[] forces(List<Term> terms, Elimination ofTerms, IntToDoubleFunction loads) {
        double flexibility = terms.stream()
                .mapToDouble(Term::flexibility)
                .filter(f -> f > 0)
                .findFirst()
                .orElse(1);
        List<Term> propped = new ArrayList<>(terms);
        ofTerms.freeColumns().forEach(column -> propped.add(new Term(SparseRow.unit(column), flexibility, 0)));
        ConstrainedMinimum solution = ConstrainedMinimum.of(unknowns, propped, loads);
        return IntStream.range(0, terms.size()).mapToDouble(solution::force).toArray();
    }

    private void requireDeterminateMoments() {
        List<Tie> rigid = ties.stream()
                .filter(tie -> tie.mode().yielding() == Yielding.RIGID)
                .toList();
        Elimination ofRigid = eliminate(rigid);
        if (ofRigid.rank() == rigid.size()) {
            return;
        }
        // Unrelated misfits in the dependent modes stress exactly those members that hold each other.
        List<Term> misfits = IntStream.range(0, rigid.size())
                .mapToObj(i -> new Term(rigid.get(i).row(), 1, ofRigid.isIndependent(i) ? 0 : 2 + Math.sin(i)))
                .toList();
        double[] forces = forces(misfits, ofRigid, unknown -> 0);
        throw new StructureException(SolverFaults.text("rigid.moments", stressed(rigid, i -> forces[i])));
    }

    private Text stressed(List<Tie> among, IntToDoubleFunction force) {
        double largest = IntStream.range(0, among.size())
                .mapToDouble(force)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return NameList.ofMembers(IntStream.range(0, among.size())
                .filter(i -> Math.abs(force.applyAsDouble(i)) > Elimination.TOLERANCE * largest)
                .mapToObj(i -> structure.members().get(among.get(i).member()).name())
                .toList());
    }
}
