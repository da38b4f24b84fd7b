package org.hyperstat.app.templates;

import java.util.Locale;
import org.hyperstat.app.demo.SampleCourse;
import org.hyperstat.app.demo.SampleData;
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
        String source = Examples.source(Examples.NAMES.get(0));
        templates.add(sample.course().id(), Template.parse(source).title().plain(Locale.ENGLISH), source);
    }
}
