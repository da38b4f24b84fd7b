package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.jspecify.annotations.Nullable;

/** Draws the members with their haunches and dashed fibres, and the hinges and cuts in them. */
final class MemberSymbols {

    static final double HINGE_RADIUS = 4;

    private static final double RIGID_WIDTH = 6;
    private static final double FIBRE_DISTANCE = 5;
    private static final double FIBRE_INSET = 9;
    private static final double HAUNCH_DEPTH = 10;
    private static final int HAUNCH_STEPS = 16;

    private final Sheet sheet;
    private final Canvas canvas;
    private final Colour colour;

    MemberSymbols(Sheet sheet, Colour colour) {
        this.sheet = sheet;
        this.colour = colour;
        canvas = sheet.canvas;
    }

    static Pen penOf(Member member, Colour colour) {
        if (member.isBar()) {
            return Pen.of(colour, Pen.BAR.width());
        }
        return Pen.of(colour, member.section().ei() == Section.RIGID ? RIGID_WIDTH : Pen.BEAM.width());
    }

    void draw() {
        List<Member> members = sheet.structure.members();
        for (Member member : members) {
            drawHaunch(member, member.haunchStart(), End.START);
            drawHaunch(member, member.haunchEnd(), End.END);
        }
        members.stream().filter(sheet::hasFibre).forEach(this::drawFibre);
        members.forEach(member -> canvas.line(penOf(member, colour), sheet.path(member, 0, member.length())));
        members.forEach(member -> sheet.releases.cuts(member).forEach(this::drawCut));
        for (Node node : sheet.structure.nodes()) {
            if (sheet.releases.isFullHinge(node.name())) {
                drawHinge(sheet.at(node.at()));
            } else if (sheet.system.shows(SystemDrawing.Part.NODE_NAMES)
                    && sheet.structure.support(node.name()).isEmpty()) {
                markIfHidden(node);
            }
        }
    }

    /** Where two members run on in one line, nothing else shows the place of their node. */
    private void markIfHidden(Node node) {
        List<Point> directions = sheet.directionsFrom(node.name());
        if (directions.size() == 2 && directions.get(0).dot(directions.get(1)) < -0.99) {
            Frame frame = new Frame(sheet.at(node.at()), directions.get(0));
            canvas.line(Pen.of(colour, 1.3), frame.at(0, -4), frame.at(0, 4));
        }
    }

    private void drawFibre(Member member) {
        double inset = Math.min(FIBRE_INSET / sheet.scale, member.length() / 4);
        double distance = FIBRE_DISTANCE + (penOf(member, colour).width() - Pen.BEAM.width()) / 2;
        inset *= member.axis().isStraight()
                ? 1
                : Math.max(0.05, member.tangentAt(0).dot(member.direction()));
        canvas.line(Pen.THIN.dashed(), sheet.parallel(member, inset, member.length() - inset, -distance));
    }

    /** A haunch hangs below a beam, grows to both sides of a post, and lies on the back of an arch. */
    private void drawHaunch(Member member, @Nullable Haunch haunch, End end) {
        if (haunch == null) {
            return;
        }
        for (double side : haunchSides(member)) {
            List<Point> edge = new ArrayList<>();
            List<Point> axis = new ArrayList<>();
            for (int i = 0; i <= HAUNCH_STEPS; i++) {
                double share = (double) i / HAUNCH_STEPS;
                // Toward the end of an arc, equal steps along the chord grow ever longer.
                double t = member.axis().isStraight() ? share : Math.sin(share * Math.PI / 2);
                double fromEnd = (1 - t) * haunch.length();
                double position = end == End.START ? fromEnd : member.length() - fromEnd;
                double depth = isStraight(haunch) ? t : t * t;
                edge.add(sheet.beside(member, position, side * (1 + HAUNCH_DEPTH * depth)));
                axis.add(0, sheet.at(member, position));
            }
            edge.addAll(axis);
            canvas.polygon(Pen.of(colour, 1), Colour.FAINT, edge);
        }
    }

    /** Positive to the member's left. */
    private static List<Double> haunchSides(Member member) {
        if (!member.axis().isStraight()) {
            return List.of(Math.signum(member.axis().rise()));
        }
        double leftIsUp = member.direction().x();
        return Math.abs(leftIsUp) < 0.3 ? List.of(0.6, -0.6) : List.of(-Math.signum(leftIsUp));
    }

    private static boolean isStraight(Haunch haunch) {
        return haunch instanceof Haunch.PowerLaw law ? law.exponent() <= 1 : !((Haunch.Deepening) haunch).parabolic();
    }

    private void drawCut(Releases.Cut cut) {
        Set<Component> forces = cut.forces();
        Point along = cut.member().tangentAt(cut.shownAt());
        Frame frame = new Frame(sheet.at(cut.member(), cut.shownAt()), along);
        if (forces.size() == 3 || (cut.member().isBar() && forces.equals(Set.of(Component.N)))) {
            drawGap(frame, 4, 5);
            return;
        }
        // Two symbols at one place stand next to each other.
        double offset = forces.size() > 1 ? -6.5 : 0;
        for (Component force : forces) {
            Frame own = frame.moved(offset);
            switch (force) {
                case N -> drawSleeve(own);
                case V -> drawGap(own, 2.5, 9);
                default -> drawHinge(own.origin());
            }
            offset = -offset;
        }
    }

    private void drawGap(Frame frame, double halfWidth, double halfHeight) {
        canvas.polygon(Pen.NONE, Colour.PAPER, frame.rectangle(-halfWidth, halfWidth, 7));
        Pen pen = Pen.of(colour, 1.7);
        canvas.line(pen, frame.at(-halfWidth, -halfHeight), frame.at(-halfWidth, halfHeight));
        canvas.line(pen, frame.at(halfWidth, -halfHeight), frame.at(halfWidth, halfHeight));
    }

    private void drawSleeve(Frame frame) {
        canvas.polygon(Pen.NONE, Colour.PAPER, frame.rectangle(-6, -1, 4));
        canvas.line(Pen.of(colour, 1.7), frame.at(7, 4.5), frame.at(-6, 4.5), frame.at(-6, -4.5), frame.at(7, -4.5));
    }

    private void drawHinge(Point centre) {
        canvas.circle(Pen.of(colour, 1.4), Colour.PAPER, centre, HINGE_RADIUS);
    }
}
