package org.hyperstat.app.platform.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Fixtures;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.forms.SentForms;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class SendOnceTest extends AppTest {
    private static final String PASSWORD = "a new sample password";

    @Autowired
    private Memberships memberships;

    @Autowired
    private Coursework coursework;

    @Autowired
    private SentForms sent;

    @Autowired
    private Outcomes outcomes;

    @Autowired
    private Turns turns;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void signIn() {
        course = fixtures.course();
        instructor = visitor(course.instructor());
    }

    @Test
    void clicksAtTheSameMomentMakeOneCourseAndOneNotice() {
        FormElement form = instructor.get("/courses/new").form("/courses/new");

        List<CompletableFuture<Reply>> clicks = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> instructor.submit(form, "title", "Sample"), click -> new Thread(click).start()))
                .limit(4)
                .toList();

        List<String> places =
                clicks.stream().map(click -> click.join().location()).distinct().toList();
        assertThat(places).hasSize(1);
        assertThat(memberships.of(course.instructor().id())).hasSize(2);
        assertThat(instructor.get(places.get(0)).html().select(".notice.success"))
                .hasSize(1);
        assertThat(instructor.get(places.get(0)).html().select(".notice.success"))
                .isEmpty();
    }

    @Test
    void aDoubleClickAddsOneTaskAndAFreshPageAnother() {
        String editor =
                instructor.post(course.path("/assignments"), "kind", "HOMEWORK").location();
        Object[] add = {"then", "add", "family", "force-beam", "level", 1};
        FormElement form = instructor.get(editor).form("/edit");

        String task = instructor.submit(form, add).location();

        assertThat(task)
                .contains("/tasks/")
                .isEqualTo(instructor.submit(form, add).location());
        assertThat(instructor.submit(instructor.get(editor).form("/edit"), add).location())
                .contains("/tasks/")
                .isNotEqualTo(task);
    }

    @Test
    void aRefusedFormCanBeCorrectedAndAScriptsPostsAllCount() {
        FormElement form = instructor.get("/courses/new").form("/courses/new");
        assertThat(instructor.submit(form, "title", "").status()).isEqualTo(200);
        assertThat(instructor.submit(form, "title", "Sample").status()).isEqualTo(302);

        Object[] fields = {"title", "Sample", "term", "", "timeZone", "UTC"};
        instructor.post("/courses/new", fields);
        instructor.post("/courses/new", fields);
        assertThat(memberships.of(course.instructor().id())).hasSize(4);
    }

    @Test
    void aRepeatShowsTheSameResetLinkWhichOnlyItsSessionCanRead() {
        FormElement form = resetForm();
        String link = linkOn(instructor.follow(instructor.submit(form)), "/reset/");

        assertThat(linkOn(instructor.follow(instructor.submit(form)), "/reset/"))
                .isEqualTo(link);
        assertThat(visitor().get(link).status()).isEqualTo(200);
        assertThat(new String(sent.outcome(tokenOf(form).hash()).orElseThrow(), StandardCharsets.ISO_8859_1))
                .doesNotContain("/reset/");

        instructor.signIn(course.tutor().login(), Fixtures.PASSWORD);
        assertThat(instructor.follow(instructor.submit(form)).body()).doesNotContain(link);

        clock.set(clock.instant().plus(Duration.ofHours(13)));
        outcomes.forgetOld();
        assertThat(sent.outcome(tokenOf(form).hash())).isEmpty();
    }

    @Test
    void anInvitationThatIsSentTwiceSignsTheStudentIn() {
        String entry = course.path("/people/" + fixtures.entry(course.course()).id());
        String link = linkOn(instructor.get(entry), "/invitation/");
        Visitor student = visitor();
        FormElement form = student.get(link).form(link);

        Reply home =
                clickTwice(student, form, "username", fixtures.freeLogin(), "password", PASSWORD, "repeated", PASSWORD);

        assertThat(home.html().select(".notice.success").text())
                .contains(course.course().title());
        Reply used = student.get(link);
        assertThat(used.html().select("h1").text()).isEqualTo("This link no longer works");
        assertThat(used.text()).doesNotContain("404").contains("has been used");
    }

    @Test
    void aNewPasswordThatIsSentTwiceIsASuccess() {
        String link = linkOn(instructor.follow(instructor.submit(resetForm())), "/reset/");
        Visitor student = visitor();

        Reply reset = clickTwice(student, student.get(link).form(link), "password", PASSWORD, "repeated", PASSWORD);
        FormElement form = student.get("/account").form("/account");
        Reply changed =
                clickTwice(student, form, "current", PASSWORD, "password", PASSWORD + 2, "repeated", PASSWORD + 2);

        assertThat(reset.html().select(".notice.success")).hasSize(1);
        assertThat(changed.html().select(".notice.success")).hasSize(1);
        assertThat(student.get(link).text()).doesNotContain("404");
    }

    @Test
    void aRegradeThatIsSentTwiceIsASuccess() {
        AssignmentPlan plan = coursework.homework(course);
        FormElement first = instructor
                .get(course.path("/assignments/" + plan.id() + "/regrade"))
                .form("/regrade");
        Reply preview = instructor.submit(first, "tasks[0].marking.points", 12);
        Object[] apply = {
            "reason", "A reason", "seal", preview.html().select("[name=seal]").val()
        };

        String outcome = instructor.submit(preview.form("/regrade"), apply).location();

        assertThat(outcome)
                .isNotEmpty()
                .isEqualTo(instructor.submit(preview.form("/regrade"), apply).location());
    }

    @Test
    void aSecondClickOnSignOutEndsOnTheHomePage() {
        FormElement form = instructor.get("/").form("/logout");
        instructor.submit(form);
        assertThat(instructor.submit(form).location()).isEqualTo("/");
    }

    @Test
    void aFormWhoseNodeDiedCanBeSentLater() {
        FormElement form = instructor.get("/courses/new").form("/courses/new");
        assertThat(turns.await(tokenOf(form).hash())).isPresent();
        clock.set(clock.instant().plus(Duration.ofMinutes(6)));

        assertThat(instructor.submit(form, "title", "Sample").status()).isEqualTo(302);
    }

    @Test
    void aStudentsWorkCarriesNoToken() {
        String attempt = course.path(
                "/attempts/" + coursework.start(course, coursework.exam(course)).id());
        Visitor student = visitor(course.student());

        assertThat(student.get(attempt + "/tasks/1").form("/tasks/1").select("[name=_form]"))
                .isEmpty();
        assertThat(student.get(attempt).form("/hand-in").select("[name=_form]")).isEmpty();
    }

    /** A browser drops the answer to the first click, with its cookies. */
    private Reply clickTwice(Visitor browser, FormElement form, Object... fields) {
        Visitor dropped = visitor();
        dropped.cookies().putAll(browser.cookies());
        assertThat(dropped.submit(form, fields).status()).isEqualTo(302);
        return browser.follow(browser.submit(form, fields));
    }

    private FormElement resetForm() {
        return instructor.get(course.path("/people/" + course.entry().id())).form("/reset");
    }

    private String linkOn(Reply page, String kind) {
        return page.html()
                .expectFirst("input[readonly][value*=" + kind + "]")
                .val()
                .substring(site().length());
    }

    private static FormToken tokenOf(FormElement form) {
        return new FormToken(form.select("[name=_form]").val());
    }
}
