package org.hyperstat.topic.work;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Terms;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.statics.EquilibriumTerms;

/**
 * The {@link Terms} of a work integral: the products of the table, whose ordinates may themselves be differences. It is small
 * beside them where a diagram changes its sign.
 */
public record IntegralTerms(Structure structure, Response virtual, Response real) {
    /** The reactions, the ordinates, the reduced length, a bracket, the product and the sum. */
    private static final int ROUNDINGS_BY_TABLE = 6;
    /** Two forces, the reduced length and their product. */
    private static final int ROUNDINGS_OF_A_PRODUCT = 4;

    /** Of those terms of the work equation. They are true values, not multiples of a stiffness. */
    public double of(List<WorkTerm> terms) {
        return Terms.of(terms.stream()
                .mapToDouble(term -> term.kind() == WorkTerm.Kind.BENDING
                        ? Terms.rounded(
                                ROUNDINGS_BY_TABLE, Terms.of(term.value(), bending(structure.member(term.place()))))
                        : Terms.rounded(ROUNDINGS_OF_A_PRODUCT, term.value())));
    }

    private double bending(Member member) {
        List<Double> points = Stream.of(virtual, real)
                .flatMap(state -> state.along(member.name(), Component.M).breaks().stream())
                .distinct()
                .sorted()
                .toList();
        return Terms.of(
                IntStream.range(1, points.size()).mapToDouble(i -> stretch(member, points.get(i - 1), points.get(i))));
    }

    /** The ordinates of a stretch come from the same rounded reactions, so their errors add up, here by Simpson's rule. */
    private double stretch(Member member, double from, double to) {
        List<Quantity.AtSection> places = Stream.of(Place.at(from), Place.at((from + to) / 2), Place.before(to))
                .map(place -> Quantity.atSection(member.name(), Component.M, place))
                .toList();
        return (to - from)
                / 6
                / member.section().ei()
                * Math.max(products(places, virtual, real), products(places, real, virtual));
    }

    /** The table takes a curve as its chord and what hangs from that, so its middle counts at least like the chord's. */
    private double products(List<Quantity.AtSection> places, Response exact, Response rounded) {
        double[] factor = places.stream()
                .mapToDouble(place -> Math.abs(exact.value(place)))
                .toArray();
        double[] size = places.stream()
                .mapToDouble(new EquilibriumTerms(structure, rounded)::of)
                .toArray();
        return factor[0] * size[0] + 4 * factor[1] * Math.max(size[1], (size[0] + size[2]) / 2) + factor[2] * size[2];
    }
}
