package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Counting;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Zeros;

/** Poses a {@link ForceProblem}: degree, primary system, states, coefficients, redundants, results, diagrams. */
final class ForceExercise {
    private static final Wording WORDS = ForceFields.WORDS;
    private static final String DEGREE = "degree";

    private final ForceProblem problem;
    private final ForceWorking working;
    private final Structure structure;
    private final Givens givens;
    private final List<NumberStep> results;
    private final ResultSteps resultSteps;

    private ForceExercise(ForceProblem problem, ForceWorking working) {
        this.problem = problem;
        this.working = working;
        this.structure = working.structure();
        this.givens = new Givens(structure, problem.reference());
        this.resultSteps = new ResultSteps(structure, working.result(), working::superposed);
        this.results = problem.results().stream().map(resultSteps::number).toList();
    }

    static Exercise of(ForceProblem problem, Depth depth) {
        ForceExercise model = new ForceExercise(
                problem, ForceWorking.of(Scope.WHOLE, problem.structure(), problem.reference(), List.of(), depth));
        return model.exercise()
                .withFlaws(Stream.concat(model.working.flaws().stream(), Zeros.among(model.results).stream())
                        .toList());
    }

    private Exercise exercise() {
        List<Part> parts =
                new ArrayList<>(List.of(Part.of(WORDS.text("degree.heading"), Text.EMPTY, List.of(degree()))));
        parts.addAll(working.parts(own -> new ForceExercise(problem, own).exercise()));
        if (!results.isEmpty()) {
            parts.add(Part.of(WORDS.text("results.heading"), WORDS.text("results.instruction"), results));
        }
        if (!problem.diagrams().isEmpty()) {
            parts.add(resultSteps.diagrams(problem.diagrams()));
        }
        boolean displacements = problem.results().stream()
                .anyMatch(quantity -> ResultSteps.component(quantity).isDisplacement());
        Text title = structure.title().isEmpty() ? WORDS.text("title") : Text.literal(structure.title());
        return new Exercise(
                title,
                structure,
                ResultSteps.marked(givens.drawing(), structure, problem.results()),
                List.of(Text.of(WORDS.text("task"), givens.statement(displacements)), givens.signs()),
                parts,
                this::solution);
    }

    private NumberStep degree() {
        Value value = Value.of(working.degree())
                .withSlips(() -> Counting.of(structure).slips());
        return NumberStep.integer(DEGREE, WORDS.text("degree.label"), Text.math("n"), value)
                .being(Quantity.Count.DEGREE, 1);
    }

    private List<Passage> solution() {
        ForcePassages passages = working.passages();
        List<Block> counting = new ArrayList<>(Counting.of(structure).working());
        counting.add(new Block.Result(DEGREE));
        List<Passage> all = new ArrayList<>(List.of(new Passage(WORDS.text("degree.heading"), counting)));
        all.addAll(passages.upToRedundants());
        List<Block> superposition = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.superposition"))));
        for (int i = 0; i < results.size(); i++) {
            superposition.addAll(
                    passages.working(problem.results().get(i), results.get(i).symbol()));
            superposition.add(new Block.Result(results.get(i).id()));
        }
        if (!results.isEmpty()) {
            all.add(new Passage(WORDS.text("results.heading"), superposition));
        }
        all.add(resultSteps.finalDiagrams(problem.diagrams()));
        all.add(passages.check());
        return all;
    }
}
