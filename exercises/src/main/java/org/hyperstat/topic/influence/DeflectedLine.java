package org.hyperstat.topic.influence;

import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamLine;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;

/**
 * An influence line as Müller-Breslau finds it: the deflection when a unit kink, jump or settlement is forced on the
 * released quantity. It is the straight-lined motion of the hinged beam, plus the bending under the support moments
 * EI_c m_k that restore continuity.
 */
final class DeflectedLine implements BeamLine {
    private final ContinuousBeam beam;
    private final Effect effect;
    private final List<Double> moments;

    DeflectedLine(ContinuousBeam beam, Quantity.Local quantity) {
        this.beam = beam;
        effect = new Effect(beam, quantity);
        moments = beam.equations().solve(this::loadTerm);
    }

    ContinuousBeam beam() {
        return beam;
    }

    Effect effect() {
        return effect;
    }

    /** By virtual work, the kink that the motion opens over a support is c_k. */
    double loadTerm(int k) {
        return 6 * effect.share(k);
    }

    /** m_k. */
    double moment(int k) {
        return moments.get(k);
    }

    /** The unknowns at the ends of the span that is, or carries, this bay. */
    List<Integer> ends(Bay bay) {
        return Stream.of(bay.span(), bay.span() + 1)
                .filter(beam.unknowns()::contains)
                .toList();
    }

    @Override
    public double at(Bay bay, double position) {
        double bending = 0;
        for (int k : ends(bay)) {
            bending += moments.get(k) * beam.endTerm(k, bay.span()).at(bay, position);
        }
        return effect.at(bay, position) + bending * beam.reducedLength(bay.span()) / 6;
    }

    @Override
    public double breakIn(Bay bay) {
        return effect.breakIn(bay);
    }

    /** The bays on which a uniform load pushes the quantity toward that bound. */
    List<Bay> worstBays(Quantity.Bound bound) {
        return beam.bays().stream()
                .filter(bay -> (area(bay) > 0) == (bound == Quantity.Bound.MAX))
                .toList();
    }
}
