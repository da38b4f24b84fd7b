package org.hyperstat.app.course.courses;

import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.access.MembershipLog;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.CourseContents;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.gradebook.GradeDecision;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The end of a course. Archiving can be taken back, and only an archived course can be deleted. */
@Component
class CourseArchive {
    private static final Logger LOG = LoggerFactory.getLogger(CourseArchive.class);

    private final Courses courses;
    private final CourseContents contents;
    private final MembershipLog log;

    CourseArchive(Courses courses, CourseContents contents, MembershipLog log) {
        this.courses = courses;
        this.contents = contents;
        this.log = log;
    }

    @Transactional
    void setArchived(CourseAccess access, boolean archived) {
        if (lock(access).archived() != archived) {
            courses.setArchived(access.courseId(), archived);
            log.aboutCourse(
                    access.courseId(),
                    archived ? GradeDecision.Kind.ARCHIVING : GradeDecision.Kind.UNARCHIVING,
                    access.account());
        }
    }

    /** The course's own log goes with it, so the server's log says who did it. */
    @Transactional
    void delete(CourseAccess access) {
        if (!lock(access).archived()) {
            throw Refusal.conflict("course.delete.archiveFirst");
        }
        contents.delete(access.courseId());
        LOG.info("Account {} deleted course {}", access.account().id(), access.courseId());
    }

    private Course lock(CourseAccess access) {
        courses.lock(access.courseId());
        return courses.find(access.courseId()).orElseThrow(Refusal::notFound);
    }
}
