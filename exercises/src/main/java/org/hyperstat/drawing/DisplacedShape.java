package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;

/** Draws the displaced members and hinges over a sheet. */
final class DisplacedShape {

    private static final double GREATEST_DISPLACEMENT = 30;
    private static final int STEPS = 20;

    /** A point at rest in the picture, and its displacement in the model. */
    private record Moved(Point rest, Point by) {}

    /** A stretch of a member between two cuts. */
    private record Piece(Member member, List<Moved> points) {}

    private final Sheet sheet;
    private final Displacements displacements;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Moved> hinges = new ArrayList<>();
    private final double magnification;

    DisplacedShape(Sheet sheet, Displacements displacements) {
        this.sheet = sheet;
        this.displacements = displacements;
        sheet.structure.members().forEach(this::sample);
        double greatest = pieces.stream()
                .flatMap(piece -> piece.points().stream())
                .mapToDouble(point -> point.by().length())
                .max()
                .orElse(0);
        // A structure that does not move at all still shows rounding errors.
        boolean moves = greatest * sheet.scale > 1e-13 * sheet.typicalLength();
        double shown = Math.min(
                GREATEST_DISPLACEMENT,
                Math.max(0.25 * sheet.typicalLength(), 0.03 * sheet.outline().height()));
        magnification = moves ? shown / greatest : 0;
    }

    void draw(List<DisplacedDrawing.Ordinate> ordinates) {
        // Named displacements would be left behind by a moving shape.
        boolean swings = displacements instanceof Displacements.Rigid && ordinates.isEmpty();
        for (Piece piece : pieces) {
            Pen pen = Pen.of(
                    Colour.BLUE,
                    0.8 * MemberSymbols.penOf(piece.member(), Colour.BLUE).width());
            List<Point> shown =
                    piece.points().stream().map(point -> position(point, 1)).toList();
            if (swings) {
                sheet.canvas.swingingLine(
                        pen,
                        shown,
                        piece.points().stream()
                                .map(point -> position(point, -1))
                                .toList());
            } else {
                sheet.canvas.line(pen, shown);
            }
        }
        Pen pen = Pen.of(Colour.BLUE, 1.4);
        for (Moved hinge : hinges) {
            if (swings) {
                sheet.canvas.swingingCircle(pen, position(hinge, 1), position(hinge, -1), MemberSymbols.HINGE_RADIUS);
            } else {
                sheet.canvas.circle(pen, Colour.PAPER, position(hinge, 1), MemberSymbols.HINGE_RADIUS);
            }
        }
        ordinates.forEach(this::draw);
    }

    private void sample(Member member) {
        Displacements.Field field = displacements.along(member);
        Set<Double> ends = new TreeSet<>(List.of(member.length()));
        for (Releases.Cut cut : sheet.releases.cuts(member)) {
            boolean inside = Releases.endAt(member, cut.at()).isEmpty();
            if (inside && !member.isBar()) {
                ends.add(cut.at());
            }
            if (cut.forces().contains(Component.M)) {
                hinges.add(moved(member, field, Place.at(cut.shownAt())));
            }
        }
        int steps = !member.axis().isStraight() ? 2 * STEPS : sheet.isLarge() ? STEPS / 3 : STEPS;
        double from = 0;
        for (double to : ends) {
            List<Double> positions = Sheet.positions(member, from, to, steps);
            pieces.add(new Piece(
                    member,
                    positions.stream()
                            .map(at -> moved(member, field, at == to ? Place.before(at) : Place.at(at)))
                            .toList()));
            from = to;
        }
        for (End end : End.values()) {
            String node = member.node(end).name();
            if (sheet.releases.isFullHinge(node)
                    && sheet.structure.membersAt(node).get(0).equals(member)) {
                hinges.add(moved(member, field, end.place()));
            }
        }
    }

    private Moved moved(Member member, Displacements.Field field, Place place) {
        return new Moved(sheet.at(member, place.on(member.length())), field.at(place));
    }

    private Point position(Moved point, int sense) {
        return point.rest().plus(point.by().times(sense * magnification));
    }

    private void draw(DisplacedDrawing.Ordinate ordinate) {
        Quantity.AtSection section = onMember(ordinate.quantity());
        Member member = sheet.structure.member(section.member());
        Moved point = moved(member, displacements.along(member), section.place());
        Arrows arrows = new Arrows(sheet.canvas, Pen.of(Colour.GREEN, 1.1));
        List<Label.Spot> spots;
        if (section.component().isRotational()) {
            spots = arrows.couple(position(point, 1), displacements.rotation(member, section.place()) > 0);
        } else {
            Point axis = section.component() == Component.UX ? Compass.RIGHT : Compass.UP;
            Point part = axis.times(axis.dot(point.by()) * magnification);
            Point tip = point.rest().plus(part);
            if (part.length() > 3) {
                arrows.straight(point.rest(), tip);
            }
            spots = Label.spotsAround(tip, part.length() > 0 ? part.unit() : axis, 5);
        }
        sheet.canvas.label(Label.at(ordinate.label(), Colour.GREEN, spots));
    }

    /** A node moves with the end of a member, and turns with one that is rigidly joined to it. */
    private Quantity.AtSection onMember(Quantity.Local quantity) {
        if (quantity instanceof Quantity.AtSection section) {
            return section;
        }
        String node = ((Quantity.AtNode) quantity).node();
        Function<Member, End> end = member -> member.from().name().equals(node) ? End.START : End.END;
        Member member = Collections.min(
                sheet.structure.membersAt(node),
                Comparator.comparing(candidate -> candidate.isBar()
                        || !candidate.releases(end.apply(candidate)).isEmpty()));
        return Quantity.atSection(
                member.name(), quantity.component(), end.apply(member).place());
    }
}
