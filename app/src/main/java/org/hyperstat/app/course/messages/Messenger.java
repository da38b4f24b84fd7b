package org.hyperstat.app.course.messages;

import java.time.Clock;
import org.hyperstat.db.messages.StudentMessage;
import org.hyperstat.db.messages.StudentMessages;
import org.springframework.stereotype.Component;

/** The one way to tell students something. Call it in the transaction that makes the change. */
@Component
public class Messenger {
    private final StudentMessages messages;
    private final Clock clock;

    Messenger(StudentMessages messages, Clock clock) {
        this.messages = messages;
        this.clock = clock;
    }

    public void tellStudent(long entryId, StudentMessage message) {
        messages.addForStudent(entryId, message, clock.instant());
    }

    public void tellAllStudents(StudentMessage message) {
        messages.addForAllStudents(message, clock.instant());
    }

    /** For someone who is not in the course. */
    public void tellAccount(long accountId, StudentMessage message) {
        messages.addForAccount(accountId, message, clock.instant());
    }
}
