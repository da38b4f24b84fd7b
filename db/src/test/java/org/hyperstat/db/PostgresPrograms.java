package org.hyperstat.db;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The PostgreSQL that is installed on this machine. It refuses to run as root, so root runs it as nobody. */
final class PostgresPrograms {
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));
    private static final int NOBODY = 65_534;

    /** Debian keeps the server's programs off the PATH, in a folder for each version. */
    private static final File DEBIAN = new File("/usr/lib/postgresql");

    private final Path programs = find();
    private final Path folder;

    /** @param folder where they are to work */
    PostgresPrograms(Path folder) throws IOException {
        this.folder = folder;
        if (ROOT) {
            Files.setAttribute(folder, "unix:uid", NOBODY);
        }
    }

    private static Path find() {
        Stream<Path> onPath =
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of);
        Stream<Path> ofDebian = Stream.ofNullable(DEBIAN.listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"));
        return Stream.concat(onPath, ofDebian)
                .filter(place -> Files.isExecutable(place.resolve("postgres")))
                .filter(place -> Files.isExecutable(place.resolve("initdb")))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "PostgreSQL's server is not installed, or not on the PATH (Debian: apt install postgresql)"))
                .toAbsolutePath();
    }

    /** Runs one of them to its end, in the folder. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder call =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        call.environment().keySet().retainAll(List.of("PATH"));
        Process process = call.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            Path log = folder.resolve("log");
            throw new IOException(program + " failed: " + output + (Files.exists(log) ? Files.readString(log) : ""));
        }
    }
}
