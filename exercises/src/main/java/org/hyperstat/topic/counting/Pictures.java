package org.hyperstat.topic.counting;

import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.drawing.space.GrillageDrawing;
import org.hyperstat.drawing.space.SpaceDrawing;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;

/** Drawings without loads, which play no part in counting. */
final class Pictures {
    private Pictures() {}

    /** Without names where the nodes may be asked for, since the last letter would count them. */
    static Drawing plain(StructuralModel structure) {
        if (structure instanceof SpaceStructure space) {
            return SpaceDrawing.of(space).bare().withoutNames();
        }
        return structure instanceof Structure plane
                ? shape(plane).without(SystemDrawing.Part.NODE_NAMES)
                : named(structure);
    }

    static Drawing named(StructuralModel structure) {
        if (structure instanceof Structure plane) {
            return shape(plane);
        }
        return structure instanceof Grillage grillage
                ? GrillageDrawing.of(grillage).bare()
                : SpaceDrawing.of((SpaceStructure) structure).bare();
    }

    static SystemDrawing shape(Structure structure) {
        return SystemDrawing.of(structure).bare().without(SystemDrawing.Part.FIBRE);
    }
}
