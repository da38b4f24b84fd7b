package org.hyperstat.topic.influence;

import java.util.List;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.text.Figures;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.ContinuousBeam;

/**
 * The envelopes under dead and live load. For the shear force the live load reaches from the section to the end of its
 * bay; for the moment it covers whole bays, which is the worst place at the supports and between the fixed points.
 */
record EnvelopeCurves(LoadCases cases) {
    DiagramDrawing drawing(Component force) {
        ContinuousBeam beam = cases.beam();
        return DiagramDrawing.envelope(
                        beam.structure(),
                        force,
                        beam.bays().stream().map(Bay::name).toList(),
                        member -> curve(beam.bay(member.name()), force, Quantity.Bound.MAX),
                        member -> curve(beam.bay(member.name()), force, Quantity.Bound.MIN))
                .withGoverningValues();
    }

    Curve curve(Bay bay, Component force, Quantity.Bound bound) {
        // The moment's pattern changes wherever one load case passes through zero.
        List<Double> breaks = force == Component.V
                ? List.of()
                : cases.beam().bays().stream()
                        .flatMap(loaded -> cases.alone(loaded).along(bay.name(), force).zeros().stream())
                        .map(zero -> Figures.rounded(zero, 8).doubleValue())
                        .toList();
        return Grid.straight(bay.length(), breaks).curve(s -> at(bay, s, force, bound));
    }

    private double at(Bay home, double position, Component force, Quantity.Bound bound) {
        DeflectedLine line =
                new DeflectedLine(cases.beam(), Quantity.atSection(home.name(), force, Place.at(position)));
        double sum = 0;
        for (Bay bay : cases.beam().bays()) {
            List<Double> areas = force == Component.V && bay.equals(home)
                    ? List.of(line.area(bay, 0, position), line.area(bay, position, bay.length()))
                    : List.of(line.area(bay));
            for (double area : areas) {
                sum += area
                        * ((area > 0) == (bound == Quantity.Bound.MAX) ? cases.dead() + cases.live() : cases.dead());
            }
        }
        return sum;
    }
}
