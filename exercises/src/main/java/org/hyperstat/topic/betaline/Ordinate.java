package org.hyperstat.topic.betaline;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;

/** The value η of the line at one member end, numbered from 1. Its sign is that of a bending moment there. */
record Ordinate(int number, Member member, End end) {
    String id() {
        return "eta_" + number;
    }

    String symbol() {
        return "η_{" + number + "}";
    }

    Node node() {
        return member.node(end);
    }

    Quantity.AtSection section() {
        return Quantity.atSection(member.name(), Component.M, end.place());
    }

    boolean isOnGirder() {
        return !Ordinates.isPost(member);
    }
}
