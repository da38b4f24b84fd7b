package org.hyperstat.db.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.courses.RosterEntry;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class AttemptChangesTest extends CourseworkTest {
    private final long id = start();

    @Test
    void trialsAreKeptApartFromStudentsWork() {
        long tutor = account("tutor").id();
        long trial = attempts.startTrial(assignment, tutor, NOW, problems);
        assertThat(attempts.findTrial(assignment, tutor)).map(Attempt::id).contains(trial);
        assertThat(attempts.ofAssignment(assignment)).extracting(Attempt::id).containsExactly(id);
        attempts.deleteTrials(assignment);
        assertThat(attempts.lock(trial)).isEmpty();
        assertThat(attempts.lock(id)).isPresent();
    }

    @Test
    void anAttemptChangesItsOwner() {
        RosterEntry other = entry(course, "2");
        attempts.giveTo(id, other.id());

        assertThat(attempts.ofStudent(student.id())).isEmpty();
        assertThat(attempts.findOfStudent(assignment, other.id()))
                .map(Attempt::id)
                .contains(id);
    }

    @Test
    void aHandInWaitsUntilItIsScored() {
        attempts.handIn(id, NOW, false);
        assertThat(attempts.awaitingScoring()).hasSize(1);
        new StoredScores(new JdbcTemplate(connection)).noteScored(id);
        assertThat(attempts.awaitingScoring()).isEmpty();
    }

    @Test
    void draftsHaveTimesOnlyForTasksThatWereIssued() {
        Drafts drafts = new Drafts(jdbc);
        drafts.add(id, List.of(new Draft(first.id(), "X_1", "1", NOW)));
        assertThat(drafts.timesOf(id, first.id())).contains(Map.of("X_1", NOW));
        assertThat(drafts.timesOf(id, -1)).isEmpty();
        drafts.delete(id);
        assertThat(drafts.timesOf(id, first.id())).contains(Map.of());
    }

    @Test
    void aTextKeepsTheTimeAtWhichItWasFirstSaved() {
        Drafts drafts = new Drafts(jdbc);
        Instant later = NOW.plusSeconds(60);
        drafts.add(
                id, List.of(new Draft(first.id(), "X_1", "1", NOW, NOW), new Draft(first.id(), "X_2", "2", NOW, NOW)));
        drafts.replace(id, new Draft(first.id(), "X_1", "1", NOW, later));
        drafts.replace(id, new Draft(first.id(), "X_2", "3", NOW, later));
        assertThat(drafts.of(id)).extracting(Draft::savedAt).containsExactly(NOW, later);

        Submissions submissions = new Submissions(jdbc);
        Submission check = new Submission(
                Submission.Kind.CHECK, later, null, null, Map.of(first.id(), "{}"), Map.of(first.id(), "{\"X_1\":1}"));
        submissions.append(id, check);
        submissions.append(
                id, new Submission(Submission.Kind.TRANSCRIPT, later.plusSeconds(1), null, "A", check.answers()));
        assertThat(submissions.of(id)).startsWith(check);
        assertThat(submissions.latestOf(assignment)).isEqualTo(Map.of(id, later));
    }

    @Test
    void aStepHasOneOverride() {
        StepOverrides overrides = new StepOverrides(jdbc);
        StepOverride half = new StepOverride(first.id(), "X_1", 0.5, "A slip of the pen");
        overrides.set(id, new StepOverride(first.id(), "X_1", 1, ""));
        overrides.set(id, half);
        assertThat(overrides.of(id)).containsExactly(half);
        overrides.remove(id, first.id(), "X_1");
        assertThat(overrides.of(id)).isEmpty();
    }
}
