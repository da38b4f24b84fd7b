package org.hyperstat.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** Compares responses to 1e-8 of the size of like values. */
final class SameResponse {
    static final double TOLERANCE = 1e-8;
    static final List<Component> ON_MEMBERS =
            List.of(Component.N, Component.V, Component.M, Component.UX, Component.UY, Component.R);

    private SameResponse() {}

    static void check(Structure structure, Response expected, Response actual) {
        check(structure, expected, actual::value);
    }

    static void check(Structure structure, Response expected, ToDoubleFunction<Quantity.Local> actual) {
        Sizes sizes = new Sizes(structure, expected);
        for (Quantity.Local quantity : quantities(structure)) {
            double wanted = expected.value(quantity);
            double found = actual.applyAsDouble(quantity);
            double allowed = TOLERANCE * sizes.of(quantity.component());
            if (!(Math.abs(found - wanted) <= allowed)) {
                assertThat(found).as("%s of %s", quantity, structure).isCloseTo(wanted, within(allowed));
            }
        }
    }

    private static List<Quantity.Local> quantities(Structure structure) {
        List<Quantity.Local> all = new ArrayList<>();
        for (Support support : structure.supports()) {
            Stream.of(Component.FX, Component.FY, Component.M)
                    .forEach(force -> all.add(Quantity.atNode(support.node(), force)));
        }
        for (Node node : structure.nodes()) {
            all.add(Quantity.atNode(node.name(), Component.UX));
            all.add(Quantity.atNode(node.name(), Component.UY));
            if (!structure.isPinJoint(node.name())) {
                all.add(Quantity.atNode(node.name(), Component.R));
            }
        }
        for (Member member : structure.members()) {
            double length = member.length();
            for (Place place : List.of(
                    Place.START,
                    Place.at(0.07 * length),
                    Place.before(length / 2),
                    Place.at(length / 2),
                    Place.at(0.81 * length),
                    Place.END)) {
                ON_MEMBERS.forEach(component -> all.add(Quantity.atSection(member.name(), component, place)));
            }
        }
        return all;
    }
}
