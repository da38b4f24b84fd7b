package org.hyperstat.app.identity.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.exercise.Exercise;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class AccountChangesTest extends AppTest {
    @Autowired
    private Coursework coursework;

    @Autowired
    private Accounts accounts;

    @Autowired
    private Attempts attempts;

    private static String page(Account account, String action) {
        return "/admin/accounts/" + account.id() + action;
    }

    @Test
    void aRenamedAccountSignsInWithItsOldPassword() {
        Account account = fixtures.account();
        Visitor administrator = visitor(fixtures.administrator());
        FormElement form = administrator.get(page(account, "/rename")).form("/rename");
        assertThat(administrator
                        .submit(form, "username", fixtures.account().login())
                        .text())
                .contains("There is an account with this name");
        String login = fixtures.freeLogin();
        administrator.submit(form, "username", login, "name", "Nora Neu");
        assertThat(visitor(accounts.findByLogin(login).orElseThrow())
                        .get("/account")
                        .text())
                .contains("Nora Neu");
    }

    @Test
    void aDeletedAccountIsSignedOutAndLeavesItsWorkInTheCourse() {
        TestCourse course = fixtures.course();
        Attempt attempt = coursework.handIn(coursework.homework(course), course.entry(), Exercise::keys);
        Visitor student = visitor(course.student());
        Visitor administrator = visitor(fixtures.administrator());
        FormElement form = administrator.get(page(course.student(), "/delete")).form("/delete");
        assertThat(administrator.submit(form, "login", "another").text())
                .contains("Nothing was deleted", course.course().title());
        administrator.submit(form, "login", course.student().login());
        assertThat(accounts.find(course.student().id())).isEmpty();
        assertThat(student.get("/account").location()).startsWith("/login");
        assertThat(attempts.find(attempt.id())).contains(attempt);
        assertThat(visitor(course.instructor())
                        .get(course.path("/gradebook/log"))
                        .text())
                .contains("Account deleted");
    }

    @Test
    void neitherTheOwnAccountNorAnOnlyInstructorIsDeleted() {
        Account own = fixtures.administrator();
        Visitor administrator = visitor(own);
        for (Account account : List.of(own, fixtures.course().instructor())) {
            assertThat(administrator.get(page(account, "/delete")).html().select("[name=login]"))
                    .isEmpty();
            assertThat(administrator
                            .post(page(account, "/delete"), "login", account.login())
                            .status())
                    .isEqualTo(409);
            assertThat(accounts.find(account.id())).isPresent();
        }
    }
}
