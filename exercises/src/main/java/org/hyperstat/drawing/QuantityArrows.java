package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/** Draws the direction of a redundant or of something asked: one arrow at a node, and a pair at a section. */
final class QuantityArrows {

    /** Where a cut releases several forces, the couples stand outside the shear forces. */
    private static final double SHARED_RADIUS = 27;

    private final Sheet sheet;
    private final Arrows arrows;

    QuantityArrows(Sheet sheet) {
        this.sheet = sheet;
        arrows = new Arrows(sheet.canvas, Pen.ASKED);
    }

    void draw(Mark.Arrow arrow) {
        Component component = arrow.quantity().component();
        List<Spot> spots;
        if (arrow.quantity() instanceof Quantity.AtSection section) {
            Member member = sheet.structure.member(section.member());
            spots = component.isDisplacement()
                    ? single(sheet.at(member, section.place().on(member.length())), component, arrow.sign(), List.of())
                    : pair(member, sheet.releases.positionOf(section, member), component, arrow.sign());
        } else {
            Quantity.AtNode atNode = (Quantity.AtNode) arrow.quantity();
            spots = single(atNode.node(), component, arrow.sign());
            arrow.redundant().ifPresent(symbol -> drawOtherComponent(atNode, symbol, arrow.sign()));
        }
        sheet.canvas.label(Label.at(arrow.text(), Colour.BLUE, spots));
    }

    /** The force of an inclined roller has a second component, in a fixed ratio to the redundant one. */
    private void drawOtherComponent(Quantity.AtNode redundant, Text symbol, int sign) {
        Optional<Support> roller = sheet.structure
                .support(redundant.node())
                .filter(support ->
                        support.angle() % 90 != 0 && (support.ux() == Support.FREE) != (support.uy() == Support.FREE));
        if (roller.isEmpty() || redundant.component() == Component.M) {
            return;
        }
        Point held = roller.get().ux() == Support.FREE
                ? roller.get().xAxis().left()
                : roller.get().xAxis();
        boolean vertical = redundant.component() == Component.FY;
        double ratio = sign * (vertical ? held.x() / held.y() : held.y() / held.x());
        List<Spot> spots = single(redundant.node(), vertical ? Component.FX : Component.FY, ratio > 0 ? 1 : -1);
        sheet.canvas.label(Label.at(Text.of(Text.number(Math.abs(ratio)), symbol), Colour.BLUE, spots));
    }

    private List<Spot> single(String node, Component component, int sign) {
        return single(sheet.at(node), component, sign, sheet.directionsFrom(node));
    }

    private List<Spot> single(Point point, Component component, int sign, List<Point> members) {
        if (component.isRotational()) {
            return arrows.couple(point, sign > 0);
        }
        Point axis = component == Component.FX || component == Component.UX ? Compass.RIGHT : Compass.UP;
        return arrows.actingOn(
                point, axis.times(sign), component.isDisplacement() ? Arrows.Touch.TAIL : Arrows.Touch.TIP, members);
    }

    /**
     * On the piece before the section, positive N pulls forward, V points to the dashed fibre and M turns
     * counter-clockwise. On the piece after it each is reversed.
     */
    private List<Spot> pair(Member member, double position, Component force, int sign) {
        Releases.Cut cut = sheet.releases.cutAt(member, position);
        Optional<String> node =
                Releases.endAt(member, position).map(end -> member.node(end).name());
        if (force == Component.M && node.isPresent() && !cut.forces().contains(force)) {
            return couplesAt(node.get(), member, sign);
        }
        double shownAt = cut.shownAt();
        if (cut.forces().isEmpty()) {
            double inset = Math.min(30 / sheet.scale, 0.4 * member.length());
            shownAt = node.isEmpty() ? position : Math.max(inset, Math.min(member.length() - inset, position));
        }
        Frame frame = new Frame(sheet.at(member, shownAt), member.tangentAt(shownAt));
        if (cut.forces().isEmpty()) {
            sheet.canvas.line(Pen.of(Colour.BLUE, 1.3), frame.at(0, -7), frame.at(0, 7));
        }
        boolean shared = cut.forces().size() > 1;
        return switch (force) {
            case N -> normalForces(frame, shared, sign);
            case V -> shearForces(frame, cut.forces().size() == 2 ? 16 : 9, sign);
            default ->
                couples(
                        frame.origin(),
                        frame.ahead().times(-1),
                        frame.ahead(),
                        shared ? SHARED_RADIUS : node.isPresent() ? 14 : 17,
                        sign);
        };
    }

    /** The pair acts between this member and the beam that continues it most nearly. */
    private List<Spot> couplesAt(String node, Member member, int sign) {
        Point own = Sheet.directionFrom(node, member);
        boolean starts = member.from().name().equals(node);
        if (sheet.structure.membersAt(node).size() == 1) {
            // The other couple of the pair acts on the support, and is left out as in the books.
            return arrows.curved(sheet.at(node), 21, own, starts ? -130.0 * sign : 130.0 * sign);
        }
        Point other = sheet.structure.membersAt(node).stream()
                .filter(neighbour -> !neighbour.name().equals(member.name()))
                .min(Comparator.comparing(Member::isBar)
                        .thenComparing(neighbour ->
                                Sheet.directionFrom(node, neighbour).dot(own)))
                .map(neighbour -> Sheet.directionFrom(node, neighbour))
                .orElseThrow();
        return couples(
                sheet.at(node), starts ? other : own, starts ? own : other, own.dot(other) > -0.5 ? 23 : 19, sign);
    }

    private List<Spot> couples(Point centre, Point before, Point after, double radius, int sign) {
        double between = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, before.dot(after)))));
        double sweep = Math.max(45, Math.min(radius < 15 ? 135 : radius < SHARED_RADIUS ? 105 : 75, between - 18));
        List<Spot> spots = interleaved(
                arrows.curved(centre, radius, before, sign * sweep),
                arrows.curved(centre, radius, after, -sign * sweep));
        Point outside = before.plus(after).length() < 0.1
                ? after.left().times(after.x() < 0 ? -1 : 1)
                : before.plus(after).unit().times(-1);
        if (radius < SHARED_RADIUS) {
            spots.add(0, new Spot(centre, outside, between > 150 ? 0.85 * radius : 9));
        }
        return spots;
    }

    private List<Spot> normalForces(Frame frame, boolean shared, int sign) {
        double near = shared ? SHARED_RADIUS + 4 : 5;
        double far = near + 25;
        double aside = roomierSide(frame, near, far);
        Point outward = frame.ahead().left().times(Math.signum(aside));
        List<Spot> spots = new ArrayList<>();
        for (int piece : new int[] {1, -1}) {
            arrows.straight(
                    frame.at(piece * (sign > 0 ? far : near), aside), frame.at(piece * (sign > 0 ? near : far), aside));
            spots.add(new Spot(frame.at(piece * (near + far) / 2, aside), outward, 5));
            spots.add(new Spot(frame.at(piece * far, aside), outward, 5));
        }
        if (!shared) {
            spots.add(0, new Spot(frame.at(0, aside), outward, 5));
            spots.add(new Spot(frame.origin(), outward.times(-1), 8));
        }
        return spots;
    }

    private double roomierSide(Frame frame, double near, double far) {
        ToDoubleFunction<Double> crowding = aside ->
                sheet.canvas.crowding(DoubleStream.of(-far, -(near + far) / 2, -near, near, (near + far) / 2, far)
                        .boxed()
                        .flatMap(forward -> Stream.of(frame.at(forward, aside), frame.at(forward, 2 * aside)))
                        .toList());
        return crowding.applyAsDouble(10.0) <= crowding.applyAsDouble(-11.0) ? 10 : -11;
    }

    private List<Spot> shearForces(Frame frame, double apart, int sign) {
        double reach = 21.0 * sign;
        arrows.straight(frame.at(-apart, reach), frame.at(-apart, -reach));
        arrows.straight(frame.at(apart, -reach), frame.at(apart, reach));
        Point left = frame.ahead().left();
        return interleaved(
                Label.spotsAround(frame.at(0, 21), left, 4), Label.spotsAround(frame.at(0, -21), left.times(-1), 4));
    }

    private static List<Spot> interleaved(List<Spot> one, List<Spot> other) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < one.size(); i++) {
            spots.add(one.get(i));
            spots.add(other.get(i));
        }
        return spots;
    }
}
