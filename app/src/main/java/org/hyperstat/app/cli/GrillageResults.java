package org.hyperstat.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.space.GrillageDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.grillage.GrillageAnalysis;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;

/** What {@code solve} shows of a grillage. */
final class GrillageResults implements SolveResults {
    private final Grillage grillage;
    private final GrillageAnalysis analysis;

    GrillageResults(Grillage grillage) {
        this.grillage = grillage;
        analysis = GrillageAnalysis.of(grillage);
    }

    @Override
    public double value(Quantity quantity) {
        return analysis.value(quantity);
    }

    @Override
    public boolean isCrossChecked() {
        return analysis.isCrossChecked();
    }

    @Override
    public void motions(SolveReport report) {
        for (int i = 0; i < motionsShown(); i++) {
            Response motion = analysis.motion(i);
            Map<String, List<Double>> nodes = new LinkedHashMap<>();
            grillage.nodes().forEach(node -> nodes.put(node.name(), List.of(motion.atNode(node.name(), Component.UZ))));
            report.motion(i, analysis.moving(i), List.of("uz"), nodes);
        }
    }

    @Override
    public void results(SolveReport report) {
        report.solution(this, grillage.redundants(), !grillage.loads().isEmpty(), () -> tables(report));
    }

    private void tables(SolveReport report) {
        List<String> girders = grillage.girders().stream().map(Girder::name).toList();
        ResponseTables tables =
                new ResponseTables(report, analysis.response(), girders, sectionForces(), List.of(Component.UZ));
        tables.reactions(
                grillage.supports().stream().map(Bearing::node).toList(),
                List.of(Component.FZ, Component.MX, Component.MY));
        tables.displacements(
                grillage.nodes().stream().map(Node::name).toList(),
                List.of(Component.UZ, Component.RX, Component.RY),
                this::has);
        tables.endForces();
        tables.crossings(grillage);
        tables.extremes();
    }

    @Override
    public GrillageDrawing system() {
        // A file carries no units.
        return GrillageDrawing.of(grillage).withoutUnits();
    }

    @Override
    public Drawing motion(int index) {
        return system().moving(analysis.motion(index));
    }

    @Override
    public Map<String, Drawing> diagrams() {
        boolean crossed =
                grillage.girders().stream().anyMatch(girder -> girder.nodes().size() > 2);
        GrillageDrawing under = crossed ? system().exploded() : system();
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        for (Component force : sectionForces()) {
            drawings.put(
                    force.toString(), under.diagram(analysis.response(), force).titled(Text.math(force.toString())));
        }
        drawings.put("deflection", system().diagram(analysis.response(), Component.UZ));
        return drawings;
    }

    private List<Component> sectionForces() {
        return grillage.girders().stream().anyMatch(Girder::hasTorsion)
                ? List.of(Component.V, Component.M, Component.T)
                : List.of(Component.V, Component.M);
    }

    private boolean has(String node, Component displacement) {
        return displacement == Component.UZ
                || grillage.turnsAbout(node, displacement == Component.RX ? new Point(1, 0) : new Point(0, 1));
    }
}
