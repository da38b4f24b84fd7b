package org.hyperstat.app.platform.web;

import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Renders a template that many pages share once for each model and language. Templates know it as {@code @renderedOnce}. */
@Component
public final class RenderedOnce {
    private static final int KEPT = 1_000;

    private final ConcurrentLruCache<Key, String> rendered;

    private record Key(String template, Object model, Locale language) {}

    RenderedOnce(ITemplateEngine templates) {
        rendered = new ConcurrentLruCache<>(
                KEPT,
                key -> templates.process(key.template(), new Context(key.language(), Map.of("model", key.model()))));
    }

    /** The template sees nothing but {@code model}, which must be a value: immutable, and equal if it looks the same. */
    public String html(String template, Object model, Locale language) {
        return rendered.get(new Key(template, model, language));
    }
}
