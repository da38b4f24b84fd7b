package org.hyperstat.app.identity.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.session.Session;

class SessionRacesTest extends AppTest {
    @Autowired
    private FindByIndexNameSessionRepository<?> sessions;

    @Test
    void twoRequestsCanAddTheSameAttributeAtOnce() {
        assertThat(noticeAfterRace(sessions)).isEqualTo("first");
    }

    private static <S extends Session> String noticeAfterRace(FindByIndexNameSessionRepository<S> store) {
        S created = store.createSession();
        store.save(created);
        S first = store.findById(created.getId());
        S second = store.findById(created.getId());
        first.setAttribute("notice", "first");
        second.setAttribute("notice", "second");
        store.save(first);
        store.save(second);
        return store.findById(created.getId()).getAttribute("notice");
    }
}
