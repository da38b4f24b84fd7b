package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The share of the sheets of which something holds, and what the others were. */
final class Share {
    private final List<Supplier<String>> failures = new ArrayList<>();
    private int sheets;

    void count(boolean holds, Supplier<String> sheet) {
        sheets++;
        if (!holds) {
            failures.add(sheet);
        }
    }

    void add(Share other) {
        sheets += other.sheets;
        failures.addAll(other.failures);
    }

    int sheets() {
        return sheets;
    }

    /** 1 if there is no sheet. */
    double value() {
        return sheets == 0 ? 1 : 1 - (double) failures.size() / sheets;
    }

    List<String> failures() {
        return failures.stream().map(Supplier::get).toList();
    }

    String percent() {
        return sheets == 0 ? "" : String.format(Locale.ROOT, "%.0f %%", 100 * value());
    }

    String percentFailed() {
        return sheets == 0 ? "" : String.format(Locale.ROOT, "%.1f %%", 100 * (1 - value()));
    }
}
