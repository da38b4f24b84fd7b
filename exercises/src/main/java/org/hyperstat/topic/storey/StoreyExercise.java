package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.ResultSteps;
import org.hyperstat.topic.statics.Symbols;

/** Poses a {@link StoreyProblem}: fixed-end moments, each group's equations, end moments, the check and the sway. */
final class StoreyExercise {
    private static final Wording WORDS = StoreyTopic.WORDS;

    private final StoreyProblem problem;
    private final Structure structure;
    private final SlopeDeflection method;
    private final FixedEndSteps fixedEnds;
    private final List<GroupSteps> groups;
    private final EndMomentSteps moments;
    private final Optional<Quantity.AtNode> displacement;

    StoreyExercise(StoreyProblem problem) {
        this.problem = problem;
        this.structure = problem.structure();
        this.method = new SlopeDeflection(new Framework(structure, problem.reference()), problem.build());
        this.fixedEnds = new FixedEndSteps(method.frame());
        this.groups = method.groups().stream()
                .map(group -> new GroupSteps(method, group, fixedEnds))
                .toList();
        this.moments = new EndMomentSteps(method, fixedEnds);
        this.displacement = largestDisplacement();
    }

    Exercise exercise() {
        List<Part> parts = new ArrayList<>();
        if (!fixedEnds.steps().isEmpty()) {
            parts.add(fixedEnds.part());
        }
        groups.forEach(group -> parts.add(group.part()));
        parts.addAll(moments.parts());
        displacement.ifPresent(
                asked -> parts.add(Part.of(WORDS.text("displacement.heading"), Text.EMPTY, List.of(step(asked)))));
        Givens givens = new Givens(structure, problem.reference());
        List<Text> statement = List.of(
                Text.of(
                        WORDS.text("task." + problem.build().name().toLowerCase(Locale.ROOT)),
                        givens.statement(displacement.isPresent())),
                WORDS.text("task.signs"));
        SystemDrawing drawing = ResultSteps.marked(
                givens.drawing().symmetryAxis(new Point(method.frame().axis(), 0), new Point(0, 1)),
                structure,
                displacement.stream().map(Quantity.class::cast).toList());
        List<Flaw> flaws = new ArrayList<>(moments.flaws());
        groups.forEach(group -> flaws.addAll(group.flaws()));
        return new Exercise(WORDS.text("storey-frame.title"), structure, drawing, statement, parts, this::solution)
                .withFlaws(flaws);
    }

    /** At a top corner of a frame, or at the middle of a girder's bottom chord, where no load is drawn. */
    private Optional<Quantity.AtNode> largestDisplacement() {
        return method.rotations().stream()
                .filter(Rotation::isChord)
                .reduce((lower, higher) -> higher)
                .map(last -> problem.build() == StoreyProblem.Build.VIERENDEEL
                        ? Quantity.atNode(last.node().name(), Component.UY)
                        : Quantity.atNode(unloaded(last.node()).name(), Component.UX));
    }

    private Node unloaded(Node left) {
        boolean loaded = structure.loads().stream()
                .anyMatch(load ->
                        load instanceof Load.AtNode force && force.node().equals(left.name()));
        return loaded ? method.frame().image(left) : left;
    }

    private LinearForm shift(Quantity.AtNode asked) {
        return method.shift(
                structure.node(asked.node()), asked.component() == Component.UX ? new Point(1, 0) : new Point(0, 1));
    }

    private NumberStep step(Quantity.AtNode asked) {
        double factor = Symbols.factor(asked.component());
        LinearForm form = shift(asked).times(factor / problem.reference().stiffness());
        return NumberStep.number(
                        Symbols.id(structure, asked),
                        Symbols.label(structure, asked),
                        Symbols.of(structure, asked),
                        Unit.MM,
                        Value.of(form.at(method::value)).from(form.rule()))
                .being(asked, factor);
    }

    private List<Passage> solution() {
        Response response = Analysis.of(structure).response();
        List<Passage> passages = new ArrayList<>(List.of(stiffnesses()));
        if (!fixedEnds.steps().isEmpty()) {
            passages.add(fixedEnds.passage());
        }
        groups.forEach(group -> passages.add(new GroupWorking(method, group).passage()));
        passages.add(moments.momentsPassage());
        passages.add(moments.checkPassage());
        displacement.ifPresent(asked -> passages.add(Passage.of(
                WORDS.text("displacement.heading"),
                new Block.Equation(Text.math(
                        "#1 = \\frac{" + shift(asked).written(method::symbol) + "}{EI_c} = \\frac{"
                                + shift(asked).writtenWith(method::value) + "}{#2} \\text{ m}",
                        Symbols.of(structure, asked),
                        problem.reference().stiffness())),
                new Block.Result(Symbols.id(structure, asked)),
                Block.Illustrations.of(
                        DisplacedDrawing.deflection(structure, response), WORDS.text("displacement.caption")))));
        passages.add(new ResultSteps(structure, response, force -> Value.of(ResultSteps.valueIn(response, force)))
                .finalDiagrams(List.of()));
        return passages;
    }

    private Passage stiffnesses() {
        Framework frame = method.frame();
        List<List<Text>> rows = structure.members().stream()
                .filter(member -> frame.side(member) <= 0)
                .map(member -> List.of(
                        Text.literal(member.name()),
                        Text.number(member.length()),
                        Text.number(frame.ratio(member)),
                        Text.number(frame.stiffness(member))))
                .toList();
        List<Text> header = List.of(
                WORDS.text("stiffness.member"),
                Text.math("l \\text{ [m]}"),
                Text.math("I/I_c"),
                Text.math("k \\text{ [1/m]}"));
        return Passage.of(
                WORDS.text("stiffness.heading"),
                new Block.Paragraph(WORDS.text("stiffness.solution")),
                new Block.Table(header, rows));
    }
}
