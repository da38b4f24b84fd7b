package org.hyperstat.app.authoring.templates;

import java.util.List;
import java.util.stream.LongStream;
import org.hyperstat.app.authoring.assignments.TaskPreview;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Rules;
import org.hyperstat.template.Template;
import org.hyperstat.template.Trial;

/**
 * What the editor shows of a template.
 *
 * @param first one variant in full
 * @param further the drawings of other variants
 */
record TemplateSamples(Trial trial, TaskPreview first, List<Drawing> further) {
    static final int COUNT = 5;

    static TemplateSamples of(Template template, long firstSeed, Rules rules) {
        List<Exercise> exercises = LongStream.range(firstSeed, firstSeed + COUNT)
                .mapToObj(seed -> Catalogue.variant(template, 1, seed).exercise())
                .toList();
        return new TemplateSamples(
                template.trial(),
                TaskPreview.of(exercises.get(0), exercises.get(0).points(), rules),
                exercises.stream().skip(1).map(Exercise::drawing).toList());
    }
}
