package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Disc;

/**
 * A pole that lies at no node, constructed as the point where two rays meet. The construction uses only the supports and
 * the neighbours' poles, so it is a second method beside the solver's motion.
 */
record Pole(int disc, Point at, List<Ray> rays) {
    private static final double PARALLEL = 1e-6;

    /** A line at right angles to the known path of one of the disc's points. */
    record Ray(Point through, Point direction, Text reason) {}

    /** The pole of each disc that has such a one, apart from bars that only link two bodies. */
    static List<Pole> of(Mechanism mechanism) {
        List<Pole> poles = new ArrayList<>();
        for (int index = 0; index < mechanism.discs().size(); index++) {
            Disc disc = mechanism.discs().get(index);
            Optional<Point> found =
                    disc.pole().filter(at -> mechanism.nameOf(at).isEmpty());
            if (found.isPresent() && mechanism.linkedBy(index).size() != 2) {
                constructed(index, rays(mechanism, disc)).ifPresent(pole -> poles.add(pole.confirmed(found.get())));
            }
        }
        return poles;
    }

    /** The motion that follows if the disc turns about another pole by that angle. Its neighbours keep theirs. */
    List<Disc> motionWith(List<Disc> discs, Point other, double angle) {
        Disc own = discs.get(disc);
        return discs.stream()
                .map(neighbour -> {
                    if (neighbour.equals(own)) {
                        return own.turning(other, angle);
                    }
                    List<Point> joints = Mechanism.joints(own, neighbour);
                    if (joints.isEmpty() || neighbour.pole().isEmpty()) {
                        return neighbour.times(angle / own.turn());
                    }
                    Point arm = joints.get(0).minus(neighbour.pole().get());
                    double ratio = joints.get(0).minus(other).dot(arm) / arm.dot(arm);
                    return neighbour.turning(neighbour.pole().get(), angle * ratio);
                })
                .toList();
    }

    Text nameAmong(List<Pole> all) {
        return all.size() == 1 ? Text.math("Ω") : Text.math("Ω_{#1}", (char) ('a' + all.indexOf(this)));
    }

    private Pole confirmed(Point byMotion) {
        if (!Mechanism.coincide(at, byMotion)) {
            throw new IllegalStateException("the rays meet at " + at + ", but the motion has its pole at " + byMotion);
        }
        return this;
    }

    private static Optional<Pole> constructed(int disc, List<Ray> rays) {
        for (Ray one : rays) {
            for (Ray other : rays) {
                double sine = one.direction().cross(other.direction());
                if (Math.abs(sine) > PARALLEL) {
                    double reach = other.through().minus(one.through()).cross(other.direction()) / sine;
                    return Optional.of(
                            new Pole(disc, one.through().plus(one.direction().times(reach)), List.of(one, other)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Ray> rays(Mechanism mechanism, Disc disc) {
        List<Ray> rays = new ArrayList<>();
        for (Disc neighbour : mechanism.discs()) {
            Optional<Point> pole = neighbour.pole();
            Optional<String> name = pole.flatMap(mechanism::nameOf);
            for (Point joint : name.isPresent() ? Mechanism.joints(disc, neighbour) : List.<Point>of()) {
                boolean hinged = Mechanism.coincide(disc.at(joint), neighbour.at(joint));
                if (hinged && !Mechanism.coincide(joint, pole.orElseThrow())) {
                    Text reason =
                            WORDS.text("ray.hinge", mechanism.nameOf(joint).orElseThrow(), name.orElseThrow());
                    rays.add(new Ray(joint, joint.minus(pole.orElseThrow()).unit(), reason));
                }
            }
        }
        for (Support support : mechanism.structure().supports()) {
            Point at = mechanism.structure().node(support.node()).at();
            List<Point> held = held(support, mechanism.force());
            if (held.size() == 1 && Mechanism.points(disc).stream().anyMatch(point -> Mechanism.coincide(point, at))) {
                rays.add(new Ray(at, held.get(0), WORDS.text("ray.support", support.node())));
            }
        }
        return rays;
    }

    /** The directions in which the support still holds its node. A released reaction is meant in global axes. */
    private static List<Point> held(Support support, Quantity.Local released) {
        List<Point> held = support.reactions().stream()
                .filter(reaction -> reaction != Component.M)
                .map(reaction -> reaction == Component.FX
                        ? support.xAxis()
                        : support.xAxis().left())
                .toList();
        if (!(released instanceof Quantity.AtNode reaction)
                || !reaction.node().equals(support.node())
                || reaction.component() == Component.M) {
            return held;
        }
        Point other = reaction.component() == Component.FX ? new Point(0, 1) : new Point(1, 0);
        return held.size() == 2 ? List.of(other) : List.of();
    }
}
