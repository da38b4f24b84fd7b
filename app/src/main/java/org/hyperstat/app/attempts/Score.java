package org.hyperstat.app.attempts;

import java.math.BigDecimal;
import java.util.List;

/** What an attempt earned. */
public record Score(List<TaskScore> tasks) {
    public double points() {
        return tasks.stream()
                .map(task -> BigDecimal.valueOf(task.points()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
