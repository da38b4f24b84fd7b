package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;

/** A function along a girder as a sum of Macaulay's brackets, factor · ⟨s − start⟩ⁿ / n!, which integrate term by term. */
final class Macaulay {
    private final double length;
    private final List<Bracket> brackets = new ArrayList<>();

    private record Bracket(double start, int power, double factor) {
        double at(double s) {
            double value = factor;
            for (int n = 1; n <= power; n++) {
                value *= (s - start) / n;
            }
            return value;
        }
    }

    Macaulay(double length) {
        this.length = length;
    }

    Macaulay add(double start, int power, double factor) {
        if (factor != 0) {
            brackets.add(new Bracket(start, power, factor));
        }
        return this;
    }

    Macaulay times(double factor) {
        Macaulay product = new Macaulay(length);
        brackets.forEach(bracket -> product.add(bracket.start(), bracket.power(), bracket.factor() * factor));
        return product;
    }

    /** The integral from the start of the girder. */
    Macaulay integral() {
        Macaulay integral = new Macaulay(length);
        brackets.forEach(bracket -> integral.add(bracket.start(), bracket.power() + 1, bracket.factor()));
        return integral;
    }

    /** The value with every jump up to and including that position. */
    double after(double s) {
        return sum(s, s);
    }

    /** The value on one side of a place; at either end, just inside the girder. */
    double at(Place place) {
        double s = Math.min(length, place.on(length));
        double gap = Grid.SAME_POSITION * length;
        boolean before = s > gap && (place.side() == Place.Side.BEFORE || s >= length - gap);
        return sum(s, before ? s - gap : s + gap);
    }

    Curve curve() {
        return Grid.straight(length, brackets.stream().map(Bracket::start).toList())
                .curve(this::after);
    }

    private double sum(double s, double lastStart) {
        double sum = 0;
        for (Bracket bracket : brackets) {
            if (bracket.start() <= lastStart) {
                sum += bracket.at(s);
            }
        }
        return sum;
    }
}
