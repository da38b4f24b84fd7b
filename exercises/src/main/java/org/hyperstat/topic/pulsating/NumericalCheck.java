package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Flaw;

/** The second method: the keys worked out again from the {@link LumpedBar} and the {@link Oscillator}. */
final class NumericalCheck {
    /** An approximation that is further off than this makes no exercise. */
    private static final double APPROXIMATE = 0.03;

    /** An exact closed form differs only by the error of the lumping. */
    private static final double EXACT = 0.003;

    /** The rounding error of a mode that nothing drives. */
    private static final double NOISE = 1e-9;

    private final PulsatingProblem problem;
    private final PulsatingSteps steps;
    private final Map<Asked, Double> results = new EnumMap<>(Asked.class);

    /** @throws IllegalStateException if a closed form that is exact fails the check */
    NumericalCheck(PulsatingProblem problem, PulsatingSteps steps) {
        this.problem = problem;
        this.steps = steps;
        LumpedBar bar = new LumpedBar(problem);
        checkFirstMode(bar.first());
        if (problem.refined()) {
            checkThirdMode(bar.third());
        }
        results.put(Asked.THRESHOLD, Oscillator.threshold(problem.bar().decrement()));
    }

    /** The numerical values of the keys that are approximations, in the order of the steps. */
    Map<Asked, Double> results() {
        return Collections.unmodifiableMap(results);
    }

    /** The Floquet multiplier of a mode that is driven at twice its natural frequency. */
    double multiplier(int k) {
        return oscillator(problem.mode(k).pulsation()).multiplier(2);
    }

    List<Flaw> flaws() {
        List<Flaw> flaws = new ArrayList<>();
        results.forEach((asked, numerical) -> {
            if (!agrees(asked, numerical, APPROXIMATE)) {
                flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.approximation", asked.symbol())));
            }
        });
        int growing = steps.growingModes();
        if ((growing > 0 && multiplier(growing) <= 1) || multiplier(growing + 1) > 1) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.threshold")));
        }
        return flaws;
    }

    private void checkFirstMode(LumpedBar.Vibration mode) {
        double ratio = problem.force().frequency() / mode.frequency();
        require(Asked.EULER, mode.bucklingLoad());
        require(Asked.FREQUENCY, mode.frequency());
        require(Asked.PULSATION, mode.pulsation());
        require(Asked.DEFLECTION, mode.deflection());
        require(steps.lever(), mode.lever());
        require(Asked.RATIO, ratio);
        Oscillator oscillator = oscillator(mode.pulsation());
        note(Asked.AMPLITUDE, Asked.STRESS, mode, oscillator.amplitude(ratio));
        note(Asked.PEAK_AMPLITUDE, Asked.PEAK_STRESS, mode, oscillator.peakNear(1));
        if (problem.refined()) {
            results.put(Asked.HALF_AMPLITUDE, mode.lever() * oscillator.peakNear(0.5));
        }
    }

    private void checkThirdMode(LumpedBar.Vibration mode) {
        require(Asked.THIRD_FREQUENCY, mode.frequency());
        require(Asked.THIRD_PULSATION, mode.pulsation());
        require(Asked.THIRD_LEVER, mode.lever());
        note(
                Asked.THIRD_AMPLITUDE,
                Asked.THIRD_STRESS,
                mode,
                oscillator(mode.pulsation()).peakNear(1));
    }

    private void note(Asked amplitude, Asked stress, LumpedBar.Vibration mode, double factor) {
        results.put(amplitude, factor * mode.lever());
        results.put(
                stress,
                factor
                        * mode.lever()
                        * mode.bucklingLoad()
                        / problem.bar().profile().modulus());
    }

    private void require(Asked asked, double numerical) {
        if (!agrees(asked, numerical, EXACT)) {
            throw new IllegalStateException(
                    "the key of " + asked.id() + " is " + steps.key(asked) + ", but the lumped bar gives " + numerical);
        }
    }

    private boolean agrees(Asked asked, double numerical, double share) {
        return Math.abs(steps.key(asked) - numerical) <= share * Math.abs(numerical) + NOISE;
    }

    private Oscillator oscillator(double pulsation) {
        return new Oscillator(pulsation, problem.bar().decrement());
    }
}
