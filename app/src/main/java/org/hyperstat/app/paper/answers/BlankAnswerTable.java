package org.hyperstat.app.paper.answers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;

/** The table into which answers are typed: a row for each sheet, and a column for each box, in the order of the paper. */
public final class BlankAnswerTable {
    private static final Cell NOT_ON_THE_SHEET = Cell.text(AnswerTable.NOT_ON_THE_SHEET);

    private final List<Map<String, Set<String>>> fieldsOfSteps = new ArrayList<>();

    /** Thousands of sheets have only a few forms between them. */
    private final Map<Set<String>, Set<String>> forms = new HashMap<>();

    private final List<Line> lines = new ArrayList<>();

    private record Line(PaperSheet sheet, Set<String> columns) {}

    public BlankAnswerTable(int tasks) {
        IntStream.range(0, tasks).forEach(task -> fieldsOfSteps.add(new LinkedHashMap<>()));
    }

    public void add(PaperSheet sheet, List<Exercise> exercises) {
        Set<String> own = new HashSet<>();
        for (int task = 0; task < exercises.size(); task++) {
            for (Step step : exercises.get(task).formSteps(Answers.NONE)) {
                for (String field : step.fields()) {
                    String column = AnswerTable.column(task, field);
                    own.add(column);
                    fieldsOfSteps
                            .get(task)
                            .computeIfAbsent(step.id(), id -> new LinkedHashSet<>())
                            .add(column);
                }
            }
        }
        lines.add(new Line(sheet, forms.computeIfAbsent(own, form -> form)));
    }

    public List<List<Cell>> rows() {
        List<String> columns = fieldsOfSteps.stream()
                .flatMap(steps -> steps.values().stream())
                .flatMap(Set::stream)
                .toList();
        List<Cell> header = new ArrayList<>(Cell.texts(AnswerTable.SHEET, AnswerTable.STUDENT, AnswerTable.NAME));
        columns.forEach(column -> header.add(Cell.text(column)));
        List<List<Cell>> rows = new ArrayList<>(List.of(header));
        for (Line line : lines) {
            List<Cell> row = new ArrayList<>(List.of(Cell.number(line.sheet().number())));
            row.addAll(Cell.texts(line.sheet().studentId(), line.sheet().name()));
            columns.forEach(column -> row.add(line.columns().contains(column) ? Cell.ENTRY : NOT_ON_THE_SHEET));
            rows.add(row);
        }
        return rows;
    }
}
