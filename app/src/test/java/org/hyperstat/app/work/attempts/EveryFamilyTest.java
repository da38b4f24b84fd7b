package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

/** A student works one task of every family over HTTP, as homework and as an exam. */
class EveryFamilyTest extends AttemptTest {
    @Autowired
    Assignments assignments;

    @Autowired
    Tasks tasks;

    @Autowired
    AssignmentPlans plans;

    @ParameterizedTest
    @CsvSource({"HOMEWORK, 2", "EXAM, 3"})
    void theKeysEarnFullMarks(AssignmentKind kind, int level) {
        plan = withEveryFamily(kind, level);
        Visitor student = visitor(course.student());

        assertThat(student.post(staffPage(""), "code", Coursework.ACCESS_CODE).location())
                .endsWith("/tasks/1");
        attempt = attempts.ofAssignment(plan.id()).get(0);
        for (int number = 1; number <= plan.tasks().size(); number++) {
            answer(student, number);
        }
        Reply receipt = student.follow(student.post(page("/hand-in")));

        assertThat(receipt.html().select("#receipt-code").text()).isNotEmpty();
        long all = Math.round(Coursework.POINTS * Catalogue.families().size());
        assertThat(visitor(course.tutor()).get(page("")).text()).contains(all + " of " + all + " points");
    }

    /** Sends the keys, and finds each of them in its field when the page is opened again. */
    private void answer(Visitor student, int number) {
        Exercise posed = coursework.exercise(attempt, plan.tasks().get(number - 1));
        Map<String, String> keys = posed.keys().fields();
        String path = page("/tasks/" + number);

        Reply saved = student.post(
                path,
                keys.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray());

        assertThat(saved.status()).isEqualTo(302);
        Map<String, String> shown = new HashMap<>();
        student.get(path)
                .html()
                .forms()
                .forEach(form -> form.formData().forEach(field -> shown.put(field.key(), field.value())));
        assertThat(shown).as(posed.title().plain(Locale.ENGLISH)).containsAllEntriesOf(keys);
    }

    private AssignmentPlan withEveryFamily(AssignmentKind kind, int level) {
        Schedule schedule = kind == AssignmentKind.EXAM
                ? new Schedule(
                        SettableClock.START, Coursework.DUE, null, Coursework.EXAM_MINUTES, Coursework.ACCESS_CODE)
                : Schedule.dueAt(Coursework.DUE);
        long id = assignments.create(
                course.id(),
                kind,
                "Every family",
                schedule,
                MarkingSettings.plain(MarkingVersion.newest().number()));
        for (Family family : Catalogue.families()) {
            tasks.add(id, new TaskSource(family.id(), level, false), Coursework.POINTS, MarkingSettings.NO_RULES);
        }
        assignments.publish(id, clock.instant());
        return plans.of(id);
    }
}
