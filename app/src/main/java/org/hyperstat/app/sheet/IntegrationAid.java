package org.hyperstat.app.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.topic.work.IntegrationTable;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** The integration table beside a sheet, rendered once for each language. Templates know it as {@code @integrationAid}. */
@Component
public final class IntegrationAid {
    private final ITemplateEngine templates;
    private final Map<Locale, String> rendered = new ConcurrentHashMap<>();

    IntegrationAid(ITemplateEngine templates) {
        this.templates = templates;
    }

    public String html(Locale language) {
        return rendered.computeIfAbsent(language, this::render);
    }

    private String render(Locale language) {
        Passages.Section table =
                Passages.of(List.of(IntegrationTable.passage())).sections().get(0);
        return templates.process("sheet/aid", new Context(language, Map.of("aid", table)));
    }
}
