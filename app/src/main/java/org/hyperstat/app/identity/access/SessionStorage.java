package org.hyperstat.app.identity.access;

import jakarta.servlet.Filter;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.transaction.support.TransactionOperations;

/** Makes the session, which every request reads, cost one query. */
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

    @Bean
    @FilterRegistration(order = SessionRepositoryFilter.DEFAULT_ORDER - 1)
    static Filter requestBounds(FindByIndexNameSessionRepository<?> sessions) {
        return ((LazySessionStore<?>) sessions)::during;
    }
}
