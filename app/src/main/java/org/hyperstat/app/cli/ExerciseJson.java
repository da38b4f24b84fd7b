package org.hyperstat.app.cli;

import java.util.Locale;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.structure.file.StructureJson;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** An exercise with its keys as JSON: the lines of {@code generate}, and of an exam's {@code exercises.jsonl}. */
public final class ExerciseJson {
    private final Locale language;

    public ExerciseJson(Locale language) {
        this.language = language;
    }

    /** An exercise of the catalogue, with its code. */
    public ObjectNode of(Variant variant) {
        return of(variant.code(), variant.exercise());
    }

    ObjectNode of(Code code, Exercise exercise) {
        return Output.object()
                .put("code", code.toString())
                .put("family", code.family())
                .put("level", code.level())
                .put("seed", code.seed())
                .setAll(of(exercise));
    }

    /** Any exercise, such as one from a template. */
    public ObjectNode of(Exercise exercise) {
        ObjectNode json = Output.object().put("title", exercise.title().plain(language));
        ArrayNode statement = json.putArray("statement");
        exercise.statement().forEach(paragraph -> statement.add(paragraph.plain(language)));
        json.set("structure", StructureJson.write(exercise.structure()));
        ArrayNode steps = json.putArray("steps");
        for (Part part : exercise.parts()) {
            part.steps()
                    .forEach(step -> steps.add(
                            step(step, exercise).put("part", part.heading().plain(language))));
        }
        return json;
    }

    private ObjectNode step(Step step, Exercise exercise) {
        ObjectNode json = Output.object()
                .put("id", step.id())
                .put("kind", step.kind().toString())
                .put("points", step.points())
                .put("label", step.label().plain(language))
                .put("unit", "");
        step.handle(
                number -> addNumber(number, json),
                choice -> addChoice(choice, json),
                redundants -> addRedundants(redundants, json),
                diagram -> addDiagram(diagram, exercise, json));
        return json;
    }

    private void addNumber(NumberStep step, ObjectNode json) {
        json.put("unit", step.unit().toString()).put("symbol", step.symbol().plain(language));
        if (step.kind().isCount()) {
            json.put("key", Math.round(step.key()));
        } else {
            json.put("key", step.key());
        }
        NumberStep.Source source = step.source();
        if (source != null) {
            json.put("quantity", source.quantity().toString()).put("factor", source.factor());
            if (source.structure() != null) {
                json.set("structure", StructureJson.write(source.structure()));
            }
        }
    }

    private void addChoice(ChoiceStep step, ObjectNode json) {
        ArrayNode options = json.put("key", step.key().id()).putArray("options");
        step.options()
                .forEach(option -> options.addObject()
                        .put("id", option.id())
                        .put("label", option.label().plain(language)));
    }

    private void addRedundants(RedundantsStep step, ObjectNode json) {
        ArrayNode key = json.putArray("key");
        step.key().forEach(redundant -> key.add(redundant.toString()));
        ArrayNode candidates = json.putArray("candidates");
        step.releases()
                .candidates()
                .forEach(candidate -> candidates.add(candidate.released().toString()));
    }

    private static void addDiagram(DiagramStep step, Exercise exercise, ObjectNode json) {
        json.put("unit", step.unit().toString()).put("force", step.force().toString());
        if (step.state() != null) {
            json.put("state", step.state());
        }
        if (!step.structure().equals(exercise.structure())) {
            json.set("structure", StructureJson.write(step.structure()));
        }
        ArrayNode key = json.putArray("key");
        for (DiagramStep.Stretch stretch : step.stretches()) {
            key.addObject()
                    .put("member", stretch.member())
                    .put("from", stretch.from())
                    .put("to", stretch.to())
                    .put("start", stretch.start().key())
                    .put("end", stretch.end().key())
                    .put("shape", stretch.shape().toString());
        }
    }
}
