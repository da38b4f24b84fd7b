package org.hyperstat.app.paper.printing;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.EditorSubjects;
import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintJobs;
import org.hyperstat.db.paper.SeriesDegrees;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the pages for printing change, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class PrintSubjects {
    private static final String PAPER = "/courses/{course}/assignments/{assignment}/paper";

    @Bean
    FormSubject printOrderSubject(AssignmentPlans plans, PrintJobs jobs) {
        return new FormSubject(
                List.of(PAPER, PAPER + "/discard"),
                address -> jobs.find(EditorSubjects.plan(plans, address).id()).map(PrintJob::order));
    }

    @Bean
    FormSubject seriesDegreeSubject(AssignmentPlans plans, SeriesDegrees degrees) {
        return FormSubject.at(
                PAPER + "/variants/{task}/degree",
                address -> degrees.of(EditorSubjects.plan(plans, address)
                        .task(address.id("task"))
                        .orElseThrow(Refusal::notFound)
                        .id()));
    }
}
