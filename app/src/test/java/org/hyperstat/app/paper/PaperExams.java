package org.hyperstat.app.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.awaitility.Awaitility;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.app.exam.AnswerTable;
import org.hyperstat.app.exam.Exam;
import org.hyperstat.app.exam.Transcription;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.Marking;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.exercise.Exercise;
import org.springframework.stereotype.Component;

/** Makes paper exams, and prints them. */
@Component
final class PaperExams {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Assignments assignments;
    private final Tasks tasks;
    private final Schemes schemes;
    private final Printing printing;
    private final PaperSheets sheets;

    PaperExams(Assignments assignments, Tasks tasks, Schemes schemes, Printing printing, PaperSheets sheets) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.schemes = schemes;
        this.printing = printing;
        this.sheets = sheets;
    }

    /** Each family gives a task of level 1, worth 10 points. */
    Scheme create(TestCourse course, String... families) {
        long id = assignments.create(
                course.id(), AssignmentKind.PAPER, "Sample paper exam", Schedule.OPEN, Marking.PLAIN);
        for (String family : families) {
            tasks.add(id, new Source(family, 1, false), 10, Marking.NO_RULES);
        }
        return schemes.of(id);
    }

    static String path(TestCourse course, Scheme scheme) {
        return course.path(PrintController.path(scheme.id()));
    }

    void print(Scheme scheme, int anonymous) {
        printing.start(scheme.id(), new PrintOrder(true, anonymous, 0, false, false, false, false), "");
        assertThat(await(scheme)).isEqualTo(PrintJob.State.DONE);
    }

    PrintJob.State await(Scheme scheme) {
        Awaitility.await()
                .pollInterval(Duration.ofMillis(20))
                .atMost(PATIENCE)
                .until(() -> !printing.isRunning(scheme.id()));
        return printing.job(scheme.id()).orElseThrow().status().state();
    }

    Exercise exercise(Scheme scheme, int sheet, int task) {
        return Exam.pose(
                sheets.find(scheme.id(), sheet).orElseThrow().problems().get(task));
    }

    /** What a tutor types from a faultless sheet, by the names of the form's fields and the table's columns. */
    Map<String, String> keys(Scheme scheme, int sheet) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (int task = 0; task < scheme.tasks().size(); task++) {
            Exercise exercise = exercise(scheme, sheet, task);
            for (Map.Entry<String, String> key :
                    Transcription.written(exercise, exercise.keys()).fields().entrySet()) {
                typed.put(AnswerTable.column(task, key.getKey()), key.getValue());
            }
        }
        return typed;
    }
}
