package org.hyperstat.db.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.hyperstat.db.Contents;
import org.hyperstat.db.Database;
import org.hyperstat.db.DatabaseException;
import org.hyperstat.db.Engine;
import org.hyperstat.db.Schema;
import org.hyperstat.db.Sql;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupTest {
    @TempDir
    Path folder;

    private Path released;

    @BeforeEach
    void unpack() throws IOException {
        released = Contents.firstRelease(folder);
    }

    @Test
    void everyRowAndEveryNextIdMovesToPostgresAndBack() throws IOException {
        Database original = restored(released, Engine.H2);
        JdbcClient jdbc = JdbcClient.create(original.connections());
        jdbc.sql("UPDATE assignment SET instructions = ?, penalty = ?, late_deduction = ?, opens_at = ?")
                .params(
                        " \"δ₁₁\" \\ 🏗\r\n\t",
                        0.1 + 0.2,
                        Double.MIN_VALUE,
                        Sql.timestamp(Instant.parse("2027-03-28T01:30:00.123456Z")))
                .update();
        long deleted = newAccount(original, "deleted");
        jdbc.sql("DELETE FROM account WHERE id = ?").param(deleted).update();

        Database moved = restored(backup(original), Engine.POSTGRES);
        Database back = restored(backup(moved), Engine.H2);

        assertThat(Contents.of(original)).isEqualTo(Contents.of(moved)).isEqualTo(Contents.of(back));
        assertThat(Contents.of(back).values().stream().mapToLong(List::size).sum())
                .isGreaterThanOrEqualTo(BackupFile.check(released).rows());
        assertThat(newAccount(moved, "next"))
                .isEqualTo(newAccount(back, "next"))
                .isEqualTo(deleted + 1);
        assertThatThrownBy(() -> BackupFile.check(released).restoreInto(moved)).hasMessageContaining("is not empty");
    }

    @ParameterizedTest
    @EnumSource
    void whatChangesDuringABackupIsNotInIt(Engine engine) throws IOException {
        Database database = restored(released, engine);
        JdbcClient jdbc = JdbcClient.create(database.connections());
        // Too much for any buffer, so that it is written before the tables that depend on assignments are read.
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        jdbc.sql("UPDATE assignment SET instructions = ?")
                .param(HexFormat.of().formatHex(noise))
                .update();
        Map<String, List<String>> before = Contents.of(database);

        Path file = folder.resolve("busy");
        Backup.write(database, new FilterOutputStream(Files.newOutputStream(file)) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (length > 100) {
                    jdbc.sql("DELETE FROM attempt").update();
                }
                out.write(bytes, offset, length);
            }
        });

        assertThat(Contents.of(database).get("step_result")).isEmpty();
        assertThat(Contents.of(restored(file, Engine.H2))).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void aBackupOfAnOlderSchemaIsMigratedAndANewerDatabaseIsRefused(Engine engine) throws IOException {
        Database old = Engine.H2.emptyDatabase();
        Schema.migrate(old, 3);
        newAccount(old, "early");
        Database database = restored(backup(old), engine);
        assertThat(Contents.of(database))
                .containsKey("attempt")
                .containsEntry("account", Contents.of(old).get("account"));

        JdbcClient.create(database.connections())
                .sql("UPDATE " + Schema.HISTORY + " SET version = '999' WHERE version = ?")
                .param(Integer.toString(Schema.latest()))
                .update();
        assertThatThrownBy(() -> Schema.migrate(database)).hasMessageContaining("belongs to a newer release");
        assertThatThrownBy(() -> backup(database)).hasMessageContaining("belongs to a newer release");
    }

    @ParameterizedTest
    @EnumSource
    void aRestoreThatFailsLateLeavesNoRowAndCanBeTriedAgain(Engine engine) throws IOException {
        Database database = engine.emptyDatabase();
        BackupFile misfit = BackupFile.check(edited(text -> text.replace("\"voided_step\"", "\"unknown\"")));
        assertThatThrownBy(() -> misfit.restoreInto(database)).hasMessageContaining("differ in unknown");
        assertThat(Contents.of(database).values()).allMatch(List::isEmpty);
        BackupFile.check(released).restoreInto(database);
        assertThat(Contents.of(database).get("attempt")).isNotEmpty();
    }

    @Test
    void aFileThatIsCutOrChangedAnywhereIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(released);
        // The first ten bytes are gzip's header, which no checksum covers.
        for (int place = whole.length - 1; place >= 10; place -= 1 + (whole.length - place) / 8) {
            byte[] changed = whole.clone();
            changed[place] ^= 1;
            // A changed bit can make deflate copy the same text from another place, which damages nothing.
            while (unpackAlike(changed, whole)) {
                changed[place]++;
            }
            for (byte[] bad : List.of(changed, Arrays.copyOf(whole, place))) {
                Path file = Files.write(folder.resolve("bad"), bad);
                assertThatThrownBy(() -> BackupFile.check(file), "at byte %d", place)
                        .isInstanceOf(DatabaseException.class);
            }
        }
    }

    private static boolean unpackAlike(byte[] one, byte[] other) {
        try (InputStream first = new GZIPInputStream(new ByteArrayInputStream(one));
                InputStream second = new GZIPInputStream(new ByteArrayInputStream(other))) {
            return Arrays.equals(first.readAllBytes(), second.readAllBytes());
        } catch (IOException damaged) {
            return false;
        }
    }

    @Test
    void aFileThatIsNoWholeBackupOfThisReleaseIsCalledWhatItIs() throws IOException {
        assertRefused(edited(text -> text.substring(0, text.lastIndexOf("{\"rows\""))), "cut short or damaged");
        assertRefused(edited(text -> text.replaceFirst("\n\\[.*", "")), "cut short or damaged");
        assertRefused(edited(text -> text.replaceFirst("\"schema\":\\d+", "\"schema\":999")), "newer release");
        assertRefused(edited(text -> text.replaceFirst("Backup\":1", "Backup\":2")), "newer release");
        assertRefused(Files.writeString(folder.resolve("roster.csv"), "id,name"), "is not a backup");
    }

    private static void assertRefused(Path file, String reason) {
        assertThatThrownBy(() -> BackupFile.check(file))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining(reason);
    }

    private Path edited(UnaryOperator<String> edit) throws IOException {
        Path file = folder.resolve("edited");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(released));
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(edit.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private Path backup(Database database) throws IOException {
        Path file = Files.createTempFile(folder, "backup", "");
        Backup.write(database, Files.newOutputStream(file));
        return file;
    }

    private static Database restored(Path file, Engine engine) throws IOException {
        Database database = engine.emptyDatabase();
        BackupFile.check(file).restoreInto(database);
        return database;
    }

    private static long newAccount(Database database, String login) {
        return new Accounts(JdbcClient.create(database.connections()))
                .create(login, "Sample", Privilege.NONE, null)
                .id();
    }
}
