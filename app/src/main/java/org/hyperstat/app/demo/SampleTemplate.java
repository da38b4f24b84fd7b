package org.hyperstat.app.demo;

import java.util.Locale;
import org.hyperstat.app.authoring.templates.ExampleTemplates;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.template.Template;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives the demo's course the first example as a template. */
@Component
@Order(30)
class SampleTemplate implements SampleData {
    private final Templates templates;

    SampleTemplate(Templates templates) {
        this.templates = templates;
    }

    @Override
    public void addTo(SampleCourse sample) {
        String source = ExampleTemplates.source(ExampleTemplates.NAMES.get(0));
        templates.add(sample.course().id(), Template.parse(source).title().plain(Locale.ENGLISH), source);
    }
}
