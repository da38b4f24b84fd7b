package org.hyperstat.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.hyperstat.app.platform.server.Backups;
import org.hyperstat.db.Database;
import picocli.CommandLine.Command;

@Command(name = "backup", description = "Write the whole installation to a new file. The server may be running.")
final class BackupCommand extends DataCommand {
    @Override
    String run(Path file, Database database) throws IOException {
        return done(Backups.take(database, file), database.toString(), file);
    }

    @Override
    String run(Path file, Path folder) throws IOException {
        return done(Backups.take(folder, file), folder.toString(), file);
    }

    private static String done(long rows, String source, Path file) {
        return "Wrote " + rows + " rows from " + source + " to " + file;
    }
}
