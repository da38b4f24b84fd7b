package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Zeros;

/** Reads the influence line of X_n off the β_nn line, and X_n under the given load. */
final class InfluenceSteps {
    static final String ALPHA = "α = \\frac{l′ (2 η_l + η_r)}{6}";
    static final String BETA = "β = \\frac{l′ (η_r − η_l)}{6}";
    static final String ORDINATE = "X_n(x) = \\frac{x (l − x) (α l + β x)}{l^2}";
    static final String CHORD = " + w_l + \\frac{(w_r − w_l) x}{l}";

    private static final Wording WORDS = BetaLineTopic.WORDS;

    private final BetaLine line;
    private final Span span;
    private final double x;
    private final NumberStep alpha;
    private final NumberStep beta;
    private final NumberStep ordinate;
    private final NumberStep moment;

    /** The ordinate is asked at that position along that girder. */
    InfluenceSteps(BetaLine line, String girder, double position) {
        this.line = line;
        span = Span.holding(line.system().spans(girder), position);
        x = position - span.offset();
        alpha = coefficient(
                "alpha",
                "α",
                Span::alpha,
                List.of(BetaLineTopic.slip(
                        "member-ends-swapped", span.integral(0, 1).rule())));
        beta = coefficient("beta", "β", Span::beta, List.of());
        ordinate = ordinateStep().being(new Quantity.Influence(line.loaded().section(), girder, Place.at(position)), 1);
        moment = NumberStep.number(
                        "X",
                        WORDS.text("influence.load"),
                        line.loaded().moment(),
                        Unit.KNM,
                        value(this::underLoad, List.of()))
                .being(line.loaded().section(), 1);
    }

    Part part() {
        return Part.of(WORDS.text("influence.heading"), instruction(), List.of(alpha, beta, ordinate, moment));
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(List.of(alpha, beta)));
        // Near a change of sign the ordinate is a small difference of large numbers.
        double chord = Math.abs(span.deflection().at(x / span.length()).at(line::value));
        if (Math.abs(ordinate.key()) < 0.01 + 0.2 * chord || Math.abs(moment.key()) < 1) {
            flaws.add(new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, WORDS.text("flaw.faint")));
        }
        return flaws;
    }

    Passage passage(Pictures pictures) {
        String left = Figures.factor(span.line().start().at(line::value));
        String right = Figures.factor(span.line().end().at(line::value));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(instruction()),
                equation(ALPHA + " = \\frac{#1 · (2 · " + left + " + " + right + ")}{6}", span.reducedLength()),
                new Block.Result(alpha.id()),
                equation(BETA + " = \\frac{#1 · (" + right + " − " + left + ")}{6}", span.reducedLength()),
                new Block.Result(beta.id())));
        blocks.addAll(workedOrdinate());
        LinearForm underLoad = underLoad(UnaryOperator.identity());
        blocks.addAll(List.of(
                Block.Illustrations.of(drawing(pictures), WORDS.text("influence.caption", number())),
                new Block.Paragraph(WORDS.text(sinks() ? "influence.load.sinking" : "influence.load.solution")),
                equation("X_{#1} = " + line.written(underLoad) + " = " + line.writtenOut(underLoad), number()),
                new Block.Result(moment.id())));
        return new Passage(WORDS.text("influence.heading"), blocks);
    }

    private List<Block> workedOrdinate() {
        List<Block> blocks = new ArrayList<>();
        String cubic = "\\frac{#1 · #2 · (#3 · #4" + Figures.term(beta.key()) + " · #1)}{#4^2}";
        String formula = ORDINATE + " = " + cubic;
        if (sinks()) {
            blocks.add(deflection("w_l", span.deflection().start()));
            blocks.add(deflection("w_r", span.deflection().end()));
            formula = ORDINATE + CHORD + " = " + cubic
                    + Figures.term(span.deflection().at(x / span.length()).at(line::value));
        }
        blocks.add(equation(formula, x, span.length() - x, alpha.key(), span.length()));
        blocks.add(new Block.Result(ordinate.id()));
        return blocks;
    }

    private Block deflection(String symbol, LinearForm form) {
        return form.isZero()
                ? equation(symbol + " = 0")
                : equation(symbol + " = " + line.written(form) + " = #1", Unit.M.after(form.at(line::value)));
    }

    private static Block equation(String formula, Object... arguments) {
        return new Block.Equation(Text.math(formula, arguments));
    }

    private NumberStep coefficient(String id, String symbol, Function<Span, LinearForm> formula, List<Slip> slips) {
        return NumberStep.number(
                id,
                WORDS.text("influence." + id, span.name()),
                Text.math(symbol),
                Unit.NONE,
                value(taken -> formula.apply(taken.apply(span)), slips));
    }

    private NumberStep ordinateStep() {
        LinearForm form = span.influence(x);
        Value value = Value.of(form.at(line::value))
                .from(() -> List.of(fromCoefficients(x), form.rule()))
                .withSlips(() ->
                        List.of(BetaLineTopic.slip("distance-from-other-end", fromCoefficients(span.length() - x))));
        return NumberStep.number(
                "ordinate",
                WORDS.text("influence.ordinate"),
                Text.math("X_{#1}(x)", number()),
                Unit.M.under(Unit.Cause.UNIT_LOAD),
                value);
    }

    private Rule fromCoefficients(double at) {
        return span.influence(at, LinearForm.of(alpha.id()), LinearForm.of(beta.id()))
                .rule();
    }

    /** {@code formula} is told how to take each span: as it is, or without its stiffness ratio. */
    private Value value(Function<UnaryOperator<Span>, LinearForm> formula, List<Slip> ownSlips) {
        LinearForm form = formula.apply(UnaryOperator.identity());
        return Value.of(form.at(line::value)).from(form.rule()).withSlips(() -> {
            Rule slipped = formula.apply(Span::withoutRatio).rule();
            return Stream.concat(Stream.of(BetaLineTopic.slip(BetaLine.RATIO_IGNORED, slipped)), ownSlips.stream())
                    .toList();
        });
    }

    private LinearForm underLoad(UnaryOperator<Span> taken) {
        LinearForm sum = LinearForm.ZERO;
        for (Span loaded : line.system().spans()) {
            double load = line.system().uniformLoad(loaded.member());
            sum = load == 0 ? sum : sum.plus(load, taken.apply(loaded).influenceArea());
        }
        return sum;
    }

    private Drawing drawing(Pictures pictures) {
        return pictures.influenceLine(
                        line.system().spans(),
                        span,
                        x,
                        piece -> Grid.straight(piece.length(), List.of())
                                .curve(at -> piece.influence(at).at(line::value)))
                .titled(Text.math("X_{#1}(x) \\text{ [m]}", number()));
    }

    private Text instruction() {
        return WORDS.text(
                sinks() ? "influence.instruction.sinking" : "influence.instruction",
                span.name(),
                Unit.M.after(x),
                span.from().name());
    }

    /** Whether the nodes along the girder move up and down. */
    private boolean sinks() {
        return !span.deflection().rise().isZero();
    }

    private int number() {
        return line.loaded().number();
    }
}
