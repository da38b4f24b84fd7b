package org.hyperstat.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hyperstat.quantity.Place;

/** A curve of polynomial pieces. Its extremes and zeros come from their roots, never from samples. */
final class PiecewiseCurve implements Curve {
    /** A value below this share of the curve's size is a rounded zero. */
    private static final double ROUNDING = 1e-13;

    /** Values that differ by less than this share of the curve's size are level. */
    private static final double LEVEL = 1e-11;

    private final Chart chart;
    private final List<Double> breaks;
    private final double[] knots;
    private final Polynomial[] pieces;
    private final double size;

    /** An end or a turning point of a piece. */
    private record Station(int piece, double u, double value) {}

    PiecewiseCurve(Chart chart, List<Double> breaks, double[] knots, Polynomial[] pieces) {
        this.chart = chart;
        this.breaks = breaks;
        this.knots = knots;
        this.pieces = pieces;
        double largest = 0;
        for (Polynomial piece : pieces) {
            largest = Math.max(largest, Math.abs(piece.at(0)) + Math.abs(piece.at(0.4)) + Math.abs(piece.at(1)));
        }
        size = largest;
    }

    @Override
    public double length() {
        return chart.length();
    }

    @Override
    public double at(Place place) {
        return at(place.on(length()), place.side() == Place.Side.BEFORE ? -1 : 1);
    }

    @Override
    public double at(double position) {
        return at(position, 1);
    }

    private double at(double position, int side) {
        double t = chart.variable(Math.max(0, Math.min(length(), position)));
        int piece = pieceAt(t + side * Grid.SAME_POSITION * length());
        return valueOf(piece, Math.max(0, Math.min(1, (t - knots[piece]) / width(piece))));
    }

    @Override
    public List<Double> breaks() {
        return breaks;
    }

    @Override
    public Extreme max() {
        return extreme(1);
    }

    @Override
    public Extreme min() {
        return extreme(-1);
    }

    @Override
    public List<Double> zeros() {
        List<Station> stations = stations();
        List<Double> zeros = new ArrayList<>();
        int last = -1;
        for (int i = 0; i < stations.size(); i++) {
            double value = stations.get(i).value();
            if (Math.abs(value) > LEVEL * size) {
                if (last >= 0 && (value < 0) != (stations.get(last).value() < 0)) {
                    zeros.add(zeroBetween(stations.get(last), stations.get(last + 1)));
                }
                last = i;
            }
        }
        return zeros;
    }

    @Override
    public double integral(double from, double to) {
        if (from > to) {
            return -integral(to, from);
        }
        double first = chart.variable(Math.max(0, from));
        double last = chart.variable(Math.min(length(), to));
        GaussRule rule = GaussRule.FINE;
        double sum = 0;
        for (int piece = pieceAt(first); piece < pieces.length && knots[piece] < last; piece++) {
            double start = Math.max(first, knots[piece]);
            double covered = Math.min(last, knots[piece + 1]) - start;
            for (int i = 0; i < rule.size(); i++) {
                double t = start + covered * rule.point(i);
                double value = pieces[piece].at((t - knots[piece]) / width(piece));
                sum += covered * rule.weight(i) * chart.chordRate(t) * value;
            }
        }
        return sum;
    }

    private Extreme extreme(int sign) {
        List<Station> stations = stations();
        Station best = stations.get(0);
        for (Station station : stations) {
            if (sign * (station.value() - best.value()) > LEVEL * size) {
                best = station;
            }
        }
        return new Extreme(placeOf(best), best.value());
    }

    private Place placeOf(Station station) {
        double position = position(station.piece(), station.u());
        if (position == length()) {
            return Place.END;
        }
        boolean beforeJump = station.u() == 1 && Math.abs(at(position) - station.value()) > LEVEL * size;
        return beforeJump ? Place.before(position) : Place.at(position);
    }

    private double zeroBetween(Station signed, Station next) {
        boolean crosses = signed.piece() == next.piece() && Math.abs(next.value()) > LEVEL * size;
        return position(next.piece(), crosses ? pieces[next.piece()].rootBetween(signed.u(), next.u()) : next.u());
    }

    private List<Station> stations() {
        List<Station> stations = new ArrayList<>();
        for (int piece = 0; piece < pieces.length; piece++) {
            for (double u : pieces[piece].monotonicBounds()) {
                stations.add(new Station(piece, u, valueOf(piece, u)));
            }
        }
        return stations;
    }

    /** A break comes back as it was given, not as rounding leaves it. */
    private double position(int piece, double u) {
        double position = chart.position(knots[piece] + u * width(piece));
        for (double given : breaks) {
            if (Math.abs(given - position) <= Grid.SAME_POSITION * length()) {
                return given;
            }
        }
        return position;
    }

    private double valueOf(int piece, double u) {
        double value = pieces[piece].at(u);
        return Math.abs(value) <= ROUNDING * size ? 0 : value;
    }

    private int pieceAt(double t) {
        int found = Arrays.binarySearch(knots, t);
        return Math.max(0, Math.min(pieces.length - 1, found >= 0 ? found : -found - 2));
    }

    private double width(int piece) {
        return knots[piece + 1] - knots[piece];
    }
}
