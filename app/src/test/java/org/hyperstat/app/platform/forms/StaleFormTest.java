package org.hyperstat.app.platform.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.printing.PaperExams;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.templates.Templates;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Forms that come too late: after a change of their subject, or after the end of the session. */
class StaleFormTest extends AppTest {
    private static final String REFUSED = "has been changed since you opened the page";

    @Autowired
    private AssignmentPlans plans;

    @Autowired
    private Coursework coursework;

    @Autowired
    private Courses courses;

    @Autowired
    private Templates templates;

    @Autowired
    private PaperExams paperExams;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    @Test
    void anOldTabIsRefusedKeepsItsTextAndNamesTheChange() {
        FormElement old = settings();
        instructor.submit(settings(), "term", "Winter 2027");

        Reply refused = instructor.submit(old, "title", "Typed");

        assertThat(refused.text()).contains(REFUSED);
        assertThat(refused.html().select("#title").val()).isEqualTo("Typed");
        assertThat(refused.html().select(".field-error").eachText())
                .containsExactly("Meanwhile this was changed to “Winter 2027”.");
        assertThat(title()).isEqualTo(course.course().title());

        instructor.submit(refused.form("/settings"));
        assertThat(title()).isEqualTo("Typed");
    }

    @Test
    void anOldEditorTakesNeitherReturnedMinutesNorALaterDateAway() {
        AssignmentPlan exam = coursework.exam(course);
        String editor = course.path("/assignments/" + exam.id() + "/edit");
        FormElement old = instructor.get(editor).form("/edit");
        clock.set(clock.instant().plusSeconds(600));
        String outage = course.path("/assignments/" + exam.id() + "/outage");
        assertThat(instructor
                        .post(outage, "began", "2027-01-11T10:01", "minutes", 5)
                        .status())
                .isEqualTo(302);
        instructor.submit(old, "title", "Saved from the old tab");
        assertThat(plans.of(exam.id()).deadlines(null).due()).isEqualTo(Coursework.DUE.plusSeconds(5 * 60));

        old = instructor.get(editor).form("/edit");
        instructor.post(editor, "title", "Sample", "dueAt", "2027-01-19T10:00");
        String longer = instructor.get(editor).html().select("#dueAt").val();

        Reply refused = instructor.submit(old, "title", "Typed");

        assertThat(refused.html().select("#dueAt-notes").text()).contains(longer.replace('T', ' '));
        assertThat(instructor.get(editor).html().select("#dueAt").val()).isEqualTo(longer);
    }

    @Test
    void aColleaguesTemplateIsNeitherOverwrittenNorDeleted() {
        long id = templates.add(course.id(), "Sample", "first");
        String editor = course.path("/templates/" + id);
        Reply old = instructor.get(editor);
        String typed = instructor
                .get(course.path("/templates/new?example=beam-deflection"))
                .html()
                .expectFirst("#source")
                .wholeText();
        templates.update(id, "Sample", "second");

        Reply refused = instructor.submit(old.form(editor), "source", typed, "then", "save");
        Reply kept = instructor.submit(old.form("/delete"));

        assertThat(refused.text()).contains(REFUSED);
        assertThat(refused.html().expectFirst("#source").wholeText().strip()).isEqualTo(typed.strip());
        assertThat(kept.status()).isEqualTo(409);
        assertThat(templates.find(id).orElseThrow().source()).isEqualTo("second");

        instructor.submit(kept.form("/delete"));
        assertThat(templates.find(id)).isEmpty();
    }

    @Test
    void aFormIsCorrectedAfterBackAsOftenAsNeeded() {
        FormElement form = settings();
        for (String typed : List.of("First", "Second", "First")) {
            assertThat(instructor.submit(form, "title", typed).status()).isEqualTo(302);
            assertThat(title()).isEqualTo(typed);
        }
        instructor.submit(settings(), "title", "A colleague’s");
        assertThat(instructor.submit(form, "title", "Third").text()).contains(REFUSED);
    }

    @Test
    void aPageWithErrorsStillNoticesALaterChange() {
        FormElement faulty = instructor.submit(settings(), "title", "").form("/settings");
        instructor.submit(settings(), "term", "Winter 2027");

        assertThat(instructor.submit(faulty, "title", "Typed").text()).contains(REFUSED);
    }

    @Test
    void ofSeveralTabsThatSaveAtOnceOneSucceeds() {
        List<FormElement> tabs =
                IntStream.range(0, 4).mapToObj(tab -> settings()).toList();

        List<CompletableFuture<Reply>> saves = IntStream.range(0, 4)
                .mapToObj(tab -> CompletableFuture.supplyAsync(
                        () -> instructor.submit(tabs.get(tab), "title", "Tab " + tab),
                        save -> new Thread(save).start()))
                .toList();

        assertThat(saves).extracting(save -> save.join().status()).containsExactlyInAnyOrder(302, 200, 200, 200);
    }

    @Test
    void aFormOutlivesItsSession() {
        FormElement form = settings();
        instructor.cookies().remove("SESSION");

        Reply kept = instructor.submit(form, "title", "<b>\"Typed\"</b>");
        assertThat(kept.status()).isEqualTo(401);
        instructor.signIn(course.instructor().login(), Fixtures.PASSWORD);
        instructor.submit(kept.form("/settings"));

        assertThat(title()).isEqualTo("<b>\"Typed\"</b>");
    }

    @Test
    void aFormOutlivesSigningOutInAnotherTabIfItIsFromThisSite() {
        FormElement form = settings();
        instructor.post("/logout");
        assertThat(instructor.submit(form, "title", "Typed").body()).doesNotContain("Typed");

        Reply kept = instructor.with("Origin", site()).submit(form, "title", "Typed");
        assertThat(kept.text()).contains("no longer signed in");
        FormElement signIn = instructor.get("/login").form("/login");
        instructor.submit(signIn, "username", course.instructor().login(), "password", Fixtures.PASSWORD);
        instructor.submit(kept.form("/settings"));

        assertThat(title()).isEqualTo("Typed");
    }

    @Test
    void aTypedSheetOutlivesItsSession() {
        AssignmentPlan exam = paperExams.create(course, "force-beam");
        paperExams.print(exam, 0);
        String sheet = course.path("/assignments/" + exam.id() + "/paper/sheets/1");
        Visitor tutor = visitor(course.tutor());
        FormElement form = tutor.get(sheet).form(sheet);
        tutor.cookies().remove("SESSION");

        Reply kept = tutor.submit(form, "1.X_1", "12,5");
        tutor.signIn(course.tutor().login(), Fixtures.PASSWORD);
        tutor.submit(kept.form(sheet));

        assertThat(tutor.get(sheet).html().select("[name=1.X_1]").val()).isEqualTo("12,5");
    }

    @Test
    void noPageKeepsAPassword() {
        FormElement form = instructor.get("/account").form("/account");
        instructor.cookies().remove("SESSION");

        Reply refused = instructor.submit(form, "current", Fixtures.PASSWORD);

        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).doesNotContain(Fixtures.PASSWORD);
    }

    private FormElement settings() {
        return instructor.get(course.path("/settings")).form("/settings");
    }

    private String title() {
        return courses.find(course.id()).orElseThrow().title();
    }
}
