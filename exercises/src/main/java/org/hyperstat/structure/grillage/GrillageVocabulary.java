package org.hyperstat.structure.grillage;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Bounds;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.Vocabulary;

/** The quantities of a grillage. */
final class GrillageVocabulary extends Vocabulary {
    private static final List<Component> AT_NODES =
            List.of(Component.FZ, Component.MX, Component.MY, Component.UZ, Component.RX, Component.RY);
    private static final List<Component> ON_MEMBERS =
            List.of(Component.V, Component.M, Component.T, Component.UZ, Component.R);
    /** Relative to the length, so that four figures name a crossing on a skew girder. */
    private static final double NEAR_A_NODE = 5e-4;

    private final Grillage grillage;

    GrillageVocabulary(Grillage grillage) {
        super(grillage.redundants());
        this.grillage = grillage;
    }

    @Override
    protected boolean isNode(String name) {
        return grillage.hasNode(name) || !grillage.hasGirder(name);
    }

    @Override
    protected void checkAtNode(String name, Component component) {
        String node = grillage.node(name).name();
        checkAmong(component, AT_NODES, StructureFaults.text("where.grillageNode"));
        if (component.isReaction() && grillage.support(node).isEmpty()) {
            throw new StructureException(StructureFaults.text("node.noReaction", node, component));
        }
        boolean rotation = component == Component.RX || component == Component.RY;
        if (rotation && !grillage.turnsAbout(node, component == Component.RX ? new Point(1, 0) : new Point(0, 1))) {
            throw new StructureException(StructureFaults.text("grillage.rotation", node, component));
        }
    }

    @Override
    protected void checkOnMembers(Component component) {
        checkAmong(component, ON_MEMBERS, StructureFaults.text("where.grillageMember"));
    }

    @Override
    protected void checkAtSection(Quantity.AtSection section) {
        if (section.component() != Component.FZ) {
            super.checkAtSection(section);
            return;
        }
        Girder girder = grillage.girder(section.member());
        double position = section.place().on(girder.length());
        if (Math.abs(girder.position(girder.nearestStation(position)) - position) > NEAR_A_NODE * girder.length()) {
            throw new StructureException(StructureFaults.text(
                    "grillage.crossing",
                    girder.name(),
                    girder.positions().stream().map(Bounds::shown).toList()));
        }
    }

    @Override
    protected double length(String member) {
        return grillage.girder(member).length();
    }
}
