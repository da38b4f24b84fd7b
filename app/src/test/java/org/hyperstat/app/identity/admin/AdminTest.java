package org.hyperstat.app.identity.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.junit.jupiter.api.Test;

class AdminTest extends AppTest {
    @Test
    void aRightIsGoneAtOnceAndNobodyChangesTheirOwn() {
        Account own = fixtures.administrator();
        Account other = fixtures.administrator();
        Visitor administrator = visitor(own);
        Visitor demoted = visitor(other);
        administrator.post("/admin/accounts/" + other.id() + "/privilege", "privilege", "NONE");
        administrator.post("/admin/accounts/" + own.id() + "/privilege", "privilege", "NONE");
        assertThat(demoted.get("/admin/accounts").status()).isEqualTo(403);
        assertThat(administrator.get("/admin/accounts").status()).isEqualTo(200);
    }

    @Test
    void aTutorCanBeMadeInstructorButAStudentCannot() {
        TestCourse course = fixtures.course();
        Visitor administrator = visitor(fixtures.administrator());
        String page = "/admin/courses/" + course.id();
        assertThat(administrator
                        .post(page, "username", course.student().login())
                        .text())
                .contains("is a student of the course");
        assertThat(administrator.post(page, "username", "nobody").text()).contains("no account with this name");
        administrator.post(page, "username", course.tutor().login());
        assertThat(visitor(course.tutor()).get(course.path("/settings")).status())
                .isEqualTo(200);
    }
}
