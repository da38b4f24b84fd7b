package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hyperstat.app.testing.SettableClock.START;

import java.time.Duration;
import java.time.Instant;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.grader.MarkingVersion;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** The tests' clock starts at 10:00 in the course's zone. */
class LostTimeTest extends AttemptTest {
    @Autowired
    AssignmentPlans plans;

    private static Instant minute(int number) {
        return START.plus(Duration.ofMinutes(number));
    }

    private Attempt startAt(int minute) {
        clock.set(minute(minute));
        return coursework.start(fixtures.entry(course.course()), plan);
    }

    private String giveBack(int now, String began, int minutes) {
        clock.set(minute(now));
        handIns.collectOverdue(clock.instant());
        Visitor instructor = visitor(course.instructor());
        return instructor
                .follow(instructor.post(staffPage("/outage"), "began", "2027-01-11T" + began, "minutes", minutes))
                .text();
    }

    private Attempt now(Attempt before) {
        return attempts.find(before.id()).orElseThrow();
    }

    @Test
    void eachGetsThePartThatFellIntoTheirHour() {
        plan = coursework.exam(course);
        Attempt overBefore = startAt(0);
        Attempt ranOut = startAt(15);
        Attempt finished = startAt(30);
        handIns.handIn(finished.id(), minute(60));
        Attempt working = startAt(45);
        Attempt startedAfter = startAt(92);

        assertThat(giveBack(95, "11:10", 20)).contains("with more time: 2; opened again among them: 1");

        assertThat(now(overBefore).isOpen()).isFalse();
        assertThat(now(finished).isOpen()).isFalse();
        assertThat(now(ranOut).isOpen()).isTrue();
        assertThat(now(ranOut).deadline()).as("its last five minutes, from now").isEqualTo(minute(100));
        assertThat(now(working).deadline()).isEqualTo(minute(125));
        assertThat(now(startedAfter).deadline()).isEqualTo(minute(152));
        assertThat(visitor(course.instructor())
                        .get(course.path("/gradebook/log"))
                        .text())
                .contains("Lost minutes given back");
    }

    @Test
    void theEndOfTheWindowMovesForThoseWithAndWithoutExtraTime() {
        start(coursework.publish(
                course,
                AssignmentKind.EXAM,
                new Schedule(START, minute(60), null, 90, ""),
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1));
        extend(course.entry().id(), "", "30");
        Attempt ordinary = startAt(5);

        giveBack(80, "10:50", 25);

        assertThat(now(ordinary).deadline()).as("ten minutes lay before 11:00").isEqualTo(minute(90));
        assertThat(stored().deadline()).as("all 25 minutes lay before 11:30").isEqualTo(minute(115));
        assertThat(startAt(85).deadline()).as("who could not start").isEqualTo(minute(90));

        giveBack(110, "11:35", 10);

        assertThat(now(ordinary).isOpen()).isFalse();
        assertThat(stored().deadline()).as("it fell into the extra time alone").isEqualTo(minute(125));
    }

    @Test
    void aStudentWhoseExtraTimeIsStillRunningGetsJustTheMinutesLost() {
        start(coursework.publish(
                course,
                AssignmentKind.EXAM,
                Schedule.dueAt(minute(29)),
                MarkingSettings.plain(MarkingVersion.newest().number()),
                1));
        extend(course.entry().id(), "", "10");
        Attempt ordinary = startAt(5);
        clock.set(minute(31).plusSeconds(56));

        visitor(course.instructor()).post(staffPage("/outage"), "began", "2027-01-11T10:28", "minutes", 2);

        assertThat(stored().deadline()).isEqualTo(minute(41));
        assertThat(now(ordinary).deadline()).isEqualTo(minute(32).plusSeconds(56));
    }

    @Test
    void theMinutesAreGivenOnceAndOutlastLaterExtensions() {
        start(coursework.exam(course));

        giveBack(30, "10:10", 12);
        assertThat(giveBack(31, "10:15", 12)).contains("given back already", "12 min from");
        extend(course.entry().id(), "", "5");

        assertThat(stored().deadline()).isEqualTo(minute(60 + 12 + 5));
        assertThat(visitor(course.student()).get(page("")).text()).containsPattern("Time is up at [^:]*11:17");
    }

    @Test
    void homeworkThatTheOutageMadeLateIsOnTime() {
        start(coursework.publish(
                course,
                AssignmentKind.HOMEWORK,
                new Schedule(null, minute(60), minute(600), null, ""),
                new MarkingSettings(
                        MarkingSettings.NO_RULES,
                        MarkingSettings.NO_RULES,
                        null,
                        0,
                        0.5,
                        false,
                        MarkingVersion.newest().number()),
                1));
        clock.set(minute(75));
        visitor(course.student()).post(page("/resume"));
        check(exercise.keys());
        assertThat(stored().points()).isEqualTo(Coursework.POINTS / 2);

        giveBack(80, "10:40", 30);

        assertThat(stored().points()).isEqualTo(Coursework.POINTS);
        assertThat(plans.of(plan.id()).deadlines(null))
                .extracting(Deadlines::due, Deadlines::closes)
                .containsExactly(minute(100), minute(630));
        assertThat(visitor(course.instructor())
                        .get(course.path("/gradebook/log"))
                        .text())
                .containsPattern("Outage: [^→]*10:40[^→]*→[^→]*11:10")
                .containsPattern("Due: [^→]*11:00[^→]*→[^→]*11:40");
    }

    @Test
    void anOutageInTheFutureIsRefused() {
        start(coursework.exam(course));

        assertThat(giveBack(30, "10:31", 10)).contains("must lie in the past");
        assertThat(giveBack(30, "10:25", 10)).contains("would end in the future", "only 5 whole minutes");
        Visitor instructor = visitor(course.instructor());
        String offered = instructor
                .get(staffPage("/outage"))
                .html()
                .select("[name=offered]")
                .val();
        clock.set(minute(35));
        assertThat(instructor
                        .post(staffPage("/outage"), "began", offered, "offered", offered, "minutes", 10)
                        .text())
                .as("the time that the form came with")
                .contains("Enter when it began");

        assertThat(stored().deadline()).isEqualTo(minute(60));
    }
}
