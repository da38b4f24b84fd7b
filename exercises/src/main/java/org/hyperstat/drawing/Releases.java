package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;

/** The hinges, cuts and supports that a drawing shows: the structure's own, less what the primary system releases. */
final class Releases {

    /** A symbol at a member's end is drawn this far inside it, to show which member it belongs to. */
    private static final double INSET_OF_HINGE = 5.5;

    private static final double INSET_OF_REDUNDANT_HINGE = 20;
    private static final double INSET_OF_SLIDE = 20;
    private static final double INSET_OF_CUT = 34;
    private static final double FLATTEST = 0.25;

    /** The section forces that are released at one position, and the position at which that is drawn. */
    record Cut(Member member, double at, double shownAt, Set<Component> forces) {}

    private final Structure structure;
    private final double scale;
    private final List<Quantity.Local> redundants;
    private final Set<String> nodesWithCouple = new HashSet<>();
    private final Map<String, Boolean> fullHinges = new HashMap<>();

    Releases(SystemDrawing system, double scale) {
        this.scale = scale;
        structure = system.structure();
        redundants = system.marks(Mark.Release.class).stream()
                .map(Mark.Release::quantity)
                .toList();
        for (Load load : structure.loads()) {
            if (load instanceof Load.AtNode atNode && atNode.m() != 0) {
                nodesWithCouple.add(atNode.node());
            }
        }
    }

    /** What is left of a support. */
    Support remaining(Support support) {
        boolean fx = isRedundant(support, Component.FX);
        boolean fy = isRedundant(support, Component.FY);
        double r = isRedundant(support, Component.M) ? Support.FREE : support.r();
        if (!fx && !fy) {
            return new Support(support.node(), support.ux(), support.uy(), r, support.angle());
        }
        if (support.ux() == Support.FREE || support.uy() == Support.FREE) {
            return new Support(support.node(), Support.FREE, Support.FREE, r, support.angle());
        }
        // Reactions are named in global axes, so what remains of a turned support holds a global direction.
        boolean swapped =
                Math.abs(support.xAxis().y()) > Math.abs(support.xAxis().x());
        double ux = swapped ? support.uy() : support.ux();
        double uy = swapped ? support.ux() : support.uy();
        return new Support(support.node(), fx ? Support.FREE : ux, fy ? Support.FREE : uy, r, 0);
    }

    /** Whether one circle on the node stands for all its hinges. */
    boolean isFullHinge(String node) {
        return fullHinges.computeIfAbsent(node, this::joinsByOneHinge);
    }

    /** The releases of a member, less those that a full hinge stands for. */
    List<Cut> cuts(Member member) {
        Set<Double> positions = new TreeSet<>(List.of(0.0, member.length()));
        redundantsOn(member).forEach(redundant -> positions.add(positionOf(redundant, member)));
        List<Cut> cuts = new ArrayList<>();
        for (double position : positions) {
            Cut cut = cutAt(member, position);
            if (!cut.forces().isEmpty()) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    /** What is drawn at that position; it has no forces if nothing is. */
    Cut cutAt(Member member, double position) {
        Set<Component> forces = released(member, position);
        Optional<End> end = endAt(member, position);
        if (end.isEmpty()) {
            return new Cut(member, position, position, forces);
        }
        if (isFullHinge(member.node(end.get()).name())) {
            forces.remove(Component.M);
        }
        double inset = Math.min(inset(member, position, forces) / scale, 0.4 * member.length());
        return new Cut(member, position, end.get() == End.START ? inset : member.length() - inset, forces);
    }

    /** A bar's force is the same all along, so its cut is drawn where there is most room: off any crossing. */
    double positionOf(Quantity.AtSection section, Member member) {
        double position = section.place().on(member.length());
        if (!member.isBar()
                || section.component() != Component.N
                || endAt(member, position).isEmpty()) {
            return endAt(member, position)
                    .map(end -> end == End.START ? 0 : member.length())
                    .orElse(position);
        }
        return (Sheet.isCrossed(structure, member) ? 0.28 : 0.5) * member.length();
    }

    static Optional<End> endAt(Member member, double position) {
        double tolerance = 1e-9 * member.length();
        if (position < tolerance) {
            return Optional.of(End.START);
        }
        return position > member.length() - tolerance ? Optional.of(End.END) : Optional.empty();
    }

    private double inset(Member member, double position, Set<Component> forces) {
        if (forces.isEmpty()) {
            return 0;
        }
        if (forces.equals(Set.of(Component.M))) {
            return redundantsAt(member, position).isEmpty()
                    ? INSET_OF_HINGE / steepness(member, position)
                    : INSET_OF_REDUNDANT_HINGE;
        }
        return forces.size() > 1 || redundantsAt(member, position).contains(Component.N)
                ? INSET_OF_CUT
                : INSET_OF_SLIDE;
    }

    /** The sine of the flattest angle to another member. A circle that lay on that one would read as its hinge too. */
    private double steepness(Member member, double position) {
        String node = member.node(endAt(member, position).orElseThrow()).name();
        Point own = Sheet.directionFrom(node, member);
        return structure.membersAt(node).stream()
                .filter(other -> !other.equals(member))
                .map(other -> Sheet.directionFrom(node, other))
                .filter(way -> way.dot(own) > 0)
                .mapToDouble(way -> Math.max(FLATTEST, Math.abs(way.cross(own))))
                .min()
                .orElse(1);
    }

    private boolean joinsByOneHinge(String node) {
        int rigid = 0;
        int hinged = 0;
        int redundant = 0;
        for (Member member : structure.membersAt(node)) {
            double position = member.from().name().equals(node) ? 0 : member.length();
            Set<Component> forces = released(member, position);
            if (!redundantsAt(member, position).contains(Component.M)) {
                rigid += forces.contains(Component.M) ? 0 : 1;
                hinged += forces.contains(Component.M) ? 1 : 0;
            } else if (forces.size() > 1) {
                return false;
            } else {
                redundant++;
            }
        }
        if (rigid == 0 && (redundant == 0 || structure.membersAt(node).size() == 1)) {
            return true;
        }
        // A single rigid end turns freely too, unless a support or a couple acts on it.
        boolean turnsFreely = !nodesWithCouple.contains(node)
                && structure
                        .support(node)
                        .map(support -> support.r() == Support.FREE)
                        .orElse(true);
        return turnsFreely && rigid == 1 && redundant <= 1 && hinged + redundant > 0;
    }

    private Set<Component> released(Member member, double position) {
        Set<Component> forces = redundantsAt(member, position);
        endAt(member, position).ifPresent(end -> {
            forces.addAll(member.releases(end));
            if (structure.isReleased(member, end, Component.M)) {
                forces.add(Component.M);
            }
        });
        return forces;
    }

    private Set<Component> redundantsAt(Member member, double position) {
        Set<Component> forces = EnumSet.noneOf(Component.class);
        for (Quantity.AtSection redundant : redundantsOn(member)) {
            if (positionOf(redundant, member) == position) {
                forces.add(redundant.component());
            }
        }
        return forces;
    }

    private List<Quantity.AtSection> redundantsOn(Member member) {
        List<Quantity.AtSection> on = new ArrayList<>();
        for (Quantity.Local redundant : redundants) {
            if (redundant instanceof Quantity.AtSection section
                    && section.member().equals(member.name())) {
                on.add(section);
            }
        }
        return on;
    }

    private boolean isRedundant(Support support, Component reaction) {
        return redundants.contains(Quantity.atNode(support.node(), reaction));
    }
}
