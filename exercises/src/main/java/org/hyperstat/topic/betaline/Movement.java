package org.hyperstat.topic.betaline;

import java.util.List;
import org.hyperstat.text.Text;

/** A chord rotation ψ or a deflection w that the unit kink causes. */
record Movement(String id, String letter, String subscript, Text label, int lengthPower) implements Unknown {
    /** Counter-clockwise, and the same for all these members. It is numbered unless it is the only one. */
    static Movement chordRotation(int number, int count, List<String> members) {
        return new Movement(
                count == 1 ? "psi" : "psi_" + number,
                "ψ",
                count == 1 ? "" : String.valueOf(number),
                BetaLineTopic.WORDS.text("movement.chord", String.join(", ", members)),
                0);
    }

    /** Downward, so it is the influence ordinate of X_n there. */
    static Movement deflection(int number, String crossing) {
        return new Movement("w_" + number, "w", crossing, BetaLineTopic.WORDS.text("movement.crossing", crossing), 1);
    }

    @Override
    public String symbol() {
        return subscript.isEmpty() ? letter : letter + "_{" + subscript + "}";
    }

    @Override
    public String index() {
        return letter + subscript;
    }
}
