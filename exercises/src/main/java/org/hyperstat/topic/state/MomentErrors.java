package org.hyperstat.topic.state;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;

/** By how much the moment diagram that a student drew for one member lies beside the right one. */
final class MomentErrors {
    /** The step of a difference quotient, as a share of a stretch. The errors are polynomials of low degree. */
    private static final double NUDGE = 1e-6;

    private final Member member;
    private final Curve truth;
    private final List<Drawn> drawn;

    /**
     * One stretch.
     *
     * @param atStart the error of its first ordinate; NaN if that is blank
     * @param moreBulge the share of the right bulge that its drawn shape adds: 0 if that is right, −1 if it is drawn straight
     */
    record Drawn(Piece piece, double atStart, double atEnd, double moreBulge) {

        double slope() {
            return (atEnd - atStart) / piece.length();
        }
    }

    MomentErrors(Member member, Curve truth, List<Drawn> drawn) {
        this.member = member;
        this.truth = truth;
        this.drawn = drawn;
    }

    List<Drawn> drawn() {
        return drawn;
    }

    boolean isZero() {
        return drawn.stream().allMatch(one -> one.atStart() == 0 && one.atEnd() == 0 && one.moreBulge() == 0);
    }

    List<Double> breaks() {
        return drawn.stream().map(one -> one.piece().to()).toList();
    }

    double at(Place place, Interpolation way) {
        return on(indexAt(place), place.on(member.length()), way);
    }

    /**
     * The error of the force that the rest of the member puts on the part before that place. In a straight member only
     * the shear can be read from the moments. In a curved one the whole force can, from three ordinates.
     */
    Point forceAt(Place place, Interpolation way) {
        if (!member.axis().isStraight()) {
            return forceInCurve();
        }
        int index = indexAt(place);
        double s = place.on(member.length());
        double step = NUDGE * drawn.get(index).piece().length();
        double shear = (on(index, s + step, way) - on(index, s - step, way)) / (2 * step);
        return member.direction().left().times(-shear);
    }

    /** Solves M(s) = M(0) − (p(s) − p(0)) × F at the middle and at the end. */
    private Point forceInCurve() {
        Point toMiddle = member.pointAt(member.length() / 2).minus(member.from().at());
        Point toEnd = member.to().at().minus(member.from().at());
        double start = at(Place.START, Interpolation.BY_STRETCH);
        double first = start - at(Place.at(member.length() / 2), Interpolation.BY_STRETCH);
        double second = start - at(Place.END, Interpolation.BY_STRETCH);
        return toEnd.times(first).minus(toMiddle.times(second)).times(1 / toMiddle.cross(toEnd));
    }

    private int indexAt(Place place) {
        double s = place.on(member.length());
        int index = 0;
        while (index < drawn.size() - 1
                && (s > drawn.get(index).piece().to()
                        || (s == drawn.get(index).piece().to() && place.side() == Place.Side.AFTER))) {
            index++;
        }
        return index;
    }

    private double on(int index, double s, Interpolation way) {
        Drawn one = drawn.get(index);
        Piece piece = one.piece();
        double line = piece.line(one.atStart(), one.atEnd(), s);
        int firstHalf = way == Interpolation.BY_STRETCH ? -1 : firstHalfOfCurveThrough(index);
        if (firstHalf >= 0) {
            return line + curvature(firstHalf) * (arch(s) - piece.line(arch(piece.from()), arch(piece.to()), s));
        }
        return one.moreBulge() == 0 ? line : line + one.moreBulge() * bulge(piece, s);
    }

    /** The right diagram above the line through its ends. A place just outside the stretch counts as its end. */
    private double bulge(Piece piece, double s) {
        if (s <= piece.from() || s >= piece.to()) {
            double mirrored = s <= piece.from() ? 2 * piece.from() - s : 2 * piece.to() - s;
            return mirrored == s ? 0 : -bulge(piece, mirrored);
        }
        return truth.at(s)
                - piece.line(
                        truth.at(piece.start().place()), truth.at(piece.end().place()), s);
    }

    /** The first of the two stretches whose three ordinates give this one its curve; −1 if there are none. */
    private int firstHalfOfCurveThrough(int index) {
        return IntStream.range(0, drawn.size())
                .filter(i -> drawn.get(i).piece().firstHalf())
                .filter(i -> !member.axis().isStraight() || i == index || i + 1 == index)
                .findFirst()
                .orElse(-1);
    }

    /** The multiple of {@link #arch} that has the same kink between the two halves as the errors have. */
    private double curvature(int firstHalf) {
        Drawn first = drawn.get(firstHalf);
        Drawn second = drawn.get(firstHalf + 1);
        return (second.slope() - first.slope()) / (archSlope(second.piece()) - archSlope(first.piece()));
    }

    private double archSlope(Piece piece) {
        return (arch(piece.to()) - arch(piece.from())) / piece.length();
    }

    /** The curve that a wrong load gives a straight member, and a wrong thrust a curved one. */
    private double arch(double s) {
        return member.axis().isStraight()
                ? s * (member.length() - s)
                : member.direction().cross(member.pointAt(s).minus(member.from().at()));
    }
}
