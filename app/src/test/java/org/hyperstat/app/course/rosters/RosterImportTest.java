package org.hyperstat.app.course.rosters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class RosterImportTest extends AppTest {
    @Autowired
    private Roster roster;

    private TestCourse course;
    private Visitor instructor;

    @BeforeEach
    void emptyCourse() {
        course = fixtures.course();
        roster.remove(course.entry().id());
        instructor = visitor(course.instructor());
    }

    private Reply preview(byte[] file) {
        return instructor.follow(instructor.upload(course.path("/people/import"), "file", "roster.csv", file));
    }

    private Reply preview(String rows) {
        return preview(rows.getBytes(StandardCharsets.UTF_8));
    }

    /** Sends the preview's form as its import button does. */
    private Reply confirm(Reply preview, String seen) {
        FormElement form = preview.html().expectForm(".roster-preview");
        Stream<String> fields = form.formData().stream()
                .filter(field -> !field.key().equals("seen"))
                .flatMap(field -> Stream.of(field.key(), field.value()));
        return instructor.follow(instructor.post(
                form.attr("action"),
                Stream.concat(fields, Stream.of("seen", seen)).toArray()));
    }

    private Reply confirm(Reply preview) {
        return confirm(preview, preview.html().select("[name=seen]").val());
    }

    private List<Student> students() {
        return roster.all(course.id()).stream().map(RosterEntry::student).toList();
    }

    @Test
    void importingEverySampleInTurnLeavesFourStudentsWithAllThatIsKnown() throws IOException {
        for (String file : SampleRosters.files()) {
            assertThat(confirm(preview(SampleRosters.bytes(file))).text())
                    .as(file)
                    .contains("The roster is imported", "4 on the roster");
        }
        assertThat(students())
                .contains(new Student(
                        "0012348",
                        "Ana María de la Muestra",
                        "de la Muestra, Ana María",
                        "s0012348@example.edu",
                        "Gruppe 1",
                        "73"));
    }

    @Test
    void aStudentIsRecognisedWithoutLeadingZerosOrByEmailAndNobodyIsRemoved() {
        confirm(preview("name,email\nSample One,one@example.edu"));
        confirm(preview(
                "id,name,email\n001,Sample One,One@example.edu\n002,Sample Two,two@example.edu\n003,Sample Three,"));
        Reply preview = preview("id,name\n1,Sample Renamed\n2,Sample Two\n4,Sample Four");
        assertThat(preview.text())
                .contains(
                        "1 new, 1 changed, 1 unchanged",
                        "Name: Sample One → Sample Renamed",
                        "not a student in this file: 1",
                        "Sample Three");
        confirm(preview);
        confirm(preview("name,email\nSample Two,two@example.edu"));
        assertThat(students()).extracting(Student::studentId).containsExactlyInAnyOrder("001", "002", "003", "4");
    }

    @Test
    void aFaultyRosterImportsNothingEvenIfTheFormIsSent() {
        Reply preview = preview("id,name\n1,Sample One\n2,");
        assertThat(preview.text()).contains("Row 3: The ID “2” has no name.");
        assertThat(preview.html().select("[name=seen]")).isEmpty();
        confirm(preview, "?headerRow=1&columns=in&skipWithoutId=false");
        assertThat(students()).isEmpty();
    }

    @Test
    void settingsThatWereNotPreviewedAreShownBeforeTheyAreImported() {
        assertThat(confirm(preview("id,name\n1,Sample One"), "?columns=ni").text())
                .contains("Nothing is imported yet");
        assertThat(students()).isEmpty();
    }

    @Test
    void uploadsPastTheLimitAndFilesThatAreNoTableAreRefusedInWords() {
        for (int bytes : List.of((10 << 20) + 1, 12 << 20)) {
            Reply tooLarge = preview(new byte[bytes]);
            assertThat(tooLarge.status()).isEqualTo(413);
            assertThat(tooLarge.text()).contains("at most 10 MB");
        }
        assertThat(preview("%PDF-1.7").text()).contains("not a table");
    }

    @Test
    void sixHundredStudentsArePagedSearchedAndInvited() {
        confirm(preview(IntStream.range(0, 599)
                .mapToObj(i -> "%04d,Sample S%03d".formatted(i, i))
                .collect(Collectors.joining("\n", "id,name\n", "\n0599,=1+1 <b>"))));
        Reply last = instructor.get(course.path("/people?page=99"));
        assertThat(last.html().select("tbody tr")).hasSize(50);
        assertThat(last.text()).contains("Page 12 of 12");
        assertThat(instructor
                        .get(course.path("/people?q=%3Cb"))
                        .html()
                        .select("tbody th")
                        .eachText())
                .containsExactly("=1+1 <b>");

        Reply list = instructor.get(course.path("/people/invitations?format=CSV"));
        List<Table.Row> rows = TableFile.read(list.bytes()).rows();
        assertThat(list.body()).contains(",'=1+1");
        assertThat(rows.stream().skip(1).map(row -> row.cell(3))).hasSize(600).doesNotHaveDuplicates();
        assertThat(visitor().get(rows.get(600).cell(3)).text())
                .contains(rows.get(600).cell(1));
        assertThat(TableFile.read(instructor
                                .get(course.path("/people/invitations"))
                                .bytes())
                        .rows()
                        .get(600)
                        .cell(3))
                .isEqualTo(rows.get(600).cell(3));
    }

    @Test
    void thoseWhoDroppedOutAreNamedAndTickedIfTheFileSaysSo() {
        confirm(preview("id,name,group\n1,Sample One,A\n2,Sample Two,A\n3,Sample Three,A"));
        Reply preview = preview("id,name,group,Status\n1,Sample One,B,angemeldet\n2,Sample Two,A,abgemeldet");
        assertThat(preview.html().select("#absent").text()).contains("Sample Two", "Sample Three");
        assertThat(preview.html().select("#absent label:has([checked])").text())
                .contains("Sample Two")
                .doesNotContain("Three");
        assertThat(preview.text()).contains("Group: A → B");
        assertThat(confirm(preview).text()).contains("1 withdrawn");
        assertThat(students()).extracting(Student::studentId).containsExactly("1", "3");

        Reply again = preview("id,name\n2,Sample Two");
        FormElement form = again.html().expectForm(".roster-preview");
        form.select("[name=reinstate], [name=withdrawAll]").attr("checked", "");
        instructor.submit(form, "seen", form.select("[name=seen]").val());
        assertThat(students()).extracting(Student::studentId).containsExactly("2");
        assertThat(roster.notEnrolled(course.id())).hasSize(2);
    }
}
