package org.hyperstat.topic.betaline;

import org.hyperstat.quantity.Quantity;
import org.hyperstat.text.Text;

/** The value η of the line in one member at a node, numbered from 1. Its sign is that of a bending moment there. */
record Ordinate(int number, String node, Quantity.AtSection section) implements Unknown {
    @Override
    public String id() {
        return "eta_" + number;
    }

    @Override
    public String symbol() {
        return "η_{" + number + "}";
    }

    @Override
    public String index() {
        return String.valueOf(number);
    }

    @Override
    public Text label() {
        return BetaLineTopic.WORDS.text("ordinates.label", member(), node);
    }

    @Override
    public int lengthPower() {
        return -1;
    }

    String member() {
        return section.member();
    }

    /** The moment at this place, as a redundant. */
    Text moment() {
        return Text.math("X_{#1}", number);
    }
}
