package org.hyperstat.app.testing;

import org.hyperstat.db.Database;
import org.hyperstat.db.Engine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** The database of {@link AppTest}: H2 in memory, or PostgreSQL with {@code -Ddatabase=postgres}. */
@Configuration(proxyBeanMethods = false)
@Profile("test")
class TestDatabase {
    @Bean
    Database database() {
        return ("postgres".equals(System.getProperty("database")) ? Engine.POSTGRES : Engine.H2).migratedDatabase();
    }
}
