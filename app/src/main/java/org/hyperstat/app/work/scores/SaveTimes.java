package org.hyperstat.app.work.scores;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Draft;
import org.hyperstat.db.attempts.Submission;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored form of the times at which a task's fields were saved: a JSON object from field to milliseconds of the epoch. */
public final class SaveTimes {
    private SaveTimes() {}

    public static String ofDrafts(List<Draft> drafts, long taskId) {
        ObjectNode tree = JsonMapper.shared().createObjectNode();
        for (Draft draft : drafts) {
            Instant savedAt = draft.savedAt();
            if (draft.taskId() == taskId && savedAt != null) {
                tree.put(draft.field(), savedAt.toEpochMilli());
            }
        }
        return tree.toString();
    }

    static Map<String, Instant> of(Submission submission, Task task) {
        Map<String, Instant> times = new HashMap<>();
        JsonMapper.shared()
                .readTree(submission.saveTimes().getOrDefault(task.id(), "{}"))
                .forEachEntry((field, millis) -> times.put(field, Instant.ofEpochMilli(millis.asLong())));
        return times;
    }
}
