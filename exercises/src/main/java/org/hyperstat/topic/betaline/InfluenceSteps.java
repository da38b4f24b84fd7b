package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Zeros;

/** Reads the influence line of X_n off the β_nn line, and X_n under the given load. */
record InfluenceSteps(BetaLineProblem problem, Conditions conditions, StepwiseElimination elimination) {
    static final String ALPHA = "α = \\frac{l′ (2 η_l + η_r)}{6}";
    static final String BETA = "β = \\frac{l′ (η_r − η_l)}{6}";
    static final String ORDINATE = "X_n(x) = \\frac{x (l − x) (α l + β x)}{l^2}";

    private static final Wording WORDS = BetaLineTopic.WORDS;

    List<NumberStep> steps() {
        return List.of(alphaStep(), betaStep(), ordinateStep(), momentStep());
    }

    Part part() {
        return Part.of(WORDS.text("influence.heading"), instruction(), steps());
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(steps()));
        // Near a change of sign the ordinate is a small difference of large numbers.
        if (Math.abs(ordinateStep().key()) < 0.01 || Math.abs(momentStep().key()) < 1) {
            flaws.add(new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, WORDS.text("flaw.faint")));
        }
        return flaws;
    }

    Passage passage() {
        Member girder = girder();
        double reduced = conditions.reducedLength().applyAsDouble(girder);
        String left =
                Figures.factor(conditions.ordinates().at(girder, End.START).at(elimination::value));
        String right = Figures.factor(conditions.ordinates().at(girder, End.END).at(elimination::value));
        LinearForm moment = moment(conditions);
        return Passage.of(
                WORDS.text("influence.heading"),
                new Block.Paragraph(instruction()),
                new Block.Equation(Text.math(ALPHA + " = \\frac{#1 · (2 · " + left + " + " + right + ")}{6}", reduced)),
                new Block.Result("alpha"),
                new Block.Equation(Text.math(BETA + " = \\frac{#1 · (" + right + " − " + left + ")}{6}", reduced)),
                new Block.Result("beta"),
                new Block.Equation(Text.math(
                        ORDINATE + " = \\frac{#1 · #2 · (#3 · #4"
                                + Figures.term(betaStep().key()) + " · #1)}{#4^2}",
                        problem.position(),
                        girder.length() - problem.position(),
                        alphaStep().key(),
                        girder.length())),
                new Block.Result("ordinate"),
                Block.Illustrations.of(drawing(), WORDS.text("influence.caption", number())),
                new Block.Paragraph(WORDS.text("influence.load.solution")),
                new Block.Equation(Text.math(
                        "X_{#1} = " + moment.written(conditions.ordinates()::symbol) + " = "
                                + moment.writtenWith(elimination::value),
                        number())),
                new Block.Result("X"));
    }

    /** The influence line over one girder, in terms of the ordinates. */
    static LinearForm influence(Conditions conditions, Member girder, double x) {
        return cubic(girder, x, alpha(conditions, girder), beta(conditions, girder));
    }

    private static LinearForm alpha(Conditions source, Member girder) {
        return source.integral(girder, 1, 0);
    }

    private static LinearForm beta(Conditions source, Member girder) {
        return source.integral(girder, -1, 1);
    }

    private static LinearForm cubic(Member girder, double x, LinearForm alpha, LinearForm beta) {
        double length = girder.length();
        return alpha.times(length).plus(x, beta).times(x * (length - x) / (length * length));
    }

    private NumberStep alphaStep() {
        Slip swapped = BetaLineTopic.slip(
                "member-ends-swapped", conditions.integral(girder(), 0, 1).rule());
        return NumberStep.number(
                "alpha",
                WORDS.text("influence.alpha", problem.girder()),
                Text.math("α"),
                Unit.NONE,
                value(source -> alpha(source, girder()), List.of(swapped)));
    }

    private NumberStep betaStep() {
        return NumberStep.number(
                "beta",
                WORDS.text("influence.beta", problem.girder()),
                Text.math("β"),
                Unit.NONE,
                value(source -> beta(source, girder()), List.of()));
    }

    private NumberStep ordinateStep() {
        Member girder = girder();
        DoubleFunction<Rule> at = x ->
                cubic(girder, x, LinearForm.of("alpha"), LinearForm.of("beta")).rule();
        LinearForm form = influence(conditions, girder, problem.position());
        Value value = Value.of(form.at(elimination::value))
                .from(List.of(at.apply(problem.position()), form.rule()))
                .withSlips(() -> List.of(
                        BetaLineTopic.slip("distance-from-other-end", at.apply(girder.length() - problem.position()))));
        return NumberStep.number(
                        "ordinate", WORDS.text("influence.ordinate"), Text.math("X_{#1}(x)", number()), Unit.M, value)
                .being(new Quantity.Influence(problem.moment(), girder.name(), Place.at(problem.position())), 1);
    }

    private NumberStep momentStep() {
        return NumberStep.number(
                        "X",
                        WORDS.text("influence.load"),
                        Text.math("X_{#1}", number()),
                        Unit.KNM,
                        value(this::moment, List.of()))
                .being(problem.moment(), 1);
    }

    private Value value(Function<Conditions, LinearForm> formula, List<Slip> ownSlips) {
        LinearForm form = formula.apply(conditions);
        return Value.of(form.at(elimination::value)).from(form.rule()).withSlips(() -> {
            Rule slipped = formula.apply(conditions.withoutRatios()).rule();
            return Stream.concat(
                            Stream.of(BetaLineTopic.slip(BetaLineExercise.RATIO_IGNORED, slipped)), ownSlips.stream())
                    .toList();
        });
    }

    /** A parabola of height ql²/8 does the same work with a straight line as a rectangle of height ql²/12. */
    private LinearForm moment(Conditions source) {
        LinearForm sum = LinearForm.ZERO;
        for (Load load : problem.structure().loads()) {
            if (!(load instanceof Load.Line line)
                    || !line.equals(Load.Line.uniform(
                            problem.structure().member(line.member()), Load.Direction.Y, line.atFrom()))) {
                throw new StructureException(
                        "a β line is evaluated for uniform vertical loads over whole girders only");
            }
            Member girder = problem.structure().member(line.member());
            sum = sum.plus(-line.atFrom() * girder.length() * girder.length() / 12, source.integral(girder, 1, 1));
        }
        return sum;
    }

    private Drawing drawing() {
        return DiagramDrawing.influenceLine(
                        problem.structure(),
                        conditions.ordinates().girders().stream()
                                .map(Member::name)
                                .toList(),
                        girder -> Grid.straight(girder.length(), List.of())
                                .curve(x -> influence(conditions, girder, x).at(elimination::value)))
                .ordinateAt(problem.girder(), Place.at(problem.position()))
                .titled(Text.math("X_{#1}(x) \\text{ [m]}", number()));
    }

    private Text instruction() {
        return WORDS.text(
                "influence.instruction",
                problem.girder(),
                Unit.M.after(problem.position()),
                girder().from().name());
    }

    private Member girder() {
        return problem.structure().member(problem.girder());
    }

    private int number() {
        return conditions.loaded().number();
    }
}
