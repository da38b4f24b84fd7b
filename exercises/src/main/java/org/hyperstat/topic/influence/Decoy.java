package org.hyperstat.topic.influence;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamLine;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;

/** A wrong shape that is offered beside an influence line, with the slip that leads to it. */
enum Decoy {
    MIRRORED("line-mirrored"),
    HINGED_BEAM("line-of-hinged-beam"),
    ONE_SIGN("line-not-alternating"),
    MOMENT("line-of-other-quantity"),
    SHEAR("line-of-other-quantity"),
    REACTION("line-of-other-quantity");

    private final String slip;

    Decoy(String slip) {
        this.slip = slip;
    }

    String slip() {
        return slip;
    }

    BeamLine beside(DeflectedLine line) {
        Effect effect = line.effect();
        Bay home = effect.home();
        ContinuousBeam beam = line.beam();
        Place place = Place.at(new LinePictures(beam, effect).isInsideSpan() ? effect.position() : home.length() / 2);
        return switch (this) {
            case MIRRORED -> new Scaled(line, bay -> -1);
            case HINGED_BEAM -> effect;
            case ONE_SIGN -> {
                List<Bay> positive = line.worstBays(Quantity.Bound.MAX);
                yield new Scaled(line, bay -> positive.contains(bay) == positive.contains(home) ? 1 : -1);
            }
            case MOMENT -> new DeflectedLine(beam, Quantity.atSection(home.name(), Component.M, place));
            case SHEAR -> new DeflectedLine(beam, Quantity.atSection(home.name(), Component.V, place));
            case REACTION ->
                new DeflectedLine(
                        beam,
                        Quantity.atNode(beam.support(home.span() + (effect.position() == 0 ? 0 : 1)), Component.FY));
        };
    }

    private record Scaled(BeamLine line, ToDoubleFunction<Bay> factor) implements BeamLine {
        @Override
        public double at(Bay bay, double position) {
            return factor.applyAsDouble(bay) * line.at(bay, position);
        }

        @Override
        public double breakIn(Bay bay) {
            return line.breakIn(bay);
        }
    }
}
