package org.hyperstat.topic.symmetry;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Givens;

/**
 * One half of a symmetric structure under one part of its load, held on the axis as the other half would hold it.
 * Whatever lies on the axis is shared: each half gets half of its stiffness and half of its load.
 */
final class HalfSystem {
    private final Mirror mirror;
    private final Parity parity;
    private final Structure whole;
    private final List<Load> partOfTheLoad;
    private final List<Member> posts;
    private final List<Member> droppedPosts;
    private final Structure structure;

    HalfSystem(Mirror mirror, Parity parity) {
        this.mirror = mirror;
        this.parity = parity;
        this.whole = mirror.structure();
        this.partOfTheLoad = LoadSplit.part(mirror, parity);
        this.posts = whole.members().stream().filter(mirror::isOnAxis).toList();
        this.droppedPosts = posts.stream().filter(this::actsAsSupport).toList();
        this.structure = build();
    }

    Structure structure() {
        return structure;
    }

    Parity parity() {
        return parity;
    }

    /** The whole structure under this part of the load. */
    Structure wholeUnderPart() {
        return whole.withLoads(partOfTheLoad);
    }

    /** The members on the axis that bend in this half system, with half their stiffness. */
    List<Member> bendingPosts() {
        return parity == Parity.SYMMETRIC
                ? List.of()
                : posts.stream().filter(post -> !post.isBar()).toList();
    }

    /** Where a force or displacement of the whole structure is found in this half system; empty if it is zero under this part. */
    Optional<Counterpart> counterpart(Quantity.Local force) {
        Counterpart image = mirror.image(force).times(parity.sign);
        if (isOnAxis(force) && force.component().isDisplacement()) {
            // Both halves share it, and a post that has become a support does not move.
            String place =
                    force instanceof Quantity.AtSection section ? section.member() : ((Quantity.AtNode) force).node();
            boolean remains =
                    force instanceof Quantity.AtSection ? structure.hasMember(place) : structure.hasNode(place);
            return image.factor() > 0 && remains ? Optional.of(new Counterpart(force, 1)) : Optional.empty();
        }
        if (isOnAxis(force)) {
            // It is its own image: either it is zero, or each half carries half of it.
            return image.factor() < 0
                    ? Optional.empty()
                    : Optional.of(inPlaceOfDroppedPost(force).times(2));
        }
        return Optional.of(isKept(force) ? new Counterpart(force, 1) : image);
    }

    /** A post that has become a support passes its force on as that support's reaction. */
    private Counterpart inPlaceOfDroppedPost(Quantity.Local force) {
        for (Member post : droppedPosts) {
            Quantity.Local reaction = Quantity.atNode(head(post).name(), mirror.alongAxis());
            if (force instanceof Quantity.AtNode atNode
                    && atNode.node().equals(foot(post).name())) {
                return new Counterpart(reaction, 1);
            }
            if (force instanceof Quantity.AtSection section && section.member().equals(post.name())) {
                Point pull = foot(post).at().minus(head(post).at()).unit();
                return new Counterpart(reaction, pull.x() + pull.y());
            }
        }
        return new Counterpart(force, 1);
    }

    /** Under a symmetric load an unloaded, inextensible post on firm ground only holds its head. */
    private boolean actsAsSupport(Member post) {
        Node foot = foot(post);
        return parity == Parity.SYMMETRIC
                && post.section().ea() == Section.RIGID
                && whole.membersAt(foot.name()).size() == 1
                && stiffness(foot, mirror.alongAxis()) == Support.FIXED
                && stiffness(head(post), mirror.alongAxis()) == Support.FREE
                && partOfTheLoad.stream()
                        .map(HalfSystem::bearer)
                        .noneMatch(name -> name.equals(post.name()) || name.equals(foot.name()));
    }

    private Structure build() {
        List<Member> members = whole.members().stream()
                .filter(mirror::isKept)
                .filter(member -> !droppedPosts.contains(member))
                .map(this::share)
                .toList();
        StructureBuilder half = Structure.builder();
        for (Node node : whole.nodes()) {
            long ends = members.stream()
                    .filter(member -> member.from().equals(node) || member.to().equals(node))
                    .count();
            if (ends > 0) {
                half.node(node.name(), node.x(), node.y());
                Optional<Support> support = mirror.isOnAxis(node) ? supportOnAxis(node) : whole.support(node.name());
                support.ifPresent(half::support);
                if (whole.hinges().contains(node.name())
                        && (ends > 1
                                || support.filter(held -> held.r() != Support.FREE)
                                        .isPresent())) {
                    half.hinge(node.name());
                }
            }
        }
        members.forEach(half::member);
        partOfTheLoad.forEach(load -> share(load).ifPresent(half::load));
        return half.build();
    }

    private Member share(Member member) {
        if (!mirror.isOnAxis(member)) {
            return member;
        }
        Section halved = member.section().times(0.5);
        // A symmetric load cannot bend a post, and an antimetric one cannot stretch it.
        return parity == Parity.SYMMETRIC
                ? Member.bar(member.name(), member.from(), member.to(), Section.axial(halved.ea()))
                : member.withSection(halved.withEa(Section.RIGID));
    }

    private Optional<Load> share(Load load) {
        boolean onMember = load instanceof Load.OnMember;
        boolean kept = onMember ? mirror.isKept(whole.member(bearer(load))) : mirror.isKept(whole.node(bearer(load)));
        boolean onAxis =
                onMember ? mirror.isOnAxis(whole.member(bearer(load))) : mirror.isOnAxis(whole.node(bearer(load)));
        return kept ? Optional.of(onAxis && Givens.isForce(load) ? load.times(0.5) : load) : Optional.empty();
    }

    private Optional<Support> supportOnAxis(Node node) {
        double across = stiffness(node, mirror.acrossAxis()) / 2;
        double along = stiffness(node, mirror.alongAxis()) / 2;
        double turning = stiffness(node, Component.M) / 2;
        if (parity == Parity.SYMMETRIC) {
            across = Support.FIXED;
            turning = passesMomentAcross(node) ? Support.FIXED : Support.FREE;
            along = droppedPosts.stream().anyMatch(post -> head(post).equals(node)) ? Support.FIXED : along;
        } else {
            along = node.equals(anchor(node)) ? Support.FIXED : Support.FREE;
        }
        boolean vertical = mirror.acrossAxis() == Component.FX;
        return Optional.of(new Support(node.name(), vertical ? across : along, vertical ? along : across, turning, 0))
                .filter(support -> !support.reactions().isEmpty());
    }

    private boolean passesMomentAcross(Node node) {
        return whole.membersAt(node.name()).stream()
                .anyMatch(member -> !mirror.isOnAxis(member)
                        && !whole.isReleased(member, member.from().equals(node) ? End.START : End.END, Component.M));
    }

    /** Nodes that posts join move as one along the axis, so one support holds them all: a real one, if there is any. */
    private Node anchor(Node node) {
        Set<Node> joined = new HashSet<>(List.of(node));
        for (int round = 0; round < posts.size(); round++) {
            posts.stream()
                    .filter(post -> joined.contains(post.from()) || joined.contains(post.to()))
                    .forEach(post -> joined.addAll(List.of(post.from(), post.to())));
        }
        return whole.nodes().stream()
                .filter(joined::contains)
                .max(Comparator.comparingDouble(other -> stiffness(other, mirror.alongAxis())))
                .orElseThrow();
    }

    private double stiffness(Node node, Component reaction) {
        return whole.support(node.name())
                .map(support -> support.stiffness(reaction))
                .orElse(Support.FREE);
    }

    private Node foot(Member post) {
        return whole.membersAt(post.from().name()).size() == 1 ? post.from() : post.to();
    }

    private Node head(Member post) {
        return foot(post).equals(post.from()) ? post.to() : post.from();
    }

    private boolean isOnAxis(Quantity.Local force) {
        return force instanceof Quantity.AtSection section
                ? mirror.isOnAxis(whole.member(section.member()))
                : mirror.isOnAxis(whole.node(((Quantity.AtNode) force).node()));
    }

    private boolean isKept(Quantity.Local force) {
        return force instanceof Quantity.AtSection section
                ? mirror.isKept(whole.member(section.member()))
                : mirror.isKept(whole.node(((Quantity.AtNode) force).node()));
    }

    /** The name of the member or node that a load acts on. */
    private static String bearer(Load load) {
        if (load instanceof Load.OnMember on) {
            return on.member();
        }
        return load instanceof Load.AtNode on ? on.node() : ((Load.SupportMovement) load).node();
    }
}
