package org.hyperstat.topic.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** One number of a load on a half system, signed as people think of it: downward, to the right, counter-clockwise. */
record PartLoad(String id, Text label, String letter, Unit unit, double size) {
    private static final Wording WORDS = SymmetryTopic.WORDS;

    /** The forces, couples and line loads of a structure; of a line load that varies, its larger end. */
    static List<PartLoad> on(Structure structure) {
        List<PartLoad> loads = new ArrayList<>();
        for (Load load : structure.loads()) {
            if (load instanceof Load.AtNode on) {
                loads.addAll(components(on.node(), WORDS.text("load.at", on.node()), on.fx(), on.fy(), on.m()));
            } else if (load instanceof Load.Concentrated on) {
                Text where = WORDS.text(
                        "load.on",
                        on.member(),
                        Unit.M.after(on.at()),
                        structure.member(on.member()).from().name());
                loads.addAll(components(on.member(), where, on.fx(), on.fy(), on.m()));
            } else if (load instanceof Load.Line line) {
                double larger = Math.abs(line.atFrom()) >= Math.abs(line.atTo()) ? line.atFrom() : line.atTo();
                Text label = WORDS.text("load.line." + line.direction(), line.member());
                loads.add(new PartLoad(
                        line.member() + "_q"
                                + line.direction()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .charAt(0),
                        line.atFrom() == line.atTo() ? label : WORDS.text("load.peak", label),
                        "q",
                        Unit.of("kN/m"),
                        line.direction() == Load.Direction.Y ? -larger : larger));
            }
        }
        return loads.stream().filter(load -> load.size() != 0).toList();
    }

    private static List<PartLoad> components(String bearer, Text where, double fx, double fy, double m) {
        return List.of(
                new PartLoad(bearer + "_Fx", WORDS.text("load.Fx", where), "H", Unit.KN, fx),
                new PartLoad(bearer + "_Fy", WORDS.text("load.Fy", where), "F", Unit.KN, -fy),
                new PartLoad(bearer + "_M", WORDS.text("load.M", where), "M", Unit.KNM, m));
    }
}
