package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.text.Text;

/** Poses a {@link PulsatingProblem}: its statement, and the reasons not to hand it out. */
final class PulsatingExercise {
    /** Of S355, in N/mm². The theory is that of an elastic bar. */
    private static final double YIELD_STRESS = 355;

    /** Up to this λ the simple peak is within 0.5 % of the raised one, so either earns the points. */
    private static final double NEGLIGIBLE_FEEDBACK = 0.1;

    /** Whether a mode grows must not turn on rounding. */
    private static final double CLEAR_OF_THRESHOLD = 0.05;

    private final PulsatingProblem problem;
    private final PulsatingSteps steps;

    PulsatingExercise(PulsatingProblem problem) {
        this.problem = problem;
        steps = new PulsatingSteps(problem);
    }

    Exercise exercise() {
        return new Exercise(
                        WORDS.text("pulsating-bar.title"),
                        problem.structure(),
                        BarSketch.of(problem),
                        List.of(bar(), bending(), force(), WORDS.text("given.assumptions")),
                        steps.parts(),
                        () -> new PulsatingPassages(problem, steps).all())
                .withFlaws(flaws());
    }

    private Text bar() {
        PulsatingProblem.Bar bar = problem.bar();
        Profile profile = bar.profile();
        return Text.of(
                WORDS.text("given.bar." + profile.bent().name().toLowerCase(Locale.ROOT), profile.name(), bar.length()),
                WORDS.text("given.section", PulsatingProblem.Bar.YOUNGS_MODULUS, profile.inertia(), profile.modulus()),
                WORDS.text("given.damping", bar.decrement()));
    }

    private Text bending() {
        PulsatingProblem.Bending bending = problem.bending();
        return Text.of(
                bending.bow() > 0 ? WORDS.text("given.bow", bending.bow()) : WORDS.text("given.straight"),
                bending.lineLoad() > 0
                        ? WORDS.text("given.load", bending.lineLoad(), PulsatingProblem.GRAVITY)
                        : WORDS.text("given.mass", problem.mass()));
    }

    private Text force() {
        PulsatingProblem.AxialForce force = problem.force();
        double eccentricity = problem.bending().eccentricity();
        return Text.of(
                WORDS.text("given.force", force.speed(), force.steady(), force.pulsating()),
                eccentricity > 0 ? WORDS.text("given.eccentric", eccentricity) : WORDS.text("given.centric"));
    }

    /** The numerical check comes last, so that most unsuitable draws never pay for it. */
    private List<Flaw> flaws() {
        double pulsation = steps.key(Asked.PULSATION);
        if (largestStress() > YIELD_STRESS) {
            return flaw(Flaw.Kind.IMPLAUSIBLE, WORDS.text("flaw.yields"));
        }
        if (pulsation > Resonance.LARGEST_PULSATION
                || (!problem.refined()
                        && Resonance.feedback(pulsation, problem.bar().decrement()) > NEGLIGIBLE_FEEDBACK)) {
            return flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.pulsation"));
        }
        if (IntStream.rangeClosed(1, problem.refined() ? steps.growingModes() + 1 : 1)
                .mapToDouble(k -> problem.mode(k).pulsation() / steps.key(Asked.THRESHOLD))
                .anyMatch(share -> Math.abs(share - 1) < CLEAR_OF_THRESHOLD)) {
            return flaw(Flaw.Kind.ILL_CONDITIONED, WORDS.text("flaw.threshold"));
        }
        return new NumericalCheck(problem, steps).flaws();
    }

    /** At midspan in the main resonance. */
    private double largestStress() {
        double axial = 10
                * (problem.force().steady() + problem.force().pulsating())
                / problem.bar().profile().area();
        double atRest = problem.mode(1)
                .stress(steps.key(Asked.DEFLECTION) - problem.bending().bow());
        return axial + atRest + steps.key(Asked.PEAK_STRESS);
    }

    private static List<Flaw> flaw(Flaw.Kind kind, Text reason) {
        return List.of(new Flaw(kind, reason));
    }
}
