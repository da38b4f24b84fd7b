package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.text.Text;

/** Writes numbers with the units of the exercises, or as they are. */
record Amounts(boolean withUnits) {

    private static final double MILLIMETRES_PER_METRE = 1000;

    Text length(double value) {
        return of(value, "m");
    }

    Text force(double value) {
        return of(value, "kN");
    }

    Text couple(double value) {
        return of(value, "kNm");
    }

    Text intensity(double value) {
        return of(value, "kN/m");
    }

    Text movement(double value) {
        return of(withUnits ? value * MILLIMETRES_PER_METRE : value, "mm");
    }

    Text rotation(double value) {
        return of(value, "rad");
    }

    Text spring(Component reaction, double stiffness) {
        return reaction == Component.M
                ? Text.math("c_φ = #1", of(stiffness, "kNm/rad"))
                : Text.math("c = #1", intensity(stiffness));
    }

    /** The parts of a temperature load or a lack of fit, each as an equation; nothing for any other load. */
    List<Text> strains(Load load) {
        List<Text> strains = new ArrayList<>();
        if (load instanceof Load.Temperature temperature) {
            if (temperature.uniform() != 0) {
                strains.add(signed("T", temperature.uniform(), of(temperature.uniform(), "K")));
            }
            if (temperature.difference() != 0) {
                strains.add(signed("ΔT", temperature.difference(), of(temperature.difference(), "K")));
            }
        } else if (load instanceof Load.Misfit misfit) {
            strains.add(signed("Δl", misfit.excess(), movement(misfit.excess())));
        }
        return strains;
    }

    private static Text signed(String symbol, double value, Text amount) {
        return Text.math(symbol + (value > 0 ? " = +#1" : " = #1"), amount);
    }

    private Text of(double value, String unit) {
        return withUnits ? Text.of(Text.number(value), Text.literal(unit)) : Text.number(value);
    }
}
