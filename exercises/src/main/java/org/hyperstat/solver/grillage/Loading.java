package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;

/** The loads of one case, sorted by what they act on. */
final class Loading {
    static final Loading NONE = new Loading(List.of());

    private final Map<String, List<GrillageLoad.OnGirder>> onGirders = new HashMap<>();
    private final Map<String, GridVector> onNodes = new HashMap<>();
    private final Map<String, GridVector> movements = new HashMap<>();

    Loading(List<GrillageLoad> loads) {
        for (GrillageLoad load : loads) {
            if (load instanceof GrillageLoad.OnGirder onGirder) {
                onGirders
                        .computeIfAbsent(onGirder.member(), name -> new ArrayList<>())
                        .add(onGirder);
            } else if (load instanceof GrillageLoad.AtNode at) {
                onNodes.merge(at.node(), new GridVector(at.fz(), new Point(at.mx(), at.my())), GridVector::plus);
            } else if (load instanceof GrillageLoad.SupportMovement by) {
                movements.merge(by.node(), new GridVector(by.uz(), new Point(by.rx(), by.ry())), GridVector::plus);
            }
        }
    }

    List<GrillageLoad.OnGirder> on(Girder girder) {
        return onGirders.getOrDefault(girder.name(), List.of());
    }

    GridVector onNode(String node) {
        return onNodes.getOrDefault(node, GridVector.ZERO);
    }

    double movement(Restraint restraint) {
        return movements.getOrDefault(restraint.node(), GridVector.ZERO).part(restraint.own());
    }
}
