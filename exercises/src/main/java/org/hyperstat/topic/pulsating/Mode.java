package org.hyperstat.topic.pulsating;

/**
 * The closed forms for the mode sin(kπx/l).
 *
 * @param euler the Euler load that they are worked with: the true one, or a student's
 */
record Mode(PulsatingProblem problem, int k, double euler) {
    /** What is left of this mode's buckling load under P₀. */
    double reserve() {
        return k * k * euler - problem.force().steady();
    }

    /** The reserve of one who forgets P₀. */
    double bucklingLoad() {
        return k * k * euler;
    }

    /** ω_k. */
    double frequency() {
        return frequency(reserve(), problem.mass());
    }

    double frequency(double reserve, double mass) {
        return k * Math.PI / problem.bar().length() * Math.sqrt(1000 * reserve / mass);
    }

    /** ε_k. */
    double pulsation() {
        return problem.force().pulsating() / reserve();
    }

    /** m_k, this mode's term in the sine series of the line load's moment. */
    double moment() {
        double length = problem.bar().length();
        return k % 2 == 0 ? 0 : 4 * problem.bending().lineLoad() * length * length / Math.pow(k * Math.PI, 3);
    }

    /** This mode's term in the sine series of the constant eccentricity. */
    double eccentricity() {
        return k % 2 == 0 ? 0 : 4 * problem.bending().eccentricity() / (k * Math.PI);
    }

    /** η_k, measured from the chord. */
    double deflection() {
        return deflection(reserve(), moment());
    }

    double deflection(double reserve, double moment) {
        double bow = k == 1 ? problem.bending().bow() : 0;
        return (bucklingLoad() * bow + 1000 * moment + problem.force().steady() * eccentricity()) / reserve;
    }

    /** h_k, the lever arm on which P₁ drives this mode. */
    double lever() {
        return deflection() + eccentricity();
    }

    /** The bending stress that goes with an amplitude; mm · kN/cm³ is N/mm². */
    double stress(double amplitude) {
        return amplitude * bucklingLoad() / problem.bar().profile().modulus();
    }
}
