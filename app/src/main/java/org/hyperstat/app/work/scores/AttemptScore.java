package org.hyperstat.app.work.scores;

import java.math.BigDecimal;
import java.util.List;

/** What an attempt earned. */
public record AttemptScore(List<TaskScore> tasks) {
    public double points() {
        return tasks.stream()
                .map(task -> BigDecimal.valueOf(task.points()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}
