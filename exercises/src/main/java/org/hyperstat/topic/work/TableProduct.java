package org.hyperstat.topic.work;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.text.Figures;

/**
 * One look-up in the integration table: factor · length · ordinates.
 *
 * @param ordinates the product of the ordinates, as it is written
 * @param asTriangle what the look-up gives if its curve is taken for a triangle; its value if it has no curve
 */
record TableProduct(Factor factor, double length, String ordinates, double product, double asTriangle) {
    /** Smaller than this beside the largest ordinate, an ordinate is zero. */
    private static final double NOISE = 1e-9;

    /** A factor of the table. */
    record Factor(int numerator, int denominator) {
        static final Factor ONE = new Factor(1, 1);
        static final Factor HALF = new Factor(1, 2);
        static final Factor THIRD = new Factor(1, 3);
        static final Factor SIXTH = new Factor(1, 6);
        static final Factor TWO_THIRDS = new Factor(2, 3);

        double value() {
            return (double) numerator / denominator;
        }

        /** The factors of the neighbouring cells, which are taken by mistake. */
        List<Factor> confusedWith() {
            if (equals(THIRD)) {
                return List.of(HALF, SIXTH);
            }
            return equals(SIXTH) || equals(HALF) ? List.of(THIRD) : equals(ONE) ? List.of(HALF) : List.of();
        }

        String written() {
            return equals(ONE) ? "" : "\\frac{" + numerator + "}{" + denominator + "} · ";
        }
    }

    /**
     * The look-ups for one stretch, over which the virtual diagram is straight and the real one at most cubic. A curved
     * diagram is split into its chord and what hangs from that.
     */
    static List<TableProduct> of(Curve virtual, Curve real, double from, double to) {
        double length = to - from;
        Line i = Line.of(virtual, from, to);
        Line k = Line.of(real, from, to);
        // The rises at the third points give q·l² at both ends of the stretch.
        double first = real.at(from + length / 3) - (2 * k.left() + k.right()) / 3;
        double second = real.at(from + 2 * length / 3) - (k.left() + 2 * k.right()) / 3;
        double size = k.size() + Math.abs(first) + Math.abs(second);
        Line load = new Line(9 * (5 * first - 4 * second), 9 * (5 * second - 4 * first)).cleaned(100 * size);
        k = k.cleaned(size);

        List<TableProduct> products = new ArrayList<>();
        if (i.size() == 0) {
            return products;
        }
        if (load.size() > 0 && load.isConstant() && k.isTriangle() && same(load.left() / 2, -k.peak())) {
            return List.of(fromVertex(length, i.toward(k), k.peak()));
        }
        if (k.size() > 0) {
            products.add(straight(length, i, k));
        }
        if (load.size() > 0 && load.isConstant()) {
            products.add(parabola(length, i, load.left() / 8));
        } else {
            if (load.left() != 0) {
                products.add(cubic(length, i.mirrored(), load.left() / 6));
            }
            if (load.right() != 0) {
                products.add(cubic(length, i, load.right() / 6));
            }
        }
        return products;
    }

    double value() {
        return factor.value() * length * product;
    }

    boolean isCurved() {
        return asTriangle != value();
    }

    String written() {
        return factor.written() + Figures.of(length) + " · " + ordinates;
    }

    private static TableProduct straight(double length, Line i, Line k) {
        if (i.isSimple() && k.isSimple()) {
            boolean rectangle = i.isConstant() || k.isConstant();
            Factor factor = i.isConstant() && k.isConstant()
                    ? Factor.ONE
                    : rectangle ? Factor.HALF : (i.left() == 0) == (k.left() == 0) ? Factor.THIRD : Factor.SIXTH;
            return exact(factor, length, f(i.peak()) + " · " + f(k.peak()), i.peak() * k.peak());
        }
        if (k.isSimple()) {
            return straight(length, k, i);
        }
        if (i.isConstant()) {
            return exact(
                    Factor.HALF,
                    length,
                    f(i.left()) + " · " + sum(1, k.left(), 1, k.right()),
                    i.left() * (k.left() + k.right()));
        }
        if (i.isTriangle()) {
            Line along = k.toward(i);
            return exact(
                    Factor.SIXTH,
                    length,
                    f(i.peak()) + " · " + sum(1, along.left(), 2, along.right()),
                    i.peak() * (along.left() + 2 * along.right()));
        }
        return exact(
                Factor.SIXTH,
                length,
                "[" + f(i.left()) + " · " + sum(2, k.left(), 1, k.right()) + " + " + f(i.right()) + " · "
                        + sum(1, k.left(), 2, k.right()) + "]",
                i.left() * (2 * k.left() + k.right()) + i.right() * (k.left() + 2 * k.right()));
    }

    /** A parabola with zero ends and that rise. */
    private static TableProduct parabola(double length, Line i, double rise) {
        double asTriangle = length * (i.left() + i.right()) * rise / 4;
        if (i.isSimple()) {
            return new TableProduct(
                    i.isConstant() ? Factor.TWO_THIRDS : Factor.THIRD,
                    length,
                    f(i.peak()) + " · " + f(rise),
                    i.peak() * rise,
                    asTriangle);
        }
        return new TableProduct(
                Factor.THIRD,
                length,
                sum(1, i.left(), 1, i.right()) + " · " + f(rise),
                (i.left() + i.right()) * rise,
                asTriangle);
    }

    /** A parabola that rises from its vertex on the left, as the moment of a loaded cantilever does. */
    private static TableProduct fromVertex(double length, Line i, double peak) {
        double asTriangle = length * (i.left() + 2 * i.right()) * peak / 6;
        if (i.isSimple()) {
            Factor factor = i.isConstant() ? Factor.THIRD : new Factor(1, i.left() == 0 ? 4 : 12);
            return new TableProduct(factor, length, f(i.peak()) + " · " + f(peak), i.peak() * peak, asTriangle);
        }
        return new TableProduct(
                new Factor(1, 12),
                length,
                sum(1, i.left(), 3, i.right()) + " · " + f(peak),
                (i.left() + 3 * i.right()) * peak,
                asTriangle);
    }

    /** The moment of a simple span under a load that grows toward the right; k = q·l²/6. */
    private static TableProduct cubic(double length, Line i, double k) {
        if (i.isSimple()) {
            Factor factor = i.isConstant() ? new Factor(1, 4) : i.left() == 0 ? new Factor(2, 15) : new Factor(7, 60);
            return exact(factor, length, f(i.peak()) + " · " + f(k), i.peak() * k);
        }
        return exact(
                new Factor(1, 60),
                length,
                sum(7, i.left(), 8, i.right()) + " · " + f(k),
                (7 * i.left() + 8 * i.right()) * k);
    }

    private static TableProduct exact(Factor factor, double length, String ordinates, double product) {
        return new TableProduct(factor, length, ordinates, product, factor.value() * length * product);
    }

    private static String sum(int a, double first, int b, double second) {
        return "(" + (a == 1 ? Figures.of(first) : a + " · " + f(first))
                + (b == 1 ? Figures.term(second) : " + " + b + " · " + f(second)) + ")";
    }

    private static String f(double ordinate) {
        return Figures.factor(ordinate);
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= 1e-7 * (Math.abs(a) + Math.abs(b));
    }

    /** A straight diagram, by its end ordinates. */
    private record Line(double left, double right) {
        static Line of(Curve curve, double from, double to) {
            Line line = new Line(curve.at(from), curve.at(Place.before(to)));
            return line.cleaned(Math.max(1, line.size()));
        }

        Line cleaned(double size) {
            return new Line(Math.abs(left) <= NOISE * size ? 0 : left, Math.abs(right) <= NOISE * size ? 0 : right);
        }

        double size() {
            return Math.abs(left) + Math.abs(right);
        }

        boolean isConstant() {
            return same(left, right);
        }

        boolean isTriangle() {
            return (left == 0) != (right == 0);
        }

        boolean isSimple() {
            return isConstant() || isTriangle();
        }

        double peak() {
            return left == 0 ? right : left;
        }

        Line mirrored() {
            return new Line(/* left= */ right, /* right= */ left);
        }

        /** This line, read from the triangle's zero toward its peak. */
        Line toward(Line triangle) {
            return triangle.left == 0 ? this : mirrored();
        }
    }
}
