package org.hyperstat.app;

import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableScheduling;

/** The root of the Spring context. */
@SpringBootApplication(
        scanBasePackages = {"org.hyperstat.app", "org.hyperstat.db"},
        proxyBeanMethods = false)
@EnableScheduling
public class WebApplication {
    /** Both databases keep microseconds, so a time that was stored equals the one that was read from this clock. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofMillis(1));
    }
}
