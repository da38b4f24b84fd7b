package org.hyperstat.grader.hand;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.NumberStep;
import tools.jackson.databind.JsonNode;

/** A pin-ended bar under a pulsating force, in kN, m and mm. */
final class ByMettlersFormulas implements Calculation {
    private final Hand hand;
    private final JsonNode givens;
    private final Map<String, Double> written = new HashMap<>();
    private final double length;
    private final double steady;
    private final double euler;
    private final double mass;

    ByMettlersFormulas(Hand hand, JsonNode givens) {
        this.hand = hand;
        this.givens = givens;
        length = given("/bar/length");
        steady = given("/force/steady");
        euler = write("euler", Math.PI * Math.PI * hand.round(2.1 * given("/bar/profile/inertia")) / (length * length));
        mass = write("mass", given("/bar/mass") + 1000 * given("/bending/lineLoad") / 9.81);
        mode(1, "");
        mode(3, "third_");
        double pulsation = written.get("pulsation");
        double lever = written.get("lever");
        double ratio = write("ratio", hand.round(2 * Math.PI * given("/force/speed") / 60) / written.get("frequency"));
        write("stress", stress(1, write("amplitude", lever * pulsation / Math.abs(hand.sum(1, -ratio * ratio)))));
        double simple = simplePeak(pulsation);
        double feedback = write("feedback", pulsation * simple / 2);
        double peak = write("peak", givens.path("refined").asBoolean() ? simple * raised(feedback) : simple);
        write("peak_stress", stress(1, write("peak_amplitude", lever * peak)));
        write("half_amplitude", lever * hand.sum(4 * pulsation / 3, 4 * feedback / 3));
        write(
                "third_stress",
                stress(
                        3,
                        write(
                                "third_amplitude",
                                written.get("third_lever") * simplePeak(written.get("third_pulsation")))));
        write("threshold", 2 * given("/bar/decrement") / Math.PI);
    }

    @Override
    public double number(NumberStep step) {
        return written.get(step.id());
    }

    private void mode(int k, String prefix) {
        double reserve = hand.sum(k * k * euler, -steady);
        write(prefix + "frequency", k * Math.PI / length * hand.round(Math.sqrt(hand.round(1000 * reserve / mass))));
        write(prefix + "pulsation", given("/force/pulsating") / reserve);
        double moment =
                write(prefix + "moment", 4 * given("/bending/lineLoad") * length * length / Math.pow(k * Math.PI, 3));
        double eccentricity = hand.round(4 * given("/bending/eccentricity") / (k * Math.PI));
        double bow = k == 1 ? given("/bending/bow") : 0;
        double deflection =
                write(prefix + "deflection", hand.sum(euler * bow, 1000 * moment, steady * eccentricity) / reserve);
        write(prefix + "lever", deflection + eccentricity);
    }

    private double simplePeak(double pulsation) {
        return hand.round(pulsation * Math.PI / given("/bar/decrement"));
    }

    /** √(1 + u²) / (1 − u⁴), where u³ + u = λ is solved by Newton's method. */
    private double raised(double feedback) {
        double u = DoubleStream.iterate(1, v -> (2 * v * v * v + feedback) / (3 * v * v + 1))
                .skip(20)
                .findFirst()
                .orElseThrow();
        double square = hand.round(Math.pow(hand.round(u), 2));
        return hand.round(hand.round(Math.sqrt(hand.sum(1, square))) / hand.sum(1, -square * square));
    }

    private double stress(int k, double amplitude) {
        return amplitude * k * k * euler / given("/bar/profile/modulus");
    }

    private double write(String id, double value) {
        written.put(id, hand.round(value));
        return written.get(id);
    }

    private double given(String pointer) {
        return givens.at(pointer).asDouble();
    }
}
