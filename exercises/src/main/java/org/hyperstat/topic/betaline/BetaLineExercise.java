package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** Poses a {@link BetaLineProblem}: the free unknowns, the elimination, the ordinates, the checks, the influence line. */
final class BetaLineExercise {
    private static final Wording WORDS = BetaLineTopic.WORDS;

    private final BetaLineProblem problem;
    private final BetaLine line;
    private final SystemKind kind;
    private final HingedSystem primary;
    private final Pictures pictures;
    private final FactorSteps factors;
    private final OrdinateSteps values;
    private final CheckSteps checks;
    private final InfluenceSteps influence;

    BetaLineExercise(BetaLineProblem problem) {
        this.problem = problem;
        line = new BetaLine(problem.structure(), problem.reference(), problem.moment());
        kind = line.system().kind();
        primary = new HingedSystem(line);
        pictures = Pictures.of(primary.structure(), problem.reference());
        factors = new FactorSteps(line);
        values = new OrdinateSteps(line, primary, factors, problem.reference());
        checks = new CheckSteps(line, primary, pictures);
        influence = new InfluenceSteps(line, problem.girder(), problem.position());
    }

    Exercise exercise() {
        List<Flaw> flaws = Stream.of(factors.flaws(), values.flaws(), checks.flaws(), influence.flaws())
                .flatMap(List::stream)
                .toList();
        if (flaws.isEmpty()) {
            primary.confirm(problem.reference());
        }
        Ordinate loaded = line.loaded();
        List<Text> statement = List.of(
                Text.of(WORDS.text("task", loaded.number(), loaded.member(), loaded.node()), pictures.givens()),
                numbering(),
                Text.of(pictures.signs(), WORDS.text("task.reduced")));
        return new Exercise(
                        WORDS.text("beta-line.title"),
                        primary.structure(),
                        pictures.task(loaded, problem.girder(), problem.position()),
                        statement,
                        List.of(counts(), factors.part(), values.part(), checks.part(), influence.part()),
                        this::solution)
                .withFlaws(flaws);
    }

    private Text numbering() {
        List<Text> places = line.system().ordinates().stream()
                .map(ordinate ->
                        WORDS.text("task.place", Text.math(ordinate.symbol()), ordinate.member(), ordinate.node()))
                .toList();
        Text numbering = WORDS.text("task.numbering", Text.join("; ", places));
        return kind == SystemKind.BEAM ? numbering : Text.of(numbering, WORDS.text(kind.key("task.movements")));
    }

    private Part counts() {
        OtherSystem other = problem.other();
        NumberStep own = count(
                "free",
                WORDS.text("free.own"),
                line.elimination().free().size(),
                primary.redundants().size());
        return Part.of(
                WORDS.text("free.heading"),
                WORDS.text("free.instruction"),
                List.of(
                        own.worth(0.5),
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
                new Block.Paragraph(WORDS.text(kind.key("free"))),
                new Block.Result("free"),
                new Block.Paragraph(problem.other().reason()),
                new Block.Result("free_other"));
        return List.of(
                counts,
                lengths(),
                factors.passage(),
                values.passage(pictures),
                checks.passage(),
                influence.passage(pictures));
    }

    private Passage lengths() {
        List<Text> names = new ArrayList<>(List.of(WORDS.text("lengths.member")));
        List<Text> lengths = new ArrayList<>(List.of(Text.math("l′ \\text{ [m]}")));
        for (Span span : line.system().spans()) {
            names.add(Text.literal(span.name()));
            lengths.add(Text.number(span.reducedLength()));
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Table(names, List.of(lengths))));
        if (kind == SystemKind.GRILLAGE) {
            blocks.add(new Block.Paragraph(WORDS.text("lengths.grillage")));
            BetaLineTopic.GRILLAGE_EQUATIONS.forEach(formula -> blocks.add(new Block.Equation(Text.math(formula))));
        } else {
            blocks.add(new Block.Paragraph(WORDS.text("lengths.frame")));
        }
        if (hasClampedPost()) {
            blocks.add(new Block.Paragraph(WORDS.text("lengths.clamped")));
        }
        return new Passage(WORDS.text("lengths.heading"), blocks);
    }

    private boolean hasClampedPost() {
        return problem.structure() instanceof Structure frame
                && line.conditions().stream()
                        .anyMatch(condition -> condition.kind() == Condition.Kind.CLAMP
                                && FrameOutline.isPost(
                                        frame.member(condition.members().get(0))));
    }
}
