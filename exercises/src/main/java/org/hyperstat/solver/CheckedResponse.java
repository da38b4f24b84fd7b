package org.hyperstat.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;

/** The force method's response, in which each value is compared with the stiffness method's before it is given. */
final class CheckedResponse implements Response {
    private final Response force;
    private final Response stiffness;
    private final Sizes sizes;
    private final Map<Quantity.Local, Curve> checked = new ConcurrentHashMap<>();

    CheckedResponse(Structure structure, Response force, Response stiffness) {
        this.force = force;
        this.stiffness = stiffness;
        sizes = new Sizes(structure, force);
    }

    @Override
    public double atNode(String node, Component component) {
        return value(Quantity.atNode(node, component));
    }

    @Override
    public double value(Quantity.Local quantity) {
        return Agreement.of(
                quantity, force.value(quantity), stiffness.value(quantity), sizes.like(quantity.component()));
    }

    @Override
    public Curve along(String member, Component component) {
        return checked.computeIfAbsent(
                Quantity.atSection(member, component, Place.START),
                first -> Agreement.of(
                        member + "." + component,
                        force.along(member, component),
                        stiffness.along(member, component),
                        sizes.like(component)));
    }
}
