package org.hyperstat.app.authoring.assignments;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.grader.Rules;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the editors of assignments change, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
public class EditorSubjects {
    private static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    private final AssignmentPlans plans;

    EditorSubjects(AssignmentPlans plans) {
        this.plans = plans;
    }

    @Bean
    FormSubject assignmentSubject() {
        return new FormSubject(
                List.of(ASSIGNMENT + "/edit", ASSIGNMENT + "/delete"),
                address -> AssignmentForm.of(plan(plans, address)));
    }

    @Bean
    FormSubject taskSubject() {
        return FormSubject.at(ASSIGNMENT + "/tasks/{task}", address -> {
            Task task = plan(plans, address).task(address.id("task")).orElseThrow(Refusal::notFound);
            return Map.of("source", task.source(), "marking", TaskMarkingForm.of(task));
        });
    }

    @Bean
    FormSubject extensionSubject(Extensions extensions) {
        return FormSubject.at(ASSIGNMENT + "/extensions/{entry}", address -> {
            AssignmentPlan plan = plan(plans, address);
            Optional<Extension> given = extensions.find(plan.id(), address.id("entry"));
            return Map.of(
                    "dueAt", FormFields.written(given.map(Extension::dueAt).orElse(null), plan.zone()),
                    "extraMinutes", given.map(Extension::extraMinutes).orElse(0));
        });
    }

    @Bean
    FormSubject courseRulesSubject(Assignments assignments) {
        return FormSubject.at(
                "/courses/{course}/assignments/rules",
                address -> RulesForm.of(Rules.fromJson(assignments.courseRules(address.id("course")))));
    }

    /** The assignment that an address names, if it belongs to the address's course. */
    public static AssignmentPlan plan(AssignmentPlans plans, FormSubject.Address address) {
        AssignmentPlan plan = plans.of(address.id("assignment"));
        if (plan.assignment().courseId() != address.id("course")) {
            throw Refusal.notFound();
        }
        return plan;
    }
}
