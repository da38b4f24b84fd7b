package org.hyperstat.app.authoring.templates;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hyperstat.app.platform.web.Refusal;
import org.springframework.core.io.ClassPathResource;

/** The templates of {@code examples/templates}, which the build puts into the jar. */
public final class ExampleTemplates {
    public static final List<String> NAMES = List.of("frame", "beam-deflection", "symmetric-frame");

    private ExampleTemplates() {}

    public static String source(String name) {
        if (!NAMES.contains(name)) {
            throw Refusal.notFound();
        }
        try {
            return new ClassPathResource(name + ".yaml", ExampleTemplates.class)
                    .getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
