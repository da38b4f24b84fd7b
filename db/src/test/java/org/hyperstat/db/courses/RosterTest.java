package org.hyperstat.db.courses;

import static org.assertj.core.api.Assertions.assertThat;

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
}
