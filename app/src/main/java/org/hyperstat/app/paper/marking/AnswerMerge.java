package org.hyperstat.app.paper.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;

/**
 * One task's answers after two people have changed them. Each keeps the fields that they changed.
 *
 * @param conflicts the fields that both changed, to different texts; {@code answers} has the own text there
 */
record AnswerMerge(Answers answers, List<String> conflicts) {
    /**
     * Merges field by field.
     *
     * @param seen what was stored when the own version was begun
     * @param stored what is stored now
     */
    static AnswerMerge of(Answers seen, Answers stored, Answers own) {
        Map<String, String> merged = new LinkedHashMap<>(stored.fields());
        List<String> conflicts = new ArrayList<>();
        for (String field : changedFields(seen, own)) {
            if (!stored.text(field).equals(seen.text(field))
                    && !stored.text(field).equals(own.text(field))) {
                conflicts.add(field);
            }
            merged.put(field, own.text(field));
        }
        merged.values().removeIf(String::isEmpty);
        return new AnswerMerge(new Answers(merged), List.copyOf(conflicts));
    }

    static List<String> changedFields(Answers before, Answers after) {
        return Stream.concat(after.fields().keySet().stream(), before.fields().keySet().stream())
                .distinct()
                .filter(field -> !before.text(field).equals(after.text(field)))
                .toList();
    }
}
