package org.hyperstat.topic.arch;

import java.util.stream.Stream;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;

/** The powers of sin φ and cos φ that occur in the moments of a circular arc and in their products. */
enum Elementary {
    ONE(0, 0, "1", "φ"),
    SIN(1, 0, "\\text{sin} φ", "−\\text{cos} φ"),
    COS(0, 1, "\\text{cos} φ", "\\text{sin} φ"),
    SIN_SQUARED(2, 0, "\\text{sin}^2 φ", "(φ − \\text{sin} φ \\text{cos} φ)/2"),
    COS_SQUARED(0, 2, "\\text{cos}^2 φ", "(φ + \\text{sin} φ \\text{cos} φ)/2"),
    SIN_COS(1, 1, "\\text{sin} φ \\text{cos} φ", "(\\text{sin}^2 φ)/2"),
    SIN_CUBED(3, 0, "\\text{sin}^3 φ", "(\\text{cos}^3 φ)/3 − \\text{cos} φ"),
    SIN_SQUARED_COS(2, 1, "\\text{sin}^2 φ \\text{cos} φ", "(\\text{sin}^3 φ)/3");

    private final int sines;
    private final int cosines;
    private final String written;
    private final String antiderivative;

    Elementary(int sines, int cosines, String written, String antiderivative) {
        this.sines = sines;
        this.cosines = cosines;
        this.written = written;
        this.antiderivative = antiderivative;
    }

    /** The formulas of the integrals that are not known by heart. */
    static Text formulas() {
        return Text.join(
                "; ",
                Stream.of(values())
                        .filter(power -> power.sines + power.cosines > 1)
                        .map(power -> Text.math("∫ " + power.written + " \\text{d}φ = " + power.antiderivative))
                        .toList());
    }

    String written() {
        return written;
    }

    double at(double angle) {
        return Math.pow(Math.sin(angle), sines) * Math.pow(Math.cos(angle), cosines);
    }

    Elementary times(Elementary other) {
        return Stream.of(values())
                .filter(product -> product.sines == sines + other.sines && product.cosines == cosines + other.cosines)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no formula for " + this + " times " + other));
    }

    double integral(double from, double to) {
        return Value.of(antiderivativeAt(to) - antiderivativeAt(from)).key();
    }

    private double antiderivativeAt(double angle) {
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        return switch (this) {
            case ONE -> angle;
            case SIN -> -cos;
            case COS -> sin;
            case SIN_SQUARED -> (angle - sin * cos) / 2;
            case COS_SQUARED -> (angle + sin * cos) / 2;
            case SIN_COS -> sin * sin / 2;
            case SIN_CUBED -> cos * cos * cos / 3 - cos;
            case SIN_SQUARED_COS -> sin * sin * sin / 3;
        };
    }
}
