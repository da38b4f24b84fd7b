package org.hyperstat.topic.symmetry;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;

/** What can stand in for the other half at a node on a vertical axis. */
enum AxisSupport {
    SLIDING_CLAMP(Component.FX, Component.M),
    ROLLER(Component.FY),
    WALL_ROLLER(Component.FX),
    PIN(Component.FX, Component.FY),
    CLAMP(Component.FX, Component.FY, Component.M),
    /** No support: the post on the axis stays and holds the node. */
    POST;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Component> reactions;

    AxisSupport(Component... reactions) {
        this.reactions = List.of(reactions);
    }

    static AxisSupport at(Structure half, String node) {
        List<Component> given = half.support(node).map(Support::reactions).orElse(List.of());
        return Stream.of(values())
                .filter(kind -> kind.reactions.equals(given))
                .findFirst()
                .orElseThrow(
                        () -> new StructureException(MethodFaults.text("symmetry.support", node), "supports", node));
    }

    int reactions() {
        return reactions.size();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
