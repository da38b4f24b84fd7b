package org.hyperstat.topic.arch;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Stretches;

/**
 * A piece of a circular member over which the moments are smooth. Its angles, in radians, run from the middle of the
 * member toward its end.
 */
record ArcStretch(Member member, double from, double to) {
    /** Products of the crown's unit states are small differences of the elementary integrals. */
    private static final int GIVEN_FIGURES = 6;

    /** The pieces into which these loads divide the member. */
    static List<ArcStretch> of(Member member, List<Load> loads) {
        List<Double> angles = Stretches.points(member, loads).stream()
                .map(position -> angle(member, position))
                .toList();
        return IntStream.range(1, angles.size())
                .mapToObj(i -> new ArcStretch(member, angles.get(i - 1), angles.get(i)))
                .toList();
    }

    static double radius(Member member) {
        return member.axis().radius(member.length());
    }

    /** The member, thickening from its middle to both ends so that EI / EI(φ) = 1 − taper · sin² φ. */
    static Member tapered(Member member, double taper) {
        double half = member.length() / 2;
        Haunch haunch = new Haunch.PowerLaw(half, 1 / (1 - taper * Math.pow(half / radius(member), 2)), 2);
        return member.withHaunches(haunch, haunch);
    }

    /** That of {@link #tapered}; 0 for a member of one stiffness. */
    static double taper(Member member) {
        Haunch haunch = member.haunchStart();
        return haunch == null ? 0 : (1 - 1 / haunch.ratio()) * Math.pow(radius(member) / haunch.length(), 2);
    }

    /** What stands in an integrand for EI / EI(φ). */
    static String weight(Member member) {
        return taper(member) == 0 ? "" : "ζ ";
    }

    /** From the middle of the member to its end. */
    static ArcStretch secondHalf(Member member) {
        return new ArcStretch(member, 0, angle(member, member.length()));
    }

    /** Weighted by EI / EI(φ). */
    double integral(Elementary power) {
        return power.integral(from, to, taper(member));
    }

    /** All elementary integrals with their values, as a table in a handbook gives them. */
    Text integrals() {
        return Text.join(
                "; ", Stream.of(Elementary.values()).map(this::withValue).toList());
    }

    AngleFunction moment(Response state) {
        Curve moments = state.along(member.name(), Component.M);
        return AngleFunction.ofMoment(
                angle -> moments.at(member.length() / 2 + radius(member) * Math.sin(angle)), from, to);
    }

    /** Such as "AB, −90° to 30°". */
    Text name() {
        return ArchTopic.WORDS.text("stretch", member.name(), Math.toDegrees(from), Math.toDegrees(to));
    }

    /** It is kept on one line, so that no value is read as its neighbour's. */
    private Text withValue(Elementary power) {
        String formula = "∫ " + weight(member) + (power == Elementary.ONE ? "" : power.written() + " ")
                + "\\text{d}φ = " + Figures.of(integral(power), GIVEN_FIGURES, Locale.ENGLISH);
        return Text.math(formula.replace(' ', '\u00a0'));
    }

    /** The arctangent keeps its digits at the ends of a semicircle, where the arcsine does not. */
    private static double angle(Member member, double position) {
        Point tangent = member.tangentAt(position);
        return Math.atan2(
                Math.signum(member.axis().rise()) * tangent.cross(member.direction()), tangent.dot(member.direction()));
    }
}
