package org.hyperstat.structure;

import java.util.EnumSet;
import java.util.Set;
import org.hyperstat.quantity.Component;
import org.jspecify.annotations.Nullable;

/**
 * A beam or a pin-ended bar between two nodes. Positions on it are measured from {@code from} along the chord.
 *
 * <p>The releases are those written on the member; {@link Structure#isReleased} adds those of bars and hinges.
 */
public record Member(
        String name,
        Node from,
        Node to,
        Type type,
        Section section,
        Set<Component> releaseStart,
        Set<Component> releaseEnd,
        @Nullable Haunch haunchStart,
        @Nullable Haunch haunchEnd,
        Axis axis) {

    /** A bar is hinged at both ends. */
    public enum Type {
        BEAM,
        BAR
    }

    public Member {
        releaseStart = Set.copyOf(releaseStart);
        releaseEnd = Set.copyOf(releaseEnd);
    }

    public static Member beam(String name, Node from, Node to, Section section) {
        return new Member(name, from, to, Type.BEAM, section, Set.of(), Set.of(), null, null, Axis.STRAIGHT);
    }

    public static Member bar(String name, Node from, Node to, Section section) {
        return new Member(name, from, to, Type.BAR, section, Set.of(), Set.of(), null, null, Axis.STRAIGHT);
    }

    public Member withSection(Section changed) {
        return new Member(name, from, to, type, changed, releaseStart, releaseEnd, haunchStart, haunchEnd, axis);
    }

    public Member withAxis(Axis changed) {
        return new Member(name, from, to, type, section, releaseStart, releaseEnd, haunchStart, haunchEnd, changed);
    }

    public Member withHaunches(@Nullable Haunch start, @Nullable Haunch end) {
        return new Member(name, from, to, type, section, releaseStart, releaseEnd, start, end, axis);
    }

    /** This member with N, V or M released at one end as well. */
    public Member withRelease(End end, Component force) {
        Set<Component> more = EnumSet.of(force);
        more.addAll(releases(end));
        return new Member(
                name,
                from,
                to,
                type,
                section,
                end == End.START ? more : releaseStart,
                end == End.END ? more : releaseEnd,
                haunchStart,
                haunchEnd,
                axis);
    }

    public boolean isBar() {
        return type == Type.BAR;
    }

    /** Whether it is straight and of one section throughout, as the integration table needs it. */
    public boolean isPrismatic() {
        return axis.isStraight() && haunchStart == null && haunchEnd == null;
    }

    public Node node(End end) {
        return end == End.START ? from : to;
    }

    public Set<Component> releases(End end) {
        return end == End.START ? releaseStart : releaseEnd;
    }

    /** The length of the chord. */
    public double length() {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** The unit vector along the chord. */
    public Point direction() {
        double scale = 1 / length();
        return new Point((to.x() - from.x()) * scale, (to.y() - from.y()) * scale);
    }

    public Point pointAt(double s) {
        Point along = direction();
        double offset = axis.offset(s, length());
        return new Point(from.x() + along.x() * s - along.y() * offset, from.y() + along.y() * s + along.x() * offset);
    }

    /** The unit tangent of the axis; the dashed fibre lies to its right. */
    public Point tangentAt(double s) {
        Point along = direction();
        Point local = axis.tangent(s, length());
        return new Point(along.x() * local.x() - along.y() * local.y(), along.y() * local.x() + along.x() * local.y());
    }

    /** 1 / EI at that position, haunches included. */
    public double bendingFlexibility(double s) {
        if (haunchStart != null && s < haunchStart.length()) {
            return haunchStart.relativeFlexibility(1 - s / haunchStart.length()) / section.ei();
        }
        if (haunchEnd != null && length() - s < haunchEnd.length()) {
            return haunchEnd.relativeFlexibility(1 - (length() - s) / haunchEnd.length()) / section.ei();
        }
        return 1 / section.ei();
    }
}
