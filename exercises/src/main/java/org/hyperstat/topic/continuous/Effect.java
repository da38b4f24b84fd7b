package org.hyperstat.topic.continuous;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;

/**
 * A vertical reaction, shear force or bending moment of a continuous beam, split as Z = Z₀ + Σ c_k M_k. As a line it is
 * Z₀, the influence line of the beam with hinges over its supports.
 */
public final class Effect implements BeamLine {
    private final ContinuousBeam beam;
    private final Quantity.Local quantity;

    /** The bay of a section, or a span beside a support. */
    private final Bay home;

    private final double position;

    public Effect(ContinuousBeam beam, Quantity.Local quantity) {
        this.beam = beam;
        this.quantity = quantity;
        if (!List.of(Component.FY, Component.V, Component.M).contains(quantity.component())
                || (quantity instanceof Quantity.AtNode && quantity.component() != Component.FY)) {
            throw new StructureException(MethodFaults.text("continuous.effect", quantity));
        }
        if (quantity instanceof Quantity.AtSection section) {
            home = beam.bay(section.member());
            position = section.place().on(home.length());
        } else {
            String node = ((Quantity.AtNode) quantity).node();
            int k = IntStream.rangeClosed(0, beam.spans().size())
                    .filter(support -> beam.support(support).equals(node))
                    .findFirst()
                    .orElseThrow(() -> new StructureException(MethodFaults.text("continuous.support", node)));
            home = beam.spans().get(Math.max(0, k - 1));
            position = k == 0 ? 0 : home.length();
        }
    }

    public Quantity.Local quantity() {
        return quantity;
    }

    /** The bay of a section; for a reaction the span to its left, or the first span. */
    public Bay home() {
        return home;
    }

    /** Where the section or the support lies in {@link #home}. */
    public double position() {
        return position;
    }

    /** c_k, the value under a unit moment over that support alone. */
    public double share(int k) {
        if (quantity instanceof Quantity.AtNode) {
            return shearShare(support(), k) - shearShare(support() - 1, k);
        }
        if (home.isOverhang()) {
            return 0;
        }
        if (quantity.component() == Component.V) {
            return shearShare(home.span(), k);
        }
        double xi = position / home.length();
        return k == home.span() ? 1 - xi : k == home.span() + 1 ? xi : 0;
    }

    /** The unknown support moments that take part. */
    public List<Integer> supports() {
        return beam.unknowns().stream().filter(k -> share(k) != 0).toList();
    }

    public double value(List<BeamLoad> loads, List<Double> moments) {
        return under(loads)
                + supports().stream()
                        .mapToDouble(k -> share(k) * moments.get(k))
                        .sum();
    }

    @Override
    public double at(Bay bay, double place) {
        double length = beam.spans().get(bay.span()).length();
        double xi = (bay.offset() + place) / length;
        if (quantity instanceof Quantity.AtNode) {
            return bay.span() == support() ? 1 - xi : bay.span() == support() - 1 ? xi : 0;
        }
        if (home.isOverhang()) {
            return bay.equals(home) ? onOverhang(place) : 0;
        }
        if (bay.span() != home.span()) {
            return 0;
        }
        boolean left = bay.isOverhang() ? bay.offset() < 0 : isLeftOfSection(place);
        if (quantity.component() == Component.V) {
            return left ? -xi : 1 - xi;
        }
        return left ? xi * (length - position) : position * (1 - xi);
    }

    @Override
    public double breakIn(Bay bay) {
        return bay.offset() == home.offset() && bay.span() == home.span() ? position : 0;
    }

    /** Only a force between the section and the tip strains an overhang. */
    private double onOverhang(double place) {
        boolean left = isLeftOfSection(place);
        if (left != (home.offset() < 0)) {
            return 0;
        }
        if (quantity.component() == Component.V) {
            return left ? -1 : 1;
        }
        return -Math.abs(place - position);
    }

    private boolean isLeftOfSection(double place) {
        return place == position
                ? ((Quantity.AtSection) quantity).place().side() == Place.Side.AFTER
                : place < position;
    }

    private int support() {
        return position == 0 ? home.span() : home.span() + 1;
    }

    /** V = V₀ + (M_right − M_left) / l. */
    private double shearShare(int span, int k) {
        if (span < 0 || span >= beam.spans().size() || (k != span && k != span + 1)) {
            return 0;
        }
        return (k == span ? -1 : 1) / beam.spans().get(span).length();
    }
}
