package org.hyperstat.app.paper.marking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.answers.AnswerTable;
import org.hyperstat.exercise.Answers;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * What one row of a table would change on its sheet. Whatever would undo a decision made in the form is held back,
 * unless a tutor says that it is to be overwritten.
 *
 * @param revives whether the row would enter again what was withdrawn; all of it is then held back
 * @param pointsIfOverwritten what the sheet would earn with what is held back, once that has been worked out
 */
record RowChanges(
        List<Cell> cells, boolean revives, @Nullable Double pointsIfOverwritten) {
    /**
     * One box, with its texts as a tutor types them.
     *
     * @param task counted from 0
     * @param held whether {@code after} is a text that has since been corrected in the form
     */
    record Cell(int task, String field, String before, String after, boolean held) {
        public String column() {
            return AnswerTable.column(task, field);
        }
    }

    static RowChanges fromJson(String json) {
        return JsonMapper.shared().readValue(json, RowChanges.class);
    }

    String toJson() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    public boolean holdsBack() {
        return revives || !heldCells().isEmpty();
    }

    public List<Cell> heldCells() {
        return cells.stream().filter(Cell::held).toList();
    }

    /** The cells that replace or clear an answer. */
    public List<Cell> replacingCells() {
        return cells.stream()
                .filter(cell -> !cell.held() && !cell.before().isEmpty())
                .toList();
    }

    public long filledBoxes() {
        return cells.stream()
                .filter(cell -> !cell.held() && cell.before().isEmpty())
                .count();
    }

    /** The same with nothing held back. */
    RowChanges overwriting() {
        return new RowChanges(
                cells.stream()
                        .map(cell -> new Cell(cell.task(), cell.field(), cell.before(), cell.after(), false))
                        .toList(),
                false,
                null);
    }

    /** For each task, the fields that are to change. */
    List<Answers> typed(int tasks) {
        return IntStream.range(0, tasks).mapToObj(this::typedIn).toList();
    }

    private Answers typedIn(int task) {
        Map<String, String> fields = new LinkedHashMap<>();
        cells.stream()
                .filter(cell -> cell.task() == task && !cell.held())
                .forEach(cell -> fields.put(cell.field(), cell.after()));
        return new Answers(fields);
    }
}
