package org.hyperstat.topic.continuous;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;

/** The reactions and section forces of a continuous beam, from its loads and its support moments. */
public record BeamForces(ContinuousBeam beam, List<BeamLoad> loads, List<Double> moments) implements Response {
    public static BeamForces of(ContinuousBeam beam, List<BeamLoad> loads) {
        return new BeamForces(beam, loads, beam.supportMoments(loads));
    }

    @Override
    public double value(Quantity.Local quantity) {
        return new Effect(beam, quantity).value(loads, moments);
    }

    @Override
    public double atNode(String node, Component component) {
        return value(Quantity.atNode(node, component));
    }

    @Override
    public Curve along(String member, Component component) {
        Bay bay = beam.bay(member);
        List<Double> breaks = loads.stream()
                .filter(load -> load.bay().equals(bay))
                .map(BeamLoad::at)
                .toList();
        return Grid.straight(bay.length(), breaks)
                .curve(s -> component == Component.N ? 0 : value(Quantity.atSection(member, component, Place.at(s))));
    }
}
