package org.hyperstat.app.authoring.templates;

import java.util.List;
import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the template editor changes, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class TemplateSubjects {
    private static final String TEMPLATE = "/courses/{course}/templates/{template}";

    @Bean
    FormSubject templateSubject(Templates templates) {
        return new FormSubject(
                List.of(TEMPLATE, TEMPLATE + "/delete"),
                address -> templates
                        .find(address.id("course"), address.id("template"))
                        .map(StoredTemplate::source)
                        .orElseThrow(Refusal::notFound));
    }
}
