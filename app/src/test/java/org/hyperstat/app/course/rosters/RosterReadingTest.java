package org.hyperstat.app.course.rosters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.Table;
import org.hyperstat.app.platform.tables.TableFault;
import org.hyperstat.app.platform.tables.TableFile;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RosterReadingTest {
    private static final Messages MESSAGES = new Messages();

    private static RosterReading read(byte[] file) {
        Table table = TableFile.read(file);
        return RosterReading.of(table, RosterLayout.guess(table), false);
    }

    /** A slash stands for a line break. */
    private static RosterReading read(String rows) {
        return read(rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("org.hyperstat.app.course.rosters.SampleRosters#files")
    void aSampleSavedAsXlsxGivesTheSameStudents(String file) {
        List<List<Cell>> rows = TableFile.read(SampleRosters.bytes(file)).rows().stream()
                .map(row -> row.cells().stream().map(Cell::text).toList())
                .toList();
        RosterReading reading = read(TableFormat.XLSX.download("roster", rows).getBody());
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.students()).extracting(Student::studentId).isEqualTo(SampleRosters.IDS);
        assertThat(reading.students()).extracting(Student::name).isEqualTo(SampleRosters.NAMES);
    }

    @Test
    void canvasKeepsItsOwnIdAndTheSection() {
        assertThat(read(SampleRosters.bytes("canvas.csv")).students())
                .last()
                .isEqualTo(new Student(
                        "0012348",
                        "Ana María de la Muestra",
                        "de la Muestra, Ana María",
                        "s0012348@example.edu",
                        "Section 1",
                        "73"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0012345,Erika Mustermann,e@example.edu                                    | 0012345
            1;Mustermann;Erika;0012345                                                | 0012345
            Numer;Osoba/0012345;Erika Mustermann                                      | 0012345
            Nr.;Name;Vorname;Matrikel/1;Mustermann;Erika;0012345/Anzahl: 1            | 0012345
            First name,Last name,ID number,Email address/Erika,Mustermann,,E@example.edu | e@example.edu
            Last Name,First Name,Username,Student ID/Mustermann,Erika,em12,           | em12
            id,name/12345.0,Erika  Mustermann/id,name/12345,Erika Mustermann          | 12345
            id,name,role/7,Erika Mustermann,Student/8,Max Beispiel,Non-editing teacher | 7
            Student,ID,SIS Login ID/"Mustermann, Erika",70,em12/"Student, Test",99,5f2c | em12
            id,name/7,Erika Mustermann/8,Beispiel_PreviewUser                         | 7
            Submission number,Matriculation No. of student,Student's name/100001,0012345,Erika Mustermann | 0012345
            Abgabe;Numer;Osoba/100001;0012345;Erika Mustermann                        | 0012345
            First name,Last name,ID number,Email address,Last downloaded from this course/Erika,Mustermann,,e@example.edu,1790000000 | e@example.edu
            '# Matrikelnummer;Nachname;Vorname/0012345;Mustermann;Erika'              | 0012345
            '# Vorname, Nachname, Matrikelnummer/Erika;Mustermann;0012345/Erika;Mustermann;0012345' | 0012345
            Username,Last Name,First Name/#em12,Mustermann,Erika                      | em12
            id,name,group/7,Erika Mustermann,Tutorium 2/8,Max Beispiel,Tutor          | 7
            id,name,Fach,Art/7,Erika Mustermann,Teacher education,/8,Max Beispiel,,Dozentin | 7
            id,name,Rolle,Status/7,Erika Mustermann,Student,angemeldet/8,Max Beispiel,Student,Abgemeldet | 7
            """)
    void otherShapesAreRecognised(String rows, String id) {
        RosterReading reading = read(rows);
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.students())
                .extracting(student -> student.studentId() + " " + student.name())
                .containsExactly(id + " Erika Mustermann");
    }

    @Test
    void aColumnThatWasGuessedIsSaidSo() throws IOException {
        assertThat(read("Numer;Name/0012345;Erika Mustermann").guesses())
                .extracting(note -> note.text(MESSAGES, Locale.ENGLISH))
                .singleElement()
                .asString()
                .contains("Column 1 (Numer)", "student IDs");
        assertThat(SampleRosters.files())
                .allSatisfy(file -> assertThat(read(SampleRosters.bytes(file)).guesses())
                        .extracting(TableFault::key)
                        .isSubsetOf("roster.guessed.EMAIL"));
    }

    @Test
    void onlyAFamilyNameBeforeItsCommaIsTurnedRound() {
        assertThat(read("id;name/1;Sample, Max/2;Max Sample, Jr./3;Sample, Jr., Max")
                        .students())
                .extracting(Student::name)
                .containsExactly("Max Sample", "Max Sample, Jr.", "Sample, Jr., Max");
    }

    @Test
    void aRealStudentIsNotLeftOutForTheirName() {
        assertThat(read("name,id/Test Student,0012345/Sum Sample,0012346/Stand Sample,em")
                        .students())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,name/1,A B//,C D              | Row 4: “C D” has no student ID. See column 1 (id).
            id,name/1,A B/2,                 | Row 3: The ID “2” has no name.
            id,name/007,A B/7,C D            | Row 3: The ID 7 is in row 2 too, for A B
            id,name,email/1,A B,a.example.edu | Row 2: “a.example.edu” is not an email address. See column 3 (email).
            id;name/1,23457E+11;A B          | Row 2: A spreadsheet has rounded the ID
            id,name/1,A B/2,Muster, Erika    | Row 3: It has more cells than the 2 headings.
            id,name/1,"A B/2,C D"            | Row 2: A cell has a line break
            name,group/A B,1                 | Row 1: No column has student IDs
            id,points/1,5                    | Row 1: No column has names.
            id,name                          | The file has no students.
            """)
    void aFaultNamesItsRowAndCause(String rows, String message) {
        assertThat(read(rows).faults()).singleElement().satisfies(fault -> {
            assertThat(fault.text(MESSAGES, Locale.ENGLISH)).startsWith(message);
            assertThat(fault.text(MESSAGES, Locale.GERMAN)).doesNotContain("Row", "{");
        });
    }

    @Test
    void theLimitsAreExact() {
        String full = IntStream.rangeClosed(1, 20_000)
                .mapToObj(i -> i + ",Sample Student")
                .collect(Collectors.joining("/", "id,name/", ""));
        assertThat(read(full).faults()).isEmpty();
        assertThat(read(full + "/20001,Sample Student").faults())
                .extracting(TableFault::key)
                .containsExactly("roster.tooMany");
        assertThat(read("id,name/1," + "x".repeat(200)).faults()).isEmpty();
        assertThat(read("id,name/1," + "x".repeat(201)).faults())
                .extracting(TableFault::key)
                .containsExactly("roster.nameTooLong");
    }
}
