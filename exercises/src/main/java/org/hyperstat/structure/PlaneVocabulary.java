package org.hyperstat.structure;

import java.util.List;
import org.hyperstat.quantity.Component;

/** The quantities of a plane structure. */
final class PlaneVocabulary extends Vocabulary {
    private static final List<Component> AT_NODES =
            List.of(Component.FX, Component.FY, Component.M, Component.UX, Component.UY, Component.R);
    private static final List<Component> ON_MEMBERS =
            List.of(Component.N, Component.V, Component.M, Component.UX, Component.UY, Component.R);

    private final Structure structure;

    PlaneVocabulary(Structure structure) {
        super(structure.redundants());
        this.structure = structure;
    }

    @Override
    protected boolean isNode(String name) {
        return structure.hasNode(name) || !structure.hasMember(name);
    }

    @Override
    protected void checkAtNode(String node, Component component) {
        boolean pinJoint = structure.isPinJoint(node);
        checkAmong(component, AT_NODES, "at a node of a plane structure");
        if (component.isReaction() && structure.support(node).isEmpty()) {
            throw new StructureException("node '" + node + "' has no support, and so no reaction " + component);
        }
        if (component == Component.R && pinJoint) {
            Member member = structure.membersAt(node).get(0);
            throw new StructureException("the pin joint '" + node + "' has no rotation of its own; ask for that of a"
                    + " member end, such as " + member.name() + ".r@"
                    + (member.from().name().equals(node) ? "start" : "end"));
        }
    }

    @Override
    protected void checkOnMembers(Component component) {
        checkAmong(component, ON_MEMBERS, "on a member of a plane structure");
    }

    @Override
    protected double length(String member) {
        return structure.member(member).length();
    }
}
