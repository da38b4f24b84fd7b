package org.hyperstat.structure.space;

import java.util.Set;
import org.hyperstat.structure.End;

/**
 * A straight beam, or a bar with a ball joint at each end. Its own x axis runs along it, its y axis is horizontal and to
 * its left (in a vertical member it is the global y), and its z axis completes them by the right-hand rule.
 */
public record SpaceMember(
        String name, SpaceNode from, SpaceNode to, boolean isBar, Set<Freedom> releaseStart, Set<Freedom> releaseEnd) {
    /** The sine of an inclination that is only rounding. */
    private static final double PLUMB = 1e-9;

    public SpaceMember {
        releaseStart = Set.copyOf(releaseStart);
        releaseEnd = Set.copyOf(releaseEnd);
    }

    public SpaceNode node(End end) {
        return end == End.START ? from : to;
    }

    public Set<Freedom> releases(End end) {
        return end == End.START ? releaseStart : releaseEnd;
    }

    public double length() {
        return to.at().minus(from.at()).length();
    }

    /** The member's own axis of that freedom, in global coordinates. */
    public Vector axis(Freedom freedom) {
        Vector x = to.at().minus(from.at()).unit();
        Vector left = Vector.Z.cross(x);
        Vector y = left.length() > PLUMB ? left.unit() : Vector.Y;
        return switch (freedom) {
            case UX, RX -> x;
            case UY, RY -> y;
            case UZ, RZ -> x.cross(y);
        };
    }
}
