package org.hyperstat.topic.pulsating;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.misreading.Misreadings;

/**
 * A pin-ended steel bar under the compression P₀ + P₁ cos ωt.
 *
 * @param refined whether the exact height of the peak, the resonance at ω₁/2 and the higher modes are asked
 */
record PulsatingProblem(Bar bar, AxialForce force, Bending bending, boolean refined) implements Problem {
    /** The values that all later steps read, the answer of each part, and then the way to those answers. */
    private static final Outline OUTLINE = Outline.of(
            "euler|frequency|pulsation|lever",
            "(peak_)?(amplitude|stress)",
            "(half|third)_amplitude",
            "threshold|grows|growing_modes",
            "deflection|ratio|peak");

    /** In m/s². */
    static final double GRAVITY = 9.81;

    PulsatingProblem {
        if (force.steady() + force.pulsating() >= bar.eulerLoad()) {
            throw new IllegalArgumentException("the axial force reaches the Euler load");
        }
        if ((bar.mass() > 0) == (bending.lineLoad() > 0)) {
            throw new IllegalArgumentException("give either the mass or a line load that includes the bar's weight");
        }
    }

    /**
     * The bar itself.
     *
     * @param mass in kg/m; zero where the line load gives it
     * @param decrement the logarithmic decrement of every mode
     */
    record Bar(Profile profile, double length, double mass, double decrement) {
        /** In N/mm². */
        static final double YOUNGS_MODULUS = 210_000;

        /** EI in kNm². */
        double stiffness() {
            return YOUNGS_MODULUS * profile.inertia() / 1e5;
        }

        double eulerLoad() {
            return Math.PI * Math.PI * stiffness() / (length * length);
        }
    }

    /**
     * P₀ and P₁, with compression positive.
     *
     * @param speed cycles per minute
     */
    record AxialForce(double steady, double pulsating, double speed) {
        double frequency() {
            return 2 * Math.PI * speed / 60;
        }
    }

    /**
     * What bends the bar, all in the same sense.
     *
     * @param bow the rise of the unstressed bar, a half sine wave, in mm
     * @param eccentricity of the axial force at both ends, in mm
     */
    record Bending(double bow, double lineLoad, double eccentricity) {}

    @Override
    public Exercise pose() {
        return Misreadings.offered(
                exercise(), new MisreadGivens(this)::all, PulsatingProblem::structure, PulsatingProblem::exercise);
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    private Exercise exercise() {
        return new PulsatingExercise(this).exercise();
    }

    /** All that vibrates, in kg/m. */
    double mass() {
        return bar.mass() + 1000 * bending.lineLoad() / GRAVITY;
    }

    Mode mode(int number) {
        return new Mode(this, number, bar.eulerLoad());
    }

    /** The straight bar under its steady loads. The eccentricity is a couple at each end. */
    Structure structure() {
        double couple = force.steady() * bending.eccentricity() / 1000;
        StructureBuilder builder = beam().load(new Load.AtNode("B", -force.steady(), 0, couple));
        return (couple == 0 ? builder : builder.load(new Load.AtNode("A", 0, 0, -couple))).build();
    }

    /** The bar under its line load alone. */
    StructureBuilder beam() {
        StructureBuilder builder = Structure.builder()
                .node("A", 0, 0)
                .node("B", bar.length(), 0)
                .beam("A", "B", bar.stiffness())
                .support(Support.pin("A"))
                .support(Support.roller("B"));
        return bending.lineLoad() == 0 ? builder : builder.lineLoad("AB", -bending.lineLoad());
    }
}
