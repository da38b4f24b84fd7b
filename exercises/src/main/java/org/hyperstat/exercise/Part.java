package org.hyperstat.exercise;

import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Steps under one heading.
 *
 * @param instruction what to do, or {@link Text#EMPTY}
 * @param drawings shown with the steps, such as the primary system
 * @param follows the id of the {@link RedundantsStep} on whose answer these steps and drawings depend
 */
public record Part(
        Text heading,
        Text instruction,
        List<Drawing> drawings,
        List<Step> steps,
        @Nullable String follows) {
    public Part {
        drawings = List.copyOf(drawings);
        steps = List.copyOf(steps);
    }

    public static Part of(Text heading, Text instruction, List<? extends Step> steps) {
        return new Part(heading, instruction, List.of(), List.copyOf(steps), null);
    }

    public static List<Step> stepsOf(List<Part> parts) {
        return parts.stream().flatMap(part -> part.steps().stream()).toList();
    }

    public Part showing(Drawing... shown) {
        return new Part(heading, instruction, List.of(shown), steps, follows);
    }

    public Part following(@Nullable String choice) {
        return new Part(heading, instruction, drawings, steps, choice);
    }

    Part withPrescribedRedundants() {
        return new Part(
                heading,
                instruction,
                drawings,
                steps.stream().filter(step -> step.asRedundants().isEmpty()).toList(),
                null);
    }

    boolean isEmpty() {
        return steps.isEmpty() && drawings.isEmpty();
    }
}
