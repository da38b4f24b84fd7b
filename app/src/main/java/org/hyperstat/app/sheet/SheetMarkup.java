package org.hyperstat.app.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.topic.work.IntegrationTable;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/**
 * The parts of a sheet that its templates do not lay out themselves; they know this as {@code @sheetMarkup}. The steps
 * of one exam page have thousands of attributes, and through the template engine they cost more than all else in an exam.
 */
@Component
public final class SheetMarkup {
    private final Messages messages;
    private final ITemplateEngine templates;
    private final Map<Locale, String> integrationTables = new ConcurrentHashMap<>();

    SheetMarkup(Messages messages, ITemplateEngine templates) {
        this.messages = messages;
        this.templates = templates;
    }

    /** What stands inside the element of a step, which is a {@link StepView}. */
    public String step(Object step, Locale language) {
        Html html = new Html(messages, language);
        new StepMarkup((StepView) step, html).write();
        return html.finish();
    }

    /** It is the same on every sheet. */
    public String integrationTable(Locale language) {
        return integrationTables.computeIfAbsent(language, this::setIntegrationTable);
    }

    private String setIntegrationTable(Locale language) {
        Passages.Section table =
                Passages.of(List.of(IntegrationTable.passage())).sections().get(0);
        return templates.process("sheet/aid", new Context(language, Map.of("aid", table)));
    }
}
