package org.hyperstat.grader;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Family;
import org.hyperstat.template.Template;

/** A family and its first variants of each level, drawn once for all contract tests. */
final class Sample {
    static final int SEEDS = Integer.getInteger("seeds", 12);

    private static final Path TEMPLATES = Path.of(System.getProperty("templates", "../examples/templates"));
    private static final Map<String, Sample> NAMED = new ConcurrentHashMap<>();

    private final String id;
    private Family family;
    private List<Variant> variants;

    private Sample(String id) {
        this.id = id;
    }

    static List<Sample> all() throws IOException {
        try (Stream<Path> files = Files.list(TEMPLATES)) {
            return Stream.concat(
                            Catalogue.topics().stream()
                                    .flatMap(topic -> topic.families().stream())
                                    .map(Sample::name),
                            files.map(file -> file.getFileName().toString()).sorted())
                    .filter(id -> id.matches(System.getProperty("family", ".*")))
                    .map(id -> NAMED.computeIfAbsent(id, Sample::new))
                    .toList();
        }
    }

    synchronized Family family() {
        if (family == null) {
            family = Catalogue.topics().stream()
                    .flatMap(topic -> topic.families().stream())
                    .filter(known -> name(known).equals(id))
                    .findFirst()
                    .orElseGet(() -> Template.read(TEMPLATES.resolve(id)));
        }
        return family;
    }

    /** The id, and after it the letter of a later revision, as in {@code stability-b}. */
    static String name(Family family) {
        return family.id() + (family.revision() == 1 ? "" : "-" + (char) ('a' + family.revision() - 1));
    }

    synchronized List<Variant> variants() {
        if (variants == null) {
            variants = Family.LEVELS.stream()
                    .flatMap(level -> drawn(level, 1, SEEDS))
                    .toList();
        }
        return variants;
    }

    /** The variants of that many seeds; those beyond the sample are not kept. */
    List<Variant> variants(int level, int seeds) {
        Stream<Variant> known = variants().stream()
                .filter(variant -> variant.code().level() == level)
                .limit(seeds);
        return Stream.concat(known, drawn(level, SEEDS + 1, seeds)).toList();
    }

    @Override
    public String toString() {
        return id;
    }

    private Stream<Variant> drawn(int level, int firstSeed, int lastSeed) {
        return LongStream.rangeClosed(firstSeed, lastSeed).mapToObj(seed -> Catalogue.variant(family(), level, seed));
    }
}
