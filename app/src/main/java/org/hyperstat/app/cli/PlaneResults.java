package org.hyperstat.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Motion;
import org.hyperstat.response.Response;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/** What {@code solve} shows of a plane structure. */
final class PlaneResults implements SolveResults {
    private static final List<Component> SECTION_FORCES = List.of(Component.N, Component.V, Component.M);
    private static final List<Component> TRANSLATIONS = List.of(Component.UX, Component.UY);

    private final Structure structure;
    private final Analysis analysis;

    PlaneResults(Structure structure) {
        this.structure = structure;
        analysis = Analysis.of(structure);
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
            Motion motion = analysis.motions().get(i);
            Map<String, List<Double>> nodes = new LinkedHashMap<>();
            for (Node node : structure.nodes()) {
                nodes.put(
                        node.name(),
                        List.of(
                                motion.ofNode(node.name()).x(),
                                motion.ofNode(node.name()).y()));
            }
            report.motion(i, moving(motion), List.of("ux", "uy"), nodes);
        }
    }

    @Override
    public void results(SolveReport report) {
        report.solution(this, structure.redundants(), !structure.loads().isEmpty(), () -> tables(report));
    }

    private void tables(SolveReport report) {
        ResponseTables tables =
                new ResponseTables(report, analysis.response(), members(), SECTION_FORCES, TRANSLATIONS);
        tables.reactions(
                structure.supports().stream().map(Support::node).toList(),
                List.of(Component.FX, Component.FY, Component.M));
        tables.displacements(
                structure.nodes().stream().map(Node::name).toList(),
                List.of(Component.UX, Component.UY, Component.R),
                (node, component) -> component != Component.R || !structure.isPinJoint(node));
        tables.endForces();
        tables.extremes();
        if (structure.live().isPresent()) {
            report.note("The tables leave out the live load; ask for max or min to include it.");
        }
    }

    @Override
    public SystemDrawing system() {
        // A file carries no units.
        return SystemDrawing.of(structure).without(SystemDrawing.Part.UNITS);
    }

    @Override
    public Drawing motion(int index) {
        return DisplacedDrawing.motion(structure, analysis.motions().get(index));
    }

    @Override
    public Map<String, Drawing> diagrams() {
        Response response = analysis.response();
        Text caveat = Text.literal(structure.live().isPresent() ? " without the live load" : "");
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        SECTION_FORCES.forEach(force -> drawings.put(
                force.toString(),
                DiagramDrawing.of(structure, response, force)
                        .over(system().bare())
                        .titled(Text.of(Text.math(force.toString()), caveat))));
        DisplacedDrawing shape =
                DisplacedDrawing.deflection(structure, response).titled(Text.of(Text.literal("Deflection"), caveat));
        drawings.put("deflection", withLargestDisplacement(shape, response));
        return drawings;
    }

    /** The shape is magnified, so one value has to give its scale. */
    private DisplacedDrawing withLargestDisplacement(DisplacedDrawing shape, Response response) {
        DisplacedDrawing named = shape;
        double largest = SolveReport.NOISE * structure.members().get(0).length();
        for (String member : members()) {
            for (Component direction : TRANSLATIONS) {
                Curve curve = response.along(member, direction);
                for (Curve.Extreme extreme : List.of(curve.max(), curve.min())) {
                    if (Math.abs(extreme.value()) > largest) {
                        largest = Math.abs(extreme.value());
                        named = shape.ordinate(
                                Quantity.atSection(member, direction, extreme.place()),
                                Text.math(direction == Component.UX ? "u_x = #1" : "u_y = #1", extreme.value()));
                    }
                }
            }
        }
        return named;
    }

    private List<String> members() {
        return structure.members().stream().map(Member::name).toList();
    }

    private List<String> moving(Motion motion) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        for (String member : members()) {
            sizes.put(
                    member,
                    Stream.of(Place.START, Place.END)
                            .mapToDouble(end -> motion.onMember(member, end).length())
                            .sum());
        }
        double largest =
                sizes.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        sizes.values().removeIf(size -> size <= SolveReport.NOISE * largest);
        return List.copyOf(sizes.keySet());
    }
}
