package org.hyperstat.app.lms.grades;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.assignments.MarkingSettings;
import org.hyperstat.db.assignments.Tasks;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.Student;
import org.hyperstat.exercise.Exercise;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class GradeExportTest extends AppTest {
    @Autowired
    Coursework coursework;

    @Autowired
    Roster roster;

    @Autowired
    Tasks tasks;

    private TestCourse course;
    private AssignmentPlan first;
    private Visitor instructor;

    @BeforeEach
    void gradeOneOfTwoAssignments() {
        course = fixtures.course();
        roster.update(
                course.entry().id(), new Student("0012345", "=Zoé 1+1", "=1+1, Zoé", "zoe@example.edu", "A", "70"));
        first = coursework.homework(course);
        coursework.homework(course);
        tasks.update(first.tasks().get(0).withMarking(7.5, MarkingSettings.NO_RULES));
        coursework.handIn(first, course.entry(), Exercise::keys);
        instructor = visitor(course.instructor());
    }

    private Reply file(String query) {
        return instructor.get(course.path("/gradebook/export/file?shape=" + query));
    }

    private List<String> lines(String query) {
        return file(query).body().substring(1).lines().toList();
    }

    @Test
    void csvHasTheConventionsOfItsLanguageAndNoFormula() {
        assertThat(lines("CSV&assignment="))
                .containsExactly(
                        "Student ID,Name,Email,Group,Sample assignment (max. 7.5),Sample assignment (max. 10),Total (max. 17.5)",
                        "0012345,\"'=1+1, Zoé\",zoe@example.edu,A,7.5,,7.5");
        assertThat(lines("CSV&lang=de&assignment=" + first.id()).get(1)).endsWith(";A;7,5;7,5");
        assertThat(file("CSV&assignment="
                                + coursework.homework(fixtures.course()).id())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void theWorkbookKeepsNamesAndZerosAsText() {
        Table.Row row = TableFile.read(file("XLSX").bytes(), null).rows().get(1);
        assertThat(IntStream.range(0, 7).mapToObj(row::cell))
                .containsExactly("0012345", "=1+1, Zoé", "zoe@example.edu", "A", "7.5", "", "7.5");
    }

    @Test
    void thePlatformsGetTheirOwnColumnsInAnyLanguage() {
        assertThat(lines("MOODLE&lang=de"))
                .containsExactly(
                        "ID number,Email address,Full name,Sample assignment,Sample assignment #2",
                        "0012345,zoe@example.edu,'=Zoé 1+1,7.5,-");
        assertThat(lines("CANVAS&lang=de"))
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Sample assignment,Sample assignment #2",
                        "Points Possible,,,,,7.5,10",
                        "\"'=1+1, Zoé\",70,0012345,zoe@example.edu,A,7.5,");
    }
}
