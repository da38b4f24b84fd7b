package org.hyperstat.db.courses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.db.RepositoryTest;
import org.junit.jupiter.api.Test;

class RosterTest extends RepositoryTest {
    private final Roster roster = new Roster(jdbc);
    private final Course course = course();

    @Test
    void searchPagesByFamilyNameWithinTheCourse() {
        roster.add(course.id(), Student.of("1", "Anna Zett", ""));
        roster.add(course.id(), Student.of("2", "Zoé Abel", ""));
        roster.add(course.id(), Student.of("3", "Jürgen Müller", ""));
        entry(course(), "4");
        assertThat(roster.search(course.id(), "", 1, 5))
                .extracting(line -> line.entry().studentId())
                .containsExactly("3", "1");
        assertThat(roster.count(course.id(), "MÜLL")).isOne();
    }

    @Test
    void wildcardsInASearchAreOrdinaryCharacters() {
        entry(course, "a_b");
        entry(course, "axb");
        assertThat(roster.count(course.id(), "a_b")).isOne();
        assertThat(roster.count(course.id(), "%")).isZero();
        assertThat(roster.count(course.id(), "\\")).isZero();
    }

    @Test
    void anEntryIsNotFoundThroughAnotherCourse() {
        RosterEntry entry = entry(course, "007");
        assertThat(roster.find(course.id(), entry.id())).contains(entry);
        assertThat(roster.find(course().id(), entry.id())).isEmpty();
    }

    @Test
    void lettersWithAccentsSortAsInADictionary() {
        List<String> names = List.of(
                "Ann Abel",
                "Eva Ärmel",
                "Zoe Berg",
                "Al Berger",
                "Jan Łoś",
                "Ida Meier",
                "Siv Ødegård",
                "Can Özdemir",
                "Ivo Šimek",
                "Uta Zimmermann");
        for (int i = names.size() - 1; i >= 0; i--) {
            roster.add(course.id(), Student.of("s" + i, names.get(i), ""));
        }
        assertThat(roster.all(course.id())).extracting(RosterEntry::name).isEqualTo(names);
        assertThat(roster.withoutAccount(course.id()))
                .extracting(RosterEntry::name)
                .isEqualTo(names);
        assertThat(roster.search(course.id(), "", 7, 2))
                .extracting(line -> line.entry().name())
                .isEqualTo(names.subList(7, 9));
    }

    @Test
    void onlyTheEnrolledAreListedAndAWithdrawnIdStaysTaken() {
        RosterEntry stays = entry(course, "1");
        roster.setEnrolment(entry(course, "2").id(), Enrolment.WITHDRAWN);
        roster.setEnrolment(entry(course, "3").id(), Enrolment.SET_ASIDE);
        assertThat(roster.all(course.id())).containsExactly(stays);
        assertThat(roster.withoutAccount(course.id())).containsExactly(stays);
        assertThat(roster.count(course.id(), "")).isOne();
        assertThat(roster.notEnrolled(course.id()))
                .extracting(RosterEntry::studentId)
                .containsExactly("2", "3");
        assertThat(roster.byIdKey(course.id())).containsOnlyKeys("1", "2");
        assertThat(roster.names(course.id())).hasSize(3);
    }
}
