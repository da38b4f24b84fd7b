package org.hyperstat.app.course.rosters;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The rosters among the test resources. Each holds the same four students. */
public final class SampleRosters {
    public static final Path FOLDER = Path.of("src/test/resources/rosters").toAbsolutePath();
    public static final List<String> IDS = List.of("0012345", "0012346", "0012347", "0012348");
    public static final List<String> NAMES =
            List.of("Erika Mustermann", "Jürgen Müller-Weiß", "Zoé D'Exemple", "Ana María de la Muestra");

    private SampleRosters() {}

    public static List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    public static byte[] bytes(String file) {
        try {
            return Files.readAllBytes(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
