package org.hyperstat.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.jspecify.annotations.Nullable;

/** A plane structure with its loads. It is immutable, and it has passed {@link StructureCheck}. */
public final class Structure implements StructuralModel {
    public static final int MAX_MEMBERS = 12_000;

    private final String title;
    private final List<Node> nodes;
    private final List<Member> members;
    private final List<Support> supports;
    private final Set<String> hinges;
    private final List<Load> loads;
    private final @Nullable LiveLoad live;
    private final List<Redundant> redundants;
    private final Map<String, Integer> nodeIndex;
    private final Map<String, Integer> memberIndex;
    private final Map<String, Support> supportAt;
    private final List<List<Member>> membersAt = new ArrayList<>();

    Structure(StructureBuilder parts) {
        title = parts.title;
        nodes = List.copyOf(parts.nodes.values());
        members = List.copyOf(parts.members.values());
        supports = List.copyOf(parts.supports.values());
        supportAt = new HashMap<>(parts.supports);
        hinges = Collections.unmodifiableSet(new LinkedHashSet<>(parts.hinges));
        loads = List.copyOf(parts.loads);
        live = parts.live;
        redundants = List.copyOf(parts.redundants);
        nodeIndex = new HashMap<>(2 * nodes.size());
        memberIndex = new HashMap<>(2 * members.size());
        for (Node node : nodes) {
            nodeIndex.put(node.name(), nodeIndex.size());
            membersAt.add(new ArrayList<>(4));
        }
        for (Member member : members) {
            memberIndex.put(member.name(), memberIndex.size());
            membersAt.get(nodeIndex(member.from().name())).add(member);
            membersAt.get(nodeIndex(member.to().name())).add(member);
        }
    }

    public static StructureBuilder builder() {
        return new StructureBuilder();
    }

    /** A builder that starts with everything of this structure. */
    public StructureBuilder toBuilder() {
        StructureBuilder copy = builder().title(title).loads(loads).live(live).redundants(redundants);
        nodes.forEach(node -> copy.node(node.name(), node.x(), node.y()));
        members.forEach(copy::member);
        supports.forEach(copy::support);
        hinges.forEach(copy::hinge);
        return copy;
    }

    /** The same structure under these loads alone. */
    public Structure withLoads(List<? extends Load> others) {
        return toBuilder().loads(others).build();
    }

    public Structure withRedundants(List<Redundant> others) {
        return toBuilder().redundants(others).build();
    }

    @Override
    public String title() {
        return title;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Member> members() {
        return members;
    }

    public List<Support> supports() {
        return supports;
    }

    /** The nodes in which M is released at every member end. */
    public Set<String> hinges() {
        return hinges;
    }

    public List<Load> loads() {
        return loads;
    }

    public Optional<LiveLoad> live() {
        return Optional.ofNullable(live);
    }

    @Override
    public List<Redundant> redundants() {
        return redundants;
    }

    public boolean hasNode(String name) {
        return nodeIndex.containsKey(name);
    }

    public boolean hasMember(String name) {
        return memberIndex.containsKey(name);
    }

    /** The node's place in {@link #nodes()}. */
    public int nodeIndex(String name) {
        return Names.find(nodeIndex, "node", name);
    }

    /** The member's place in {@link #members()}. */
    public int memberIndex(String name) {
        return Names.find(memberIndex, "member", name);
    }

    public Node node(String name) {
        return nodes.get(nodeIndex(name));
    }

    public Member member(String name) {
        return members.get(memberIndex(name));
    }

    public Optional<Support> support(String node) {
        return Optional.ofNullable(supportAt.get(node));
    }

    public List<Member> membersAt(String node) {
        return Collections.unmodifiableList(membersAt.get(nodeIndex(node)));
    }

    /** Whether N, V or M is released at that end: on the member itself, as a bar, or by a hinge in the node. */
    public boolean isReleased(Member member, End end, Component force) {
        return member.releases(end).contains(force)
                || (force == Component.M
                        && (member.isBar() || hinges.contains(member.node(end).name())));
    }

    /** Whether M is released at every member end in the node, so that the node has no rotation of its own. */
    public boolean isPinJoint(String node) {
        for (Member member : membersAt.get(nodeIndex(node))) {
            if (!isReleased(member, member.from().name().equals(node) ? End.START : End.END, Component.M)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Quantity quantity(String text) {
        return new PlaneVocabulary(this).quantity(text);
    }

    /** Reads a redundant such as {@code -B.Fy} and checks its names and its place. */
    public Redundant redundant(String text) {
        return new PlaneVocabulary(this).redundant(text);
    }

    /** Throws a {@link StructureException} unless this structure has the quantity's names, places and component. */
    public void check(Quantity quantity) {
        new PlaneVocabulary(this).check(quantity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Structure that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "Structure" + parts();
    }

    private List<Object> parts() {
        return List.of(title, nodes, members, supports, hinges, loads, live(), redundants);
    }
}
