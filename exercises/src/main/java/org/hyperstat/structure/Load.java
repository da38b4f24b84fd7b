package org.hyperstat.structure;

/**
 * Anything that acts on a structure: forces, and imposed deformations. Loads add up.
 *
 * <p>The constructors add zero to each amount. That turns −0 into 0, so that equal loads compare equal.
 */
public sealed interface Load {

    /** This load multiplied by a factor. */
    Load times(double factor);

    /** A load that belongs to one member. */
    sealed interface OnMember extends Load {
        String member();
    }

    /** Forces and a couple on a node, in global axes. */
    record AtNode(String node, double fx, double fy, double m) implements Load {
        public AtNode {
            fx += 0.0;
            fy += 0.0;
            m += 0.0;
        }

        @Override
        public AtNode times(double factor) {
            return new AtNode(node, fx * factor, fy * factor, m * factor);
        }
    }

    /** Forces and a couple at one position of a member, in global axes. */
    record Concentrated(String member, double at, double fx, double fy, double m) implements OnMember {
        public Concentrated {
            fx += 0.0;
            fy += 0.0;
            m += 0.0;
        }

        @Override
        public Concentrated times(double factor) {
            return new Concentrated(member, at, fx * factor, fy * factor, m * factor);
        }
    }

    /** The way a line load acts: along a global axis, or normal to the member toward its dashed fibre. */
    enum Direction {
        X,
        Y,
        NORMAL
    }

    /**
     * A line load that varies linearly with the position on the chord. It is per length of the axis; if projected, a
     * load in y is per horizontal and one in x per vertical length.
     */
    record Line(
            String member, Direction direction, double from, double to, double atFrom, double atTo, boolean projected)
            implements OnMember {
        public Line {
            atFrom += 0.0;
            atTo += 0.0;
        }

        /** A uniform load over the whole member. */
        public static Line uniform(Member member, Direction direction, double intensity) {
            return new Line(member.name(), direction, 0, member.length(), intensity, intensity, false);
        }

        public double intensityAt(double s) {
            return atFrom + (atTo - atFrom) * (s - from) / (to - from);
        }

        @Override
        public Line times(double factor) {
            return new Line(member, direction, from, to, atFrom * factor, atTo * factor, projected);
        }
    }

    /** A uniform change of temperature, and a difference (dashed side minus other side) over the depth. */
    record Temperature(String member, double alpha, double uniform, double difference, double depth)
            implements OnMember {
        public Temperature {
            uniform += 0.0;
            difference += 0.0;
        }

        public double strain() {
            return alpha * uniform;
        }

        /** Positive where it stretches the dashed fibre, as a positive moment does. */
        public double curvature() {
            return difference == 0 ? 0 : alpha * difference / depth;
        }

        @Override
        public Temperature times(double factor) {
            return new Temperature(member, alpha, uniform * factor, difference * factor, depth);
        }
    }

    /** Lack of fit: the member's chord is too long by {@code excess}, as by a uniform strain. */
    record Misfit(String member, double excess) implements OnMember {
        public Misfit {
            excess += 0.0;
        }

        @Override
        public Misfit times(double factor) {
            return new Misfit(member, excess * factor);
        }
    }

    /** A movement of a support in its own axes; under a spring it moves the spring's base. */
    record SupportMovement(String node, double ux, double uy, double r) implements Load {
        public SupportMovement {
            ux += 0.0;
            uy += 0.0;
            r += 0.0;
        }

        @Override
        public SupportMovement times(double factor) {
            return new SupportMovement(node, ux * factor, uy * factor, r * factor);
        }
    }
}
