package org.hyperstat.app.grading.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.StoredScores;
import org.hyperstat.db.courses.RosterEntry;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;

class GradebookTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Attempts attempts;

    @Autowired
    StoredScores storedScores;

    @Autowired
    Assignments assignments;

    private void grade(AssignmentPlan plan, RosterEntry student, double points) {
        long attempt = attempts.start(plan.id(), student.id(), clock.instant(), List.of());
        attempts.handIn(attempt, clock.instant(), false);
        storedScores.store(attempt, plan.tasks().get(0).id(), points, List.of());
        storedScores.addUp(attempt);
        storedScores.noteScored(attempt);
    }

    @Test
    void itShowsPointsTotalsAndMeansAndNoDrafts() {
        TestCourse course = fixtures.course();
        RosterEntry other = fixtures.entry(course.course());
        AssignmentPlan first = coursework.homework(course);
        AssignmentPlan second = coursework.homework(course);
        assignments.publish(coursework.homework(course).id(), null);
        grade(first, course.entry(), 0.1);
        grade(second, course.entry(), 0.2);
        grade(first, other, 7.5);

        Visitor tutor = visitor(course.tutor());
        Reply own =
                tutor.get(course.path("/gradebook?q=" + course.entry().student().email()));
        assertThat(own.html().select("tbody td").eachText()).containsExactly("0.1", "0.2", "0.3");
        assertThat(own.html().select("tfoot td").eachText()).containsExactly("3.8", "0.2");
        assertThat(tutor.get(course.path("/gradebook?q=" + other.student().email()))
                        .html()
                        .select("tbody td")
                        .eachText())
                .containsExactly("7.5", "–", "7.5");
        assertThat(tutor.get(course.path("/gradebook?q=%25")).text()).contains("No student matches");
    }

    @Test
    void itPagesWithAsManyQueriesForALargeClassAsForOneStudent() {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());
        grade(coursework.homework(course), course.entry(), 5);
        long forOne = queries(() -> instructor.get(course.path("/gradebook")));
        long toExportOne = queries(() -> instructor.get(course.path("/gradebook/export/file?shape=CSV")));

        List<AssignmentPlan> more = List.of(coursework.homework(course), coursework.homework(course));
        for (int i = 0; i < 119; i++) {
            RosterEntry student = fixtures.entry(course.course());
            more.forEach(plan -> grade(plan, student, 5));
        }

        assertThat(forOne).isBetween(4L, 10L);
        assertThat(queries(() -> instructor.get(course.path("/gradebook")))).isEqualTo(forOne);
        assertThat(queries(() -> instructor.get(course.path("/gradebook/export/file?shape=CSV"))))
                .isEqualTo(toExportOne);
        assertThat(
                        Stream.of(1, 2, 3)
                                .flatMap(page -> instructor
                                        .get(course.path("/gradebook?page=" + page))
                                        .html()
                                        .select("tbody th")
                                        .eachText()
                                        .stream()))
                .hasSize(120)
                .doesNotHaveDuplicates();
    }

    /** Counts in Spring's own log, which works on every database. Sessions are written when they please. */
    private static long queries(Supplier<Reply> request) {
        Logger log = (Logger) LoggerFactory.getLogger("org.springframework.jdbc.core.JdbcTemplate");
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        lines.start();
        log.addAppender(lines);
        log.setAdditive(false);
        log.setLevel(Level.DEBUG);
        try {
            assertThat(request.get().status()).isEqualTo(200);
        } finally {
            log.setLevel(null);
            log.setAdditive(true);
            log.detachAppender(lines);
        }
        return List.copyOf(lines.list).stream()
                .map(ILoggingEvent::getFormattedMessage)
                .filter(line ->
                        line.startsWith("Executing") && line.contains("SELECT") && !line.contains("SPRING_SESSION"))
                .count();
    }
}
