package org.hyperstat.app.paper.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.MarkedTask;
import org.hyperstat.app.paper.pdf.PosedTask;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;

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
        return tasks.stream().mapToDouble(Task::points).sum();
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

    /** Marks the answers to each task. The steps of a task share its points, which are rounded as in the gradebook. */
    public List<MarkedTask> mark(List<Exercise> exercises, List<Answers> answers) {
        List<MarkedTask> marked = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            Result plain = Grader.mark(exercises.get(i), answers.get(i), task.rules());
            double scale = task.points() / plain.max();
            Result scaled = new Result(
                    plain.exercise(),
                    plain.marks().stream()
                            .map(mark -> mark.scored(scale * mark.points(), scale * mark.max()))
                            .toList());
            // The first rounding removes the noise of the sum, which would otherwise decide a tie.
            double points = BigDecimal.valueOf(scaled.score())
                    .setScale(9, RoundingMode.HALF_UP)
                    .setScale(2, RoundingMode.HALF_UP)
                    .doubleValue();
            marked.add(new MarkedTask(scaled, answers.get(i), points, task.points(), Map.of()));
        }
        return marked;
    }
}
