package org.hyperstat.structure.grillage;

/**
 * Anything that acts on a grillage. Forces are positive upward, so weight is negative.
 *
 * <p>The constructors add zero to each amount. That turns −0 into 0, so that equal loads compare equal.
 */
public sealed interface GrillageLoad {
    /** A load that belongs to one girder. */
    sealed interface OnGirder extends GrillageLoad {
        String member();
    }

    /** A force and couples about the global axes, on a node. */
    record AtNode(String node, double fz, double mx, double my) implements GrillageLoad {
        public AtNode {
            fz += 0.0;
            mx += 0.0;
            my += 0.0;
        }
    }

    /** The same at one position of a girder. At a crossing it acts on this girder, not on the node. */
    record Concentrated(String member, double at, double fz, double mx, double my) implements OnGirder {
        public Concentrated {
            fz += 0.0;
            mx += 0.0;
            my += 0.0;
        }
    }

    /** A line load in z that varies linearly. */
    record Line(String member, double from, double to, double atFrom, double atTo) implements OnGirder {
        public Line {
            atFrom += 0.0;
            atTo += 0.0;
        }

        public double intensityAt(double s) {
            return atFrom + (atTo - atFrom) * (s - from) / (to - from);
        }
    }

    /** A difference of temperature, underside minus top, over the depth. */
    record Temperature(String member, double alpha, double difference, double depth) implements OnGirder {
        public Temperature {
            difference += 0.0;
        }

        /** Positive where it stretches the underside, as a positive moment does. */
        public double curvature() {
            return alpha * difference / depth;
        }
    }

    /** A movement of a bearing in its own axes; under a spring it moves the spring's base. */
    record SupportMovement(String node, double uz, double rx, double ry) implements GrillageLoad {
        public SupportMovement {
            uz += 0.0;
            rx += 0.0;
            ry += 0.0;
        }
    }
}
