package org.hyperstat.solver.force;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Section;

/** How members and springs deform under the unknown forces. */
final class Flexibility {
    private final Equilibrium equilibrium;

    /** For each unknown of a member, the deformations that go with that member's three unknowns. */
    private final double[][] ofSpans;

    private final int[] straining;

    Flexibility(Equilibrium equilibrium) {
        this.equilibrium = equilibrium;
        ofSpans = new double[Span.UNKNOWNS * equilibrium.spans().size()][Span.UNKNOWNS];
        equilibrium.spans().forEach(this::integrate);
        straining = findStraining();
    }

    double[] deformations(double[] forces) {
        double[] deformations = new double[forces.length];
        for (int row = 0; row < ofSpans.length; row++) {
            int first = row - row % Span.UNKNOWNS;
            for (int unknown = 0; unknown < Span.UNKNOWNS; unknown++) {
                deformations[row] += ofSpans[row][unknown] * forces[first + unknown];
            }
        }
        for (Restraint restraint : equilibrium.restraints()) {
            deformations[restraint.column()] = restraint.flexibility() * forces[restraint.column()];
        }
        return deformations;
    }

    /**
     * The unknowns that must all be zero if forces are to strain nothing. This asks only whether a stiffness is
     * finite, so that a very stiff member is never taken for a rigid one.
     */
    int[] strainingUnknowns() {
        return straining;
    }

    private int[] findStraining() {
        IntStream.Builder columns = IntStream.builder();
        for (Span span : equilibrium.spans()) {
            boolean bends = ofSpans[span.column(Span.MOMENT)][Span.MOMENT] > 0;
            boolean stretches = span.member().section().ea() != Section.RIGID;
            boolean shears = span.member().section().gas() != Section.RIGID;
            boolean yieldsAsCurve = !span.isStraight() && (bends || stretches || shears);
            if (stretches || yieldsAsCurve) {
                columns.add(span.column(Span.ALONG));
            }
            if (bends || shears || yieldsAsCurve) {
                columns.add(span.column(Span.ACROSS));
            }
            if (bends) {
                columns.add(span.column(Span.MOMENT));
            }
        }
        for (Restraint restraint : equilibrium.restraints()) {
            if (restraint.flexibility() > 0) {
                columns.add(restraint.column());
            }
        }
        return columns.build().toArray();
    }

    private void integrate(Span span) {
        if (span.member().isPrismatic()) {
            setPrism(span);
            return;
        }

        Grid.of(span.member(), List.of()).integrate((s, length) -> {
            for (Component force : Span.SECTION_FORCES) {
                double weight = Span.flexibility(span.member(), force, s) * length;
                if (weight > 0) {
                    double[] unitForces = new double[Span.UNKNOWNS];
                    span.addUnitForces(force, s, 1, unitForces, 0);
                    for (int i = 0; i < Span.UNKNOWNS; i++) {
                        Vectors.add(ofSpans[span.column(i)], weight * unitForces[i], unitForces);
                    }
                }
            }
        });
    }

    /** The force across bends the member with the lever s, and the moment with a constant one. */
    private void setPrism(Span span) {
        Section section = span.member().section();
        double length = span.length();
        double bending = length / section.ei();
        double moment = span.unit(Span.MOMENT).moment();
        double[] across = ofSpans[span.column(Span.ACROSS)];
        double[] turning = ofSpans[span.column(Span.MOMENT)];
        ofSpans[span.column(Span.ALONG)][Span.ALONG] = length / section.ea();
        across[Span.ACROSS] = bending * length * length / 3 + length / section.gas();
        across[Span.MOMENT] = bending * moment * length / 2;
        turning[Span.ACROSS] = across[Span.MOMENT];
        turning[Span.MOMENT] = bending * moment * moment;
    }
}
