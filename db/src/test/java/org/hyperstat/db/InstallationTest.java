package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.Installation.Setting;
import org.junit.jupiter.api.Test;

class InstallationTest extends RepositoryTest {
    @Test
    void theFirstContentHoldsUntilItIsRemoved() {
        Installation installation = new Installation(jdbc);
        installation.setOnce(Setting.SECRET, "first");
        assertThat(installation.setOnce(Setting.SECRET, "second")).isEqualTo("first");
        assertThat(installation.remove(Setting.SECRET, "second")).isFalse();
        assertThat(installation.remove(Setting.SECRET, "first")).isTrue();
        assertThat(installation.find(Setting.SECRET)).isEmpty();
    }
}
