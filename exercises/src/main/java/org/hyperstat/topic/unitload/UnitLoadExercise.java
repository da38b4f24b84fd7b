package org.hyperstat.topic.unitload;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;
import org.hyperstat.topic.work.IntegralTerms;
import org.hyperstat.topic.work.WorkIntegral;

/** Poses a {@link UnitLoadProblem}: the virtual load, both states, each term of the work equation, and their sum. */
final class UnitLoadExercise {
    static final Wording WORDS = Wording.of(UnitLoadExercise.class);

    private static final String VIRTUAL_LOAD = "virtual_load";
    private static final String WORK = "work";
    private static final String DISPLACEMENT = "displacement";

    private final UnitLoadProblem problem;
    private final Structure structure;
    private final Structure virtualStructure;
    private final Reference reference;
    private final Component sought;
    private final WorkIntegral.State real;
    private final WorkIntegral.State virtual;
    private final AskedForces asked;
    private final List<WorkTerm> terms;
    private final List<NumberStep> termSteps;

    UnitLoadExercise(UnitLoadProblem problem, Depth depth) {
        this.problem = problem;
        this.structure = problem.structure();
        this.virtualStructure = problem.virtual();
        this.reference = problem.reference();
        this.sought = problem.sought().component();
        this.real = new WorkIntegral.State(ForceMethod.solve(structure).result(), structure.loads());
        this.virtual =
                new WorkIntegral.State(ForceMethod.solve(virtualStructure).state(0), virtualStructure.loads());
        this.terms = WorkEquation.terms(virtualStructure, virtual.forces(), structure, real.forces()).stream()
                .filter(term -> Value.of(term.value() * reference.stiffness()).key() != 0)
                .toList();
        this.asked = depth == Depth.FULL
                ? new WholeForces(problem, real.forces(), virtual.forces())
                : new LeadingOrdinates(problem, real.forces(), virtual.forces(), terms);
        this.termSteps = terms.stream().map(this::termStep).toList();
    }

    Exercise exercise() {
        NumberStep work = work();
        NumberStep displacement = displacement(work.key());
        List<Part> parts =
                new ArrayList<>(List.of(Part.of(WORDS.text("load.heading"), Text.EMPTY, List.of(virtualLoad()))));
        if (problem.isReduced()) {
            parts.add(Part.of(WORDS.text("real.heading"), WORDS.text("real.given"), List.of())
                    .showing(realDiagram()));
        } else if (!asked.real().isEmpty()) {
            parts.add(Part.of(WORDS.text("real.heading"), instruction("real.instruction"), asked.real()));
        }
        Part virtualPart = Part.of(
                WORDS.text("virtual.heading"),
                instruction(problem.isReduced() ? "virtual.reduced" : "virtual.instruction"),
                asked.virtual());
        if (problem.isReduced() || !virtualPart.steps().isEmpty()) {
            parts.add(
                    problem.isReduced()
                            ? virtualPart.showing(virtualSystem().with(SystemDrawing.Part.FIBRE))
                            : virtualPart);
        }
        parts.add(Part.of(
                WORDS.text("terms.heading"),
                WORDS.text("terms.instruction", Text.math(reference.symbol())),
                termSteps));
        parts.add(Part.of(WORDS.text("result.heading"), Text.EMPTY, List.of(work, displacement)));

        Givens givens = new Givens(structure, reference);
        List<Text> statement = List.of(
                Text.of(WORDS.text("task", label(), symbol()), givens.statement(true)),
                WORDS.text(reference.axial() ? "signs.truss" : "signs.frame"));
        Text title = structure.title().isEmpty() ? WORDS.text("title") : Text.literal(structure.title());
        return new Exercise(
                        title,
                        structure,
                        marked(givens.drawing()),
                        statement,
                        parts,
                        () -> solution(work, displacement))
                .withFlaws(flaws(work, displacement));
    }

    private Text instruction(String key) {
        return asked.instruction().equals(Text.EMPTY)
                ? WORDS.text(key)
                : Text.join(" ", List.of(WORDS.text(key), asked.instruction()));
    }

    private ChoiceStep virtualLoad() {
        List<ChoiceStep.Option> options = Stream.of("ux", "uy", "r", "kink")
                .map(id -> ChoiceStep.Option.of("for-" + id, WORDS.text("load." + id)))
                .toList();
        return ChoiceStep.of(
                VIRTUAL_LOAD,
                WORDS.text("load.label", symbol()),
                options,
                "for-" + (problem.relativeTo() == null ? sought : "kink"));
    }

    private NumberStep termStep(WorkTerm term) {
        Value value = Value.of(term.value() * reference.stiffness())
                .from(() -> asked.term(term))
                .withTerms(() -> reference.stiffness()
                        * new IntegralTerms(structure, virtual.forces(), real.forces()).of(List.of(term)))
                .withSlips(() -> integral(List.of(term)).slips().stream()
                        .filter(slip -> slip.result().formula().applyAsDouble(field -> 0) != 0)
                        .toList());
        String id = "work_" + term.kind().name().toLowerCase(Locale.ROOT) + "_" + term.place();
        return NumberStep.number(id, WorkIntegral.name(term), termSymbol(terms.indexOf(term)), workUnit(), value);
    }

    private NumberStep work() {
        Rule sum = Rule.constant(0);
        for (NumberStep term : termSteps) {
            sum = sum.plus(1, term.id());
        }
        Value value = Value.of(reference.stiffness()
                        * terms.stream().mapToDouble(WorkTerm::value).sum())
                .from(sum)
                .from(asked::sum)
                .withSlips(() -> integral(terms).slips());
        return checked(
                NumberStep.number(WORK, WORDS.text("result.sum"), workSymbol(), workUnit(), value),
                reference.stiffness());
    }

    private NumberStep displacement(double work) {
        double factor = Symbols.factor(sought) / reference.stiffness();
        return checked(
                NumberStep.number(
                        DISPLACEMENT,
                        label(),
                        symbol(),
                        Symbols.unit(sought),
                        Value.of(factor * work).from(Rule.of(WORK, factor))),
                Symbols.factor(sought));
    }

    /** A kink is no single quantity, so it is held against the solver here and not with the other keys. */
    private NumberStep checked(NumberStep step, double factor) {
        if (problem.relativeTo() == null) {
            return step.being(problem.sought(), factor);
        }
        Analysis analysis = Analysis.of(structure);
        Value.requireAgreement(
                step.id(),
                step.key(),
                factor * (analysis.value(problem.sought()) - analysis.value(problem.relativeTo())));
        return step;
    }

    private List<Flaw> flaws(NumberStep work, NumberStep displacement) {
        List<Flaw> flaws = new ArrayList<>(
                Zeros.among(Stream.concat(termSteps.stream(), Stream.of(work)).toList()));
        double size = Math.abs(displacement.key());
        // Beyond these the structure would be no structure that anyone builds, or the answer would drown in zeros.
        if (size < 0.5 || size > (sought.isRotational() ? 25 : 80)) {
            flaws.add(new Flaw(Flaw.Kind.IMPLAUSIBLE, WORDS.text("flaw.size", displacement.printed())));
        }
        return flaws;
    }

    private List<Passage> solution(NumberStep work, NumberStep displacement) {
        List<Block> termBlocks = new ArrayList<>(List.of(
                new Block.Paragraph(WORDS.text("solution.terms")),
                new Block.Equation(Text.math(
                        "#1 = #2",
                        workSymbol(),
                        WorkIntegral.formula(
                                reference, terms.stream().map(WorkTerm::kind).toList(), "", "")))));
        StringBuilder sum = new StringBuilder();
        for (int i = 0; i < terms.size(); i++) {
            termBlocks.addAll(integral(List.of(terms.get(i))).working(termSymbol(i)));
            termBlocks.add(new Block.Result(termSteps.get(i).id()));
            sum.append(
                    i == 0
                            ? Figures.of(termSteps.get(i).key())
                            : Figures.term(termSteps.get(i).key()));
        }
        List<Block> result = new ArrayList<>(
                terms.size() > 1 ? List.of(new Block.Equation(Text.math("#1 = " + sum, workSymbol()))) : List.of());
        result.add(new Block.Result(WORK));
        result.add(new Block.Equation(Text.math(
                "#1 = \\frac{#2}{#3} = #4",
                symbol(),
                work.key(),
                reference.stiffness(),
                Unit.of(sought.isRotational() ? "rad" : "m").after(work.key() / reference.stiffness()))));
        result.add(new Block.Result(DISPLACEMENT));
        return List.of(
                Passage.of(
                        WORDS.text("load.heading"),
                        new Block.Paragraph(WORDS.text("solution.load")),
                        new Block.Result(VIRTUAL_LOAD)),
                states(),
                new Passage(WORDS.text("terms.heading"), termBlocks),
                new Passage(WORDS.text("result.heading"), result),
                Passage.of(
                        WORDS.text("check.heading"),
                        new Block.Paragraph(WORDS.text(
                                displacement.key() > 0 ? "solution.check.with" : "solution.check.against", symbol())),
                        Block.Illustrations.of(
                                DisplacedDrawing.deflection(structure, real.forces()),
                                WORDS.text("solution.deflection"))));
    }

    private Passage states() {
        List<Block.Illustration> pictures = new ArrayList<>();
        for (Component force : terms.stream()
                .flatMap(term -> LeadingOrdinates.force(term.kind()).stream())
                .distinct()
                .toList()) {
            if (structure.loads().stream().anyMatch(Givens::isForce) || problem.isReduced()) {
                pictures.add(new Block.Illustration(
                        diagram(structure, real, force), WORDS.text("solution.real", Text.math(force.toString()))));
            }
            Text barred = Text.math("\\bar{" + force + "}");
            pictures.add(new Block.Illustration(
                    diagram(virtualStructure, virtual, force).titled(barred).over(loadedByUnit()),
                    WORDS.text("solution.virtual", barred)));
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(WORDS.text(problem.isReduced() ? "solution.states.reduced" : "solution.states")),
                new Block.Illustrations(pictures)));
        Stream.concat(asked.real().stream(), asked.virtual().stream())
                .forEach(step -> blocks.add(new Block.Result(step.id())));
        return new Passage(WORDS.text("states.heading"), blocks);
    }

    private Drawing realDiagram() {
        return diagram(structure, real, reference.axial() ? Component.N : Component.M);
    }

    private DiagramDrawing diagram(Structure loaded, WorkIntegral.State state, Component force) {
        return reference.axial()
                ? DiagramDrawing.barForces(loaded, state.forces())
                : DiagramDrawing.of(loaded, state.forces(), force);
    }

    private SystemDrawing virtualSystem() {
        SystemDrawing bare = SystemDrawing.of(virtualStructure).bare();
        return problem.isReduced() ? bare.released(structure.redundants()) : bare;
    }

    private SystemDrawing loadedByUnit() {
        SystemDrawing drawing = virtualSystem().with(SystemDrawing.Part.LOADS, SystemDrawing.Part.LOAD_VALUES);
        for (Load load : virtualStructure.loads()) {
            drawing = drawing.loadLabel(load, Text.math("\\bar{1}"));
        }
        return drawing;
    }

    private SystemDrawing marked(SystemDrawing drawing) {
        return problem.relativeTo() != null && problem.sought() instanceof Quantity.AtSection section
                ? drawing.relativeRotation(section.member(), section.place(), symbol())
                : drawing.asked(problem.sought(), symbol());
    }

    private WorkIntegral integral(List<WorkTerm> of) {
        return new WorkIntegral(structure, reference, virtual, real, of);
    }

    private Text symbol() {
        return problem.relativeTo() == null ? Symbols.of(structure, problem.sought()) : Text.math("Δφ");
    }

    private Text label() {
        return problem.relativeTo() instanceof Quantity.AtSection other
                        && problem.sought() instanceof Quantity.AtSection section
                ? WORDS.text("kink", section.member(), other.member())
                : Symbols.label(structure, problem.sought());
    }

    private Text workSymbol() {
        return Text.math(reference.symbol() + " #1", symbol());
    }

    private static Text termSymbol(int index) {
        return Text.math("W_{#1}", index + 1);
    }

    private Unit workUnit() {
        return Unit.ofPowers(1, (reference.axial() ? 0 : 2) + (sought.isRotational() ? 0 : 1))
                .under(Unit.Cause.UNIT_LOAD);
    }
}
