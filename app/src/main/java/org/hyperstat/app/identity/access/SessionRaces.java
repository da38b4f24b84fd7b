package org.hyperstat.app.identity.access;

import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.stereotype.Component;

/** After a double click two requests put their notice into the same session. The first one's stays. */
@Component
final class SessionRaces implements SessionRepositoryCustomizer<JdbcIndexedSessionRepository> {
    @Override
    public void customize(JdbcIndexedSessionRepository sessions) {
        sessions.setCreateSessionAttributeQuery("""
                INSERT INTO %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES)
                VALUES (?, ?, ?) ON CONFLICT DO NOTHING""");
    }
}
