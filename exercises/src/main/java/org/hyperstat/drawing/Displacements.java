package org.hyperstat.drawing;

import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Motion;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;

/** How the points of a structure move, whether it bends or is a mechanism. */
sealed interface Displacements {

    Field along(Member member);

    double rotation(Member member, Place place);

    /** The displacement of each point of one member. */
    @FunctionalInterface
    interface Field {
        Point at(Place place);
    }

    /** The deflection under load. */
    record Elastic(Response response) implements Displacements {
        @Override
        public Field along(Member member) {
            Curve ux = response.along(member.name(), Component.UX);
            Curve uy = response.along(member.name(), Component.UY);
            return place -> new Point(ux.at(place), uy.at(place));
        }

        @Override
        public double rotation(Member member, Place place) {
            return response.along(member.name(), Component.R).at(place);
        }
    }

    /** The motion of a mechanism. */
    record Rigid(Motion motion) implements Displacements {
        @Override
        public Field along(Member member) {
            return place -> motion.onMember(member.name(), place);
        }

        @Override
        public double rotation(Member member, Place place) {
            return motion.rotation(member.name(), place);
        }
    }
}
