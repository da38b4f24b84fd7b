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
        checkAmong(component, AT_NODES, StructureFaults.text("where.planeNode"));
        if (component.isReaction() && structure.support(node).isEmpty()) {
            throw new StructureException(StructureFaults.text("node.noReaction", node, component));
        }
        if (component == Component.R && pinJoint) {
            Member member = structure.membersAt(node).get(0);
            throw new StructureException(StructureFaults.text(
                    "node.pinRotation",
                    node,
                    member.name(),
                    member.from().name().equals(node) ? "start" : "end"));
        }
    }

    @Override
    protected void checkOnMembers(Component component) {
        checkAmong(component, ON_MEMBERS, StructureFaults.text("where.planeMember"));
    }

    @Override
    protected double length(String member) {
        return structure.member(member).length();
    }
}
