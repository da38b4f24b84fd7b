package org.hyperstat.db.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.db.CourseworkTest;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.messages.StudentMessage.Kind;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudentMessagesTest extends CourseworkTest {
    private final StudentMessages messages = new StudentMessages(jdbc);
    private final Account reader = account("reader");
    private final StudentMessage note = StudentMessage.about(Kind.NOTE_CHANGED, course.id(), assignment);
    private final StudentMessage points = new StudentMessage(Kind.POINTS_CHANGED, course.id(), assignment, 1.5, 2.0);

    @BeforeEach
    void enrol() {
        new Memberships(jdbc).addStudent(student, reader.id());
        assignments.publish(assignment, NOW);
    }

    @Test
    void aNoteIsShownOnlyDuringTheWork() {
        messages.addForAllStudents(note, NOW);
        assertThat(messages.of(reader.id())).isEmpty();

        long attempt = start();
        messages.addForStudent(student.id(), points, NOW);
        assertThat(messages.about(reader.id(), attempt))
                .extracting(ReceivedMessage::content)
                .containsExactly(points, note);
        assertThat(messages.about(reader.id(), attempt + 1)).isEmpty();

        attempts.handIn(attempt, NOW, false);
        assertThat(messages.of(reader.id()))
                .extracting(ReceivedMessage::content)
                .containsExactly(points);
    }

    @Test
    void onlyItsReaderDismissesAMessageAndWithItTheEarlierOnesOfItsKind() {
        start();
        messages.addForAllStudents(note, NOW);
        messages.addForStudent(student.id(), points, NOW);
        messages.addForStudent(student.id(), points, NOW);
        long last = messages.of(reader.id()).get(0).id();

        messages.dismiss(account("other").id(), last);
        assertThat(messages.of(reader.id())).hasSize(3);
        messages.dismiss(reader.id(), last);
        assertThat(messages.of(reader.id()))
                .extracting(ReceivedMessage::content)
                .containsExactly(note);
    }

    @Test
    void aDetachedAccountReadsNothingOfTheStudent() {
        start();
        messages.addForStudent(student.id(), points, NOW);
        jdbc.sql("DELETE FROM membership WHERE account_id = ?")
                .param(reader.id())
                .update();

        assertThat(messages.of(reader.id())).isEmpty();
    }

    @Test
    void aDeclinedRequestIsShownUntilTheNextOne() {
        Account stranger = account("stranger");
        messages.addForAccount(stranger.id(), StudentMessage.about(Kind.DECLINED, course.id(), null), NOW);
        assertThat(messages.of(stranger.id()))
                .extracting(ReceivedMessage::course)
                .containsExactly(course.title());

        new JoinRequests(jdbc).put(course.id(), new JoinRequest(stranger, "7", NOW));
        assertThat(messages.of(stranger.id())).isEmpty();
    }
}
