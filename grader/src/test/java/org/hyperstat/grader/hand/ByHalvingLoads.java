package org.hyperstat.grader.hand;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;

/** The loads of a half system: half of each load, plus or minus half of the one at its mirror image. */
record ByHalvingLoads(Hand hand, Structure whole) implements Calculation {
    /** An id names the part, the node or member, and the component, as in {@code a_BC_qy}. */
    @Override
    public double number(NumberStep step) {
        String[] id = step.id().split("_", -1);
        if (id[1].equals("post")) {
            return hand.round(step.key());
        }
        // Downward and to the right are positive. Mirroring turns horizontal forces and couples round.
        int mirrored = (id[0].equals("s") ? 1 : -1) * (id[2].endsWith("y") ? 1 : -1);
        Point place = whole.hasMember(id[1])
                ? middle(whole.member(id[1]))
                : whole.node(id[1]).at();
        DoubleSummaryStatistics xs = whole.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        Point image = new Point(xs.getMin() + xs.getMax() - place.x(), place.y());
        double sum = hand.sum(size(place, id[2]) / 2, mirrored * size(image, id[2]) / 2);
        // Each half carries half of what stands on the axis.
        return image.minus(place).length() < Hand.NOISE ? hand.round(sum / 2) : sum;
    }

    /** Of the loads on the node at that place, or on the member whose middle it is. */
    private double size(Point place, String component) {
        return whole.loads().stream()
                .filter(load -> place.minus(
                                        load instanceof Load.AtNode on
                                                ? whole.node(on.node()).at()
                                                : middle(whole.member(((Load.OnMember) load).member())))
                                .length()
                        < Hand.NOISE)
                .mapToDouble(load -> components(load).getOrDefault(component, 0.0))
                .sum();
    }

    private static Map<String, Double> components(Load load) {
        if (load instanceof Load.AtNode on) {
            return Map.of("Fx", on.fx(), "Fy", -on.fy(), "M", on.m());
        }
        if (load instanceof Load.Concentrated on) {
            return Map.of("Fx", on.fx(), "Fy", -on.fy(), "M", on.m());
        }
        Load.Line line = (Load.Line) load;
        double peak = Math.abs(line.atFrom()) > Math.abs(line.atTo()) ? line.atFrom() : line.atTo();
        return line.direction() == Load.Direction.Y ? Map.of("qy", -peak) : Map.of("qx", peak);
    }

    private static Point middle(Member member) {
        return member.pointAt(member.length() / 2);
    }
}
