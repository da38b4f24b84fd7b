package org.hyperstat.app.work.scores;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.exercise.Answers;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored form of answers: a JSON object from field to text. */
public final class StoredAnswers {
    private StoredAnswers() {}

    public static String write(Answers answers) {
        ObjectNode tree = JsonMapper.shared().createObjectNode();
        answers.fields().forEach(tree::put);
        return tree.toString();
    }

    public static Answers read(String json) {
        Map<String, String> fields = new LinkedHashMap<>();
        JsonMapper.shared().readTree(json).forEachEntry((field, text) -> fields.put(field, text.asString()));
        return new Answers(fields);
    }

    /** The saved fields of one task. */
    public static Answers ofDrafts(List<Draft> drafts, long taskId) {
        Map<String, String> fields = new LinkedHashMap<>();
        drafts.stream()
                .filter(draft -> draft.taskId() == taskId)
                .forEach(draft -> fields.put(draft.field(), draft.typed()));
        return new Answers(fields);
    }
}
