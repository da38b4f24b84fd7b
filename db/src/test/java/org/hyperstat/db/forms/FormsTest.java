package org.hyperstat.db.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.RepositoryTest;
import org.junit.jupiter.api.Test;

class FormsTest extends RepositoryTest {
    @Test
    void aLockHasOneHolderUntilItIsReleasedOrAbandoned() {
        FormLocks locks = new FormLocks(jdbc);
        assertThat(locks.take("form", "first", NOW, NOW)).isTrue();
        assertThat(locks.take("form", "second", NOW, NOW)).isFalse();
        assertThat(locks.take("form", "second", NOW.plusSeconds(9), NOW.plusSeconds(1)))
                .isTrue();

        locks.release("form", "first");
        assertThat(locks.take("form", "third", NOW, NOW)).isFalse();
        locks.release("form", "second");
        assertThat(locks.take("form", "third", NOW, NOW)).isTrue();

        locks.removeBefore(NOW.plusSeconds(1));
        assertThat(locks.take("form", "fourth", NOW, NOW)).isTrue();
    }

    @Test
    void theLastOutcomeIsKeptUntilItIsOld() {
        SentForms sent = new SentForms(jdbc);
        sent.put("form", new byte[] {1}, NOW);
        sent.put("form", new byte[] {2}, NOW.plusSeconds(1));

        sent.removeBefore(NOW.plusSeconds(1));
        assertThat(sent.outcome("form").orElseThrow()).containsExactly(2);
        sent.removeBefore(NOW.plusSeconds(2));
        assertThat(sent.outcome("form")).isEmpty();
    }
}
