package org.hyperstat.app.identity.access;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.gradebook.GradeDecision;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.SettingChange;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Notes in a course's log who ended or restored someone's part in it. Call it in the transaction of the change. */
@Component
public final class MembershipLog {
    private final GradeLog log;
    private final Clock clock;

    MembershipLog(GradeLog log, Clock clock) {
        this.log = log;
        this.clock = clock;
    }

    public void aboutCourse(long courseId, GradeDecision.Kind kind, Account author) {
        add(courseId, kind, null, author, List.of());
    }

    public void aboutStudent(long courseId, long entryId, GradeDecision.Kind kind, Account author) {
        add(courseId, kind, entryId, author, List.of());
    }

    /** A role is null where the colleague is not on the staff. */
    public void aboutStaff(
            long courseId, Account colleague, @Nullable CourseRole before, @Nullable CourseRole after, Account author) {
        SettingChange change = new SettingChange(
                SettingChange.Setting.ROLE,
                0,
                colleague.name(),
                Objects.toString(before, ""),
                Objects.toString(after, ""));
        add(
                courseId,
                after == null ? GradeDecision.Kind.STAFF_REMOVAL : GradeDecision.Kind.STAFF_RETURN,
                null,
                author,
                List.of(change));
    }

    private void add(
            long courseId,
            GradeDecision.Kind kind,
            @Nullable Long entryId,
            Account author,
            List<SettingChange> changes) {
        log.add(courseId, new GradeDecision(kind, null, entryId, author, clock.instant(), "", changes));
    }
}
