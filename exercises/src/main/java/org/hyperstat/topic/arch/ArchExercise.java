package org.hyperstat.topic.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.force.ForcePassages;
import org.hyperstat.topic.force.ForceWorking;
import org.hyperstat.topic.force.Scope;
import org.hyperstat.topic.statics.Counting;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Zeros;
import org.hyperstat.topic.work.WorkIntegral;

/** Poses an {@link ArchProblem}: the steps of the force method, the results, and a culvert's influence ordinates. */
final class ArchExercise {
    private static final Wording WORDS = ArchTopic.WORDS;
    private static final String DEGREE = "degree";

    /** Half the default tolerance, which leaves the other half to the student's rounding. */
    private static final double SIMPSON_ERROR = 0.005;

    private final ArchProblem problem;
    private final ForceWorking working;
    private final Structure structure;
    private final List<Part> workingParts;
    private final ResultSteps resultSteps;
    private final List<NumberStep> results;
    private final Optional<CrownInfluence> influence;

    private ArchExercise(ArchProblem problem, ForceWorking working) {
        this.problem = problem;
        this.working = working;
        structure = working.structure();
        workingParts = working.parts(own -> new ArchExercise(problem, own).exercise()).stream()
                .map(this::withArcSlips)
                .toList();
        resultSteps = new ResultSteps(structure, working.result(), working::superposed);
        results = problem.results().stream().map(resultSteps::number).toList();
        influence = Optional.ofNullable(problem.unitForceAt())
                .map(position -> new CrownInfluence(problem, working, position));
    }

    static Exercise of(ArchProblem problem, Depth depth) {
        ArchExercise model = new ArchExercise(
                problem, ForceWorking.of(Scope.WHOLE, problem.structure(), problem.reference(), List.of(), depth));
        Exercise exercise = model.exercise().withFlaws(model.flaws());
        return problem.prescribesRedundants() ? exercise.withPrescribedRedundants() : exercise;
    }

    private Exercise exercise() {
        Value degree = Value.of(working.degree())
                .withSlips(() -> Counting.of(structure).slips());
        List<Part> parts = new ArrayList<>();
        parts.add(Part.of(
                WORDS.text("degree.heading"),
                Text.EMPTY,
                List.of(NumberStep.integer(DEGREE, WORDS.text("degree.label"), Text.math("n"), degree)
                        .being(Quantity.Count.DEGREE, 1))));
        parts.addAll(workingParts);
        parts.add(Part.of(WORDS.text("results.heading"), Text.EMPTY, results));
        influence.ifPresent(ordinates -> parts.add(ordinates.part()));
        Givens givens = new Givens(structure, problem.reference());
        return new Exercise(
                WORDS.text("title." + kind()),
                structure,
                ResultSteps.marked(givens.drawing(), structure, problem.results()),
                List.of(locale -> task().spans(locale), locale -> integration().spans(locale), givens.signs()),
                parts,
                this::solution);
    }

    /** Like the hints on integrating, it is written only when it is read, which marking does not do. */
    private Text task() {
        return Text.of(WORDS.text("task." + kind()), withoutTaper().statement(false), shape());
    }

    /** A vault's law of stiffness is told by the angle, together with its integrals. */
    private Givens withoutTaper() {
        Member vault = problem.vault();
        return new Givens(
                vault.haunchStart() == null
                        ? structure
                        : structure.toBuilder()
                                .change(vault.name(), member -> member.withHaunches(null, null))
                                .build(),
                problem.reference());
    }

    private String kind() {
        if (problem.unitForceAt() != null) {
            return "culvert";
        }
        if (problem.isParabolic()) {
            return "parabola";
        }
        return structure.members().size() > 1 && structure.members().stream().noneMatch(Member::isPrismatic)
                ? "ring"
                : "arch";
    }

    private Text shape() {
        List<Text> sentences = new ArrayList<>();
        for (Member member : structure.members()) {
            if (member.axis().shape() == Axis.Shape.ARC) {
                sentences.add(WORDS.text("shape.circle", member.name(), Unit.M.after(ArcStretch.radius(member))));
            }
        }
        sentences.add(WORDS.text("shape.places"));
        if (structure.loads().stream().anyMatch(load -> load instanceof Load.Line line && line.projected())) {
            sentences.add(WORDS.text("shape.projected"));
        }
        return Text.join(" ", sentences);
    }

    private Text integration() {
        if (problem.isParabolic()) {
            return WORDS.text("integrate.simpson", SimpsonTable.INTERVALS);
        }
        Member vault = problem.vault();
        if (ArcStretch.taper(vault) == 0) {
            return WORDS.text("integrate.circle", Elementary.formulas());
        }
        double taper = Value.of(ArcStretch.taper(vault)).key();
        return WORDS.text(
                "integrate.tapered",
                vault.name(),
                Text.math("ζ = EI_c/EI = 1 − " + (taper == 1 ? "" : "#1 ") + "\\text{sin}^2 φ", taper),
                ArcStretch.secondHalf(vault).integrals());
    }

    private Part withArcSlips(Part part) {
        ArcSlips slips = new ArcSlips(working::solution, problem.reference());
        ArcTerms terms = new ArcTerms(working::solution, problem.reference());
        List<Step> steps = part.steps().stream()
                .map(step -> step.asNumber()
                        .<Step>map(number -> quantity(number) instanceof Quantity.Delta delta
                                ? terms.addedTo(slips.addedTo(number, delta), delta)
                                : number)
                        .orElse(step))
                .toList();
        return new Part(part.heading(), part.instruction(), part.drawings(), steps, part.follows());
    }

    private List<NumberStep> steps(Predicate<Quantity> which) {
        return NumberStep.among(Part.stepsOf(workingParts)).stream()
                .filter(step -> which.test(quantity(step)))
                .toList();
    }

    private static Quantity quantity(NumberStep step) {
        return Objects.requireNonNull(step.source()).quantity();
    }

    private List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>(working.flaws());
        // Under a symmetric load the shear at the cut and its load term are exactly zero, and that is a lesson.
        flaws.removeIf(flaw -> flaw.kind() == Flaw.Kind.ACCIDENTAL_ZERO);
        List<NumberStep> solved = new ArrayList<>(steps(quantity ->
                quantity instanceof Quantity.X || (quantity instanceof Quantity.Delta delta && delta.k() == 0)));
        solved.removeIf(step -> step.key() == 0);
        solved.addAll(results);
        flaws.addAll(Zeros.among(solved));
        if (problem.isParabolic() && !(isCloseBySimpson(0) && isCloseBySimpson(1))) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.simpson")));
        }
        return flaws;
    }

    private boolean isCloseBySimpson(int k) {
        double exact = problem.reference().stiffness() * working.solution().delta(1, k);
        return Math.abs(simpson().delta(k) - exact) <= SIMPSON_ERROR * Math.abs(exact);
    }

    private SimpsonTable simpson() {
        return new SimpsonTable(problem.vault(), working.solution());
    }

    private List<Passage> solution() {
        ForcePassages passages = working.passages();
        List<Passage> all = new ArrayList<>();
        all.add(new Passage(
                WORDS.text("degree.heading"),
                Stream.concat(Counting.of(structure).working().stream(), Stream.of(new Block.Result(DEGREE)))
                        .toList()));
        all.addAll(List.of(primarySystem(passages), passages.states(), coefficients(), passages.equations()));
        List<Block> sums = new ArrayList<>();
        for (NumberStep result : results) {
            sums.addAll(
                    List.of(passages.superposition(quantity(result), result.symbol()), new Block.Result(result.id())));
        }
        all.addAll(List.of(
                new Passage(WORDS.text("results.heading"), sums), resultSteps.finalDiagrams(List.of()), check()));
        influence.ifPresent(ordinates -> all.add(ordinates.passage()));
        return all;
    }

    private Passage primarySystem(ForcePassages passages) {
        Passage chosen = passages.primarySystem();
        return new Passage(
                chosen.heading(),
                chosen.blocks().stream()
                        .filter(block -> !(problem.prescribesRedundants() && block instanceof Block.Result))
                        .toList());
    }

    private Passage coefficients() {
        ForceSolution solution = working.solution();
        ClosedForms forms = new ClosedForms(structure, problem.reference());
        List<Block> blocks = new ArrayList<>(
                problem.isParabolic()
                        ? List.of(
                                new Block.Paragraph(WORDS.text("solution.simpson")),
                                simpson().table())
                        : List.of(new Block.Paragraph(WORDS.text("solution.circle")), forms.table()));
        for (NumberStep step : steps(Quantity.Delta.class::isInstance)) {
            Quantity.Delta delta = (Quantity.Delta) quantity(step);
            List<Load> loads = delta.k() == 0 ? structure.loads() : List.of();
            blocks.addAll(
                    problem.isParabolic()
                            ? List.of(simpson().sum(step.symbol(), delta.k()), new Block.Result(step.id()))
                            : forms.coefficient(
                                    step,
                                    solution.state(delta.i()),
                                    new WorkIntegral.State(solution.state(delta.k()), loads)));
        }
        return new Passage(WORDS.text("deltas.heading"), blocks);
    }

    private Passage check() {
        Text symbol = Text.math("EI_c δ_1");
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.check"))));
        if (problem.isParabolic()) {
            blocks.add(simpson().check(symbol));
        } else {
            WorkIntegral.State result = new WorkIntegral.State(working.result(), structure.loads());
            ClosedForms forms = new ClosedForms(structure, problem.reference());
            blocks.addAll(
                    ClosedForms.added(symbol, forms.lines(working.solution().state(1), result), 0));
        }
        return new Passage(WORDS.text("check.heading"), blocks);
    }
}
