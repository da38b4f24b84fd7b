package org.hyperstat.structure.space;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;

/**
 * A space frame or a space truss. The constructor throws a {@link StructureException} for the first fault.
 *
 * @param hinges the nodes with a ball joint at every member end
 */
public record SpaceStructure(
        String title, List<SpaceNode> nodes, List<SpaceMember> members, Set<String> hinges, List<SpaceSupport> supports)
        implements StructuralModel {
    public static final int MAX_MEMBERS = 1_000;

    public SpaceStructure {
        nodes = List.copyOf(nodes);
        members = List.copyOf(members);
        hinges = Collections.unmodifiableSet(new LinkedHashSet<>(hinges));
        supports = List.copyOf(supports);
        Bounds.memberCount(members.size(), MAX_MEMBERS);
        Map<String, SpaceNode> named = checkedNodes(nodes, members);
        checkMembers(members, named);
        hinges.forEach(hinge -> new Bounds("hinges", hinge).known("", hinge, name -> Names.find(named, "node", name)));
        Map<String, SpaceSupport> supported = new HashMap<>();
        for (SpaceSupport support : supports) {
            Bounds bounds = new Bounds("supports", support.node());
            bounds.known("", support.node(), name -> Names.find(named, "node", name));
            bounds.putOnce(supported, support);
        }
    }

    public static SpaceBuilder builder() {
        return new SpaceBuilder();
    }

    /** Whether that end can move so against its node: by a release, as a bar, or by a hinge in the node. */
    public boolean isReleased(SpaceMember member, End end, Freedom freedom) {
        return member.releases(end).contains(freedom)
                || (freedom.isRotation()
                        && (member.isBar() || hinges.contains(member.node(end).name())));
    }

    @Override
    public List<Redundant> redundants() {
        return List.of();
    }

    @Override
    public Quantity.Count quantity(String text) {
        for (Quantity.Count count : Quantity.Count.values()) {
            if (count.toString().equals(text.strip())) {
                return count;
            }
        }
        throw new StructureException(StructureFaults.text("space.quantities"));
    }

    private static Map<String, SpaceNode> checkedNodes(List<SpaceNode> nodes, List<SpaceMember> members) {
        Set<SpaceNode> connected = new HashSet<>();
        members.forEach(member -> connected.addAll(List.of(member.from(), member.to())));
        Map<String, SpaceNode> named = new HashMap<>();
        for (SpaceNode node : nodes) {
            Bounds bounds = new Bounds("nodes", node.name());
            bounds.name();
            bounds.putOnce(named, node);
            bounds.finite("x", node.at().x());
            bounds.finite("y", node.at().y());
            bounds.finite("z", node.at().z());
            bounds.connected(connected.contains(node));
        }
        return named;
    }

    private static void checkMembers(List<SpaceMember> members, Map<String, SpaceNode> nodes) {
        Map<String, SpaceMember> named = new HashMap<>();
        for (SpaceMember member : members) {
            Bounds bounds = new Bounds("members", member.name());
            bounds.name();
            bounds.putOnce(named, member);
            SpaceNode from = member.from();
            SpaceNode to = member.to();
            if (!from.equals(nodes.get(from.name())) || !to.equals(nodes.get(to.name()))) {
                throw bounds.fault(StructureFaults.text("member.ends"));
            }
            bounds.length(member.length(), from.at().length(), from.name(), to.name());
        }
    }
}
