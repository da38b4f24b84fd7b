package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hyperstat.structure.End;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Figures;

/** One girder, cut loose from the others, under some loads. Forces and deflections are positive upward. */
record SimpleBeam(Girder girder, List<GrillageLoad.Concentrated> forces, double lineLoad) {

    /**
     * The EI-fold deflection that one load causes.
     *
     * @param perLoad the deflection under a load of size 1
     * @param atMidspan what the better-known formula for the middle of the span gives instead
     * @param formula {@code perLoad} with the numbers put in
     */
    record Deflection(double load, double perLoad, double atMidspan, Supplier<String> formula) {}

    /** The girder under those of the loads that act on it. */
    static SimpleBeam of(Girder girder, List<? extends GrillageLoad> loads) {
        List<GrillageLoad.Concentrated> forces = new ArrayList<>();
        double lineLoad = 0;
        for (GrillageLoad load : loads) {
            if (load instanceof GrillageLoad.Concentrated force
                    && force.member().equals(girder.name())) {
                forces.add(force);
            } else if (load instanceof GrillageLoad.Line line && line.member().equals(girder.name())) {
                lineLoad += line.atFrom();
            }
        }
        return new SimpleBeam(girder, forces, lineLoad);
    }

    double reaction(End end) {
        double span = girder.length();
        double atStart = -momentOfLoadsBefore(span) / span;
        double total = lineLoad * span
                + forces.stream().mapToDouble(GrillageLoad.Concentrated::fz).sum();
        return end == End.START ? atStart : -total - atStart;
    }

    double moment(double x) {
        return reaction(End.START) * x + momentOfLoadsBefore(x);
    }

    double deflection(double x) {
        return deflections(x).stream()
                        .mapToDouble(part -> part.load() * part.perLoad())
                        .sum()
                / girder.ei();
    }

    List<Deflection> deflections(double x) {
        List<Deflection> parts = new ArrayList<>();
        if (lineLoad != 0) {
            parts.add(underLineLoad(x));
        }
        forces.forEach(force -> parts.add(underForce(force, x)));
        return parts;
    }

    private double momentOfLoadsBefore(double x) {
        return lineLoad * x * x / 2
                + forces.stream()
                        .mapToDouble(force -> force.fz() * Math.max(0, x - force.at()))
                        .sum();
    }

    private Deflection underLineLoad(double x) {
        double l = girder.length();
        return new Deflection(
                lineLoad,
                x * (l * l * l - 2 * l * x * x + x * x * x) / 24,
                5 * Math.pow(l, 4) / 384,
                () -> "\\frac{%1$s · (%2$s^3 − 2 · %2$s · %1$s^2 + %1$s^3)}{24}"
                        .formatted(Figures.of(x), Figures.of(l)));
    }

    /** By Maxwell's theorem the force and the place may be swapped, so a is whichever lies nearer to the start. */
    private Deflection underForce(GrillageLoad.Concentrated force, double x) {
        double l = girder.length();
        double a = Math.min(x, force.at());
        double b = l - Math.max(x, force.at());
        double perLoad = a * b * (l * l - a * a - b * b) / (6 * l);
        return new Deflection(
                force.fz(),
                perLoad,
                x == force.at() ? l * l * l / 48 : perLoad,
                () -> "\\frac{%1$s · %2$s · (%3$s^2 − %1$s^2 − %2$s^2)}{6 · %3$s}"
                        .formatted(Figures.of(a), Figures.of(b), Figures.of(l)));
    }
}
