package org.hyperstat.app.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.awaitility.Awaitility;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.app.paper.answers.Transcription;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.MarkingVersion;
import org.springframework.stereotype.Component;

/** Makes paper exams, and prints them. */
@Component
public final class PaperExams {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Assignments assignments;
    private final Tasks tasks;
    private final AssignmentPlans plans;
    private final PrintQueue printQueue;
    private final PaperSheets sheets;

    PaperExams(Assignments assignments, Tasks tasks, AssignmentPlans plans, PrintQueue printQueue, PaperSheets sheets) {
        this.assignments = assignments;
        this.tasks = tasks;
        this.plans = plans;
        this.printQueue = printQueue;
        this.sheets = sheets;
    }

    /** Each family gives a task of level 1, worth 10 points. */
    public AssignmentPlan create(TestCourse course, String... families) {
        long id = assignments.create(
                course.id(),
                AssignmentKind.PAPER,
                "Sample paper exam",
                Schedule.OPEN,
                MarkingSettings.plain(MarkingVersion.newest().number()));
        for (String family : families) {
            tasks.add(id, new TaskSource(family, 1, false), 10, MarkingSettings.NO_RULES);
        }
        return plans.of(id);
    }

    static String path(TestCourse course, AssignmentPlan plan) {
        return course.path(PrintController.path(plan.id()));
    }

    public void print(AssignmentPlan plan, int anonymous) {
        printQueue.start(plan.id(), new PrintOrder(true, anonymous, 0, false, false, false, false), "");
        assertThat(await(plan)).isEqualTo(PrintJob.State.DONE);
    }

    PrintJob.State await(AssignmentPlan plan) {
        Awaitility.await()
                .pollInterval(Duration.ofMillis(20))
                .atMost(PATIENCE)
                .until(() -> !printQueue.isRunning(plan.id()));
        return printQueue.job(plan.id()).orElseThrow().status().state();
    }

    public Exercise exercise(AssignmentPlan plan, int sheet, int task) {
        return Exam.pose(sheets.find(plan.id(), sheet).orElseThrow().problems().get(task));
    }

    /** What a tutor types from a faultless sheet, by the names of the form's fields and the table's columns. */
    Map<String, String> keys(AssignmentPlan plan, int sheet) {
        Map<String, String> typed = new LinkedHashMap<>();
        for (int task = 0; task < plan.tasks().size(); task++) {
            Exercise exercise = exercise(plan, sheet, task);
            for (Map.Entry<String, String> key :
                    Transcription.written(exercise, exercise.keys()).fields().entrySet()) {
                typed.put(AnswerTable.column(task, key.getKey()), key.getValue());
            }
        }
        return typed;
    }
}
