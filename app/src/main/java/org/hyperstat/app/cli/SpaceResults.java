package org.hyperstat.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.space.SpaceDrawing;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.solver.space.SpaceStability;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceNode;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.structure.space.Vector;

/** What {@code solve} shows of a structure in space, which is counted but not solved. */
final class SpaceResults implements SolveResults {
    private final SpaceStructure structure;
    private final SpaceStability stability;

    SpaceResults(SpaceStructure structure) {
        this.structure = structure;
        stability = SpaceStability.of(structure);
    }

    @Override
    public double value(Quantity quantity) {
        return stability.value(structure.quantity(quantity.toString()));
    }

    @Override
    public boolean isCrossChecked() {
        return false;
    }

    @Override
    public void motions(SolveReport report) {
        for (int i = 0; i < motionsShown(); i++) {
            SpaceMotion motion = stability.motion(i);
            Map<String, List<Double>> nodes = new LinkedHashMap<>();
            for (SpaceNode node : structure.nodes()) {
                Vector moved = motion.ofNode(node.name());
                nodes.put(node.name(), List.of(moved.x(), moved.y(), moved.z()));
            }
            List<String> members = structure.members().stream()
                    .map(SpaceMember::name)
                    .filter(motion::moves)
                    .toList();
            report.motion(i, members, List.of("ux", "uy", "uz"), nodes);
        }
    }

    @Override
    public void results(SolveReport report) {
        report.note("A structure in space is counted, not solved.");
    }

    @Override
    public SpaceDrawing system() {
        return SpaceDrawing.of(structure).withoutUnits();
    }

    @Override
    public Drawing motion(int index) {
        return system().moving(stability.motion(index));
    }

    @Override
    public Map<String, Drawing> diagrams() {
        return Map.of();
    }
}
