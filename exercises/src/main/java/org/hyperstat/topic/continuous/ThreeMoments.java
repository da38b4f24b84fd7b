package org.hyperstat.topic.continuous;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;

/** The three-moment equations of a beam, which are solved by carrying the fixed points from one end to the other. */
public final class ThreeMoments {
    private final int first;
    private final int last;
    private final IntToDoubleFunction diagonal;
    private final IntToDoubleFunction coupling;

    /** {@code diagonal} is asked by support, and {@code coupling} by span. */
    ThreeMoments(List<Integer> unknowns, IntToDoubleFunction diagonal, IntToDoubleFunction coupling) {
        if (unknowns.isEmpty()) {
            throw new StructureException(MethodFaults.text("continuous.determinate"));
        }
        first = unknowns.get(0);
        last = unknowns.get(unknowns.size() - 1);
        this.diagonal = diagonal;
        this.coupling = coupling;
    }

    /** The moments by support, up to the one after the last unknown; 0 stands where the moment is no unknown. */
    public List<Double> solve(IntToDoubleFunction loadTerm) {
        double[] carried = new double[last + 1];
        for (int k = first; k <= last; k++) {
            carried[k] = loadTerm.applyAsDouble(k) - (k > first ? leftRatio(k - 1) * carried[k - 1] : 0);
        }
        double[] moments = new double[last + 2];
        for (int k = last; k >= first; k--) {
            moments[k] = -(carried[k] + (k < last ? coupling.applyAsDouble(k) * moments[k + 1] : 0)) / pivot(k);
        }
        return Arrays.stream(moments).boxed().toList();
    }

    /** κ = −M_left / M_right of a span when all loads lie to its right. */
    public double leftRatio(int span) {
        return span < first ? 0 : coupling.applyAsDouble(span) / pivot(span);
    }

    /** κ = −M_right / M_left of a span when all loads lie to its left. */
    public double rightRatio(int span) {
        int k = span + 1;
        if (k > last) {
            return 0;
        }
        double beyond = k < last ? coupling.applyAsDouble(k) * rightRatio(k) : 0;
        return coupling.applyAsDouble(span) / (diagonal.applyAsDouble(k) - beyond);
    }

    private double pivot(int k) {
        return diagonal.applyAsDouble(k) - (k > first ? coupling.applyAsDouble(k - 1) * leftRatio(k - 1) : 0);
    }
}
