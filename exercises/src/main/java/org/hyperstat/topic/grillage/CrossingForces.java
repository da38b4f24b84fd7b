package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.topic.statics.Compatibility;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Simultaneous;

/** The force method on a grillage that is cut into simple beams. State 0 is that of the loads, state i that of X_i = 1. */
final class CrossingForces {
    private final GrillageProblem problem;
    private final List<List<GrillageLoad>> states = new ArrayList<>();
    private final Map<Quantity.Delta, Gap> gaps = new LinkedHashMap<>();
    private final Map<String, Double> forces;

    CrossingForces(GrillageProblem problem) {
        this.problem = problem;
        states.add(problem.grillage().loads());
        problem.groups()
                .forEach(group ->
                        states.add(group.stream().flatMap(this::unitPair).toList()));
        for (int i : unknowns()) {
            IntStream.rangeClosed(i, problem.groups().size())
                    .forEach(k -> gaps.put(new Quantity.Delta(i, k), opening(i, k)));
        }
        unknowns().forEach(i -> gaps.put(new Quantity.Delta(i, 0), opening(i, 0)));
        forces = Simultaneous.solve(
                fields(), unknowns().stream().map(this::equation).toList());
    }

    /** The field of X_i. */
    static String field(int i) {
        return new Quantity.X(i).toString();
    }

    List<Integer> unknowns() {
        return IntStream.rangeClosed(1, problem.groups().size()).boxed().toList();
    }

    List<String> fields() {
        return unknowns().stream().map(CrossingForces::field).toList();
    }

    /** The coefficients with i ≤ k, and then the load terms. */
    Map<Quantity.Delta, Gap> gaps() {
        return gaps;
    }

    /** The coefficient in that field, which is named like its quantity. */
    double gap(String field) {
        return Objects.requireNonNull(gaps.get((Quantity.Delta) Quantity.parse(field)))
                .value();
    }

    /** The crossing force in that field. */
    double force(String field) {
        return Objects.requireNonNull(forces.get(field));
    }

    /** What must vanish at the crossings of X_i. */
    LinearForm equation(int i) {
        return superposed(k -> delta(i, k));
    }

    /** Something that is measured on one girder, as a function of the crossing forces. */
    LinearForm on(Girder girder, ToDoubleFunction<SimpleBeam> measure) {
        return superposed(k -> measure.applyAsDouble(SimpleBeam.of(girder, states.get(k))));
    }

    /** The determinant of the equations scaled to a unit diagonal: 1 if they are uncoupled, near 0 if ill-conditioned. */
    double conditioning() {
        DMatrixRMaj scaled = new DMatrixRMaj(forces.size(), forces.size());
        for (int i : unknowns()) {
            unknowns().forEach(k -> scaled.set(i - 1, k - 1, delta(i, k) / delta(i, i)));
        }
        return CommonOps_DDRM.det(scaled);
    }

    private LinearForm superposed(IntToDoubleFunction inState) {
        LinearForm sum = LinearForm.of(inState.applyAsDouble(0));
        for (int k : unknowns()) {
            sum = sum.plus(inState.applyAsDouble(k), LinearForm.of(field(k)));
        }
        return sum;
    }

    private double delta(int i, int k) {
        return Objects.requireNonNull(gaps.get(Compatibility.coefficient(i, k))).value();
    }

    private Stream<GrillageLoad> unitPair(String crossing) {
        return Stream.of(
                unitForce(problem.mainGirder(crossing), crossing, 1),
                unitForce(problem.crossBeam(crossing), crossing, -1));
    }

    private GrillageLoad unitForce(Girder girder, String crossing, int sense) {
        return new GrillageLoad.Concentrated(girder.name(), problem.position(girder, crossing), sense, 0, 0);
    }

    private Gap opening(int i, int k) {
        String crossing = problem.group(i).get(0);
        return new Gap(
                problem.group(i).size(),
                share(problem.mainGirder(crossing), crossing, 1, k),
                share(problem.crossBeam(crossing), crossing, -1, k));
    }

    private Gap.Share share(Girder girder, String crossing, int sense, int state) {
        return new Gap.Share(
                girder.name(),
                sense,
                problem.stiffness() / girder.ei(),
                SimpleBeam.of(girder, states.get(state)).deflections(problem.position(girder, crossing)));
    }
}
