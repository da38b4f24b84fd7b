package org.hyperstat.app.course.people;

import java.util.List;
import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the page of a student changes, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class StudentSubjects {
    private static final String STUDENT = "/courses/{course}/people/{id}";

    private final Roster roster;

    StudentSubjects(Roster roster) {
        this.roster = roster;
    }

    @Bean
    FormSubject studentSubject() {
        return new FormSubject(
                List.of(STUDENT, STUDENT + "/remove"),
                address -> StudentForm.of(entry(address).student()));
    }

    /** An old tab must not detach the right person, who has joined since the wrong one was detached, nor overlook a new attempt. */
    @Bean
    FormSubject studentAccountSubject(Memberships memberships, Attempts attempts) {
        return FormSubject.at(STUDENT + "/detach", address -> {
            RosterEntry entry = entry(address);
            return List.of(
                    memberships.accountOf(entry).map(Account::id),
                    attempts.ofStudent(entry.id()).stream().map(Attempt::id).toList());
        });
    }

    private RosterEntry entry(FormSubject.Address address) {
        return roster.find(address.id("course"), address.id("id")).orElseThrow(Refusal::notFound);
    }
}
