package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Symbols;

/** The three-moment equations of a beam and what follows from them, written out with their numbers. */
public record BeamFormulas(ContinuousBeam beam) {
    /** The moments over these supports, in one line. */
    public Block moments(List<Integer> supports, BeamForces forces) {
        return new Block.Equation(Text.join(
                ";  ",
                supports.stream()
                        .map(k -> Text.math(
                                "M_{#1} = #2",
                                beam.support(k),
                                Unit.KNM.after(forces.moments().get(k))))
                        .toList()));
    }

    /** One equation for each unknown, which is written with that letter. */
    public List<Block> equations(String letter, IntToDoubleFunction loadTerm) {
        return beam.unknowns().stream()
                .<Block>map(k -> new Block.Equation(Text.math(
                        leftSide(k, i -> " " + letter + "_{\\text{" + beam.support(i) + "}}") + " = #1",
                        -loadTerm.applyAsDouble(k))))
                .toList();
    }

    /** Puts the moments into the equation of a support. */
    public Block substituted(int k, List<Double> moments, List<BeamLoad> loads) {
        return new Block.Equation(Text.math(leftSide(k, i -> " · " + Figures.factor(moments.get(i)))
                + Figures.term(beam.loadTerm(k, loads)) + " ≈ 0"));
    }

    /** Z = Z₀ + Σ c_k M_k, up to its value. */
    public Block superposed(Quantity.Local quantity, BeamForces forces) {
        Effect effect = new Effect(beam, quantity);
        StringBuilder sum = new StringBuilder(Figures.of(effect.under(forces.loads())));
        for (int k : effect.supports()) {
            sum.append(Figures.term(effect.share(k)))
                    .append(" · ")
                    .append(Figures.factor(forces.moments().get(k)));
        }
        return new Block.Equation(Text.math(
                "#1 = " + sum + " = #2",
                Symbols.of(beam.structure(), quantity),
                Symbols.unit(quantity.component()).after(forces.value(quantity))));
    }

    public Block peak(Bay span, SpanPeak peak) {
        return new Block.Equation(Text.math(
                "\\text{max} M_{#1} = #2 + \\frac{#3^2}{2 · #4}",
                span.name(),
                peak.startMoment(),
                peak.startShear(),
                peak.load()));
    }

    public Block loadTerm(int k, List<BeamLoad> loads) {
        String sum = loads.stream()
                .filter(load -> beam.beside(k).contains(load.bay().span()))
                .map(load -> timesHaunch(HaunchFactors::lambda, load.bay().span()) + " · " + endTerm(k, load))
                .collect(Collectors.joining(" + "));
        return new Block.Equation(Text.math(
                "6 EI_c δ_{#10} = " + (sum.isEmpty() ? "" : sum + " = ") + "#2",
                beam.support(k),
                beam.loadTerm(k, loads)));
    }

    Block diagonal(int k) {
        String sum = beam.beside(k).stream()
                .map(span -> "2 · " + timesHaunch(HaunchFactors::mu, span))
                .collect(Collectors.joining(" + "));
        Text formula = Text.math("6 EI_c δ_{#1#1} = " + sum + yielding(k) + " = #2", beam.support(k), beam.diagonal(k));
        return beam.post(beam.support(k))
                .<Block>map(post -> new Block.Equation(
                        Text.of(formula, WORDS.text("with.post", post.name(), beam.yielding(k) / beam.reduced(post)))))
                .orElseGet(() -> new Block.Equation(formula));
    }

    private String yielding(int k) {
        if (beam.yielding(k) == 0) {
            return "";
        }
        double reference = beam.givens().reference().stiffness();
        Optional<Member> post = beam.post(beam.support(k));
        if (post.isPresent()) {
            double height = beam.reduced(post.get());
            return Figures.term(beam.yielding(k) / height) + " · " + Figures.of(height);
        }
        return " + \\frac{6 · " + Figures.of(reference) + "}{" + Figures.of(6 * reference / beam.yielding(k)) + "}";
    }

    private String leftSide(int k, IntFunction<String> unknown) {
        return beam.unknowns().stream()
                .filter(i -> Math.abs(i - k) <= 1)
                .map(i -> Figures.of(i == k ? beam.diagonal(k) : beam.coupling(Math.min(i, k))) + unknown.apply(i))
                .collect(Collectors.joining(" + "));
    }

    private String timesHaunch(ToDoubleFunction<HaunchFactors> factor, int span) {
        HaunchFactors haunch = beam.haunch(span);
        return (haunch.isPresent() ? Figures.of(factor.applyAsDouble(haunch)) + " · " : "")
                + Figures.of(beam.reducedLength(span));
    }

    private String endTerm(int k, BeamLoad load) {
        Bay bay = load.bay();
        String size = Figures.of(load.size());
        String length = Figures.of(bay.length());
        if (bay.isOverhang()) {
            double arm = bay.offset() < 0 ? bay.length() - load.at() : load.at();
            return load.uniform()
                    ? "(−\\frac{" + size + " · " + length + "^2}{2})"
                    : "(−" + size + " · " + Figures.of(arm) + ")";
        }
        if (load.uniform()) {
            return "\\frac{" + size + " · " + length + "^2}{4}";
        }
        String xi = Figures.of(k == bay.span() ? 1 - load.at() / bay.length() : load.at() / bay.length());
        return size + " · " + length + " · (" + xi + " − " + xi + "^3)";
    }
}
