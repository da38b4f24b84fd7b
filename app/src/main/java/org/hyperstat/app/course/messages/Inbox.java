package org.hyperstat.app.course.messages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.db.messages.ReceivedMessage;
import org.hyperstat.db.messages.StudentMessage;
import org.jspecify.annotations.Nullable;

/**
 * The messages that one page shows.
 *
 * @param attempt the attempt whose page it is; that page asks for new messages by itself
 */
record Inbox(List<ReceivedMessage> messages, @Nullable Long attempt) {
    private record Topic(
            StudentMessage.Kind kind,
            long courseId,
            @Nullable Long assignmentId) {}

    /** Of several messages of one kind about one thing, only the newest is still true. */
    static Inbox of(List<ReceivedMessage> newestFirst, @Nullable Long attempt) {
        Map<Topic, ReceivedMessage> newest = new LinkedHashMap<>();
        for (ReceivedMessage message : newestFirst) {
            StudentMessage content = message.content();
            newest.putIfAbsent(new Topic(content.kind(), content.courseId(), content.assignmentId()), message);
        }
        return new Inbox(new ArrayList<>(newest.values()), attempt);
    }
}
