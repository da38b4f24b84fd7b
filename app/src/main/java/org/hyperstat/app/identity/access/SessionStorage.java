package org.hyperstat.app.identity.access;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.transaction.support.TransactionOperations;

/** Sets up the sessions in the database so that a request which only reads its session writes nothing. */
@Configuration(proxyBeanMethods = false)
class SessionStorage {
    /** Nobody knows the id of a new session until all its rows are written, so none of them needs a transaction. */
    @Bean(defaultCandidate = false)
    static TransactionOperations springSessionTransactionOperations() {
        return TransactionOperations.withoutTransaction();
    }

    /** A second repository as a bean would turn off Spring Boot's own. */
    @Bean
    static BeanPostProcessor lazySessions() {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                return bean instanceof FindByIndexNameSessionRepository<?> stored
                        ? new LazySessionStore<>(stored)
                        : bean;
            }
        };
    }

    /** After a double click two requests put their notice into the same session. The first one's stays. */
    @Bean
    static SessionRepositoryCustomizer<JdbcIndexedSessionRepository> firstAttributeStays() {
        return sessions -> sessions.setCreateSessionAttributeQuery("""
                INSERT INTO %TABLE_NAME%_ATTRIBUTES (SESSION_PRIMARY_ID, ATTRIBUTE_NAME, ATTRIBUTE_BYTES)
                VALUES (?, ?, ?) ON CONFLICT DO NOTHING""");
    }
}
