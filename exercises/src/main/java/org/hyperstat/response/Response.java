package org.hyperstat.response;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;

/** The forces and displacements of a structure under one set of loads. */
public interface Response {
    /** A reaction in global axes, or a node's displacement. */
    double atNode(String node, Component component);

    /** A section force or a displacement along a member. */
    Curve along(String member, Component component);

    default double value(Quantity.Local quantity) {
        if (quantity instanceof Quantity.AtSection section) {
            return along(section.member(), section.component()).at(section.place());
        }
        return atNode(((Quantity.AtNode) quantity).node(), quantity.component());
    }
}
