package org.hyperstat.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hyperstat.app.course.rosters.SampleRosters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RosterCommandTest {
    @ParameterizedTest
    @MethodSource("org.hyperstat.app.course.rosters.SampleRosters#files")
    void everySampleGivesTheSameFourStudents(String file) {
        CommandRun run = CommandRun.of("roster", SampleRosters.FOLDER.resolve(file), "--json");
        assertThat(run.status()).isZero();
        assertThat(run.jsonLines())
                .extracting(line -> line.get("id").asString())
                .isEqualTo(SampleRosters.IDS);
        assertThat(run.jsonLines())
                .extracting(line -> line.get("name").asString())
                .isEqualTo(SampleRosters.NAMES);
        // These three files have no addresses.
        assertThat(run.jsonLines())
                .extracting(line -> line.get("email").asString())
                .isEqualTo(SampleRosters.IDS.stream()
                        .map(id -> file.matches("(blackboard|his|staff-in).*") ? "" : "s" + id + "@example.edu")
                        .toList());
    }

    @Test
    void peopleAreShownTheColumnsAndWhatWasLeftOut() {
        assertThat(CommandRun.of("roster", SampleRosters.FOLDER.resolve("canvas.csv"))
                        .out())
                .containsPattern("SIS User ID +→ Student ID")
                .contains(
                        "Students (4)",
                        "Row 3: “Points Possible” is not a student",
                        "Row 8: Test Student is the platform’s test student");
    }

    @Test
    void aScriptIsToldWhatWasLeftOut() {
        assertThat(CommandRun.of("roster", SampleRosters.FOLDER.resolve("canvas.csv"), "--json")
                        .err())
                .contains("Row 8: Test Student is the platform’s test student");
    }

    @Test
    void aSpreadsheetsErrorIsNeitherAStudentNorAFootnote(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("errors.csv"), "id,name,remark\n#1001,Sample One,#N/A\n#NV,Sample Two,\n3,#BEZUG!,\n");

        assertThat(CommandRun.of("roster", file, "--json").err())
                .hasLineCount(2)
                .contains(
                        "Row 3: A cell has the spreadsheet’s error #NV",
                        "Row 4: A cell has the spreadsheet’s error #BEZUG!");
    }

    @Test
    void aFaultNamesItsRowAndNoStudentIsPrinted(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("faulty.csv"), "id,name\n1,Sample One\n\n,Sample Two\n");
        CommandRun run = CommandRun.of("roster", file, "--json");
        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains("faulty.csv: Row 4: “Sample Two” has no student ID");
        assertThat(CommandRun.of("roster", file, "--json", "--skip-without-id").jsonLines())
                .hasSize(1);
        assertThat(CommandRun.of("roster", folder.resolve("none.csv")).err()).contains("no such file");
    }
}
