package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Text;

/** The worked solution: every formula, then the same with the variant's numbers. */
final class PulsatingPassages {
    private final PulsatingProblem problem;
    private final PulsatingSteps steps;
    private final double length;
    private final double decrement;
    private final double steady;
    private final double euler;
    private final double pulsation;
    private final double lever;
    private final List<Passage> passages = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    PulsatingPassages(PulsatingProblem problem, PulsatingSteps steps) {
        this.problem = problem;
        this.steps = steps;
        length = problem.bar().length();
        decrement = problem.bar().decrement();
        steady = problem.force().steady();
        euler = steps.key(Asked.EULER);
        pulsation = steps.key(Asked.PULSATION);
        lever = steps.key(steps.lever());
    }

    List<Passage> all() {
        bar();
        atRest();
        running();
        peak();
        if (problem.refined()) {
            half();
            third();
        }
        growth();
        check();
        return List.copyOf(passages);
    }

    private void bar() {
        say("solution.bar", problem.bar().stiffness());
        work(
                Asked.EULER,
                "\\frac{π^2 EI}{l^2} = \\frac{π^2 · #1}{#2^2}",
                problem.bar().stiffness(),
                length);
        if (steps.asks(Asked.MASS)) {
            work(
                    Asked.MASS,
                    "\\frac{q}{g} = \\frac{#1 · 1000}{#2}",
                    problem.bending().lineLoad(),
                    PulsatingProblem.GRAVITY);
        }
        work(
                Asked.FREQUENCY,
                "\\frac{π}{l} \\sqrt{(P_E - P_0)/μ} = \\frac{π}{#1} \\sqrt{(#2 - #3) · 1000/#4}",
                length,
                euler,
                steady,
                problem.mass());
        work(
                Asked.PULSATION,
                "\\frac{P_1}{P_E - P_0} = \\frac{#1}{#2 - #3}",
                problem.force().pulsating(),
                euler,
                steady);
        close("bar");
    }

    private void atRest() {
        PulsatingProblem.Bending bending = problem.bending();
        say("solution.static");
        if (steps.asks(Asked.MOMENT)) {
            work(Asked.MOMENT, "\\frac{4 q l^2}{π^3} = \\frac{4 · #1 · #2^2}{π^3}", bending.lineLoad(), length);
        }
        work(Asked.DEFLECTION, "#1", deflection(problem.mode(1)));
        if (steps.asks(Asked.LEVER)) {
            work(
                    Asked.LEVER,
                    "η_1 + \\frac{4 e}{π} = #1 + \\frac{4 · #2}{π}",
                    steps.key(Asked.DEFLECTION),
                    bending.eccentricity());
        } else {
            say("solution.centric");
        }
        close("static");
    }

    /** η_k in symbols and in numbers, with only the terms that this bar has. */
    private Text deflection(Mode mode) {
        PulsatingProblem.Bending bending = problem.bending();
        boolean first = mode.k() == 1;
        List<Text> symbols = new ArrayList<>();
        List<Text> numbers = new ArrayList<>();
        if (first && bending.bow() > 0) {
            symbols.add(Text.math("P_E f"));
            numbers.add(Text.math("#1 · #2", euler, bending.bow()));
        }
        if (bending.lineLoad() > 0) {
            symbols.add(Text.math(first ? "m_1" : "m_1/27"));
            numbers.add(Text.math(first ? "#1 · 1000" : "#1 · 1000/27", steps.key(Asked.MOMENT)));
        }
        if (bending.eccentricity() > 0) {
            String divisor = first ? "π" : "(3π)";
            symbols.add(Text.math("4 P_0 e/" + divisor));
            numbers.add(Text.math("4 · #1 · #2/" + divisor, steady, bending.eccentricity()));
        }
        return Text.math(
                first
                        ? "\\frac{#1}{P_E - P_0} = \\frac{#2}{#3 - #4}"
                        : "\\frac{#1}{9 P_E - P_0} = \\frac{#2}{9 · #3 - #4}",
                Text.join(" + ", symbols),
                Text.join(" + ", numbers),
                euler,
                steady);
    }

    private void running() {
        double ratio = steps.key(Asked.RATIO);
        say(ratio < 1 ? "solution.running.below" : "solution.running.above");
        work(
                Asked.RATIO,
                "\\frac{ω}{ω_1} = \\frac{2π · #1/60}{#2}",
                problem.force().speed(),
                steps.key(Asked.FREQUENCY));
        work(Asked.AMPLITUDE, "\\frac{h_1 ε_1}{|1 - r^2|} = \\frac{#1 · #2}{|1 - #3^2|}", lever, pulsation, ratio);
        say("solution.stress");
        stress(Asked.STRESS, Asked.AMPLITUDE);
        close("running");
    }

    private void peak() {
        say(problem.refined() ? "solution.peak.refined" : "solution.peak");
        if (problem.refined()) {
            double feedback = steps.key(Asked.FEEDBACK);
            double detuning = Resonance.detuning(feedback);
            work(Asked.FEEDBACK, "\\frac{π ε_1^2}{2 ϑ} = \\frac{π · #1^2}{2 · #2}", pulsation, decrement);
            say("solution.detuning", feedback, detuning);
            work(
                    Asked.PEAK,
                    "\\frac{π ε_1}{ϑ} · \\frac{\\sqrt{1 + u^2}}{1 - u^4} = \\frac{π · #1}{#2} · #3",
                    pulsation,
                    decrement,
                    Resonance.peakFactor(feedback));
        } else {
            work(Asked.PEAK, "\\frac{π ε_1}{ϑ} = \\frac{π · #1}{#2}", pulsation, decrement);
        }
        work(Asked.PEAK_AMPLITUDE, "h_1 A_{\\text{max}} = #1 · #2", lever, steps.key(Asked.PEAK));
        stress(Asked.PEAK_STRESS, Asked.PEAK_AMPLITUDE);
        close("peak");
    }

    private void half() {
        say("solution.half");
        work(
                Asked.HALF_AMPLITUDE,
                "h_1 (\\frac{4 ε_1}{3} + \\frac{2 π ε_1^2}{3 ϑ}) = #1 · (\\frac{4 · #2}{3} + \\frac{2 π · #2^2}{3 · #3})",
                lever,
                pulsation,
                decrement);
        close("half");
    }

    private void third() {
        Mode mode = problem.mode(3);
        say("solution.third");
        work(
                Asked.THIRD_FREQUENCY,
                "\\frac{3π}{l} \\sqrt{(9 P_E - P_0)/μ} = \\frac{3π}{#1} \\sqrt{(9 · #2 - #3) · 1000/#4}",
                length,
                euler,
                steady,
                problem.mass());
        work(
                Asked.THIRD_PULSATION,
                "\\frac{P_1}{9 P_E - P_0} = \\frac{#1}{9 · #2 - #3}",
                problem.force().pulsating(),
                euler,
                steady);
        blocks.add(new Block.Equation(Text.math("η_3 = #1 = #2", deflection(mode), Unit.MM.after(mode.deflection()))));
        work(
                Asked.THIRD_LEVER,
                "η_3 + \\frac{4 e}{3π} = #1 + \\frac{4 · #2}{3π}",
                mode.deflection(),
                problem.bending().eccentricity());
        work(
                Asked.THIRD_AMPLITUDE,
                "h_3 \\frac{π ε_3}{ϑ} = #1 · \\frac{π · #2}{#3}",
                mode.lever(),
                mode.pulsation(),
                decrement);
        work(
                Asked.THIRD_STRESS,
                "\\frac{9 P_E z_3}{W} = \\frac{9 · #1 · #2}{#3}",
                euler,
                steps.key(Asked.THIRD_AMPLITUDE),
                problem.bar().profile().modulus());
        close("third");
    }

    private void growth() {
        int growing = steps.growingModes();
        say("solution.growth");
        work(Asked.THRESHOLD, "\\frac{2 ϑ}{π} = \\frac{2 · #1}{π}", decrement);
        say(growing > 0 ? "solution.grows" : "solution.decays", pulsation);
        if (problem.refined()) {
            say("solution.modes");
            blocks.add(new Block.Table(
                    List.of(Text.math("k"), Text.math("ε_k"), WORDS.text("table.vibration")),
                    IntStream.rangeClosed(1, growing + 1)
                            .mapToObj(k -> List.of(
                                    Text.number(k),
                                    Text.number(problem.mode(k).pulsation()),
                                    WORDS.text(k <= growing ? "table.grows" : "table.decays")))
                            .toList()));
        }
        blocks.add(new Block.Result(problem.refined() ? PulsatingSteps.GROWING_MODES : PulsatingSteps.GROWS));
        blocks.add(Block.Illustrations.of(Charts.stability(pulsation, decrement), WORDS.text("chart.caption")));
        close(problem.refined() ? "growth.refined" : "growth");
    }

    private void check() {
        NumericalCheck check = new NumericalCheck(problem, steps);
        say("solution.check", check.multiplier(1));
        blocks.add(new Block.Table(
                List.of(WORDS.text("table.quantity"), WORDS.text("table.closed"), WORDS.text("table.numerical")),
                check.results().entrySet().stream()
                        .map(result -> List.of(
                                result.getKey().symbol(),
                                result.getKey().unit().after(steps.key(result.getKey())),
                                result.getKey().unit().after(result.getValue())))
                        .toList()));
        blocks.add(Block.Illustrations.of(Charts.resonance(steps, decrement), WORDS.text("curve.caption")));
        close("check");
    }

    private void stress(Asked stress, Asked amplitude) {
        work(
                stress,
                "\\frac{P_E #1}{W} = \\frac{#2 · #3}{#4}",
                amplitude.symbol(),
                euler,
                steps.key(amplitude),
                problem.bar().profile().modulus());
    }

    private void work(Asked asked, String formula, Object... numbers) {
        blocks.add(new Block.Equation(Text.math("#1 = #2", asked.symbol(), Text.math(formula, numbers))));
        blocks.add(new Block.Result(asked.id()));
    }

    private void say(String key, Object... arguments) {
        blocks.add(new Block.Paragraph(WORDS.text(key, arguments)));
    }

    private void close(String name) {
        passages.add(new Passage(WORDS.text(name + ".heading"), blocks));
        blocks.clear();
    }
}
