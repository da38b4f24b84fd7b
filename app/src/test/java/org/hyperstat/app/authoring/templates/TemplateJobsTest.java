package org.hyperstat.app.authoring.templates;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.platform.jobs.Workers;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.BusyWorker;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.jobs.Job;
import org.hyperstat.db.jobs.StoredJobs;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Saving a template that takes long to try out. */
class TemplateJobsTest extends AppTest {
    @Autowired
    Workers workers;

    @Autowired
    Templates templates;

    @Autowired
    StoredJobs jobs;

    private TestCourse course;
    private Visitor instructor;
    private String source;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
        // Its title is new, so that no outcome is remembered.
        source = """
                title: Beam %d
                method: force-method
                parameters: {q: [8, 16]}
                nodes: {A: [0, 0], B: [5, 0]}
                members: {AB: {from: A, to: B, EI: 1000}}
                supports: {A: fixed, B: roller}
                loads: [{member: AB, qy: -q}]
                ask: [B.Fy]
                """.formatted(course.id());
    }

    private String save(String text) {
        String page = instructor
                .post(course.path("/templates/new"), "source", text, "then", "save", "progress", true)
                .location();
        assertThat(instructor.get(page).html().select("progress")).hasSize(1);
        return page;
    }

    @Test
    void theTemplateIsSavedThoughItsAuthorHasLeft() {
        String page;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            page = save(source);
            assertThat(templates.ofCourse(course.id())).isEmpty();
        }

        assertThat(templates.ofCourse(course.id()))
                .extracting(StoredTemplate::source)
                .containsExactly(source);
        assertThat(instructor.get(page).text()).contains("saved", "Usable: 200");
    }

    @Test
    void aFaultComesBackWithTheText() {
        String page;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            page = save(source.replace("-q", "-p"));
        }

        assertThat(instructor.get(page).text()).contains("unknown parameter 'p'", "ask: [B.Fy]");
        assertThat(templates.ofCourse(course.id())).isEmpty();
    }

    @Test
    void aJobThatWasCutOffSavesNothingAndGivesTheTextBack() {
        String page;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            page = save(source);
            jobs.end(Long.parseLong(page.substring(page.indexOf('=') + 1)), Job.State.FAILED, "");
        }

        Reply editor = instructor.get(page);
        assertThat(editor.text()).contains("could not finish this");
        assertThat(editor.html().select("textarea").val()).isEqualTo(source.strip());
        assertThat(templates.ofCourse(course.id())).isEmpty();
    }

    @Test
    void whatAColleagueSavesWhileTheJobRunsIsNotOverwritten() {
        long id = templates.add(course.id(), "Sample", "first");
        Reply waiting;
        try (BusyWorker unused = new BusyWorker(workers, Workers.Queue.TEMPLATES)) {
            waiting = instructor.post(
                    course.path("/templates/" + id), "source", source, "then", "save", "progress", true);
            templates.update(id, "Sample", "second");
        }

        assertThat(instructor.follow(waiting).text()).contains("has been changed since", "ask: [B.Fy]");
        assertThat(templates.find(id).orElseThrow().source()).isEqualTo("second");
    }
}
