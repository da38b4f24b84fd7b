package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.LinearForm;

/**
 * Numbers the ordinates of a beam or single-storey frame from left to right. A hinged end has none, and where only two
 * members meet, the girder's ordinate serves both.
 */
final class Ordinates {
    /** The id of the posts' chord rotation, counter-clockwise. */
    static final String SWAY = "psi";

    private final Structure structure;
    private final List<Ordinate> all = new ArrayList<>();
    private final Map<Quantity.AtSection, LinearForm> atEnds = new HashMap<>();

    Ordinates(Structure structure) {
        this.structure = structure;
        if (girders().stream().map(girder -> girder.to().y()).distinct().count() != 1
                || (sways() && posts().stream().map(Member::length).distinct().count() != 1)) {
            throw new StructureException(
                    "stepwise elimination takes one level row of girders, and posts of one height if it sways");
        }
        nodes().forEach(this::number);
    }

    static boolean isPost(Member member) {
        return member.from().x() == member.to().x();
    }

    static End endAt(Node node, Member member) {
        return member.from().equals(node) ? End.START : End.END;
    }

    /** The counter-clockwise moment that a positive ordinate puts on the member's end. */
    static int sense(End end) {
        return end == End.START ? -1 : 1;
    }

    Structure structure() {
        return structure;
    }

    List<Ordinate> all() {
        return List.copyOf(all);
    }

    Ordinate at(Quantity.AtSection section) {
        return all.stream()
                .filter(ordinate -> ordinate.section().equals(section))
                .findFirst()
                .orElseThrow(() -> new StructureException(section + " is no ordinate of the line"));
    }

    /** The line's value at a member end, in terms of the numbered ordinates. */
    LinearForm at(Member member, End end) {
        return atEnds.getOrDefault(Quantity.atSection(member.name(), Component.M, end.place()), LinearForm.ZERO);
    }

    /** How an ordinate or the sway is written in a formula. */
    String symbol(String id) {
        return all.stream()
                .filter(ordinate -> ordinate.id().equals(id))
                .map(Ordinate::symbol)
                .findFirst()
                .orElse("ψ");
    }

    /** From left to right, each head before its foot. */
    List<Node> nodes() {
        return structure.nodes().stream()
                .sorted(Comparator.comparingDouble(Node::x).thenComparingDouble(node -> -node.y()))
                .toList();
    }

    /** The girder from the left, the post, the girder to the right. */
    List<Member> membersAt(Node node) {
        return structure.membersAt(node.name()).stream()
                .sorted(Comparator.comparingDouble(
                        member -> member.from().x() + member.to().x()))
                .toList();
    }

    List<Member> girders() {
        return structure.members().stream().filter(member -> !isPost(member)).toList();
    }

    List<Member> posts() {
        return structure.members().stream().filter(Ordinates::isPost).toList();
    }

    boolean isClamped(Node node) {
        return structure
                .support(node.name())
                .filter(support -> support.r() == Support.FIXED)
                .isPresent();
    }

    /** Whether nothing but the posts holds the girders sideways. */
    boolean sways() {
        double level = girders().get(0).to().y();
        return structure.supports().stream()
                .noneMatch(support -> support.ux() == Support.FIXED
                        && structure.node(support.node()).y() == level);
    }

    /**
     * The ordinates at which hinges give a primary system that has X_n among its redundants: all but the posts' heads.
     * A frame that sways must keep one more joint stiff.
     */
    List<Ordinate> redundants(Ordinate loaded) {
        List<Ordinate> hinges = new ArrayList<>(all);
        hinges.removeIf(ordinate -> !ordinate.isOnGirder() && ordinate.end() == End.END);
        if (sways()) {
            hinges.stream()
                    .filter(ordinate -> ordinate.isOnGirder() && !ordinate.equals(loaded))
                    .reduce((left, right) -> right)
                    .ifPresent(hinges::remove);
        }
        return hinges;
    }

    private void number(Node node) {
        List<Member> members = membersAt(node);
        if (members.size() == 2) {
            int named = isPost(members.get(0)) ? 1 : 0;
            Ordinate shared = add(members.get(named), node);
            Member other = members.get(1 - named);
            End end = endAt(node, other);
            atEnds.put(
                    Quantity.atSection(other.name(), Component.M, end.place()),
                    LinearForm.of(shared.id()).times(end == shared.end() ? -1 : 1));
        } else if (members.size() > 2 || isClamped(node)) {
            members.forEach(member -> add(member, node));
        }
    }

    private Ordinate add(Member member, Node node) {
        Ordinate ordinate = new Ordinate(all.size() + 1, member, endAt(node, member));
        all.add(ordinate);
        atEnds.put(ordinate.section(), LinearForm.of(ordinate.id()));
        return ordinate;
    }
}
