package org.hyperstat.topic.symmetry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.structure.Load;

/** Splits loads into their symmetric and antimetric parts: half of each load, plus or minus half of its image. */
final class LoadSplit {
    private LoadSplit() {}

    static List<Load> part(Mirror mirror, Parity parity) {
        Map<Load, Load> byPlace = new LinkedHashMap<>();
        for (Load load : mirror.structure().loads()) {
            for (Load half : List.of(load.times(0.5), mirror.image(load).times(0.5 * parity.sign))) {
                byPlace.merge(place(half), half, LoadSplit::sum);
            }
        }
        return byPlace.values().stream()
                .map(load -> sum(load, place(load)))
                .filter(load -> !load.equals(place(load)))
                .toList();
    }

    /** The load with all its sizes zero: loads that agree in this can be added. Adding zero turns −0 into 0. */
    private static Load place(Load load) {
        return sum(load, load.times(-1));
    }

    private static Load sum(Load first, Load second) {
        if (first instanceof Load.AtNode a && second instanceof Load.AtNode b) {
            return new Load.AtNode(a.node(), a.fx() + b.fx(), a.fy() + b.fy(), a.m() + b.m());
        }
        if (first instanceof Load.Concentrated a && second instanceof Load.Concentrated b) {
            return new Load.Concentrated(a.member(), a.at(), a.fx() + b.fx(), a.fy() + b.fy(), a.m() + b.m());
        }
        if (first instanceof Load.Line a && second instanceof Load.Line b) {
            return new Load.Line(
                    a.member(),
                    a.direction(),
                    a.from(),
                    a.to(),
                    a.atFrom() + b.atFrom(),
                    a.atTo() + b.atTo(),
                    a.projected());
        }
        if (first instanceof Load.Temperature a && second instanceof Load.Temperature b) {
            return new Load.Temperature(
                    a.member(), a.alpha(), a.uniform() + b.uniform(), a.difference() + b.difference(), a.depth());
        }
        if (first instanceof Load.Misfit a && second instanceof Load.Misfit b) {
            return new Load.Misfit(a.member(), a.excess() + b.excess());
        }
        Load.SupportMovement a = (Load.SupportMovement) first;
        Load.SupportMovement b = (Load.SupportMovement) second;
        return new Load.SupportMovement(a.node(), a.ux() + b.ux(), a.uy() + b.uy(), a.r() + b.r());
    }
}
