package org.hyperstat.topic.storey;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;

/** Splits the load of a frame into its symmetric and its antimetric part. */
final class PartLoads {
    private final Framework frame;

    /** The size of each load of the part, by the same load of size 1. */
    private final Map<Load, Double> sizes = new LinkedHashMap<>();

    private PartLoads(Framework frame) {
        this.frame = frame;
    }

    /** The frame under half its load plus (parity 1) or minus (parity −1) half the load's mirror image. */
    static Structure of(Framework frame, int parity) {
        PartLoads part = new PartLoads(frame);
        for (Load load : frame.structure().loads()) {
            part.add(load.times(0.5));
            part.add(part.image(load).times(0.5 * parity));
        }
        return frame.structure()
                .withLoads(part.sizes.entrySet().stream()
                        .filter(size -> size.getValue() != 0)
                        .map(size -> size.getKey().times(size.getValue()))
                        .toList());
    }

    private void add(Load load) {
        if (load instanceof Load.AtNode force) {
            sizes.merge(new Load.AtNode(force.node(), 1, 0, 0), force.fx(), Double::sum);
            sizes.merge(new Load.AtNode(force.node(), 0, 1, 0), force.fy(), Double::sum);
        } else if (load instanceof Load.Concentrated point) {
            sizes.merge(new Load.Concentrated(point.member(), point.at(), 0, 1, 0), point.fy(), Double::sum);
        } else if (load instanceof Load.Line line) {
            Member member = frame.structure().member(line.member());
            sizes.merge(Load.Line.uniform(member, line.direction(), 1), line.atFrom(), Double::sum);
        }
    }

    private Load image(Load load) {
        if (load instanceof Load.AtNode force) {
            return new Load.AtNode(
                    frame.image(frame.structure().node(force.node())).name(), -force.fx(), force.fy(), 0);
        }
        Member member = frame.structure().member(((Load.OnMember) load).member());
        Member image = frame.image(new MemberEnd(member, End.START)).member();
        if (load instanceof Load.Concentrated point) {
            return new Load.Concentrated(image.name(), member.length() - point.at(), 0, point.fy(), 0);
        }
        Load.Line line = (Load.Line) load;
        return Load.Line.uniform(image, line.direction(), Framework.isPost(member) ? -line.atFrom() : line.atFrom());
    }
}
