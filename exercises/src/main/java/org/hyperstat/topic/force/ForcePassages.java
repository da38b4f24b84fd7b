package org.hyperstat.topic.force;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.work.WorkIntegral;

/** The passages of a worked solution by the force method. */
public final class ForcePassages {
    private static final Wording WORDS = ForceFields.WORDS;

    private final ForceFields fields;
    private final Scope scope;
    private final Structure structure;
    private final ForceSolution solution;
    private final AskedStates states;
    private final int degree;

    ForcePassages(ForceFields fields, ForceSolution solution, AskedStates states) {
        this.states = states;
        this.fields = fields;
        this.scope = fields.scope();
        this.structure = fields.structure();
        this.solution = solution;
        this.degree = fields.choice().size();
    }

    /** The primary system, the states, the coefficients and the equations. */
    public List<Passage> upToRedundants() {
        return List.of(primarySystem(), states(), coefficients(), equations());
    }

    /** How a result follows: its {@link #superposition}, and for a displacement the work equation with its numbers. */
    public List<Block> working(Quantity quantity, Text symbol) {
        List<Block> blocks = new ArrayList<>(List.of(superposition(quantity, symbol)));
        if (quantity instanceof Quantity.Local local && local.component().isDisplacement()) {
            blocks.addAll(displacement(local, symbol));
        }
        return blocks;
    }

    /** The reduction theorem, with the unit load on this primary system. */
    private List<Block> displacement(Quantity.Local sought, Text symbol) {
        Structure loaded = structure.withLoads(List.of(WorkEquation.unitLoad(structure, sought)));
        Response virtual = ForceMethod.solve(loaded).state(0);
        Reference reference = fields.reference();
        WorkIntegral work = new WorkIntegral(
                structure,
                reference,
                new WorkIntegral.State(virtual, loaded.loads()),
                new WorkIntegral.State(solution.result(), structure.loads()),
                WorkEquation.terms(loaded, virtual, structure, solution.result()));
        List<Block> blocks = new ArrayList<>(work.working(Text.math(reference.symbol() + " #1", symbol)));
        blocks.add(new Block.Equation(Text.math(
                "#1 = \\frac{#2}{#3} = #4",
                symbol,
                work.value(),
                reference.stiffness(),
                Unit.of(sought.component().isRotational() ? "rad" : "m").after(work.value() / reference.stiffness()))));
        return blocks;
    }

    /** A result as the sum of its values in the states. */
    public Block superposition(Quantity quantity, Text symbol) {
        if (!(quantity instanceof Quantity.Local local) || local.component().isDisplacement()) {
            return new Block.Paragraph(WORDS.text(
                    quantity instanceof Quantity.AlongMember ? "solution.extreme" : "solution.displacement", symbol));
        }
        StringBuilder sum = new StringBuilder(Figures.of(solution.state(0).value(local)));
        for (int i = 1; i <= degree; i++) {
            double unit = solution.state(i).value(local);
            if (Value.of(unit).key() != 0) {
                sum.append(Figures.term(unit)).append(" · ").append(Figures.factor(solution.x(i)));
            }
        }
        return sum.indexOf("·") < 0
                ? new Block.Paragraph(WORDS.text("solution.determinate", symbol))
                : new Block.Equation(Text.math(
                        "#1 = " + sum + " = #2", symbol, solution.result().value(local)));
    }

    /** The reduction theorem: the final forces close the gap at the first release. */
    public Passage check() {
        int i = IntStream.rangeClosed(1, degree)
                .filter(solution::hasEquation)
                .findFirst()
                .orElse(1);
        WorkIntegral gap = new WorkIntegral(
                structure,
                fields.reference(),
                state(i),
                new WorkIntegral.State(solution.result(), structure.loads()),
                WorkEquation.terms(structure, solution.state(i), structure, solution.result()));
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.check", Text.math(scope.x(i))))));
        blocks.addAll(gap.working(Text.math(fields.reference().symbol() + " " + scope.symbol("δ", String.valueOf(i)))));
        if (blocks.size() == 1) {
            blocks.add(new Block.Paragraph(WORDS.text("solution.check.cancels")));
        }
        return new Passage(scope.heading(WORDS.text("check.heading")), blocks);
    }

    WorkIntegral integral(int i, int k) {
        return new WorkIntegral(structure, fields.reference(), state(i), state(k), solution.terms(i, k));
    }

    private WorkIntegral.State state(int i) {
        return new WorkIntegral.State(solution.state(i), i == 0 ? structure.loads() : List.of());
    }

    public Passage primarySystem() {
        List<Text> meanings = IntStream.rangeClosed(1, degree)
                .mapToObj(i -> Text.join(": ", List.of(Text.math(scope.x(i)), fields.meaning(i))))
                .toList();
        return Passage.of(
                scope.heading(WORDS.text("choice.heading")),
                new Block.Paragraph(WORDS.text("solution.primary", Text.join("; ", meanings))),
                Block.Illustrations.of(fields.primarySystem(), WORDS.text("solution.primary.caption")),
                new Block.Result(scope.choiceId()));
    }

    public Passage states() {
        List<Integer> shown =
                IntStream.rangeClosed(fields.firstState(), degree).boxed().toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                WORDS.text(fields.hasLoadState() ? "solution.states" : "solution.states.unloaded")));
        blocks.add(
                new Block.Illustrations(shown.stream().map(this::stateDiagram).toList()));
        blocks.add(stateTable(shown));
        if (!fields.whole()) {
            blocks.add(new Block.Paragraph(WORDS.text("solution.probe", Symbols.label(structure, fields.probe()))));
        }
        shown.forEach(i -> states.steps(i).forEach(step -> blocks.add(new Block.Result(step.id()))));
        return new Passage(scope.heading(WORDS.text("states.heading")), blocks);
    }

    private Block.Illustration stateDiagram(int i) {
        SystemDrawing bare = SystemDrawing.of(structure).bare();
        Component force = fields.reference().axial() ? Component.N : Component.M;
        DiagramDrawing diagram = force == Component.N
                ? DiagramDrawing.barForces(structure, solution.state(i))
                : DiagramDrawing.of(structure, solution.state(i), force);
        Text symbol = fields.stateSymbol(force, i);
        return new Block.Illustration(
                diagram.titled(symbol)
                        .over(i == 0 ? bare.released(fields.choice()) : bare.unitState(fields.choice(), i)),
                i == 0
                        ? WORDS.text("solution.state.loads", symbol)
                        : WORDS.text("solution.state.unit", symbol, Text.math(scope.x(i))));
    }

    /** The reactions of each state, and the normal forces that do work. */
    private Block stateTable(List<Integer> shown) {
        List<Quantity.Local> listed = new ArrayList<>(Candidates.reactions(structure));
        for (Member member : structure.members()) {
            boolean stretched = structure.loads().stream()
                    .anyMatch(load -> load instanceof Load.OnMember on
                            && on.member().equals(member.name())
                            && (load instanceof Load.Misfit
                                    || (load instanceof Load.Temperature temperature && temperature.uniform() != 0)));
            if (stretched || Double.isFinite(member.section().ea())) {
                listed.add(Quantity.atSection(member.name(), Component.N, Place.START));
            }
        }
        List<Text> header = new ArrayList<>(List.of(WORDS.text("solution.table.corner")));
        shown.forEach(i -> header.add(i == 0 ? WORDS.text("solution.table.loads") : Text.math(scope.x(i) + " = 1")));
        List<List<Text>> rows = listed.stream()
                .map(quantity -> Stream.concat(
                                Stream.of(Symbols.of(structure, quantity)),
                                shown.stream()
                                        .map(i -> Text.number(solution.state(i).value(quantity))))
                        .toList())
                .toList();
        return new Block.Table(header, rows);
    }

    private Passage coefficients() {
        Set<WorkTerm.Kind> kinds = EnumSet.noneOf(WorkTerm.Kind.class);
        List<Block> worked = new ArrayList<>();
        for (int i = 1; i <= degree; i++) {
            for (int k = i; k <= degree; k++) {
                worked.addAll(coefficient(i, k, kinds));
            }
        }
        for (int i = 1; i <= degree; i++) {
            worked.addAll(coefficient(i, 0, kinds));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(WORDS.text(
                kinds.stream().anyMatch(WorkIntegral::isImposed) ? "solution.deltas.imposed" : "solution.deltas")));
        blocks.add(new Block.Equation(Text.math(
                fields.reference().symbol() + " δ_{ik} = #1",
                WorkIntegral.formula(fields.reference(), kinds, "i", "k"))));
        blocks.addAll(worked);
        return new Passage(scope.heading(WORDS.text("deltas.heading")), blocks);
    }

    private List<Block> coefficient(int i, int k, Set<WorkTerm.Kind> kinds) {
        solution.terms(i, k).forEach(term -> kinds.add(term.kind()));
        List<Block> working = integral(i, k).working(fields.deltaSymbol(i, k));
        String lead = working.isEmpty() ? "solution.delta.zero" : "solution.delta";
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text(lead, i, k))));
        blocks.addAll(working);
        blocks.add(new Block.Result(scope.deltaId(i, k)));
        return blocks;
    }

    public Passage equations() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.equations"))));
        double stiffness = fields.reference().stiffness();
        for (int i = 1; i <= degree; i++) {
            StringBuilder equation = new StringBuilder(Figures.of(stiffness * solution.delta(i, 0)));
            for (int k = 1; k <= degree; k++) {
                double coefficient = Value.of(stiffness * solution.delta(i, k)).key();
                if (coefficient != 0) {
                    equation.append(Figures.term(coefficient)).append(" ").append(scope.x(k));
                }
            }
            blocks.add(
                    solution.hasEquation(i)
                            ? new Block.Equation(Text.math(equation + " = 0"))
                            : new Block.Paragraph(WORDS.text("solution.noEquation", Text.math(scope.x(i)))));
        }
        IntStream.rangeClosed(1, degree).forEach(i -> blocks.add(new Block.Result(scope.xId(i))));
        return new Passage(scope.heading(WORDS.text("x.heading")), blocks);
    }
}
