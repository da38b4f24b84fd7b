package org.hyperstat.db.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.StepOverride;
import org.hyperstat.db.attempts.StepOverrides;
import org.junit.jupiter.api.Test;

class RegradesTest extends CourseworkTest {
    private final Regrades regrades = new Regrades(jdbc);

    @Test
    void aRegradeHandsOutEachAttemptOfAStudentOnce() {
        long one = start();
        attempts.startTrial(assignment, account("tutor").id(), NOW, problems);
        long other = attempts.start(assignment, entry(course, "2").id(), NOW, problems);
        long id = new GradeLog(jdbc)
                .add(
                        course.id(),
                        new GradeDecision(
                                GradeDecision.Kind.REGRADE, assignment, null, account("author"), NOW, "", List.of()));
        regrades.begin(id, "{}");

        assertThat(regrades.takeNext(id)).contains(one);
        assertThat(regrades.unfinished()).containsExactly(new Regrades.Unfinished(id, course.id(), assignment, 1, 2));
        assertThat(regrades.takeNext(id)).contains(other);
        assertThat(regrades.takeNext(id)).isEmpty();
        assertThat(regrades.takeNext(id)).isEmpty();
        assertThat(regrades.unfinished()).isEmpty();
        assertThat(regrades.replacedBy(id)).contains(new Regrades.Replaced(assignment, "{}"));
    }

    @Test
    void overridesAreCountedAndADeferredAttemptAwaitsScoring() {
        long attempt = start();
        new StepOverrides(jdbc).set(attempt, new StepOverride(first.id(), "X_1", 1, ""));
        regrades.defer(attempt);

        assertThat(regrades.countOverrides(first.id(), "X_1")).isOne();
        assertThat(regrades.countOverrides(second.id(), "X_1")).isZero();
        assertThat(attempts.awaitingScoring()).extracting(Attempt::id).containsExactly(attempt);
    }
}
