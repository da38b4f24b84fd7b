package org.hyperstat.topic.symmetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Terms;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.force.ForceWorking;
import org.hyperstat.topic.force.Scope;
import org.hyperstat.topic.statics.EarlierForces;
import org.hyperstat.topic.statics.EquilibriumTerms;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;

/** Poses a {@link SymmetryFrameProblem}: each part system by the force method, and then their superposition. */
final class SymmetryFrameExercise {
    private static final Wording WORDS = SymmetryTopic.WORDS;
    private static final List<Component> DIAGRAMS = List.of(Component.M);

    private final SymmetryFrameProblem problem;
    private final Structure structure;
    private final Response whole;
    private final List<SolvedPart> parts;
    /** For each part, by its mark: the steps that ask for its forces. */
    private final Map<String, Map<Quantity.Local, NumberStep>> partResults = new HashMap<>();

    private final ResultSteps resultSteps;
    private final List<NumberStep> results;

    SymmetryFrameExercise(SymmetryFrameProblem problem, Response whole, List<SolvedPart> parts) {
        this(problem, whole, parts, Map.of());
    }

    /** {@code unchanged} has the steps of those parts that a new choice of redundants leaves as they were. */
    private SymmetryFrameExercise(
            SymmetryFrameProblem problem,
            Response whole,
            List<SolvedPart> parts,
            Map<String, Map<Quantity.Local, NumberStep>> unchanged) {
        partResults.putAll(unchanged);
        this.problem = problem;
        this.structure = problem.structure();
        this.whole = whole;
        this.parts = parts;
        parts.forEach(part -> partResults.computeIfAbsent(part.system().mark(), mark -> resultsOf(part)));
        this.resultSteps = new ResultSteps(structure, whole, this::superposed);
        this.results = problem.results().stream().map(resultSteps::number).toList();
    }

    Exercise exercise() {
        List<Part> form = new ArrayList<>();
        parts.forEach(part -> form.addAll(formOf(part)));
        form.add(Part.of(WORDS.text("superposition.heading"), WORDS.text("superposition.instruction"), results));
        if (!problem.reference().axial()) {
            form.add(resultSteps.diagrams(DIAGRAMS));
        }
        Givens givens = new Givens(structure, problem.reference());
        Text title = structure.title().isEmpty() ? WORDS.text("symmetry-frame.title") : Text.literal(structure.title());
        boolean displacements = problem.results().stream()
                .anyMatch(result -> ResultSteps.component(result).isDisplacement());
        List<Text> statement = List.of(
                Text.of(
                        WORDS.text(problem.twoAxes() ? "frame.task.two" : "frame.task.one"),
                        givens.statement(displacements)),
                givens.signs());
        return new Exercise(
                title,
                structure,
                ResultSteps.marked(withAxes(givens.drawing()), structure, List.copyOf(problem.results())),
                statement,
                form,
                this::solution);
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(results));
        for (SolvedPart part : parts) {
            flaws.addAll(part.working() == null ? List.of() : part.working().flaws());
            flaws.addAll(Zeros.among(List.copyOf(asked(part).values())));
            if (asked(part).isEmpty()) {
                flaws.add(new Flaw(
                        Flaw.Kind.ACCIDENTAL_ZERO,
                        WORDS.text("flaw.idle", part.system().scope().name())));
            }
        }
        return flaws;
    }

    private List<Part> formOf(SolvedPart part) {
        Scope scope = part.system().scope();
        Part forces = Part.of(
                scope.heading(WORDS.text("forces.heading")),
                Text.EMPTY,
                List.copyOf(asked(part).values()));
        if (part.working() == null) {
            return List.of(
                    forces.showing(SystemDrawing.of(part.system().structure()).bare()));
        }
        Map<String, Map<Quantity.Local, NumberStep>> others = new HashMap<>(partResults);
        others.remove(scope.mark());
        Function<ForceWorking, Exercise> reposed = own -> new SymmetryFrameExercise(
                        problem,
                        whole,
                        parts.stream()
                                .map(other -> other.equals(part) ? SolvedPart.of(part.system(), own) : other)
                                .toList(),
                        others)
                .exercise();
        return Stream.concat(part.working().parts(reposed).stream(), Stream.of(forces))
                .toList();
    }

    /** The forces of a part system from which the asked results are put together. */
    private Map<Quantity.Local, NumberStep> resultsOf(SolvedPart part) {
        Structure system = part.system().structure();
        EarlierForces earlier = new EarlierForces(system);
        Map<Quantity.Local, NumberStep> steps = new LinkedHashMap<>();
        problem.results().stream()
                .filter(Quantity.Local.class::isInstance)
                .flatMap(result -> part.system().counterpart((Quantity.Local) result).stream())
                .map(Counterpart::force)
                .distinct()
                .filter(force -> Value.of(part.result().value(force)).key() != 0)
                .forEach(force -> {
                    String plain = part.system().scope().prefix() + Symbols.id(system, force);
                    String id =
                            steps.values().stream().anyMatch(step -> step.id().equals(plain))
                                    ? plain + "_" + steps.size()
                                    : plain;
                    steps.put(
                            force,
                            NumberStep.number(
                                            id,
                                            Symbols.label(system, force),
                                            part.symbol(force),
                                            Symbols.unit(force.component()),
                                            earlier.add(id, force, part.value(force)))
                                    .being(force, Symbols.factor(force.component()), system));
                });
        return steps;
    }

    /** The second method: the parts must add up to what the whole structure gives. */
    void requirePartsToAddUp() {
        for (Quantity result : problem.results()) {
            Quantity.Local force = located(result);
            Value.requireAgreement(
                    force.toString(),
                    shares(force).stream()
                            .mapToDouble(share -> share.factor() * share.value().key())
                            .sum(),
                    key(force));
        }
    }

    /** An extreme is the value at its place. A wrong redundant moves that place too, but that changes it only to second order. */
    private Quantity.Local located(Quantity result) {
        if (!(result instanceof Quantity.AlongMember extreme)) {
            return (Quantity.Local) result;
        }
        Curve curve = whole.along(extreme.member(), extreme.component());
        return Quantity.atSection(
                extreme.member(),
                extreme.component(),
                (extreme.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).place());
    }

    private double key(Quantity.Local result) {
        return Symbols.factor(result.component()) * whole.value(result);
    }

    private Value superposed(Quantity result) {
        Quantity.Local force = located(result);
        Value value = Value.of(key(force))
                .from(() -> sums(shares(force)))
                .withTerms(() -> Terms.of(shares(force).stream()
                        .mapToDouble(share -> share.factor() * share.value().terms())))
                .withUnwrittenTermsUpTo(() -> new EquilibriumTerms(structure, whole).bound(force.component()));
        return result instanceof Quantity.AlongMember
                ? value
                : value.withSlips(() -> List.of(new Slip(
                        SymmetryTopic.ANTIMETRIC_SIGN,
                        "",
                        SymmetryTopic.hint(SymmetryTopic.ANTIMETRIC_SIGN),
                        sum(shares(force), this::asAsked, -1))));
    }

    /** From the parts' forces as the student gave them, from their redundants, and from their states as well. */
    private List<Rule> sums(List<Share> shares) {
        List<Rule> sums = new ArrayList<>(List.of(sum(shares, this::asAsked, 1)));
        int ways = shares.stream()
                .mapToInt(share -> share.value().rules().size())
                .max()
                .orElse(1);
        IntStream.range(0, ways).forEach(way -> sums.add(sum(shares, share -> share.rule(way), 1)));
        return sums;
    }

    private List<Share> shares(Quantity.Local force) {
        return parts.stream()
                .flatMap(part -> part.system().counterpart(force).stream()
                        .map(counterpart -> new Share(
                                part, counterpart.force(), counterpart.factor(), part.value(counterpart.force()))))
                .toList();
    }

    private Rule asAsked(Share share) {
        NumberStep step = asked(share.part()).get(share.force());
        return step == null ? share.value().rules().get(0) : Rule.of(step.id(), 1);
    }

    private static Rule sum(List<Share> shares, Function<Share, Rule> way, int antimetricSign) {
        Rule sum = Rule.constant(0);
        for (Share share : shares) {
            sum = sum.plus(
                    share.factor() * (share.part().system().isAntimetric() ? antimetricSign : 1), way.apply(share));
        }
        return sum;
    }

    private List<Passage> solution() {
        List<Block.Illustration> systems = parts.stream()
                .map(part -> new Block.Illustration(
                        new Givens(part.system().structure(), problem.reference()).drawing(),
                        part.system().scope().name()))
                .toList();
        List<Passage> passages = new ArrayList<>(List.of(Passage.of(
                WORDS.text("split.heading"),
                new Block.Paragraph(WORDS.text(problem.twoAxes() ? "solution.split.two" : "solution.split")),
                new Block.Paragraph(WORDS.text("solution.axis")),
                new Block.Illustrations(systems))));
        parts.forEach(part -> passages.addAll(solutionOf(part)));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.superposition"))));
        for (int i = 0; i < results.size(); i++) {
            StringBuilder sum = new StringBuilder();
            Quantity.Local force = located(problem.results().get(i));
            for (Share share : shares(force)) {
                String size = (Math.abs(share.factor()) == 1 ? "" : Figures.of(Math.abs(share.factor())) + " · ")
                        + Figures.factor(share.value().key());
                sum.append(share.factor() < 0 ? " − " : sum.isEmpty() ? " " : " + ")
                        .append(size);
            }
            Text symbol = results.get(i).symbol();
            Text left = force.equals(problem.results().get(i))
                    ? symbol
                    : Text.math("#1 = #2", symbol, Symbols.of(structure, force));
            blocks.add(new Block.Equation(Text.math("#1 =" + (sum.isEmpty() ? " 0" : sum), left)));
            blocks.add(new Block.Result(results.get(i).id()));
        }
        passages.add(new Passage(WORDS.text("superposition.heading"), blocks));
        passages.add(resultSteps.finalDiagrams(problem.reference().axial() ? List.of() : DIAGRAMS));
        parts.stream()
                .map(SolvedPart::working)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .ifPresent(working -> passages.add(working.passages().check()));
        return passages;
    }

    private List<Passage> solutionOf(SolvedPart part) {
        ForceWorking working = part.working();
        List<Passage> passages =
                new ArrayList<>(working == null ? List.of() : working.passages().upToRedundants());
        List<Block> blocks = new ArrayList<>(
                working == null ? List.of(new Block.Paragraph(WORDS.text("solution.determinate"))) : List.of());
        Structure system = part.system().structure();
        blocks.add(Block.Illustrations.of(
                problem.reference().axial()
                        ? DiagramDrawing.barForces(system, part.result())
                        : DiagramDrawing.of(system, part.result(), Component.M),
                part.system().scope().name()));
        asked(part).forEach((force, step) -> {
            if (working != null) {
                blocks.addAll(working.passages().working(force, step.symbol()));
            }
            blocks.add(new Block.Result(step.id()));
        });
        passages.add(new Passage(part.system().scope().heading(WORDS.text("forces.heading")), blocks));
        return passages;
    }

    private Map<Quantity.Local, NumberStep> asked(SolvedPart part) {
        return partResults.getOrDefault(part.system().mark(), Map.of());
    }

    private SystemDrawing withAxes(SystemDrawing drawing) {
        SystemDrawing one = Mirror.vertical(structure).drawnOn(drawing);
        return problem.twoAxes() ? Mirror.horizontal(structure).drawnOn(one) : one;
    }

    /** What one part adds to a force of the whole: factor × its own force. */
    private record Share(SolvedPart part, Quantity.Local force, double factor, Value value) {

        /** A determinate part has only one way. */
        Rule rule(int way) {
            return value.rules().get(Math.min(way, value.rules().size() - 1));
        }
    }
}
