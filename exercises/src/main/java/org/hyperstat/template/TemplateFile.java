package org.hyperstat.template;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hyperstat.catalogue.KeyCheck;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Numbers;
import org.hyperstat.document.Value;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Disagreement;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** A template as it is written. It puts values into the structure, and has the method pose and check the problem. */
final class TemplateFile {
    private static final List<String> STRUCTURE_KEYS =
            List.of("title", "kind", "nodes", "members", "hinges", "supports", "loads");
    private static final List<String> OWN_KEYS = Stream.concat(
                    Stream.of("method", "parameters", "conditions"), Method.KEYS.stream())
            .toList();

    private final Fields file;
    private final Value structure;
    private final Method method;
    private final Parameters parameters;
    private final Map<String, Expression> expressions = new ConcurrentHashMap<>();

    TemplateFile(String source) {
        if (source.length() > Limits.MAX_CHARACTERS) {
            throw new DocumentException(Template.WORDS.verbatim("limit.characters", Limits.MAX_CHARACTERS));
        }
        // Text from a Mac may spell ü as u and an accent, which is no letter in a name.
        Value root = Document.parse(Normalizer.normalize(source, Normalizer.Form.NFC));
        root.child("live").ifPresent(live -> {
            throw live.fault(Template.WORDS.verbatim("method.live"));
        });
        file = root.fields(
                Stream.concat(STRUCTURE_KEYS.stream(), OWN_KEYS.stream()).toList());
        Limits.check(root, file);
        structure = root.without(OWN_KEYS.toArray(String[]::new));
        method = Method.of(file);
        parameters = new Parameters(file);
    }

    String title() {
        return file.optional("title")
                .filter(title -> !title.isNothing())
                .map(title -> title.text().strip())
                .orElse("");
    }

    Method method() {
        return method;
    }

    /** Whatever goes wrong is a result, since other values may do better. */
    Draw draw(Dice dice) {
        Map<String, Double> values = Map.of();
        try {
            values = parameters.draw(dice);
            parameters.requireFinite(values);
            return judged(values, new Instance(file, structure, numbers(values)));
        } catch (DocumentException fault) {
            return new Draw.Failed(values, Trial.Cause.FAULT, fault.line(), fault.reasonText());
        }
    }

    private Numbers numbers(Map<String, Double> values) {
        return written -> expressions
                .computeIfAbsent(written, text -> ExpressionParser.expression(text, parameters.names()))
                .value(values);
    }

    private Draw judged(Map<String, Double> values, Instance instance) {
        try {
            Optional<Text> motion = motion(instance.model());
            if (motion.isPresent()) {
                return new Draw.Failed(values, Trial.Cause.UNSTABLE, lineOf("supports"), motion.get());
            }
            return posed(values, method.problem(instance));
        } catch (StructureException fault) {
            throw instance.locate(fault);
        } catch (Disagreement | IllegalStateException | IllegalArgumentException unchecked) {
            // Sizes that are many powers of ten apart leave too few figures for the two solvers to agree.
            return new Draw.Failed(
                    values,
                    Trial.Cause.ILL_CONDITIONED,
                    lineOf("members"),
                    Template.WORDS.text("reason.unchecked", Worded.textOf(unchecked)));
        }
    }

    private Draw posed(Map<String, Double> values, Problem problem) {
        Exercise exercise = problem.pose();
        for (Flaw flaw : exercise.flaws()) {
            if (flaw.kind() == Flaw.Kind.ILL_CONDITIONED) {
                Text reason = method == Method.FORCE
                        ? Text.of(flaw.reason(), Template.WORDS.text("advice.redundants"))
                        : flaw.reason();
                return new Draw.Failed(values, Trial.Cause.ILL_CONDITIONED, lineOf("redundants"), reason);
            }
            if (flaw.kind() == Flaw.Kind.UNSUITABLE) {
                return new Draw.Failed(values, Trial.Cause.FAULT, lineOf("method"), flaw.reason());
            }
        }
        KeyCheck.verify(exercise);
        return new Draw.Posed(values, problem, exercise.flaws());
    }

    private static Optional<Text> motion(StructuralModel model) {
        if (!(model instanceof Structure plane)) {
            return ModelAnalysis.of(model).value(Quantity.Count.MECHANISMS) > 0
                    ? Optional.of(Template.WORDS.text("reason.movable"))
                    : Optional.empty();
        }
        try {
            Stability.of(plane).requireStable();
            return Optional.empty();
        } catch (StructureException mechanism) {
            return Optional.of(mechanism.text());
        }
    }

    private int lineOf(String key) {
        return file.optional(key).orElse(file.required("method")).line();
    }
}
