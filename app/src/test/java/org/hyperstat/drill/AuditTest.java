package org.hyperstat.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.Database;
import org.hyperstat.db.H2Database;
import org.hyperstat.db.Schema;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Drafts;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.attempts.Submissions;
import org.junit.jupiter.api.Test;

/** The drill proves nothing unless it would notice a loss. */
class AuditTest {
    @Test
    void itCountsASaveOrReceiptThatIsNotStored() {
        Database database = new Database(H2Database.inMemory("audit"), "", "");
        Schema.migrate(database);
        try (Records records = new Records(database)) {
            Hall hall = new Preparation(records).prepare(1, 0);
            long entry = hall.candidates().get(0).entryId();
            long task = hall.exam().tasks().get(0).id();
            Instant now = Instant.now();
            Draft kept = new Draft(task, "a", "1", now);
            Draft notHandedIn = new Draft(task, "b", "2", now);
            long attempt = records.get(Attempts.class).start(hall.exam().id(), entry, now, List.of());
            records.get(Drafts.class).add(attempt, List.of(kept, notHandedIn));
            records.get(Submissions.class)
                    .append(
                            attempt,
                            new Submission(
                                    Submission.Kind.HAND_IN,
                                    now,
                                    null,
                                    "R",
                                    Map.of(task, "{\"a\":\"1\",\"c\":\"3\"}")));
            List<List<Draft>> saves =
                    List.of(List.of(kept), List.of(kept, notHandedIn), List.of(new Draft(task, "c", "3", now)));

            assertThat(Audit.of(records, hall.exam(), entry, List.of(List.of(kept)), "R"))
                    .isEqualTo(new Audit(2, 0, 1));
            assertThat(Audit.of(records, hall.exam(), entry, saves, "another")).isEqualTo(new Audit(4, 3, 1));
        }
    }
}
