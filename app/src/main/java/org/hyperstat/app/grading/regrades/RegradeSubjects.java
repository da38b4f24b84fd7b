package org.hyperstat.app.grading.regrades;

import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.EditorSubjects;
import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.db.attempts.StepOverrides;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What regrades and overrides change, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class RegradeSubjects {
    @Bean
    FormSubject markingSubject(AssignmentPlans plans) {
        return FormSubject.at(
                "/courses/{course}/assignments/{assignment}/regrade",
                address -> RegradeForm.of(EditorSubjects.plan(plans, address), null));
    }

    @Bean
    FormSubject overrideSubject(StepOverrides overrides) {
        return FormSubject.at(
                "/courses/{course}/gradebook/attempts/{attempt}/tasks/{task}/steps/{step}",
                address -> overrides.of(address.id("attempt")).stream()
                        .filter(given -> given.taskId() == address.id("task")
                                && given.step().equals(address.text("step")))
                        .toList());
    }
}
