package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Hotspot;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/** Draws the names of nodes and members, and the caller's marks other than arrows. */
final class Annotations {

    private static final Pen CONSTRUCTION = Pen.of(Colour.GREEN, 0.9);
    private static final double AXIS_OVERHANG = 34;
    private static final double GROUND_DEPTH = SupportSymbols.TRIANGLE_HEIGHT;
    private static final List<Double> FROM_THE_MIDDLE = List.of(0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82);
    private static final List<Double> OFF_THE_MIDDLE =
            List.of(0.28, 0.72, 0.32, 0.68, 0.24, 0.76, 0.36, 0.64, 0.2, 0.8);

    private final Sheet sheet;
    private final SystemDrawing system;
    private final Canvas canvas;

    Annotations(Sheet sheet) {
        this.sheet = sheet;
        system = sheet.system;
        canvas = sheet.canvas;
    }

    /**
     * Spots beside a member, from its middle outward.
     *
     * @param firstSide 1 if its left is preferred, −1 for its right
     * @param turnable whether the text is long enough to be better turned along the member
     */
    static List<Spot> spotsAlong(Sheet sheet, Member member, int firstSide, boolean turnable) {
        // Beside a crossing, and level beside a diagonal, a label could be read as that of another bar.
        boolean crossed = Sheet.isCrossed(sheet.structure, member);
        boolean diagonal = member.isBar()
                && Math.abs(member.direction().x() * member.direction().y()) > 0.1;
        List<Spot> spots = new ArrayList<>();
        for (double part : crossed ? OFF_THE_MIDDLE : FROM_THE_MIDDLE) {
            double position = part * member.length();
            for (int side : new int[] {firstSide, -firstSide}) {
                Point point = sheet.at(member, position);
                Point normal = member.tangentAt(position).left().times(side);
                double gap = side < 0 && sheet.hasFibre(member) ? 8 : member.isBar() ? 2.6 : 4;
                spots.add(turnable || diagonal ? Spot.parallel(point, normal, gap) : new Spot(point, normal, gap));
            }
        }
        return spots;
    }

    void draw() {
        for (Mark.Highlight highlight : system.marks(Mark.Highlight.class)) {
            canvas.guide(Pen.of(Colour.YELLOW, 11), sheet.path(highlight.member(), highlight.from(), highlight.to()));
        }
        system.marks(Mark.SymmetryAxis.class).forEach(this::drawAxis);
        system.marks(Mark.Pole.class).forEach(this::drawPole);
        system.marks(Mark.Section.class).forEach(this::drawSection);
        if (sheet.isLarge()) {
            return;
        }
        if (system.shows(Part.NODE_NAMES)) {
            sheet.structure.nodes().forEach(this::name);
        }
        sheet.structure.members().forEach(this::label);
        for (Mark.Note note : system.marks(Mark.Note.class)) {
            List<Spot> spots = new ArrayList<>(Label.spotsAround(sheet.at(note.at()), Compass.UP, 5));
            spots.add(0, Spot.centred(sheet.at(note.at())));
            canvas.label(Label.at(note.text(), Colour.INK, spots));
        }
    }

    void placeHotspots() {
        canvas.placeHotspots(system.marks(Mark.Pickable.class).stream()
                .map(pickable -> hotspot(pickable.quantity()))
                .toList());
    }

    private Hotspot hotspot(Quantity.Local release) {
        Component force = release.component();
        Text name = Description.nameOf(release, system);
        if (release instanceof Quantity.AtSection section) {
            Member member = sheet.structure.member(section.member());
            if (member.isBar() && force == Component.N) {
                List<Spot> along = (Sheet.isCrossed(sheet.structure, member) ? OFF_THE_MIDDLE : FROM_THE_MIDDLE)
                        .stream()
                                .map(part -> Spot.centred(sheet.at(member, part * member.length())))
                                .toList();
                return new Hotspot(release.toString(), Text.math("N"), name, along);
            }
            // Where just two members meet they have one moment, which belongs to the node.
            boolean shared = force == Component.M
                    && Releases.endAt(member, section.place().on(member.length()))
                            .map(end -> member.node(end).name())
                            .filter(node -> sheet.structure.membersAt(node).size() == 2 && !isClamped(node))
                            .isPresent();
            double inset = shared ? 0 : Math.min(13 / sheet.scale, member.length() / 4);
            double position =
                    Math.max(inset, Math.min(member.length() - inset, sheet.releases.positionOf(section, member)));
            List<Spot> spots = Label.spotsAround(
                    sheet.at(member, position), member.tangentAt(position).left(), 8);
            return new Hotspot(release.toString(), Text.math(force.toString()), name, spots);
        }
        String node = ((Quantity.AtNode) release).node();
        Text symbol = switch (force) {
            case FX -> Text.math("F_x");
            case FY -> Text.math("F_y");
            default -> Text.math("M_{#1}", node.length() == 1 ? node : "");
        };
        boolean standsOnGround =
                !isClamped(node) && sheet.directionsFrom(node).stream().allMatch(direction -> direction.y() > -0.68);
        Point anchor =
                sheet.at(node).plus(Compass.DOWN.times(standsOnGround && force == Component.FY ? GROUND_DEPTH : 0));
        Point way = force == Component.FX ? Compass.LEFT : Compass.DOWN;
        return new Hotspot(release.toString(), symbol, name, Label.spotsAround(anchor, way, 8));
    }

    private boolean isClamped(String node) {
        return sheet.structure
                .support(node)
                .filter(support -> support.r() == Support.FIXED)
                .isPresent();
    }

    private void name(Node node) {
        Point point = sheet.at(node.at());
        Point away = awayFromMembers(node.name());
        List<Point> directions = sheet.directionsFrom(node.name());
        List<Spot> spots = new ArrayList<>(Label.spotsAround(point, away, 6));
        // In a truss the only room near a joint may be in the angle between two bars.
        for (Point one : directions) {
            directions.stream()
                    .filter(other -> one.cross(other) > 0.1)
                    .forEach(other -> spots.add(new Spot(point, one.plus(other).unit(), 9)));
        }
        if (sheet.structure.support(node.name()).isPresent() && !isClamped(node.name())) {
            Point ground = point.plus(Compass.DOWN.times(GROUND_DEPTH));
            spots.add(new Spot(ground, Compass.RIGHT, 18));
            spots.add(new Spot(ground, Compass.LEFT, 18));
        }
        // Further off, a name that stands beside a member would seem to name a point of it.
        Label.spotsAround(point, Compass.DOWN, 21).stream()
                .filter(spot -> directions.stream().allMatch(direction -> direction.dot(spot.direction()) < 0.5))
                .forEach(spots::add);
        canvas.label(Label.at(Text.literal(node.name()), Colour.INK, spots));
    }

    private Point awayFromMembers(String node) {
        Point sum = sheet.directionsFrom(node).stream().reduce(new Point(0, 0), Point::plus);
        return sum.length() < 0.1 ? Compass.UP : sum.unit().times(-1);
    }

    private void label(Member member) {
        List<Text> texts = new ArrayList<>();
        if (system.shows(Part.MEMBER_NAMES)) {
            texts.add(Text.literal(member.name()));
        }
        system.marks(Mark.MemberLabel.class).stream()
                .filter(label -> label.member().equals(member))
                .forEach(label -> texts.add(label.text()));
        if (!texts.isEmpty()) {
            canvas.label(Label.at(Text.join(", ", texts), Colour.GREY, spotsAlong(sheet, member, -1, false))
                    .small());
        }
    }

    private void drawSection(Mark.Section section) {
        Frame frame = new Frame(
                sheet.at(section.member(), section.at()), section.member().tangentAt(section.at()));
        canvas.line(Pen.ASKED, frame.at(0, -8), frame.at(0, 8));
        List<Spot> spots =
                Label.spotsAround(frame.origin(), frame.ahead().left().times(-1), 11);
        canvas.label(Label.at(section.text(), Colour.BLUE, spots));
    }

    private void drawAxis(Mark.SymmetryAxis axis) {
        Box room = sheet.outline().grown(AXIS_OVERHANG);
        Point through = sheet.at(axis.through());
        Point far = axis.direction()
                .times(room.width()
                        + room.height()
                        + through.minus(room.centre()).length());
        canvas.line(new Pen(Colour.GREY, 0.9, Pen.Dash.CHAIN), room.clip(through.minus(far), through.plus(far)));
    }

    /** The rays to a pole that lies too far off end at the edge of the picture, in an arrow that bears its name. */
    private void drawPole(Mark.Pole pole) {
        Point point = sheet.at(pole.at());
        if (sheet.isWithinReach(pole.at())) {
            pole.rays().forEach(ray -> canvas.guide(CONSTRUCTION.dashed(), List.of(sheet.at(ray), point)));
            canvas.circle(Pen.of(Colour.GREEN, 1.3), Colour.NONE, point, 6.5);
            canvas.circle(Pen.NONE, Colour.GREEN, point, 2);
            canvas.label(Label.around(pole.text(), Colour.GREEN, point, Compass.UP, 10));
            return;
        }
        for (Point ray : pole.rays()) {
            List<Point> shown = sheet.outline().grown(2 * AXIS_OVERHANG).clip(sheet.at(ray), point);
            if (!shown.isEmpty()) {
                canvas.label(Label.at(
                        pole.text(),
                        Colour.GREEN,
                        new Arrows(canvas, CONSTRUCTION.dashed()).straight(shown.get(0), shown.get(1))));
            }
        }
    }
}
