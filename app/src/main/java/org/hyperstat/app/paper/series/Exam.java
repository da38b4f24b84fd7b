package org.hyperstat.app.paper.series;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.PosedTask;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;
import org.hyperstat.grader.points.TaskScore;
import org.hyperstat.grader.points.TaskWorth;

/** An exam whose sheets have been dealt: all that is needed to print it, and to mark it. */
public record Exam(ExamHeading examHeading, List<Task> tasks, List<PaperSheet> sheets) {
    public static final int MAX_SHEETS = 10_000;

    /** One for each letter. */
    public static final int MAX_GROUPS = 26;

    /** What a task is worth, and how it is marked. */
    public record Task(double points, Rules rules) {}

    public Exam {
        tasks = List.copyOf(tasks);
        sheets = List.copyOf(sheets);
    }

    public static Exercise pose(SheetProblem stored) {
        Exercise exercise = StoredProblem.read(stored.problem()).pose();
        return stored.prescribed() ? exercise.withPrescribedRedundants() : exercise;
    }

    public double points() {
        return Points.sum(tasks.stream().mapToDouble(Task::points));
    }

    List<PosedTask> pose(PaperSheet sheet) {
        return IntStream.range(0, tasks.size())
                .mapToObj(i -> new PosedTask(
                        pose(sheet.problems().get(i)),
                        tasks.get(i).points(),
                        tasks.get(i).rules(),
                        sheet.problems().get(i).variant()))
                .toList();
    }

    /** Marks the answers to each task. */
    public List<TaskScore> mark(List<Exercise> exercises, List<Answers> answers) {
        return IntStream.range(0, tasks.size())
                .mapToObj(i -> TaskWorth.of(tasks.get(i).points())
                        .score(
                                Grader.mark(
                                        exercises.get(i),
                                        answers.get(i),
                                        tasks.get(i).rules()),
                                answers.get(i)))
                .toList();
    }
}
