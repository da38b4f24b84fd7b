package org.hyperstat.topic.continuous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Reference;

/**
 * A girder on unyielding supports, as the three-moment equations see it. Its members run left to right. An end is simply
 * supported, overhangs, or is restrained by a clamp, a spring or a post whose head cannot sway.
 *
 * <p>Supports and spans are counted from 0. Coefficients and load terms are 6 EI_c times the δ of the force method, with
 * the bending moments over the supports as redundants.
 */
public final class ContinuousBeam {
    private final Structure structure;
    private final Reference reference;
    private final List<Bay> bays = new ArrayList<>();
    private final List<Bay> spans = new ArrayList<>();
    private final List<Integer> unknowns;
    private final List<BeamLoad> loads;

    public ContinuousBeam(Structure structure) {
        this(structure, Reference.of(structure));
    }

    /** With a reference of its own, which stays as it is given when a stiffness is misread. */
    public ContinuousBeam(Structure structure, Reference reference) {
        this.structure = structure;
        this.reference = reference;
        for (Member member : structure.members()) {
            if (member.direction().y() == 0) {
                addBay(member);
            }
        }
        unknowns = IntStream.rangeClosed(0, spans.size())
                .filter(this::isRestrained)
                .boxed()
                .toList();
        loads = structure.loads().stream().map(this::read).toList();
    }

    public Structure structure() {
        return structure;
    }

    public Givens givens() {
        return new Givens(structure, reference);
    }

    /** Spans and overhangs, left to right. */
    public List<Bay> bays() {
        return Collections.unmodifiableList(bays);
    }

    public List<Bay> spans() {
        return Collections.unmodifiableList(spans);
    }

    public Bay bay(String member) {
        return bays.stream()
                .filter(bay -> bay.name().equals(member))
                .findFirst()
                .orElseThrow(() -> new StructureException(MethodFaults.text("continuous.part", member)));
    }

    public List<BeamLoad> loads() {
        return loads;
    }

    /** The supports whose moments equilibrium does not give. They follow each other without a gap. */
    public List<Integer> unknowns() {
        return unknowns;
    }

    /** The place of a support's moment among the unknowns, from 1. */
    public int number(int k) {
        return unknowns.indexOf(k) + 1;
    }

    /** The name of a support's node. */
    public String support(int k) {
        return (k == 0
                        ? spans.get(0).member().from()
                        : spans.get(k - 1).member().to())
                .name();
    }

    /** The bending moment in the girder over a support. */
    public Quantity.AtSection moment(int k) {
        return Quantity.atSection(spans.get(Math.max(0, k - 1)).name(), Component.M, k == 0 ? Place.START : Place.END);
    }

    /** l′ = l · EI_c / EI. */
    public double reducedLength(int span) {
        return reduced(spans.get(span).member());
    }

    public ThreeMoments equations() {
        return new ThreeMoments(unknowns, this::diagonal, this::coupling);
    }

    /** The moments over all supports under these loads; 0 stands where the moment is no unknown. */
    public List<Double> supportMoments(List<BeamLoad> acting) {
        return equations().solve(k -> loadTerm(k, acting));
    }

    public double loadTerm(int k, List<BeamLoad> acting) {
        return beside(k).stream()
                .mapToDouble(span -> coupling(span) * endTerm(k, span).under(acting))
                .sum();
    }

    /**
     * l · ω with ω = ξ − ξ³ and ξ growing toward support k. Times l′ it is what a unit force adds to that support's load
     * term; times l′ / 6 it is the span's deflection under a unit moment there. Along an overhang it runs on straight.
     */
    public BeamLine endTerm(int k, int span) {
        double length = spans.get(span).length();
        return (bay, position) -> {
            if (bay.span() != span) {
                return 0;
            }
            double along = (bay.offset() + position) / length;
            double xi = k == span ? 1 - along : along;
            return length * (xi < 0 ? xi : xi - xi * xi * xi);
        };
    }

    /** The one or two spans that end on a support. */
    public List<Integer> beside(int k) {
        if (k == 0 || k == spans.size()) {
            return List.of(Math.max(0, k - 1));
        }
        return List.of(k - 1, k);
    }

    /** 6 EI_c times the rotation of an end's restraint under a unit moment. */
    public double yielding(int k) {
        Optional<Member> post = post(support(k));
        if (post.isPresent()) {
            // The head of a post turns by h / 3EI if its foot is pinned, and by h / 4EI if it is clamped.
            return (rotationalStiffness(post.get().from().name()) == Support.FIXED ? 1.5 : 2) * reduced(post.get());
        }
        double spring = rotationalStiffness(support(k));
        return spring == Support.FREE ? 0 : 6 * reference.stiffness() / spring;
    }

    double diagonal(int k) {
        return yielding(k)
                + beside(k).stream()
                        .mapToDouble(span -> 2 * haunch(span).mu() * reducedLength(span))
                        .sum();
    }

    double coupling(int span) {
        return haunch(span).lambda() * reducedLength(span);
    }

    HaunchFactors haunch(int span) {
        return HaunchFactors.of(spans.get(span).member());
    }

    /** The post that ends in a node of the girder. */
    Optional<Member> post(String node) {
        return structure.membersAt(node).stream()
                .filter(member -> member.direction().y() != 0)
                .findFirst();
    }

    private void addBay(Member member) {
        if (!isCarried(member.from().name())) {
            bays.add(new Bay(member, 0, -member.length()));
        } else if (!isCarried(member.to().name())) {
            int last = spans.size() - 1;
            bays.add(new Bay(member, last, spans.get(last).length()));
        } else {
            Bay span = new Bay(member, spans.size(), 0);
            bays.add(span);
            spans.add(span);
        }
    }

    private boolean isCarried(String node) {
        return structure.support(node).isPresent() || post(node).isPresent();
    }

    private boolean isRestrained(int k) {
        return beside(k).size() == 2 || post(support(k)).isPresent() || rotationalStiffness(support(k)) != Support.FREE;
    }

    private double rotationalStiffness(String node) {
        return structure.support(node).map(Support::r).orElse(Support.FREE);
    }

    double reduced(Member member) {
        return member.length() * reference.stiffness() / member.section().ei();
    }

    private BeamLoad read(Load load) {
        if (load instanceof Load.Line line
                && line.equals(Load.Line.uniform(structure.member(line.member()), Load.Direction.Y, line.atFrom()))) {
            return BeamLoad.uniform(bay(line.member()), -line.atFrom());
        }
        if (load instanceof Load.Concentrated force
                && force.fx() == 0
                && force.m() == 0
                && structure.member(force.member()).isPrismatic()) {
            return BeamLoad.force(bay(force.member()), force.at(), -force.fy());
        }
        if (load instanceof Load.AtNode tip && tip.fx() == 0 && tip.m() == 0 && !isCarried(tip.node())) {
            Bay overhang = bay(structure.membersAt(tip.node()).get(0).name());
            return BeamLoad.force(overhang, overhang.offset() < 0 ? 0 : overhang.length(), -tip.fy());
        }
        throw new StructureException(MethodFaults.text("continuous.loads"), "loads");
    }
}
