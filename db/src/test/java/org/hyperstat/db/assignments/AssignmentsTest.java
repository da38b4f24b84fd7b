package org.hyperstat.db.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.junit.jupiter.api.Test;

class AssignmentsTest extends CourseworkTest {
    @Test
    void anAssignmentIsStartedByAStudentAndNotByATrial() {
        assignments.lock(assignment);
        attempts.startTrial(assignment, account("tutor").id(), NOW, problems);
        assertThat(assignments.isStarted(assignment)).isFalse();
        start();
        assertThat(assignments.isStarted(assignment)).isTrue();
    }

    @Test
    void anAssignmentIsDescribedReleasedDiscardedAndRestored() {
        assignments.describe(assignment, "Title", "Note");
        assignments.release(assignment, NOW);
        assertThat(assignments.find(assignment).orElseThrow())
                .extracting(Assignment::title, Assignment::instructions, Assignment::releasedAt)
                .containsExactly("Title", "Note", NOW);
        assertThat(assignments.courseRules(course.id())).isEqualTo(MarkingSettings.NO_RULES);
        assignments.discard(assignment);
        assertThat(assignments.find(assignment)).isEmpty();
        assertThat(assignments.ofCourse(course.id())).isEmpty();
        assertThat(tasks.ofCourse(course.id())).isEmpty();
        assertThat(assignments.discardedOf(course.id()))
                .extracting(Assignment::id)
                .containsExactly(assignment);
        assertThat(assignments.restore(course().id(), assignment)).isFalse();
        assertThat(assignments.restore(course.id(), assignment)).isTrue();
        assertThat(tasks.ofCourse(course.id())).contains(first);
    }

    @Test
    void aDiscardedTaskReturnsToItsPlace() {
        List<Task> all = tasks.of(assignment);
        tasks.discard(first.id());
        assertThat(tasks.of(assignment)).doesNotContain(first);
        assertThat(tasks.discardedOf(assignment)).containsExactly(first);
        tasks.restore(first.id());
        assertThat(tasks.of(assignment)).isEqualTo(all);
    }

    @Test
    void aVoidedStepIsReplacedAndRestored() {
        VoidedStep voided = new VoidedStep(first.id(), "X_1", false, "Misprint");
        tasks.voidStep(new VoidedStep(first.id(), "X_1", true, ""));
        tasks.voidStep(voided);
        assertThat(tasks.voidedSteps(assignment)).containsExactly(voided);
        tasks.restoreStep(first.id(), "X_1");
        assertThat(tasks.voidedSteps(assignment)).isEmpty();
    }

    @Test
    void aStudentHasOneExtension() {
        Extensions extensions = new Extensions(jdbc);
        Extension longer = new Extension(assignment, student.id(), null, 30);
        extensions.grant(new Extension(assignment, student.id(), NOW, 0));
        extensions.grant(longer);
        assertThat(extensions.of(assignment)).containsExactly(longer).isEqualTo(extensions.ofStudent(student.id()));
        extensions.revoke(assignment, student.id());
        assertThat(extensions.find(assignment, student.id())).isEmpty();
    }

    @Test
    void outagesAreListedByTime() {
        Outages outages = new Outages(jdbc);
        Outage earlier = new Outage(NOW, NOW.plusSeconds(60), null);
        Outage later = new Outage(NOW.plusSeconds(600), NOW.plusSeconds(900), NOW.plusSeconds(960));
        outages.add(assignment, later);
        outages.add(assignment, earlier);
        assertThat(outages.of(assignment)).containsExactly(earlier, later);
        outages.remove(assignment, earlier);
        assertThat(outages.ofCourse(course.id())).isEqualTo(Map.of(assignment, List.of(later)));
    }

    @Test
    void aTemplateStaysWhileATaskUsesIt() {
        Templates templates = new Templates(jdbc);
        long id = templates.add(course.id(), "Draft", "");
        templates.update(id, "Beam", "title: Beam");
        tasks.update(new Task(first.id(), assignment, new TaskSource("", 1, false, id), 1, MarkingSettings.NO_RULES));
        assertThat(templates.usedBy(id)).containsExactly("Sample");
        assertThat(templates.delete(id)).isFalse();

        long other = course().id();
        long copy = templates.copy(course.id(), other).get(id);
        assertThat(templates.ofCourse(other)).containsExactly(new StoredTemplate(copy, other, "Beam", "title: Beam"));
        assertThat(templates.find(other, id)).isEmpty();
        tasks.discard(first.id());
        assertThat(templates.delete(id)).isTrue();
        assertThat(templates.find(id)).isEmpty();
    }
}
