package org.hyperstat.structure.space;

import java.util.EnumSet;
import java.util.Set;

/** How a node in space is held, in global axes. */
public record SpaceSupport(String node, Set<Freedom> held) {
    public SpaceSupport {
        held = Set.copyOf(held);
    }

    public static SpaceSupport fixed(String node) {
        return new SpaceSupport(node, EnumSet.allOf(Freedom.class));
    }

    /** A ball joint: it holds ux, uy and uz. */
    public static SpaceSupport pin(String node) {
        return new SpaceSupport(node, Freedom.TRANSLATIONS);
    }

    /** Holds uz. */
    public static SpaceSupport roller(String node) {
        return holding(node, Freedom.UZ);
    }

    public static SpaceSupport holding(String node, Freedom... held) {
        return new SpaceSupport(node, Set.of(held));
    }
}
