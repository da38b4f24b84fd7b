package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hyperstat.app.testing.Coursework.DUE;
import static org.hyperstat.app.testing.Coursework.POINTS;

import java.time.Duration;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.MarkingVersion;
import org.jsoup.nodes.Document;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What late work earns, and what the pages say about it. The due date is 18 January, 10:00. */
class LateWorkTest extends AttemptTest {
    private static final Offset<Double> CENT = within(0.0101);

    private Visitor resumeAfter(Duration late) {
        clock.set(DUE.plus(late));
        Visitor student = visitor(course.student());
        student.post(page("/resume"));
        return student;
    }

    @ParameterizedTest
    @CsvSource({"V2, 8.88", "V1, 8.00"})
    void answersThatWaitedForTheDegreeKeepTheirPoints(MarkingVersion version, double due) {
        // The figures are those of a beam whose steps have 16 points; others have a reaction less.
        do {
            start(withLateWork(0.2, true, version));
        } while (exercise.points() != 16
                && attempts.ofStudent(course.entry().id()).size() < 60);
        String[] upToX = exercise.steps().stream()
                .map(Step::id)
                .takeWhile(id -> !id.equals("X_1"))
                .filter(id -> !id.equals("degree"))
                .toArray(String[]::new);
        check(keys(upToX).with(keys("X_1").fields()));
        clock.set(DUE.plusSeconds(3600));
        visitor(course.student()).get(page(""));
        assertThat(stored().points()).isEqualTo(4.38);

        resumeAfter(Duration.ofHours(1));
        check(exercise.keys());

        assertThat(stored().points()).isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({"V2, 8", "V1, 4"})
    void uncheckedAnswersCountAtTheRateOfTheDayWhenTheyWereSaved(MarkingVersion version, double points) {
        start(withLateWork(0.2, true, version));
        resumeAfter(Duration.ofHours(1));
        save(exercise.keys());
        clock.set(DUE.plus(Duration.ofDays(4)));
        visitor(course.student()).get(page(""));
        assertThat(stored().points()).isEqualTo(points);
    }

    @Test
    void theBrowsersClockDoesNotDecideWhatIsLate() {
        start(withLateWork(0.2, true));
        Visitor student = resumeAfter(Duration.ofHours(25));
        student.post(page("/drafts"), "task", task.id(), "field", "degree", "text", "1", "at", DUE.toEpochMilli() - 1);
        handIns.handIn(attempt.id(), clock.instant());
        assertThat(stored().points()).isCloseTo(0.6 * worth("degree"), CENT);
    }

    @Test
    void anExtensionDoesNotHoldAStudentBehindTheClass() {
        start(coursework.homework(course));
        extend(course.entry().id(), "2027-01-20T12:00", "");
        visitor(course.instructor()).post(staffPage("/edit"), "title", "T", "dueAt", "2027-01-27T12:00");
        assertThat(stored().deadline()).isEqualTo("2027-01-27T11:00:00Z");
    }

    @Test
    void theSolutionIsShownOnlyWhenItIsAskedFor() {
        start(coursework.homework(course));
        check(keys("degree"));
        clock.set(DUE.plusSeconds(3600));
        Visitor student = visitor(course.student());

        Document sheet = student.get(page("/tasks/1")).html();
        assertThat(sheet.select("#solution, .key")).isEmpty();
        assertThat(sheet.select("[data-step=degree]").attr("data-verdict")).isEqualTo("correct");
        assertThat(sheet.select("#solution-offer").text()).contains("no extension");

        extend(course.entry().id(), "2027-01-20T12:00", "");
        student.post(page("/solution"));
        student.post(page("/resume"));
        check(exercise.keys());
        assertThat(stored().points()).isEqualTo(POINTS);
    }

    @Test
    void submissionsMarksLateWorkAndShowsEveryonesEnd() {
        start(withLateWork(0.2, false));
        RosterEntry punctual = fixtures.entry(course.course());
        coursework.handIn(plan, punctual, Exercise::keys);
        extend(punctual.id(), "2027-01-25T12:00", "");
        resumeAfter(Duration.ofHours(1));
        check(keys("degree"));
        handIns.handIn(attempt.id(), clock.instant());

        Document list = visitor(course.tutor()).get(staffPage("/submissions")).html();

        assertThat(list.select("tr:has(.late) th a").eachAttr("href")).containsExactly(page(""));
        assertThat(list.select("tr:has(.late) .end").text())
                .contains("18 Jan 2027, 10:00", "Late work until Thu 21 Jan");
        assertThat(list.select("tr:not(:has(.late)) .end").text()).isEqualTo("Mon 25 Jan 2027, 12:00 CET");
    }

    @Test
    void theStudentsListPutsWhatIsUrgentFirstAndSaysWhatIsOpen() {
        MarkingSettings marking = MarkingSettings.plain(MarkingVersion.newest().number());
        coursework.publish(course, AssignmentKind.HOMEWORK, Schedule.dueAt(DUE.minusSeconds(60)), marking, 2);
        start(coursework.homework(course));
        withLateWork(0.2, false);
        coursework.publish(course, AssignmentKind.HOMEWORK, Schedule.dueAt(DUE.plus(Duration.ofDays(1))), marking, 1);
        coursework.publish(
                course,
                AssignmentKind.EXAM,
                new Schedule(DUE.plusSeconds(7200), DUE.plusSeconds(9000), null, null, ""),
                marking,
                1);
        clock.set(DUE.plusSeconds(3600));

        Elements cards = visitor(course.student())
                .get(course.path("/assignments"))
                .html()
                .select("[data-stage]");

        assertThat(cards.eachAttr("data-stage"))
                .containsExactly("AVAILABLE", "AVAILABLE", "UPCOMING", "RELEASED", "MISSED");
        assertThat(cards.get(0).text()).contains("19 Jan").doesNotContain("Late work");
        assertThat(cards.get(1).text()).contains("Late work is open until Thu 21 Jan");
        assertThat(cards.get(3).text()).contains("Solutions are open");
        assertThat(cards.get(4).text()).contains("Missed worth 20 points");
    }

    @Test
    void theHistoryTellsWhichChecksDidNotCount() {
        start(coursework.homework(course));
        Stream.of("5", "6", "1").forEach(degree -> check(Answers.NONE.with("degree", degree)));

        Elements history = visitor(course.tutor()).get(page("/tasks/1")).html().select(".history li");

        assertThat(history.select("strong").eachText())
                .containsExactly("Checked", "Checked", "Checked, but nothing counted");
        assertThat(history.select("dd").eachText()).containsExactly("5", "6", "1 not counted: the step was locked");
    }
}
