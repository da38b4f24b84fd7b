package org.hyperstat.app.platform.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.hyperstat.app.platform.web.Refusal;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Finds the {@link FormSubject} that an address names. */
@Component
class Subjects {
    private record Mapping(PathPattern pattern, FormSubject kind) {}

    private final List<Mapping> mappings = new ArrayList<>();

    Subjects(List<FormSubject> kinds) {
        for (FormSubject kind : kinds) {
            kind.addresses()
                    .forEach(address ->
                            mappings.add(new Mapping(PathPatternParser.defaultInstance.parse(address), kind)));
        }
    }

    /** One subject of a kind, such as assignment 7. It is equal for all of its addresses. */
    record Subject(FormSubject kind, FormSubject.Address address) {
        String lockName() {
            return new Digest()
                    .add(kind.addresses().get(0))
                    .add(new TreeMap<>(address.variables()).toString())
                    .hex();
        }

        /** Empty if there is no such subject, which is for the handler to say. */
        Optional<Version> version() {
            try {
                return Optional.of(Version.of(kind.stored().apply(address)));
            } catch (Refusal none) {
                return Optional.empty();
            }
        }
    }

    Optional<Subject> at(PathContainer path) {
        for (Mapping mapping : mappings) {
            PathPattern.PathMatchInfo match = mapping.pattern().matchAndExtract(path);
            if (match != null) {
                return Optional.of(new Subject(mapping.kind(), new FormSubject.Address(match.getUriVariables())));
            }
        }
        return Optional.empty();
    }
}
