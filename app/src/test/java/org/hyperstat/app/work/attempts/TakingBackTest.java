package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.app.testing.Coursework.DUE;
import static org.hyperstat.app.testing.SettableClock.START;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.exercise.Answers;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** What ends or removes work shows its effect first, is logged, and can be taken back. The clock starts at 10:00. */
class TakingBackTest extends AttemptTest {
    @Autowired
    AssignmentPlans plans;

    @Autowired
    GradeLog log;

    private Visitor instructor;

    @BeforeEach
    void signIn() {
        instructor = visitor(course.instructor());
    }

    private static Instant minute(int number) {
        return START.plus(Duration.ofMinutes(number));
    }

    /** Sends the form of that page as a browser does, with these fields changed. */
    private Reply send(String rest, Object... changed) {
        return instructor.follow(
                instructor.submit(instructor.get(staffPage(rest)).form(rest), changed));
    }

    /** Presses the button that carries out what the page has shown. */
    private Reply confirm(Reply asked, Object... changed) {
        FormElement form = asked.html().expectForm("form:has(#question)");
        Element button = form.expectFirst("#question button");
        if (button.hasAttr("formaction")) {
            form.attr("action", button.attr("formaction"));
        }
        Object[] pressed = Stream.concat(Stream.of(changed), Stream.of(button.attr("name"), button.val()))
                .toArray();
        return instructor.follow(instructor.submit(form, pressed));
    }

    private String latestChange() {
        return instructor
                .get(staffPage("/changes"))
                .html()
                .expectFirst(".take-back")
                .attr("href");
    }

    private String takeBackLatest() {
        return instructor.follow(instructor.post(latestChange())).text();
    }

    private List<String> logged() {
        return log.page(course.id(), 0, 10).stream()
                .map(entry -> entry.kind().name())
                .toList();
    }

    private void passTo(Instant time) {
        clock.set(time);
        handIns.collectOverdue(time);
    }

    @Test
    void aTimeLimitOfOneMinute() {
        start(coursework.exam(course));
        passTo(minute(30));

        Reply asked = send("/edit", "minutes", "1");
        assertThat(asked.html().select("#question").text())
                .contains("ends the work of one student", course.entry().name());
        assertThat(stored().deadline()).isEqualTo(minute(60));
        assertThat(confirm(asked, "minutes", "2").html().select("#question"))
                .as("edited after the preview")
                .isNotEmpty();

        assertThat(confirm(asked).text()).contains("has ended the work of one student");
        passTo(minute(32));
        assertThat(stored().handedInAt())
                .as("not before the work that it holds")
                .isEqualTo(minute(30));

        String change = latestChange();
        assertThat(instructor.get(change).text()).containsPattern("60 →.* 1 .*Opened again");
        assertThat(takeBackLatest()).contains("opened again: 1");
        assertThat(stored().isOpen()).isTrue();
        assertThat(stored().deadline()).isEqualTo(minute(60));
        assertThat(instructor.post(change).text()).contains("taken back or changed again");
        assertThat(logged()).containsExactly("DUE_DATE", "DUE_DATE");
    }

    @Test
    void anEndOfLateWorkInThePast() {
        start(withLateWork(0.2, false));
        passTo(DUE.plus(Duration.ofDays(1)));
        visitor(course.student()).post(page("/resume"));
        check(Answers.NONE.with("degree", "5"));
        save(Answers.NONE.with("degree", "6"));

        Reply asked = send("/edit", "lateUntil", "2027-01-18T12:00");
        assertThat(asked.html().select("#question").text())
                .contains("Ends at once", "Can no longer start", "solutions come out at once");
        confirm(asked);
        passTo(clock.instant().plusSeconds(60));
        visitor(course.student()).get(page("/tasks/1"));
        assertThat(stored().isOpen()).isFalse();

        takeBackLatest();
        assertThat(stored().isOpen()).isTrue();
        assertThat(stored().deadline()).isEqualTo(DUE.plus(Duration.ofDays(3)));
        check(keys("degree"));
        assertThat(stored().points())
                .as("the forced hand-in has not used the last try")
                .isCloseTo(0.8 * worth("degree"), within(0.0051));
        assertThat(instructor.get(page("/tasks/1")).text()).contains("took this hand-in back");
    }

    @Test
    void anEarlierDueDateIsAskedAboutAndALaterOneIsNot() {
        start(coursework.homework(course));
        assertThat(send("/edit", "dueAt", "2027-01-12T10:00")
                        .html()
                        .select("#question")
                        .text())
                .contains("Less time");
        assertThat(send("/edit", "dueAt", "2027-01-19T10:00").text()).contains("Saved.");
        send("/edit", "title", "Only the title");
        assertThat(logged()).containsExactly("DUE_DATE");
    }

    @Test
    void aRemovedExtension() {
        start(withLateWork(0.5, false));
        extend(course.entry().id(), "2027-01-20T12:00", "5");
        passTo(DUE.plusSeconds(3600));
        check(exercise.keys());

        Reply asked = send("/extensions/" + course.entry().id(), "dueAt", "", "extraMinutes", "");
        assertThat(asked.html().select("#question").text()).containsPattern("Less time.*10 points.*5 points");
        assertThat(stored().points()).isEqualTo(10);
        confirm(asked);
        assertThat(stored().points()).isEqualTo(5);

        takeBackLatest();
        assertThat(stored().points()).isEqualTo(10);
        assertThat(stored().deadline()).isEqualTo("2027-01-20T11:05:00Z");
        assertThat(logged()).containsExactly("EXTENSION", "EXTENSION", "EXTENSION");
    }

    @Test
    void tooFewMinutesAreNotCalledMoreTime() {
        start(coursework.exam(course));
        passTo(minute(90));
        String extension = "/extensions/" + course.entry().id();
        assertThat(instructor.get(staffPage(extension)).text()).contains("at least 31 in all");

        Reply asked = send(extension, "extraMinutes", "10");
        assertThat(asked.html().select("#question").text()).contains("the new end has passed", "11:10");
        assertThat(confirm(asked).text()).contains("cannot go on").doesNotContain("has more time");
        assertThat(instructor.get(page("")).html().select("form[action$=reopen]"))
                .isEmpty();
        Reply reopened = instructor.follow(instructor.post(page("/reopen")));
        assertThat(reopened.status()).isEqualTo(200);
        assertThat(reopened.text()).contains("Give more time before", "More time for");

        assertThat(confirm(send(extension, "extraMinutes", "45")).text()).contains("has more time", "11:45");
    }

    @Test
    void returnedMinutesOutlastTheEditorAndCanBeTakenBack() {
        start(coursework.homework(course));
        passTo(minute(30));
        Reply asked = send("/outage", "began", "2027-01-11T10:05", "minutes", "20");
        assertThat(asked.html().select("#question").text()).contains("More time", "18 Jan 2027, 10:20");
        assertThat(stored().deadline()).isEqualTo(DUE);
        confirm(asked);

        instructor.post(staffPage("/edit"), "title", "From an old tab", "dueAt", "2027-01-18T10:00");
        assertThat(stored().deadline()).isEqualTo(DUE.plusSeconds(20 * 60));
        assertThat(instructor.get(staffPage("/edit")).html().select("#returned").text())
                .contains("10:20");

        takeBackLatest();
        assertThat(stored().deadline()).isEqualTo(DUE);
        assertThat(logged()).containsExactly("OUTAGE_WITHDRAWN", "OUTAGE");
    }

    @Test
    void aRemovedTask() {
        plan = coursework.homework(course);
        Task only = plan.tasks().get(0);

        Reply asked = send("/edit", "then", "remove " + only.id());
        assertThat(asked.html().select("#question").text()).contains("Task 1", "students no longer see it");
        assertThat(plans.of(plan.id())).isEqualTo(plan);
        assertThat(confirm(asked).text()).contains("Removed tasks");
        assertThat(plans.of(plan.id()).tasks()).isEmpty();

        send("/edit", "then", "restore " + only.id());
        assertThat(plans.of(plan.id()).tasks()).containsExactly(only);
        assertThat(logged()).containsExactly("TASK_RESTORATION", "UNPUBLISHING", "TASK_REMOVAL");
    }

    @Test
    void aWithdrawnAndDeletedAssignment() {
        plan = coursework.homework(course);
        extend(course.entry().id(), "", "30");
        confirm(send("/edit", "then", "withdraw"));

        assertThat(instructor
                        .follow(instructor.post(staffPage("/delete")))
                        .html()
                        .select(".restorable")
                        .text())
                .contains("Sample assignment");
        assertThat(instructor.get(staffPage("/edit")).status()).isEqualTo(404);
        assertThat(instructor.get(course.path("/gradebook/log")).text())
                .contains("Assignment deleted · Sample assignment");

        instructor.post(staffPage("/restore"));
        assertThat(plans.of(plan.id()).tasks()).isEqualTo(plan.tasks());
        assertThat(instructor.get(staffPage("/submissions")).text()).contains("+30 min");
        assertThat(logged()).containsExactly("RESTORATION", "DELETION", "UNPUBLISHING", "EXTENSION");
    }

    @Test
    void aReleaseIsLoggedOnce() {
        plan = coursework.exam(course);
        instructor.post(staffPage("/release"));
        instructor.post(staffPage("/release"));
        instructor.post(staffPage("/release"), "released", false);
        assertThat(logged()).containsExactly("RELEASE_WITHDRAWN", "RELEASE");
    }
}
