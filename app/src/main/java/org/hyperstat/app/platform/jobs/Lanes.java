package org.hyperstat.app.platform.jobs;

import org.apache.catalina.connector.Connector;
import org.apache.coyote.AbstractProtocol;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** The lanes of this node, sized for its cores and its heap, and the threads that they add to the server. */
@Component
public final class Lanes implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
    private static final int PASSWORD_PLACES = 500;
    private static final int HEAVY_PLACES = 30;

    /** The largest table takes about half of this while it is read. */
    private static final long HEAP_FOR_A_HEAVY_REQUEST = 400L << 20;

    private final Lane passwords;
    private final Lane heavy;

    Lanes() {
        int halfTheCores = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
        long fitTheHeap = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_HEAVY_REQUEST);
        passwords = new Lane(halfTheCores, PASSWORD_PLACES);
        heavy = new Lane((int) Math.min(halfTheCores, fitTheHeap), HEAVY_PLACES);
    }

    /** For hashing a password, which takes a core for nearly a tenth of a second. */
    public Lane passwords() {
        return passwords;
    }

    /** For uploads and {@link Heavy} handlers. */
    public Lane heavy() {
        return heavy;
    }

    /** It runs after Spring Boot has set the number of threads for all other requests. */
    @Override
    public void customize(ConfigurableTomcatWebServerFactory server) {
        server.addConnectorCustomizers(Lanes::addThreads);
    }

    private static void addThreads(Connector connector) {
        if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
            protocol.setMaxThreads(protocol.getMaxThreads() + PASSWORD_PLACES + HEAVY_PLACES);
        }
    }
}
