package org.hyperstat.catalogue;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.file.StructureJson;
import tools.jackson.databind.JsonNode;

/**
 * What an exercise asks of a student, in terms that compare between variants.
 *
 * @param steps the id, kind and points of each step, in order
 * @param effort a count of the members and loads to deal with, the steps to answer and the stretches to draw
 */
public record Demands(int degree, List<String> steps, int effort) {
    public static Demands of(Exercise exercise) {
        JsonNode structure = StructureJson.write(exercise.structure());
        int answers = exercise.steps().stream()
                .mapToInt(step -> step.match(
                        number -> 1,
                        choice -> 1,
                        redundants -> 1,
                        diagram -> diagram.stretches().size()))
                .sum();
        return new Demands(
                (int) Math.round(ModelAnalysis.of(exercise.structure()).value(Quantity.Count.DEGREE)),
                stepsOf(exercise),
                structure.path("members").size() + structure.path("loads").size() + answers);
    }

    /** The {@link #steps} alone, which need no solver. */
    public static List<String> stepsOf(Exercise exercise) {
        return exercise.steps().stream()
                .map(step -> step.id() + " " + step.kind() + " " + step.points())
                .toList();
    }

    /**
     * Whether a higher degree means more work. It does not where the student counts and chooses, and solves nothing.
     */
    public static boolean dependOnDegree(Exercise exercise) {
        return exercise.steps().stream().noneMatch(step -> step.kind().isCount())
                || exercise.steps().stream()
                        .anyMatch(step -> step.match(
                                number -> number.kind().isMeasured() && number.source() != null,
                                choice -> false,
                                redundants -> true,
                                diagram -> true));
    }
}
