package org.hyperstat.topic.force;

import java.util.List;
import org.hyperstat.text.Text;

/**
 * Tells apart several runs of the force method within one exercise, such as those on two half systems.
 *
 * @param prefix begins the step ids
 * @param mark stands as an upper index at the symbols; a run with a mark is about a structure of its own
 */
public record Scope(String prefix, String mark, Text name) {
    /** The run on the exercise's own structure. */
    public static final Scope WHOLE = new Scope("", "", Text.EMPTY);

    /** A heading that says which run it belongs to. */
    public Text heading(Text plain) {
        return mark.isEmpty() ? plain : Text.join(": ", List.of(name, plain));
    }

    public String choiceId() {
        return prefix + "redundants";
    }

    String stateId(int i) {
        return prefix + "state_" + i;
    }

    String deltaId(int i, int k) {
        return prefix + "delta_" + (k == 0 ? i + "_0" : Math.min(i, k) + "_" + Math.max(i, k));
    }

    String xId(int i) {
        return prefix + "X_" + i;
    }

    /** A letter with its lower index and this scope's mark, for use within a formula. */
    String symbol(String letter, String index) {
        return letter + "_{" + index + "}" + (mark.isEmpty() ? "" : "^{\\text{" + mark + "}}");
    }

    String x(int i) {
        return symbol("X", String.valueOf(i));
    }
}
