package org.hyperstat.structure;

import org.hyperstat.quantity.Quantity;

/** The faults that can be seen in a structure without solving it. */
final class StructureCheck {
    private StructureCheck() {}

    static void structure(Structure structure) {
        if (structure.members().isEmpty()) {
            throw new StructureException("a structure needs at least one member", "members");
        }
    }

    static void quantity(Structure structure, Quantity quantity) {
        if (quantity instanceof Quantity.AtNode atNode) {
            structure.nodeIndex(atNode.node());
        }
        if (quantity instanceof Quantity.AtSection atSection) {
            structure.memberIndex(atSection.member());
        }
    }
}
