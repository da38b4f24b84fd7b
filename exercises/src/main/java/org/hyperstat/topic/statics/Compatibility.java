package org.hyperstat.topic.statics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.quantity.Quantity;

/** The equations δ_i0 + Σ δ_ik X_k = 0 in a student's own coefficients, whose fields are named like their quantities. */
public final class Compatibility {
    private Compatibility() {}

    /** The one of δ_ik and δ_ki that is asked; k = 0 is the load term. */
    public static Quantity.Delta coefficient(int i, int k) {
        return k == 0 || i <= k ? new Quantity.Delta(i, k) : new Quantity.Delta(k, i);
    }

    /** The equations for these unknowns, with the field of each load term by its index, counted from 1. */
    public static Simultaneous of(List<String> unknowns, IntFunction<String> loadTerm) {
        return new Simultaneous(
                unknowns,
                IntStream.rangeClosed(1, unknowns.size())
                        .mapToObj(i -> equation(i, unknowns, loadTerm.apply(i)))
                        .toList());
    }

    private static Rule equation(int i, List<String> unknowns, String loadTerm) {
        Rule sum = Rule.of(loadTerm, 1);
        for (int k = 1; k <= unknowns.size(); k++) {
            String delta = coefficient(i, k).toString();
            String unknown = unknowns.get(k - 1);
            sum = sum.plus(1, new Rule(List.of(delta, unknown), known -> known.of(delta) * known.of(unknown)));
        }
        return sum;
    }
}
