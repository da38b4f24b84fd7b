package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Member;

/** A curve along a member, sampled for drawing, with the ordinates that characterise it. */
final class Trace {

    private static final int STEPS_PER_MEMBER = 28;
    private static final int LEAST_STEPS = 4;
    private static final int BISECTIONS = 24;

    /** An extreme that exceeds the value at an end by less than this part of the peak gets no label of its own. */
    private static final double SLIGHT_BULGE = 0.001;

    /** A value at a position. */
    record Sample(double at, double value) {}

    /** A value worth a label. It leans −1 if it holds just before its position, 1 just after it, and 0 on both sides. */
    record Ordinate(double at, double value, int lean, boolean constant) {
        Ordinate(double at, double value, int lean) {
            this(at, value, lean, false);
        }
    }

    private final Member member;
    private final Curve curve;
    private final List<List<Sample>> pieces = new ArrayList<>();

    Trace(Member member, Curve curve) {
        this.member = member;
        this.curve = curve;
        List<Double> breaks = curve.breaks();
        for (int i = 1; i < breaks.size(); i++) {
            pieces.add(sample(breaks.get(i - 1), breaks.get(i)));
        }
    }

    Member member() {
        return member;
    }

    double valueAt(Place place) {
        return curve.at(place);
    }

    double peak() {
        return pieces.stream()
                .flatMap(List::stream)
                .mapToDouble(sample -> Math.abs(sample.value()))
                .max()
                .orElse(0);
    }

    boolean isConstant(double noise) {
        return isConstant(pieces.stream().flatMap(List::stream).toList(), noise);
    }

    /** The stretches over which the sign stays the same; one that ends by a change of sign ends with a zero. */
    List<List<Sample>> lobes(double noise) {
        List<List<Sample>> lobes = new ArrayList<>();
        List<Sample> lobe = new ArrayList<>();
        for (List<Sample> piece : pieces) {
            for (Sample raw : piece) {
                Sample next = Math.abs(raw.value()) > noise ? raw : new Sample(raw.at(), 0);
                Sample last = lobe.isEmpty() ? next : lobe.get(lobe.size() - 1);
                if (last.value() * next.value() < 0 || (last.value() != 0 && next.value() == 0)) {
                    Sample zero = new Sample(
                            last.at() + (next.at() - last.at()) * last.value() / (last.value() - next.value()), 0);
                    lobe.add(zero);
                    lobes.add(lobe);
                    lobe = new ArrayList<>(List.of(zero));
                }
                if (next.value() == 0) {
                    lobe.clear();
                }
                lobe.add(next);
            }
        }
        if (lobe.size() > 1) {
            lobes.add(lobe);
        }
        return lobes;
    }

    /**
     * The values at the ends and at jumps, the extremes, and one for each constant stretch.
     *
     * @param everyBreak whether the values at the other breaks count too
     */
    List<Ordinate> ordinates(double noise, boolean everyBreak) {
        List<Ordinate> ordinates = new ArrayList<>();
        List<List<Sample>> stretches = joinConstant(noise);
        double slight = Math.max(noise, SLIGHT_BULGE * peak());
        for (int i = 0; i < stretches.size(); i++) {
            List<Sample> piece = stretches.get(i);
            Sample first = piece.get(0);
            Sample last = last(piece);
            if (isConstant(piece, noise)) {
                ordinates.add(new Ordinate((first.at() + last.at()) / 2, first.value(), 0, true));
                continue;
            }
            if (i == 0 || Math.abs(last(stretches.get(i - 1)).value() - first.value()) > noise) {
                ordinates.add(new Ordinate(first.at(), first.value(), 1));
            }
            turningPoint(piece, 1, slight).ifPresent(ordinates::add);
            turningPoint(piece, -1, slight).ifPresent(ordinates::add);
            if (i == stretches.size() - 1
                    || Math.abs(stretches.get(i + 1).get(0).value() - last.value()) > noise) {
                ordinates.add(new Ordinate(last.at(), last.value(), -1));
            } else if (!isConstant(stretches.get(i + 1), noise)
                    && (everyBreak || isPeak(piece, stretches.get(i + 1)))) {
                ordinates.add(new Ordinate(last.at(), last.value(), 0));
            }
        }
        return ordinates;
    }

    private List<List<Sample>> joinConstant(double noise) {
        List<List<Sample>> joined = new ArrayList<>();
        for (List<Sample> piece : pieces) {
            List<Sample> both = joined.isEmpty()
                    ? List.of()
                    : Stream.concat(last(joined).stream(), piece.stream()).toList();
            if (!both.isEmpty() && isConstant(both, noise)) {
                joined.set(joined.size() - 1, both);
            } else {
                joined.add(piece);
            }
        }
        return joined;
    }

    private static boolean isPeak(List<Sample> before, List<Sample> after) {
        double size = Math.abs(after.get(0).value());
        return size > Math.abs(before.get(before.size() - 2).value())
                && size > Math.abs(after.get(1).value());
    }

    /** The largest value of sign times the curve inside a piece, if it exceeds both ends; found by bisecting the slope. */
    private Optional<Ordinate> turningPoint(List<Sample> piece, int sign, double noise) {
        if (piece.size() == 2) {
            return Optional.empty();
        }
        int top = 0;
        for (int i = 1; i < piece.size(); i++) {
            top = sign * piece.get(i).value() > sign * piece.get(top).value() ? i : top;
        }
        double from = piece.get(Math.max(0, top - 1)).at();
        double to = piece.get(Math.min(piece.size() - 1, top + 1)).at();
        for (int i = 0; i < BISECTIONS; i++) {
            double left = from + 0.49 * (to - from);
            double right = from + 0.51 * (to - from);
            if (sign * valueAt(Place.at(left)) < sign * valueAt(Place.at(right))) {
                from = left;
            } else {
                to = right;
            }
        }
        double value = valueAt(Place.at((from + to) / 2));
        boolean exceedsEnds = sign * value
                > Math.max(sign * piece.get(0).value(), sign * last(piece).value()) + noise;
        return exceedsEnds ? Optional.of(new Ordinate((from + to) / 2, value, 0)) : Optional.empty();
    }

    private List<Sample> sample(double from, double to) {
        int perMember = member.axis().isStraight() ? STEPS_PER_MEMBER : 2 * STEPS_PER_MEMBER;
        int steps = Math.max(LEAST_STEPS, (int) Math.round(perMember * (to - from) / member.length()));
        List<Sample> samples = Sheet.positions(member, from, to, steps).stream()
                .map(at -> new Sample(at, valueAt(at == to ? Place.before(at) : Place.at(at))))
                .toList();
        Sample first = samples.get(0);
        Sample last = last(samples);
        double slope = (last.value() - first.value()) / (to - from);
        double tolerance = 1e-9 * (Math.abs(first.value()) + Math.abs(last.value()));
        boolean straight = member.axis().isStraight()
                && samples.stream()
                        .allMatch(sample ->
                                Math.abs(first.value() + slope * (sample.at() - from) - sample.value()) <= tolerance);
        return straight ? List.of(first, last) : samples;
    }

    private static boolean isConstant(List<Sample> samples, double noise) {
        return samples.stream()
                .allMatch(sample -> Math.abs(sample.value() - samples.get(0).value()) <= noise);
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
