package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** The steps that describe single spans: reduced lengths where EI is not EI_c, and the factors of haunches. */
record SpanSteps(ContinuousBeam beam) {
    /** No part if every span is prismatic with EI_c. */
    List<Part> parts() {
        List<NumberStep> steps = new ArrayList<>();
        for (Bay span : beam.spans()) {
            if (isReduced(span)) {
                steps.add(reducedStep(span));
            }
            HaunchFactors haunch = beam.haunch(span.span());
            if (haunch.isPresent()) {
                steps.add(factorStep("mu", "μ", span, haunch.mu(), haunch.lambda()));
                steps.add(factorStep("lambda", "λ", span, haunch.lambda(), haunch.mu()));
            }
        }
        return steps.isEmpty()
                ? List.of()
                : List.of(Part.of(WORDS.text("spans.heading"), WORDS.text("spans.instruction"), steps));
    }

    Rule reducedLength(int span) {
        Bay bay = beam.spans().get(span);
        return isReduced(bay) ? Rule.of(reducedId(bay), 1) : Rule.constant(bay.length());
    }

    /** μ l′. */
    Rule nearEnd(int span) {
        return timesReducedLength("mu", span);
    }

    /** λ l′. */
    Rule farEnd(int span) {
        return timesReducedLength("lambda", span);
    }

    List<Text> haunchSentences() {
        return haunched()
                .map(span -> {
                    HaunchFactors haunch = beam.haunch(span.span());
                    return Text.of(
                            WORDS.text("haunch.size", span.name(), haunch.share()),
                            haunch.least() == 0 && haunch.exponent() == 0
                                    ? WORDS.text("haunch.rigid")
                                    : WORDS.text(
                                            "haunch.law", Text.math(power("t", haunch.exponent())), haunch.least()),
                            WORDS.text(
                                    "haunch.factors",
                                    Text.math("μ = " + mu(haunch, "n", "ν")),
                                    Text.math("λ = " + lambda(haunch, "n", "ν"))));
                })
                .toList();
    }

    List<Passage> passages() {
        List<Block> blocks = new ArrayList<>();
        for (Bay span : beam.spans()) {
            if (isReduced(span)) {
                blocks.add(new Block.Equation(
                        Text.math("l′_{#1} = \\frac{#2}{#3}", span.name(), span.length(), multiple(span))));
                blocks.add(new Block.Result(reducedId(span)));
            }
            HaunchFactors haunch = beam.haunch(span.span());
            if (haunch.isPresent()) {
                String least = Figures.of(haunch.least());
                String share = "· " + Figures.of(haunch.share());
                blocks.add(new Block.Equation(Text.math("μ = " + mu(haunch, least, share))));
                blocks.add(new Block.Result(id("mu", span)));
                blocks.add(new Block.Equation(Text.math("λ = " + lambda(haunch, least, share))));
                blocks.add(new Block.Result(id("lambda", span)));
            }
        }
        return blocks.isEmpty() ? List.of() : List.of(new Passage(WORDS.text("spans.heading"), blocks));
    }

    /** The closed forms of μ and λ against the quadrature of their integrals. */
    void confirm() {
        haunched().forEach(span -> {
            Member member = span.member();
            double length = span.length();
            Grid grid = Grid.of(member, List.of());
            DoubleUnaryOperator weight =
                    s -> member.bendingFlexibility(s) * member.section().ei() / Math.pow(length, 3);
            HaunchFactors haunch = beam.haunch(span.span());
            Value.requireAgreement(
                    id("mu", span), haunch.mu(), grid.integral(s -> 3 * s * s * weight.applyAsDouble(s)));
            Value.requireAgreement(
                    id("lambda", span),
                    haunch.lambda(),
                    grid.integral(s -> 6 * s * (length - s) * weight.applyAsDouble(s)));
        });
    }

    private NumberStep reducedStep(Bay span) {
        Value value = Value.of(beam.reducedLength(span.span()))
                .withSlips(() -> List.of(
                        slip("stiffness-ratio-ignored", Rule.constant(span.length())),
                        slip("stiffness-ratio-inverted", Rule.constant(span.length() * multiple(span)))));
        return NumberStep.number(
                        reducedId(span),
                        WORDS.text("reduced.label", span.name()),
                        Text.math("l′_{#1}", span.name()),
                        Unit.M,
                        value)
                .alwaysPositive()
                .worth(0.5);
    }

    private NumberStep factorStep(String name, String letter, Bay span, double key, double other) {
        return NumberStep.number(
                        id(name, span),
                        WORDS.text(name + ".label", span.name()),
                        Text.math(letter + "_{#1}", span.name()),
                        Unit.NONE,
                        Value.of(key).withSlips(() -> List.of(slip("haunch-factors-swapped", Rule.constant(other)))))
                .alwaysPositive();
    }

    private Rule timesReducedLength(String factor, int span) {
        Rule length = reducedLength(span);
        return beam.haunch(span).isPresent()
                ? length.times(Rule.of(id(factor, beam.spans().get(span)), 1))
                : length;
    }

    private static String mu(HaunchFactors haunch, String least, String share) {
        return "1 − (1 − " + least + ") (" + term(3 * haunch.beta(1), share, 1) + " − "
                + term(6 * haunch.beta(2), share, 2) + " + " + term(12 * haunch.beta(3), share, 3) + ")";
    }

    private static String lambda(HaunchFactors haunch, String least, String share) {
        return "1 − (1 − " + least + ") (" + term(12 * haunch.beta(2), share, 2) + " − "
                + term(24 * haunch.beta(3), share, 3) + ")";
    }

    private static String term(double factor, String base, int exponent) {
        return (Figures.of(factor) + " " + power(base, exponent)).replaceFirst("^1 (· )?", "");
    }

    private static String power(String base, double exponent) {
        return exponent == 1 ? base : base + "^{" + Figures.of(exponent) + "}";
    }

    private Stream<Bay> haunched() {
        return beam.spans().stream().filter(span -> !span.member().isPrismatic());
    }

    private boolean isReduced(Bay span) {
        return multiple(span) != 1;
    }

    private double multiple(Bay span) {
        return span.member().section().ei() / beam.givens().reference().stiffness();
    }

    private String reducedId(Bay span) {
        return "reduced_"
                + (beam.spans().stream().filter(this::isReduced).toList().indexOf(span) + 1);
    }

    private String id(String factor, Bay span) {
        return factor + "_" + (haunched().toList().indexOf(span) + 1);
    }
}
