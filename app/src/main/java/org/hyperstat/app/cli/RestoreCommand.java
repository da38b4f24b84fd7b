package org.hyperstat.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.hyperstat.app.platform.server.Backups;
import org.hyperstat.db.Database;
import org.hyperstat.db.backup.BackupFile;
import picocli.CommandLine.Command;

@Command(name = "restore", description = "Fill an empty database, H2 or PostgreSQL, from a backup of either.")
final class RestoreCommand extends DataCommand {
    @Override
    String run(Path file, Database database) throws IOException {
        BackupFile backup = BackupFile.check(file);
        backup.restoreInto(database);
        return done(backup, database.toString());
    }

    @Override
    String run(Path file, Path folder) throws IOException {
        BackupFile backup = BackupFile.check(file);
        Backups.restore(backup, folder);
        return done(backup, folder.toString());
    }

    private static String done(BackupFile backup, String target) {
        return "Restored " + backup.rows() + " rows into " + target;
    }
}
