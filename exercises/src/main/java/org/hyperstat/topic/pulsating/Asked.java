package org.hyperstat.topic.pulsating;

import java.util.Locale;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Text;

/** The numbers that can be asked, with their symbols and units. The lower-case name is the step's id. */
enum Asked {
    EULER("P_E", "kN"),
    MASS("μ", "kg/m"),
    FREQUENCY("ω_1", "rad/s"),
    PULSATION("ε_1", ""),
    MOMENT("m_1", "kNm"),
    DEFLECTION("η_1", "mm"),
    LEVER("h_1", "mm"),
    RATIO("r", ""),
    AMPLITUDE("z", "mm"),
    STRESS("σ", "N/mm²"),
    FEEDBACK("λ", ""),
    PEAK("A_{\\text{max}}", ""),
    PEAK_AMPLITUDE("z_{\\text{max}}", "mm"),
    PEAK_STRESS("σ_{\\text{max}}", "N/mm²"),
    HALF_AMPLITUDE("z′_{\\text{max}}", "mm"),
    THIRD_FREQUENCY("ω_3", "rad/s"),
    THIRD_PULSATION("ε_3", ""),
    THIRD_LEVER("h_3", "mm"),
    THIRD_AMPLITUDE("z_3", "mm"),
    THIRD_STRESS("σ_3", "N/mm²"),
    THRESHOLD("ε_0", "");

    private final String symbol;
    private final String unit;

    Asked(String symbol, String unit) {
        this.symbol = symbol;
        this.unit = unit;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text symbol() {
        return Text.math(symbol);
    }

    Unit unit() {
        return Unit.of(unit);
    }
}
