package org.hyperstat.app.identity.access;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.session.FindByIndexNameSessionRepository;
import org.springframework.session.Session;

/**
 * Keeps a request that only reads its session from writing to the database: the time of the last access is stored
 * when it has moved by some minutes, which is nothing against the hours that a session lasts.
 */
final class LazySessionStore<S extends Session> implements FindByIndexNameSessionRepository<LazySessionStore.Lazy<S>> {
    private static final Duration RESOLUTION = Duration.ofMinutes(10);

    private final FindByIndexNameSessionRepository<S> stored;

    LazySessionStore(FindByIndexNameSessionRepository<S> stored) {
        this.stored = stored;
    }

    @Override
    public Lazy<S> createSession() {
        return new Lazy<>(stored.createSession());
    }

    @Override
    public void save(Lazy<S> session) {
        stored.save(session.stored());
    }

    @Override
    public @Nullable Lazy<S> findById(String id) {
        S found = stored.findById(id);
        return found == null ? null : new Lazy<>(found);
    }

    @Override
    public void deleteById(String id) {

        stored.deleteById(id);
    }

    @Override
    public Map<String, Lazy<S>> findByIndexNameAndIndexValue(String name, String value) {
        return stored.findByIndexNameAndIndexValue(name, value).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> new Lazy<>(entry.getValue())));
    }

    record Lazy<S extends Session>(S stored) implements Session {
        @Override
        public void setLastAccessedTime(Instant time) {
            if (time.isAfter(stored.getLastAccessedTime().plus(RESOLUTION))) {
                stored.setLastAccessedTime(time);
            }
        }

        @Override
        public Instant getLastAccessedTime() {
            return stored.getLastAccessedTime();
        }

        @Override
        public String getId() {
            return stored.getId();
        }

        @Override
        public String changeSessionId() {
            return stored.changeSessionId();
        }

        @Override
        @SuppressWarnings("TypeParameterUnusedInFormals") // The signature is Spring Session's.
        public <T> @Nullable T getAttribute(String name) {
            return stored.getAttribute(name);
        }

        @Override
        public Set<String> getAttributeNames() {
            return stored.getAttributeNames();
        }

        @Override
        public void setAttribute(String name, Object value) {
            stored.setAttribute(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            stored.removeAttribute(name);
        }

        @Override
        public Instant getCreationTime() {
            return stored.getCreationTime();
        }

        @Override
        public void setMaxInactiveInterval(Duration interval) {
            stored.setMaxInactiveInterval(interval);
        }

        @Override
        public Duration getMaxInactiveInterval() {
            return stored.getMaxInactiveInterval();
        }

        @Override
        public boolean isExpired() {
            return stored.isExpired();
        }
    }
}
