package org.hyperstat.topic.pulsating;

import java.util.List;
import org.hyperstat.exercise.Dice;
import org.hyperstat.text.Figures;

/** Draws bars. The forces are chosen as shares of the Euler load and of the threshold, and then rounded. */
final class Bars {
    static final List<Rolled> ROLLED = List.of(
            new Rolled("IPE 120", 13.2, 318, 53.0, 27.7, 8.65),
            new Rolled("IPE 140", 16.4, 541, 77.3, 44.9, 12.3),
            new Rolled("IPE 160", 20.1, 869, 109, 68.3, 16.7),
            new Rolled("IPE 180", 23.9, 1320, 146, 101, 22.2),
            new Rolled("IPE 200", 28.5, 1940, 194, 142, 28.5),
            new Rolled("HEA 100", 21.2, 349, 72.8, 134, 26.8),
            new Rolled("HEA 120", 25.3, 606, 106, 231, 38.5),
            new Rolled("HEA 140", 31.4, 1030, 155, 389, 55.6),
            new Rolled("HEA 160", 38.8, 1670, 220, 616, 76.9),
            new Rolled("HEB 100", 26.0, 450, 89.9, 167, 33.5),
            new Rolled("HEB 120", 34.0, 864, 144, 318, 52.9),
            new Rolled("HEB 140", 43.0, 1510, 216, 550, 78.5),
            new Rolled("HEB 160", 54.3, 2490, 311, 889, 111));

    private static final double LONGEST = 10;

    /** A line of a table of sections, in cm. */
    record Rolled(
            String name,
            double area,
            double strongInertia,
            double strongModulus,
            double weakInertia,
            double weakModulus) {
        Profile about(boolean strong) {
            return strong
                    ? new Profile(name, Profile.Bent.STRONG, area, strongInertia, strongModulus)
                    : new Profile(name, Profile.Bent.WEAK, area, weakInertia, weakModulus);
        }
    }

    private Bars() {}

    /**
     * Level 1 has a bow, level 2 a line load and level 3 an eccentricity; the last two may have a bow as well. Level 3 has
     * no line load, since its resonance is so strong that even the bar's own weight would make it yield.
     */
    static PulsatingProblem draw(int level, Dice dice) {
        boolean refined = level == 3;
        boolean loaded = level == 2;
        Profile profile = dice.chance(25)
                ? Profile.tube(10 * dice.between(8, 16), dice.between(4, 8))
                : dice.pick(ROLLED).about(loaded);
        int slenderness = refined ? dice.between(190, 250) : dice.between(100, 180);
        double length = Math.min(LONGEST, Math.round(2 * slenderness * profile.radiusOfGyration()) / 2.0);
        PulsatingProblem.Bar bar = new PulsatingProblem.Bar(
                profile,
                length,
                loaded ? 0 : 5 * (Math.ceil(profile.mass() / 5) + dice.between(0, 8)),
                refined ? dice.stepped(0.004, 0.007, 0.001) : dice.oneOf(0.01, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05));
        PulsatingProblem.Bending bending = new PulsatingProblem.Bending(
                level == 1 || dice.chance(50) ? dice.between(refined ? 1 : 2, refined ? 3 : 8) : 0,
                loaded ? lineLoad(bar, dice.between(15, 50)) : 0,
                refined ? dice.stepped(1, 5, 0.5) : 0);
        double steady = round(dice.stepped(0.15, refined ? 0.3 : 0.5, 0.01) * bar.eulerLoad());
        double pulsation = timesThreshold(refined, dice) * Resonance.threshold(bar.decrement());
        double pulsating = round(pulsation * (bar.eulerLoad() - steady));
        Mode idle = new PulsatingProblem(bar, new PulsatingProblem.AxialForce(steady, 0, 0), bending, refined).mode(1);
        double ratio = dice.chance(45) ? dice.stepped(0.66, 0.85, 0.01) : dice.stepped(1.2, 1.7, 0.01);
        double speed = round(ratio * idle.frequency() * 60 / (2 * Math.PI));
        return new PulsatingProblem(bar, new PulsatingProblem.AxialForce(steady, pulsating, speed), bending, refined);
    }

    /** A load that causes about that bending stress, and is no less than the bar's weight. */
    private static double lineLoad(PulsatingProblem.Bar bar, double stress) {
        double load = 8 * stress * bar.profile().modulus() / 1000 / (bar.length() * bar.length());
        double weight = bar.profile().mass() * PulsatingProblem.GRAVITY / 1000;
        return Math.ceil(20 * Math.max(load, weight)) / 20;
    }

    /**
     * ε₁/ε₀. The sum for the peak at ω₁/2 is good to 3 % only from about 9 on. At the other levels more growing bars are
     * drawn than decaying ones, as more of them are rejected.
     */
    private static double timesThreshold(boolean refined, Dice dice) {
        if (refined) {
            return dice.stepped(9, 14.5, 0.1);
        }
        return dice.chance(64) ? dice.stepped(1.15, 3, 0.05) : dice.stepped(0.5, 0.9, 0.02);
    }

    private static double round(double value) {
        return Figures.rounded(value, 2).doubleValue();
    }
}
