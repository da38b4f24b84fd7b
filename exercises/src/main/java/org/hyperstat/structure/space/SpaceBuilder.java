package org.hyperstat.structure.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.Names;

/** Collects the parts of a {@link SpaceStructure}. Nodes come before the members between them. */
public final class SpaceBuilder {
    private String title = "";
    private final Map<String, SpaceNode> nodes = new LinkedHashMap<>();
    private final List<SpaceMember> members = new ArrayList<>();
    private final Set<String> hinges = new LinkedHashSet<>();
    private final Map<String, SpaceSupport> supports = new LinkedHashMap<>();

    SpaceBuilder() {}

    public SpaceBuilder title(String text) {
        title = text;
        return this;
    }

    /** Adding zero turns −0, which mirroring leaves behind, into 0. */
    public SpaceBuilder node(String name, double x, double y, double z) {
        new Bounds("nodes", name).putOnce(nodes, new SpaceNode(name, new Vector(x + 0.0, y + 0.0, z + 0.0)));
        return this;
    }

    public SpaceNode node(String name) {
        return Names.find(nodes, "node", name);
    }

    public SpaceBuilder member(SpaceMember member) {
        members.add(member);
        return this;
    }

    /** Adds a rigidly joined beam, named after its nodes. */
    public SpaceBuilder beam(String from, String to) {
        return member(new SpaceMember(from + to, node(from), node(to), false, Set.of(), Set.of()));
    }

    /** Adds a bar between ball joints, named after its nodes. */
    public SpaceBuilder bar(String from, String to) {
        return member(new SpaceMember(from + to, node(from), node(to), true, Set.of(), Set.of()));
    }

    /** Puts a ball joint at every member end in the node. */
    public SpaceBuilder hinge(String node) {
        hinges.add(node);
        return this;
    }

    /** Sets the node's support, in place of any that it had. */
    public SpaceBuilder support(SpaceSupport support) {
        supports.put(support.node(), support);
        return this;
    }

    /**
     * Checks the parts and makes the structure.
     *
     * @throws org.hyperstat.structure.StructureException naming the first fault
     */
    public SpaceStructure build() {
        return new SpaceStructure(title, List.copyOf(nodes.values()), members, hinges, List.copyOf(supports.values()));
    }
}
