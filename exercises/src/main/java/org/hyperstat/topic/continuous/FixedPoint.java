package org.hyperstat.topic.continuous;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** The place in a span where the moment vanishes when only a moment at the span's other end bends it. */
record FixedPoint(ContinuousBeam beam, int span, boolean left) {
    /** Those of a span. At a simply supported end the fixed point lies in the support, and is left out. */
    static List<FixedPoint> of(ContinuousBeam beam, int span) {
        return Stream.of(new FixedPoint(beam, span, true), new FixedPoint(beam, span, false))
                .filter(point -> beam.unknowns().contains(point.near()))
                .toList();
    }

    int near() {
        return left ? span : span + 1;
    }

    int far() {
        return left ? span + 1 : span;
    }

    /** The near support and then the far one, such as CB. */
    String name() {
        return beam.support(near()) + beam.support(far());
    }

    /** Its place among the fixed points of its span, from 1. */
    int number() {
        return of(beam, span).indexOf(this) + 1;
    }

    Bay bay() {
        return beam.spans().get(span);
    }

    double ratio() {
        return ratioIn(beam.equations());
    }

    double ratioIn(ThreeMoments equations) {
        return left ? equations.leftRatio(span) : equations.rightRatio(span);
    }

    /** The distance from the near support for that κ. */
    double distance(double ratio) {
        return bay().length() * ratio / (1 + ratio);
    }

    /** The unknowns from the near support to the beam's end behind it. */
    List<Integer> behind() {
        return beam.unknowns().stream()
                .filter(k -> left ? k <= near() : k >= near())
                .toList();
    }

    /** The beam cut off at the far support, with the bending moment −1 there; its moment at the near support is κ. */
    Structure cutOff() {
        Structure whole = beam.structure();
        Node cut = whole.node(beam.support(far()));
        Predicate<Node> kept = node -> left ? node.x() <= cut.x() : node.x() >= cut.x();
        StructureBuilder part = Structure.builder();
        for (Node node : whole.nodes().stream().filter(kept).toList()) {
            part.node(node.name(), node.x(), node.y());
            whole.support(node.name())
                    .ifPresent(held -> part.support(new Support(node.name(), Support.FREE, held.uy(), held.r(), 0)));
        }
        whole.members().stream()
                .filter(member -> kept.test(member.from()) && kept.test(member.to()))
                .forEach(part::member);
        return part.support(Support.pin(cut.name()))
                .load(new Load.AtNode(cut.name(), 0, 0, left ? -1 : 1))
                .build();
    }

    Quantity.AtSection nearMoment() {
        return Quantity.atSection(bay().name(), Component.M, left ? Place.START : Place.END);
    }
}
