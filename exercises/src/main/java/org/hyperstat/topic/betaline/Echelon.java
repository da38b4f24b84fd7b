package org.hyperstat.topic.betaline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.topic.statics.LinearForm;

/** Linear equations, solved for as many of some unknowns as they fix. Later unknowns are solved for before earlier ones. */
final class Echelon {
    private final Map<String, LinearForm> solved = new HashMap<>();

    Echelon(List<String> unknowns, List<LinearForm> equations) {
        for (LinearForm equation : equations) {
            LinearForm reduced = equation.replacing(this::form);
            unknowns.stream()
                    .filter(unknown -> reduced.factor(unknown) != 0)
                    .reduce((earlier, later) -> later)
                    .ifPresent(unknown -> solve(reduced, unknown));
        }
    }

    boolean solves(String unknown) {
        return solved.containsKey(unknown);
    }

    /** In terms of what is not solved for. */
    LinearForm form(String unknown) {
        LinearForm form = solved.get(unknown);
        return form == null ? LinearForm.of(unknown) : form;
    }

    private void solve(LinearForm equation, String unknown) {
        solved.put(unknown, equation.solvedFor(unknown));
        solved.replaceAll((other, form) -> form.factor(unknown) == 0 ? form : form.replacing(this::form));
    }
}
