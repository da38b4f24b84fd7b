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
    private final List<List<Member>> membersAt;

    /** The places of each member's start and end among the nodes. */
    private final int[] ends;

    /** Zero until it is first asked for. */
    private int hash;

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
        membersAt = new ArrayList<>(nodes.size());
        ends = new int[2 * members.size()];
        for (Node node : nodes) {
            nodeIndex.put(node.name(), nodeIndex.size());
            membersAt.add(new ArrayList<>(4));
        }
        for (int m = 0; m < members.size(); m++) {
            Member member = members.get(m);
            memberIndex.put(member.name(), m);
            ends[2 * m] = nodeIndex(member.from().name());
            ends[2 * m + 1] = nodeIndex(member.to().name());
            membersAt.get(ends[2 * m]).add(member);
            membersAt.get(ends[2 * m + 1]).add(member);
        }
    }

    /** Shares everything else with a structure that has been checked. */
    private Structure(Structure same, List<Load> loads, List<Redundant> redundants) {
        title = same.title;
        nodes = same.nodes;
        members = same.members;
        supports = same.supports;
        supportAt = same.supportAt;
        hinges = same.hinges;
        live = same.live;
        nodeIndex = same.nodeIndex;
        memberIndex = same.memberIndex;
        membersAt = same.membersAt;
        ends = same.ends;
        this.loads = List.copyOf(loads);
        this.redundants = List.copyOf(redundants);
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
        List<Load> snapped = new ArrayList<>(others);
        snapped.replaceAll(load -> StructureBuilder.snappedToEnds(load, name -> hasMember(name) ? member(name) : null));
        Structure loaded = new Structure(this, snapped, redundants);
        StructureCheck.loads(loaded);
        return loaded;
    }

    public Structure withRedundants(List<Redundant> others) {
        Structure released = new Structure(this, loads, others);
        new PlaneVocabulary(released).checkRedundants();
        return released;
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

    /** The place in {@link #nodes()} of one end of the member at that place in {@link #members()}. */
    public int nodeIndex(int member, End end) {
        return ends[2 * member + (end == End.START ? 0 : 1)];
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

    boolean isConnected(int node) {
        return !membersAt.get(node).isEmpty();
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

    /** Whether anything is released at either end. */
    public boolean hasRelease(Member member) {
        return member.isBar()
                || !member.releaseStart().isEmpty()
                || !member.releaseEnd().isEmpty()
                || (!hinges.isEmpty()
                        && (hinges.contains(member.from().name())
                                || hinges.contains(member.to().name())));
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
        if (hash == 0) {
            hash = parts().hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return "Structure" + parts();
    }

    private List<Object> parts() {
        return List.of(title, nodes, members, supports, hinges, loads, live(), redundants);
    }
}
