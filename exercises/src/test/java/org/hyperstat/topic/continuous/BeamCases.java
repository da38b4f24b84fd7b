package org.hyperstat.topic.continuous;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;

/** The published beams, and the keys of exercises on them. */
public final class BeamCases {
    private BeamCases() {}

    public static Structure named(String name) {
        try (InputStream in = Objects.requireNonNull(BeamCases.class.getResourceAsStream("/cases/" + name + ".yaml"))) {
            return StructureFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .structure();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double key(Exercise exercise, String step) {
        return ((NumberStep) exercise.step(step).orElseThrow()).key();
    }
}
