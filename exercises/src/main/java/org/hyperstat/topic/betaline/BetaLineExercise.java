package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Givens;

/** Poses a {@link BetaLineProblem}: the free unknowns, the elimination, the ordinates, the checks, the influence line. */
final class BetaLineExercise {
    static final String RATIO_IGNORED = "stiffness-ratio-ignored";

    private static final Wording WORDS = BetaLineTopic.WORDS;

    private final BetaLineProblem problem;
    private final Ordinates ordinates;
    private final Conditions conditions;
    private final StepwiseElimination elimination;
    private final Structure structure;
    private final FactorSteps factors;
    private final OrdinateSteps values;
    private final CheckSteps checks;
    private final InfluenceSteps influence;

    BetaLineExercise(BetaLineProblem problem) {
        this.problem = problem;
        ordinates = new Ordinates(problem.structure());
        conditions = Conditions.of(ordinates, ordinates.at(problem.moment()), problem.reference());
        elimination = new StepwiseElimination(conditions);
        structure = problem.structure()
                .withRedundants(ordinates.redundants(conditions.loaded()).stream()
                        .map(ordinate -> Redundant.of(ordinate.section()))
                        .toList());
        factors = new FactorSteps(conditions, elimination);
        values = new OrdinateSteps(conditions, elimination, factors, problem.reference());
        checks = new CheckSteps(conditions, elimination, structure, problem.reference());
        influence = new InfluenceSteps(problem, conditions, elimination);
    }

    Exercise exercise() {
        Givens givens = new Givens(structure, problem.reference());
        int loaded = conditions.loaded().number();
        Drawing drawing = withLoadedEnd(givens.drawing())
                .asked(problem.moment(), Text.math("X_{#1}", loaded))
                .section(problem.girder(), Place.at(problem.position()), Text.math("x"));
        List<Text> statement = List.of(
                Text.of(
                        WORDS.text(
                                "task",
                                loaded,
                                conditions.loaded().member().name(),
                                conditions.loaded().node().name()),
                        givens.statement(false)),
                numbering(),
                WORDS.text("task.signs"));
        List<Part> parts = List.of(counts(), factors.part(), values.part(), checks.part(), influence.part());
        return new Exercise(WORDS.text("beta-line.title"), structure, drawing, statement, parts, this::solution)
                .withFlaws(Stream.of(factors.flaws(), values.flaws(), checks.flaws(), influence.flaws())
                        .flatMap(List::stream)
                        .toList());
    }

    /** Where three members meet, the arrows alone do not tell whose moment X_n is. */
    private SystemDrawing withLoadedEnd(SystemDrawing drawing) {
        Ordinate loaded = conditions.loaded();
        if (ordinates.membersAt(loaded.node()).size() < 3) {
            return drawing;
        }
        double stretch = loaded.member().length() / 4;
        double from = loaded.end() == End.START ? 0 : loaded.member().length() - stretch;
        return drawing.highlight(loaded.member().name(), from, from + stretch);
    }

    private Text numbering() {
        List<Text> places = ordinates.all().stream()
                .map(ordinate -> WORDS.text(
                        "task.place",
                        Text.math(ordinate.symbol()),
                        ordinate.member().name(),
                        ordinate.node().name()))
                .toList();
        Text numbering = WORDS.text("task.numbering", Text.join("; ", places));
        return ordinates.sways() ? Text.of(numbering, WORDS.text("task.sway")) : numbering;
    }

    private Part counts() {
        OtherSystem other = problem.other();
        return Part.of(
                WORDS.text("free.heading"),
                WORDS.text("free.instruction"),
                List.of(
                        count(
                                        "free",
                                        WORDS.text("free.own"),
                                        elimination.free().size(),
                                        structure.redundants().size())
                                .worth(0.5),
                        count("free_other", other.description(), other.freeUnknowns(), other.degree())));
    }

    private static NumberStep count(String id, Text label, int free, int degree) {
        Slip allRedundants = BetaLineTopic.slip("degree-for-free-unknowns", Rule.constant(degree));
        return NumberStep.integer(
                id,
                label,
                Text.math("f"),
                Value.of(free).withSlips(() -> degree == free ? List.of() : List.of(allRedundants)));
    }

    private List<Passage> solution() {
        Passage counts = Passage.of(
                WORDS.text("free.heading"),
                new Block.Paragraph(WORDS.text(ordinates.sways() ? "free.swaying" : "free.held")),
                new Block.Result("free"),
                new Block.Paragraph(problem.other().reason()),
                new Block.Result("free_other"));
        return List.of(counts, lengths(), factors.passage(), values.passage(), checks.passage(), influence.passage());
    }

    private Passage lengths() {
        List<Text> names = new ArrayList<>(List.of(WORDS.text("lengths.member")));
        List<Text> lengths = new ArrayList<>(List.of(Text.math("l′ \\text{ [m]}")));
        for (Member member : structure.members()) {
            names.add(Text.literal(member.name()));
            lengths.add(Text.number(conditions.reducedLength().applyAsDouble(member)));
        }
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Table(names, List.of(lengths)), new Block.Paragraph(WORDS.text("lengths.solution"))));
        if (ordinates.posts().stream().anyMatch(post -> ordinates.isClamped(post.from()))) {
            blocks.add(new Block.Paragraph(WORDS.text("lengths.clamped")));
        }
        return new Passage(WORDS.text("lengths.heading"), blocks);
    }
}
