package org.hyperstat.solver.force;

import java.util.List;
import java.util.Optional;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.structure.End;

/** A reaction or section force as a linear form in the unknowns. Releasing it adds one equation: its value. */
sealed interface Cut {
    Component force();

    /** Its value in an unloaded structure with these unknowns. */
    double of(double[] forces);

    /** What the loads on the member add to that. */
    double fromLoads(Loading loading);

    /** Adds the form's coefficients, times a factor, to a row that starts at {@code offset}. */
    void addTo(double[] row, int offset, double factor);

    /** A section force; {@code past} says whether loads at its very position lie before the cut. */
    record InMember(Span span, Component force, double position, boolean past) implements Cut {
        /** At either end a place lies just inside the member. */
        static InMember at(Span span, Component force, Place place) {
            double position = span.onMember(place.on(span.length()));
            boolean past = position == 0 || (position < span.length() && place.side() == Place.Side.AFTER);
            return new InMember(span, force, position, past);
        }

        /** Between the member and its node, outside any load at that end. */
        static InMember atNode(Span span, Component force, End end) {
            return new InMember(span, force, end == End.START ? 0 : span.length(), end == End.END);
        }

        Optional<End> end() {
            if (position == 0) {
                return Optional.of(End.START);
            }
            return position == span.length() ? Optional.of(End.END) : Optional.empty();
        }

        @Override
        public double of(double[] forces) {
            return span.sectionForce(force, span.atStart(forces), position);
        }

        @Override
        public double fromLoads(Loading loading) {
            SpanLoads loads = loading.on(span);
            return loads.isEmpty() ? 0 : -span.sectionForce(force, loads.upTo(position, past), position);
        }

        @Override
        public void addTo(double[] row, int offset, double factor) {
            span.addUnitForces(force, position, factor, row, offset + span.column(0));
        }
    }

    /** A reaction in global axes, made up of those restraints of the support that have a share in it. */
    record AtSupport(String node, Component force, List<Restraint> restraints) implements Cut {
        @Override
        public double of(double[] forces) {
            double sum = 0;
            for (Restraint restraint : restraints) {
                sum += restraint.share(force) * forces[restraint.column()];
            }
            return sum;
        }

        @Override
        public double fromLoads(Loading loading) {
            return 0;
        }

        @Override
        public void addTo(double[] row, int offset, double factor) {
            for (Restraint restraint : restraints) {
                row[offset + restraint.column()] += factor * restraint.share(force);
            }
        }
    }
}
