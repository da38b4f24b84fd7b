package org.hyperstat.topic.work;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.text.Text;

/**
 * The work of one kind in one member or support, times the reference stiffness.
 *
 * @param ratio the reference stiffness over the member's own
 * @param products the look-ups in the table, before the ratio; empty where the table is not used
 * @param arithmetic what is written before the value; empty for a member that is integrated numerically
 */
record WorkLine(
        WorkTerm.Kind kind, String place, double value, double ratio, List<TableProduct> products, String arithmetic) {

    /** The line's value if each look-up gave something else. */
    double with(ToDoubleFunction<TableProduct> lookUp) {
        return products.isEmpty()
                ? value
                : ratio * products.stream().mapToDouble(lookUp).sum();
    }

    Text written() {
        Text name = Text.join("", List.of(WorkIntegral.name(new WorkTerm(kind, place, value)), Text.literal(":")));
        return arithmetic.isEmpty()
                ? Text.of(name, WorkIntegral.WORDS.text("line.numerical", value))
                : Text.of(name, Text.math(arithmetic + " = #1", value));
    }
}
