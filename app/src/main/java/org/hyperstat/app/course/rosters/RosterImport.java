package org.hyperstat.app.course.rosters;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hyperstat.app.course.people.Withdrawals;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterUpload;
import org.hyperstat.db.courses.RosterUploads;
import org.hyperstat.db.courses.Student;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps an uploaded roster while it is previewed, and imports it whole or not at all. */
@Component
class RosterImport {
    private static final Duration UPLOAD_LIFETIME = Duration.ofDays(1);
    private static final int LONGEST_FILE_NAME = 200;

    private final RosterUploads uploads;
    private final Roster roster;
    private final Courses courses;
    private final Clock clock;
    private final Withdrawals withdrawals;

    RosterImport(RosterUploads uploads, Roster roster, Courses courses, Clock clock, Withdrawals withdrawals) {
        this.uploads = uploads;
        this.roster = roster;
        this.courses = courses;
        this.clock = clock;
        this.withdrawals = withdrawals;
    }

    /** Returns the token that names the upload. */
    @Transactional
    String keep(CourseAccess access, String fileName, byte[] content) {
        courses.lock(access.courseId());
        RosterUpload upload = new RosterUpload(
                Tokens.next(), fileName.substring(0, Math.min(fileName.length(), LONGEST_FILE_NAME)), content);
        uploads.replace(access.courseId(), access.account().id(), upload, clock.instant());
        return upload.token();
    }

    RosterUpload upload(CourseAccess access, String token) {
        return uploads.find(access.courseId(), access.account().id(), token)
                .orElseThrow(() -> Refusal.usedLink("roster.gone"));
    }

    RosterChanges changes(CourseAccess access, List<Student> students) {
        return RosterChanges.of(roster.byIdKey(access.courseId()), students);
    }

    @Transactional
    RosterChanges apply(CourseAccess access, List<Student> students, EnrolmentChoice choice) {
        courses.lock(access.courseId());
        RosterChanges changes = changes(access, students);
        for (RosterChanges.Change change : changes.changes()) {
            if (change.before() == null) {
                roster.add(access.courseId(), change.after());
            } else if (change.kind() == RosterChanges.Kind.CHANGED) {
                roster.update(change.before().id(), change.after());
            }
        }
        choice.toWithdraw(changes).forEach(entry -> withdrawals.withdraw(access, entry.id()));
        choice.toReinstate(changes).forEach(entry -> withdrawals.reinstate(access, entry.id()));
        uploads.remove(access.courseId(), access.account().id());
        return changes;
    }

    /** An export may hold grades and more, so one that was never imported is not kept for long. */
    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void forgetOldUploads() {
        uploads.removeOlderThan(clock.instant().minus(UPLOAD_LIFETIME));
    }
}
