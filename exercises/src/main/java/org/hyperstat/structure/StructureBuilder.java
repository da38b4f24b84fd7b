package org.hyperstat.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hyperstat.quantity.Redundant;
import org.jspecify.annotations.Nullable;

/** Collects the parts of a {@link Structure}. Nodes come before the members between them. */
public final class StructureBuilder {
    String title = "";
    final Map<String, Node> nodes = new LinkedHashMap<>();
    final Map<String, Member> members = new LinkedHashMap<>();
    final Map<String, Support> supports = new LinkedHashMap<>();
    final Set<String> hinges = new LinkedHashSet<>();
    List<Load> loads = new ArrayList<>();

    @Nullable
    LiveLoad live;

    List<Redundant> redundants = List.of();

    StructureBuilder() {}

    public StructureBuilder title(String text) {
        title = text;
        return this;
    }

    public StructureBuilder node(String name, double x, double y) {
        new Bounds("nodes", name).putOnce(nodes, new Node(name, new Point(x, y)));
        return this;
    }

    public Node node(String name) {
        return Names.find(nodes, "node", name);
    }

    public StructureBuilder member(Member member) {
        new Bounds("members", member.name()).putOnce(members, member);
        return this;
    }

    public Member member(String name) {
        return Names.find(members, "member", name);
    }

    /** Adds an inextensible beam, named after its nodes. */
    public StructureBuilder beam(String from, String to, double ei) {
        return beam(from, to, Section.bending(ei));
    }

    public StructureBuilder beam(String from, String to, Section section) {
        return member(Member.beam(from + to, node(from), node(to), section));
    }

    /** Adds a pin-ended bar, named after its nodes. */
    public StructureBuilder bar(String from, String to, double ea) {
        return member(Member.bar(from + to, node(from), node(to), Section.axial(ea)));
    }

    /** Replaces a member by a changed one of the same name. */
    public StructureBuilder change(String member, UnaryOperator<Member> change) {
        members.put(member, change.apply(member(member)));
        return this;
    }

    /** Sets the node's support, in place of any that it had. */
    public StructureBuilder support(Support support) {
        supports.put(support.node(), support);
        return this;
    }

    public StructureBuilder hinge(String node) {
        hinges.add(node);
        return this;
    }

    public StructureBuilder load(Load load) {
        loads.add(load);
        return this;
    }

    /** Adds a uniform vertical load over a whole member. */
    public StructureBuilder lineLoad(String member, double qy) {
        return load(Load.Line.uniform(member(member), Load.Direction.Y, qy));
    }

    /** Replaces all loads. */
    public StructureBuilder loads(List<? extends Load> all) {
        loads = new ArrayList<>(all);
        return this;
    }

    public StructureBuilder live(@Nullable LiveLoad movable) {
        live = movable;
        return this;
    }

    public StructureBuilder redundants(List<Redundant> chosen) {
        redundants = chosen;
        return this;
    }

    /**
     * Checks the parts and makes the structure.
     *
     * @throws StructureException naming the first fault
     */
    public Structure build() {
        loads.replaceAll(load -> snappedToEnds(load, members::get));
        Structure structure = new Structure(this);
        StructureCheck.structure(structure);
        return structure;
    }

    /** A position that misses a member's end only by rounding means that end. */
    static Load snappedToEnds(Load load, Function<String, @Nullable Member> named) {
        Member member = load instanceof Load.OnMember onMember ? named.apply(onMember.member()) : null;
        if (member != null && load instanceof Load.Concentrated point) {
            double at = Bounds.snapped(point.at(), member.length());
            return new Load.Concentrated(point.member(), at, point.fx(), point.fy(), point.m());
        }
        if (member != null && load instanceof Load.Line line) {
            double from = Bounds.snapped(line.from(), member.length());
            double to = Bounds.snapped(line.to(), member.length());
            return new Load.Line(
                    line.member(), line.direction(), from, to, line.atFrom(), line.atTo(), line.projected());
        }
        return load;
    }
}
