package org.hyperstat.grader.hand;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** A continuous beam by the three-moment equations, times 6 EI_c. Span i lies between the supports i and i + 1. */
final class ThreeMomentBeam {
    private final Hand hand;
    private final Structure structure;
    private final double stiffness;
    private final List<Member> bays;
    private final List<Member> spans;
    private final int[] unknowns;

    /** A downward force, or with no place a uniform load. */
    record Weight(Member bay, double at, double size) {
        static Weight uniform(Member bay, double size) {
            return new Weight(bay, Double.NaN, size);
        }

        boolean isUniform() {
            return Double.isNaN(at);
        }

        double resultant() {
            return isUniform() ? size * bay.length() : size;
        }

        double centre() {
            return isUniform() ? bay.length() / 2 : at;
        }

        Weight unit() {
            return new Weight(bay, at, 1);
        }
    }

    ThreeMomentBeam(Hand hand, Structure structure) {
        this.hand = hand;
        this.structure = structure;
        stiffness = structure.members().stream()
                .mapToDouble(member -> member.section().ei())
                .min()
                .orElseThrow();
        bays = structure.members().stream()
                .filter(member -> member.direction().y() == 0)
                .toList();
        spans = bays.stream()
                .filter(bay -> isCarried(bay.from()) && isCarried(bay.to()))
                .toList();
        unknowns = IntStream.rangeClosed(0, spans.size())
                .filter(k ->
                        beside(k).count() == 2 || post(support(k)).isPresent() || spring(support(k)) != Support.FREE)
                .toArray();
    }

    List<Member> bays() {
        return bays;
    }

    List<Member> spans() {
        return spans;
    }

    /** The support of the n-th unknown, counted from 1. */
    int unknown(int n) {
        return unknowns[n - 1];
    }

    List<Weight> weights(List<Load> loads) {
        return loads.stream().map(this::weight).toList();
    }

    double reduced(Member member) {
        return hand.round(member.length() * stiffness / member.section().ei());
    }

    boolean isReduced(Member member) {
        return member.section().ei() != stiffness;
    }

    /** μ, for the rotation at the end where a moment acts. */
    double near(Member span) {
        return hand.sum(1, -hand.sum(3 * haunch(span, 1), -6 * haunch(span, 2), 12 * haunch(span, 3)));
    }

    /** λ, for that at the other end. */
    double far(Member span) {
        return hand.sum(1, -hand.sum(12 * haunch(span, 2), -24 * haunch(span, 3)));
    }

    double diagonal(int k) {
        double spring = spring(support(k));
        double yielding = post(support(k))
                .map(post -> (spring(post.from()) == Support.FIXED ? 1.5 : 2) * reduced(post))
                .orElse(spring == Support.FREE ? 0 : 6 * stiffness / spring);
        return hand.sum(DoubleStream.concat(
                DoubleStream.of(yielding), beside(k).mapToDouble(i -> 2 * near(spans.get(i)) * reduced(spans.get(i)))));
    }

    double loadTerm(int k, List<Weight> loads) {
        return hand.sum(beside(k)
                .mapToDouble(i -> coupling(i) * hand.sum(loads.stream().mapToDouble(load -> endTerm(k, i, load)))));
    }

    /** The moments by support; 0 where it is no unknown. */
    double[] solve(IntToDoubleFunction loadTerm) {
        double[][] a = Arrays.stream(unknowns)
                .mapToObj(i -> Arrays.stream(unknowns)
                        .mapToDouble(k -> i == k ? diagonal(i) : Math.abs(i - k) == 1 ? coupling(Math.min(i, k)) : 0)
                        .toArray())
                .toArray(double[][]::new);
        double[] solved =
                hand.gauss(a, Arrays.stream(unknowns).mapToDouble(loadTerm).toArray());
        double[] moments = new double[spans.size() + 1];
        System.arraycopy(solved, 0, moments, unknowns[0], solved.length);
        return moments;
    }

    /** κ of the fixed point of a span that lies near support k. */
    double ratio(int span, int k) {
        if (Arrays.stream(unknowns).noneMatch(unknown -> unknown == k)) {
            return 0;
        }
        int step = k == span ? -1 : 1;
        double behind = beside(k).count() == 2 ? coupling(span + step) * ratio(span + step, k + step) : 0;
        return hand.round(coupling(span) / hand.sum(diagonal(k), -behind));
    }

    /** A reaction, shear force or moment: that of the simple beams, plus what the support moments add. */
    double value(Quantity.Local force, List<Weight> loads, double[] unknown) {
        double[] moments = unknown.clone();
        for (Weight load : loads) {
            if (!spans.contains(load.bay())) {
                int k = load.bay().equals(bays.get(0)) ? 0 : spans.size();
                moments[k] = hand.sum(moments[k], overhanging(load));
            }
        }
        if (force instanceof Quantity.AtSection section) {
            return inBay(structure.member(section.member()), section.component(), section.place(), loads, moments);
        }
        String node = ((Quantity.AtNode) force).node();
        return hand.sum(structure.membersAt(node).stream()
                .filter(bays::contains)
                .mapToDouble(bay -> bay.from().name().equals(node)
                        ? inBay(bay, Component.V, Place.START, loads, moments)
                        : -inBay(bay, Component.V, Place.END, loads, moments)));
    }

    /** The moments m_k of the deflected shape that is the influence line of this force. */
    double[] forced(Quantity.Local force) {
        return solve(k -> 6
                * value(
                        force,
                        List.of(),
                        IntStream.rangeClosed(0, spans.size())
                                .mapToDouble(i -> i == k ? 1 : 0)
                                .toArray()));
    }

    /** The ordinate under a unit force, or the area under a uniform unit load. */
    double influence(Quantity.Local force, Weight unit) {
        double[] m = forced(force);
        int i = spanOf(unit.bay());
        return hand.sum(
                value(force, List.of(unit), new double[m.length]),
                reduced(spans.get(i))
                        / 6
                        * hand.sum(
                                m[i] * hand.round(endTerm(i, i, unit)),
                                m[i + 1] * hand.round(endTerm(i + 1, i, unit))));
    }

    /** The largest moment of a span under a uniform load. */
    double peak(Member span, double load, List<Weight> loads, double[] moments) {
        double shear = value(Quantity.atSection(span.name(), Component.V, Place.START), loads, moments);
        return hand.sum(
                value(Quantity.atSection(span.name(), Component.M, Place.START), loads, moments),
                shear * shear / (2 * load));
    }

    private double inBay(Member bay, Component force, Place place, List<Weight> loads, double[] moments) {
        double l = bay.length();
        double x = place.on(l);
        int i = spanOf(bay);
        boolean leftTip = !isCarried(bay.from());
        double left = leftTip ? 0 : moments[isCarried(bay.to()) ? i : i + 1];
        double right = leftTip ? moments[0] : isCarried(bay.to()) ? moments[i + 1] : 0;
        DoubleStream simple = loads.stream()
                .filter(load -> load.bay().equals(bay))
                .mapToDouble(load -> {
                    if (load.isUniform()) {
                        return load.size() * (force == Component.M ? x * (l - x) / 2 : l / 2 - x);
                    }
                    boolean passed = load.at() < x || (load.at() == x && place.side() == Place.Side.AFTER);
                    return force == Component.M
                            ? load.size() * (passed ? load.at() * (l - x) : x * (l - load.at())) / l
                            : load.size() * ((passed ? 0 : 1) - load.at() / l);
                });
        return hand.sum(DoubleStream.concat(
                simple,
                force == Component.M
                        ? DoubleStream.of(left * (1 - x / l), right * x / l)
                        : DoubleStream.of(hand.round(right - left) / l)));
    }

    /** What a load on span i or on its overhang adds to the load term of support k, over λ l′. */
    private double endTerm(int k, int i, Weight load) {
        Member span = spans.get(i);
        if (!load.bay().equals(span)) {
            return !spans.contains(load.bay()) && spanOf(load.bay()) == i ? overhanging(load) : 0;
        }
        double xi = k == i ? 1 - load.centre() / span.length() : load.centre() / span.length();
        return load.resultant() * span.length() * (load.isUniform() ? 0.25 : hand.round(xi - xi * xi * xi));
    }

    private double overhanging(Weight load) {
        return -load.resultant()
                * (isCarried(load.bay().from()) ? load.centre() : load.bay().length() - load.centre());
    }

    private double coupling(int span) {
        return hand.round(far(spans.get(span)) * reduced(spans.get(span)));
    }

    /** (1 − n) ν^power / ((r + 1) … (r + power)). */
    private static double haunch(Member span, int power) {
        return span.haunchStart() instanceof Haunch.PowerLaw law
                ? IntStream.rangeClosed(1, power)
                        .mapToDouble(j -> law.length() / span.length() / (law.exponent() + j))
                        .reduce(1 - 1 / law.ratio(), (a, b) -> a * b)
                : 0;
    }

    private Weight weight(Load load) {
        if (load instanceof Load.Line line) {
            return Weight.uniform(structure.member(line.member()), -line.atFrom());
        }
        if (load instanceof Load.Concentrated force) {
            return new Weight(structure.member(force.member()), force.at(), -force.fy());
        }
        Load.AtNode tip = (Load.AtNode) load;
        Member overhang = structure.membersAt(tip.node()).get(0);
        return new Weight(overhang, isCarried(overhang.from()) ? overhang.length() : 0, -tip.fy());
    }

    private int spanOf(Member bay) {
        return spans.contains(bay) ? spans.indexOf(bay) : bay.equals(bays.get(0)) ? 0 : spans.size() - 1;
    }

    private IntStream beside(int k) {
        return IntStream.of(k - 1, k).filter(i -> i >= 0 && i < spans.size());
    }

    private Node support(int k) {
        return k == 0 ? spans.get(0).from() : spans.get(k - 1).to();
    }

    private boolean isCarried(Node node) {
        return structure.support(node.name()).isPresent() || post(node).isPresent();
    }

    private Optional<Member> post(Node node) {
        return structure.membersAt(node.name()).stream()
                .filter(member -> member.direction().y() != 0)
                .findFirst();
    }

    private double spring(Node node) {
        return structure.support(node.name()).map(Support::r).orElse(Support.FREE);
    }
}
