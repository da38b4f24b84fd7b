package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.Asked.AMPLITUDE;
import static org.hyperstat.topic.pulsating.Asked.DEFLECTION;
import static org.hyperstat.topic.pulsating.Asked.EULER;
import static org.hyperstat.topic.pulsating.Asked.FEEDBACK;
import static org.hyperstat.topic.pulsating.Asked.FREQUENCY;
import static org.hyperstat.topic.pulsating.Asked.HALF_AMPLITUDE;
import static org.hyperstat.topic.pulsating.Asked.LEVER;
import static org.hyperstat.topic.pulsating.Asked.MASS;
import static org.hyperstat.topic.pulsating.Asked.MOMENT;
import static org.hyperstat.topic.pulsating.Asked.PEAK;
import static org.hyperstat.topic.pulsating.Asked.PEAK_AMPLITUDE;
import static org.hyperstat.topic.pulsating.Asked.PEAK_STRESS;
import static org.hyperstat.topic.pulsating.Asked.PULSATION;
import static org.hyperstat.topic.pulsating.Asked.RATIO;
import static org.hyperstat.topic.pulsating.Asked.STRESS;
import static org.hyperstat.topic.pulsating.Asked.THIRD_AMPLITUDE;
import static org.hyperstat.topic.pulsating.Asked.THIRD_FREQUENCY;
import static org.hyperstat.topic.pulsating.Asked.THIRD_LEVER;
import static org.hyperstat.topic.pulsating.Asked.THIRD_PULSATION;
import static org.hyperstat.topic.pulsating.Asked.THIRD_STRESS;
import static org.hyperstat.topic.pulsating.Asked.THRESHOLD;
import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.text.Text;

/** The hand calculation. Each key is its own follow-through rule, applied to the keys before it. */
final class PulsatingSteps {
    static final String GROWS = "grows";
    static final String GROWING_MODES = "growing_modes";

    private static final String STEADY_FORCE_IGNORED = "steady-force-ignored";
    private static final String DECREMENT_AS_RATIO = "decrement-as-damping-ratio";
    private static final String ECCENTRICITY_LEFT_OUT = "eccentricity-left-out";
    private static final String ECCENTRICITY_NOT_EXPANDED = "eccentricity-not-expanded";

    private final PulsatingProblem problem;
    private final double decrement;

    /** The decrement in effect for one who takes ϑ for the damping ratio ϑ/2π. */
    private final double mistakenDecrement;

    private final Map<String, Double> keys = new HashMap<>();
    private final List<Part> parts = new ArrayList<>();

    PulsatingSteps(PulsatingProblem problem) {
        this.problem = problem;
        decrement = problem.bar().decrement();
        mistakenDecrement = 2 * Math.PI * decrement;
        addPart("bar", bar());
        addPart("static", atRest());
        addPart("running", running());
        addPart(problem.refined() ? "peak.refined" : "peak", peak());
        if (problem.refined()) {
            addPart("half", half());
            addPart("third", third());
        }
        addPart(problem.refined() ? "growth.refined" : "growth", growth());
    }

    List<Part> parts() {
        return List.copyOf(parts);
    }

    boolean asks(Asked asked) {
        return keys.containsKey(asked.id());
    }

    double key(Asked asked) {
        return key(asked.id());
    }

    /** Without an eccentricity the static deflection is the lever arm, and that is not asked again. */
    Asked lever() {
        return asks(LEVER) ? LEVER : DEFLECTION;
    }

    /** How many modes grow when each is driven at twice its natural frequency. */
    int growingModes() {
        return (int) growingModes(key(EULER), key(THRESHOLD));
    }

    private List<Step> bar() {
        List<Step> steps = new ArrayList<>();
        steps.add(step(EULER, Rule.constant(problem.bar().eulerLoad())));
        if (problem.bending().lineLoad() > 0) {
            steps.add(step(
                    MASS,
                    Rule.constant(problem.mass()),
                    slip("weight-as-mass", Rule.constant(problem.mass() * PulsatingProblem.GRAVITY))));
        }
        Rule frequency = frequency(1, Mode::reserve);
        steps.add(step(
                FREQUENCY,
                frequency,
                slip(STEADY_FORCE_IGNORED, frequency(1, Mode::bucklingLoad)),
                slip("frequency-in-hertz", Rule.constant(0).plus(1 / (2 * Math.PI), frequency))));
        steps.add(pulsation(PULSATION, 1));
        return steps;
    }

    private List<Step> atRest() {
        List<Step> steps = new ArrayList<>();
        PulsatingProblem.Bending bending = problem.bending();
        if (bending.lineLoad() > 0) {
            Quantity midspan =
                    Quantity.atSection("AB", Component.M, Place.at(problem.bar().length() / 2));
            double firstTerm = 32 / Math.pow(Math.PI, 3);
            double moment = problem.mode(1).moment();
            steps.add(
                    step(MOMENT, Rule.constant(moment), slip("moment-not-expanded", Rule.constant(moment / firstTerm)))
                            .being(midspan, firstTerm, problem.beam().build()));
        }
        Rule deflection = deflection(Mode::reserve);
        List<Slip> slips = new ArrayList<>(List.of(slip(STEADY_FORCE_IGNORED, deflection(Mode::bucklingLoad))));
        if (bending.bow() > 0) {
            slips.add(slip("measured-from-bow", Rule.constant(-bending.bow()).plus(1, deflection)));
        }
        steps.add(step(DEFLECTION, deflection, slips.toArray(Slip[]::new)));
        if (bending.eccentricity() > 0) {
            steps.add(lever(LEVER, 1, from(DEFLECTION, own -> own)));
        }
        return steps;
    }

    private List<Step> running() {
        double frequency = problem.force().frequency();
        return List.of(
                step(
                        RATIO,
                        from(FREQUENCY, natural -> frequency / natural),
                        slip("speed-not-converted", from(FREQUENCY, natural -> frequency / (2 * Math.PI) / natural))),
                step(
                        AMPLITUDE,
                        times(lever(), from(PULSATION, RATIO, Resonance::away)),
                        slip(
                                "ratio-not-squared",
                                times(lever(), from(PULSATION, RATIO, (own, ratio) -> own / Math.abs(1 - ratio))))),
                stress(STRESS, 1, AMPLITUDE));
    }

    private List<Step> peak() {
        List<Step> steps = new ArrayList<>();
        Rule simple = simplePeak(PULSATION, decrement);
        if (problem.refined()) {
            steps.add(step(FEEDBACK, from(PULSATION, own -> Resonance.feedback(own, decrement))));
            Rule raised = from(
                    PULSATION,
                    FEEDBACK,
                    (own, feedback) -> Resonance.simplePeak(own, decrement) * Resonance.peakFactor(feedback));
            steps.add(step(PEAK, raised, slip("peak-not-raised", simple)));
        } else {
            steps.add(step(PEAK, simple, slip(DECREMENT_AS_RATIO, simplePeak(PULSATION, mistakenDecrement))));
        }
        steps.add(step(PEAK_AMPLITUDE, times(lever(), from(PEAK, own -> own))));
        steps.add(stress(PEAK_STRESS, 1, PEAK_AMPLITUDE));
        return steps;
    }

    private List<Step> half() {
        return List.of(step(
                HALF_AMPLITUDE, times(lever(), from(PULSATION, own -> Resonance.halfPeak(own, decrement)))));
    }

    private List<Step> third() {
        return List.of(
                step(
                        THIRD_FREQUENCY,
                        frequency(3, Mode::reserve),
                        slip(STEADY_FORCE_IGNORED, frequency(3, Mode::bucklingLoad)),
                        slip("first-mode-scaled", Rule.of(FREQUENCY.id(), 9))),
                pulsation(THIRD_PULSATION, 3, slip("first-mode-scaled", Rule.of(PULSATION.id(), 1.0 / 9))),
                lever(THIRD_LEVER, 3, inMode(3, Mode::deflection)),
                step(
                        THIRD_AMPLITUDE,
                        times(THIRD_LEVER, simplePeak(THIRD_PULSATION, decrement)),
                        slip(DECREMENT_AS_RATIO, times(THIRD_LEVER, simplePeak(THIRD_PULSATION, mistakenDecrement)))),
                stress(THIRD_STRESS, 3, THIRD_AMPLITUDE, slip("curvature-of-first-mode", stress(1, THIRD_AMPLITUDE))));
    }

    private List<Step> growth() {
        NumberStep threshold = step(
                THRESHOLD,
                Rule.constant(Resonance.threshold(decrement)),
                slip(DECREMENT_AS_RATIO, Rule.constant(Resonance.threshold(mistakenDecrement))),
                slip("threshold-of-second-region", Rule.constant(Resonance.secondThreshold(decrement))));
        if (problem.refined()) {
            Value count = Value.of(growingModes()).from(from(EULER, THRESHOLD, this::growingModes));
            return List.of(threshold, NumberStep.integer(GROWING_MODES, label(GROWING_MODES), Text.math("n"), count));
        }
        List<ChoiceStep.Option> options = Stream.of("decays", "grows")
                .map(id -> ChoiceStep.Option.of(id, WORDS.text("option." + id)))
                .toList();
        return List.of(
                threshold,
                ChoiceStep.of(GROWS, label(GROWS), options, growingModes() > 0 ? "grows" : "decays")
                        .with(value -> value.from(from(PULSATION, THRESHOLD, (own, least) -> own > least ? 1 : 0))));
    }

    /** The largest k with P₁/(k² P_E − P₀) above the threshold. */
    private double growingModes(double euler, double threshold) {
        return Math.floor(Math.sqrt(
                (problem.force().pulsating() / threshold + problem.force().steady()) / euler));
    }

    private Rule frequency(int k, ToDoubleFunction<Mode> reserve) {
        return inMode(k, MASS, problem.mass(), (mode, mass) -> mode.frequency(reserve.applyAsDouble(mode), mass));
    }

    private Rule deflection(ToDoubleFunction<Mode> reserve) {
        return inMode(1, MOMENT, 0, (mode, moment) -> mode.deflection(reserve.applyAsDouble(mode), moment));
    }

    private NumberStep pulsation(Asked asked, int k, Slip... further) {
        Slip ignored =
                slip(STEADY_FORCE_IGNORED, inMode(k, mode -> problem.force().pulsating() / mode.bucklingLoad()));
        return step(
                asked,
                inMode(k, Mode::pulsation),
                Stream.concat(Stream.of(ignored), Stream.of(further)).toArray(Slip[]::new));
    }

    private NumberStep lever(Asked asked, int k, Rule deflection) {
        return step(
                asked,
                Rule.constant(problem.mode(k).eccentricity()).plus(1, deflection),
                slip(ECCENTRICITY_LEFT_OUT, deflection),
                slip(
                        ECCENTRICITY_NOT_EXPANDED,
                        Rule.constant(problem.bending().eccentricity()).plus(1, deflection)));
    }

    /** The stress follows from the student's Euler load, or without it from EI and the curvature. */
    private NumberStep stress(Asked asked, int k, Asked amplitude, Slip... slips) {
        return step(asked, List.of(stress(k, amplitude), from(amplitude, problem.mode(k)::stress)), slips);
    }

    private Rule stress(int k, Asked amplitude) {
        return from(EULER, amplitude, (euler, own) -> new Mode(problem, k, euler).stress(own));
    }

    private static Rule simplePeak(Asked pulsation, double decrement) {
        return from(pulsation, own -> Resonance.simplePeak(own, decrement));
    }

    private Rule inMode(int k, ToDoubleFunction<Mode> formula) {
        return from(EULER, euler -> formula.applyAsDouble(new Mode(problem, k, euler)));
    }

    /** With one more value, which is the student's where it is asked and else the given one. */
    private Rule inMode(int k, Asked other, double given, ToDoubleBiFunction<Mode, Double> formula) {
        return asks(other)
                ? from(EULER, other, (euler, own) -> formula.applyAsDouble(new Mode(problem, k, euler), own))
                : inMode(k, mode -> formula.applyAsDouble(mode, given));
    }

    private static Rule from(Asked input, DoubleUnaryOperator formula) {
        return new Rule(List.of(input.id()), known -> formula.applyAsDouble(known.of(input.id())));
    }

    private static Rule from(Asked one, Asked other, DoubleBinaryOperator formula) {
        return new Rule(
                List.of(one.id(), other.id()),
                known -> formula.applyAsDouble(known.of(one.id()), known.of(other.id())));
    }

    private static Rule times(Asked factor, Rule rule) {
        return new Rule(
                Stream.concat(Stream.of(factor.id()), rule.inputs().stream()).toList(),
                known -> known.of(factor.id()) * rule.formula().applyAsDouble(known));
    }

    private NumberStep step(Asked asked, Rule rule, Slip... slips) {
        return step(asked, List.of(rule), slips);
    }

    /** Values of one unit differ a thousandfold here, so none lends its tolerance to another. */
    private NumberStep step(Asked asked, List<Rule> rules, Slip... slips) {
        Value value = Value.of(rules.get(0).formula().applyAsDouble(this::key))
                .from(rules.stream().filter(rule -> !rule.inputs().isEmpty()).toList())
                .withSlips(() -> List.of(slips));
        keys.put(asked.id(), value.key());
        return NumberStep.number(asked.id(), label(asked.id()), asked.symbol(), asked.unit(), value)
                .like(asked.id())
                .alwaysPositive();
    }

    private double key(String id) {
        return Objects.requireNonNull(keys.get(id), id);
    }

    private void addPart(String name, List<Step> steps) {
        parts.add(Part.of(WORDS.text(name + ".heading"), WORDS.text(name + ".instruction"), steps));
    }

    private static Text label(String id) {
        return WORDS.text("step." + id);
    }

    private static Slip slip(String id, Rule result) {
        return new Slip(id, "", WORDS.text("slip." + id), result);
    }
}
