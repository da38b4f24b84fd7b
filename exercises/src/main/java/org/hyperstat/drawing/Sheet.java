package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;

/** A structure scaled onto a canvas, and the order in which its parts are drawn. */
final class Sheet {

    private static final double BEAM_WIDTH = 430;
    private static final double FRAME_WIDTH = 340;
    private static final double HEIGHT = 230;
    private static final double GREATEST_WIDTH = 450;
    private static final double GREATEST_HEIGHT = 480;
    private static final double ROOM_FOR_SHORTEST = 62;
    private static final double ROOM_IN_A_FRAME = 118;
    private static final double ROOM_FOR_MEDIAN = 48;
    private static final double SIZE_OF_LARGE_MODEL = 20_000;
    private static final int CURVE_STEPS = 32;

    /** Beyond this many members and loads a drawing has no labels and no dimensions. */
    private static final int MOST_LABELLED = 250;

    /** Room on both sides, so that the pictures of one structure mostly line up when they are centred. */
    private static final double SIDE_ROOM = 24;

    final SystemDrawing system;
    final Structure structure;
    final Canvas canvas;
    final double scale;
    final Releases releases;
    private final Box extent;
    private final double medianLength;

    Sheet(SystemDrawing system, Canvas canvas) {
        this.system = system;
        this.canvas = canvas;
        structure = system.structure();
        double[] lengths = structure.members().stream()
                .mapToDouble(Member::length)
                .sorted()
                .toArray();
        medianLength = lengths[lengths.length / 2];
        extent = Box.around(structure.members().stream()
                .flatMap(
                        member -> positions(member, 0, member.length()).stream().map(member::pointAt))
                .toList());
        scale = canvas.magnification() * scaleFor(extentWithPoles(), lengths[0]);
        releases = new Releases(system, scale);
    }

    /** Draws everything, with a diagram or a displaced shape on top of members and supports. */
    void paint(Colour memberColour, Runnable overlay) {
        if (isLarge()) {
            canvas.dropLabels();
        }
        canvas.declareScale(scale);
        Annotations annotations = new Annotations(this);
        new MemberSymbols(this, memberColour).draw();
        new SupportSymbols(this).draw();
        overlay.run();
        if (system.shows(Part.LOADS)) {
            new LoadSymbols(this).draw();
        }
        system.marks(Mark.Arrow.class).forEach(new QuantityArrows(this)::draw);
        annotations.draw();
        canvas.placeLabels();
        annotations.placeHotspots();
        Margins margins = new Margins(this);
        if (system.shows(Part.DIMENSIONS) && !isLarge()) {
            margins.drawDimensions();
        }
        if (system.shows(Part.AXES) && !isLarge()) {
            margins.drawAxes();
        }
        canvas.include(new Box(
                outline().left() - SIDE_ROOM,
                outline().bottom(),
                outline().right() + SIDE_ROOM,
                outline().top()));
        margins.drawTitle();
    }

    boolean isLarge() {
        return isLarge(structure);
    }

    static boolean isLarge(Structure structure) {
        int axles = structure.live().map(live -> live.axles().size()).orElse(0);
        return structure.members().size() + structure.loads().size() + axles > MOST_LABELLED;
    }

    /** The box around the members in the picture. */
    Box outline() {
        return new Box(extent.left() * scale, extent.bottom() * scale, extent.right() * scale, extent.top() * scale);
    }

    /** The length of a typical member in the picture. */
    double typicalLength() {
        return medianLength * scale;
    }

    Point at(Point inModel) {
        return inModel.times(scale);
    }

    Point at(String node) {
        return at(structure.node(node).at());
    }

    Point at(Member member, double position) {
        return at(member.pointAt(position));
    }

    List<Point> path(Member member, double from, double to) {
        return positions(member, from, to).stream().map(s -> at(member, s)).toList();
    }

    /** The line at a distance to the left of the member's axis. */
    List<Point> parallel(Member member, double from, double to, double distance) {
        return positions(member, from, to).stream()
                .map(s -> beside(member, s, distance))
                .toList();
    }

    Point beside(Member member, double position, double distanceToTheLeft) {
        return at(member, position).plus(member.tangentAt(position).left().times(distanceToTheLeft));
    }

    /** The directions in which the members leave a node. */
    List<Point> directionsFrom(String node) {
        return structure.membersAt(node).stream()
                .map(member -> directionFrom(node, member))
                .toList();
    }

    /** Whether another member passes through the middle of this one, as the diagonals of a panel do. */
    static boolean isCrossed(Structure structure, Member member) {
        Point middle = member.pointAt(member.length() / 2);
        return !isLarge(structure)
                && structure.members().stream()
                        .filter(other -> !other.name().equals(member.name()))
                        .anyMatch(other ->
                                other.pointAt(other.length() / 2).minus(middle).length() < 0.12 * member.length());
    }

    static Point directionFrom(String node, Member member) {
        return member.from().name().equals(node)
                ? member.tangentAt(0)
                : member.tangentAt(member.length()).times(-1);
    }

    boolean hasFibre(Member member) {
        return system.shows(Part.FIBRE) && (!member.isBar() || member.section().ei() != Section.RIGID);
    }

    /** Enough positions to draw a stretch by straight lines. */
    static List<Double> positions(Member member, double from, double to) {
        return positions(member, from, to, member.axis().isStraight() ? 1 : CURVE_STEPS);
    }

    /** On a curved member the steps are shorter toward the ends, where a semicircle runs across its chord. */
    static List<Double> positions(Member member, double from, double to, int steps) {
        List<Double> positions = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            double part = (double) i / steps;
            positions.add(from
                    + (to - from) * (member.axis().isStraight() ? part : (1 - Math.cos(Math.PI * part)) / 2));
        }
        positions.add(to);
        return positions;
    }

    /** Whether a pole is near enough to be drawn without making the structure tiny. */
    boolean isWithinReach(Point pole) {
        return extent.grown(1.5 * Math.max(extent.width(), extent.height())).contains(pole);
    }

    private Box extentWithPoles() {
        return extent.union(Box.around(system.marks(Mark.Pole.class).stream()
                .map(Mark.Pole::at)
                .filter(this::isWithinReach)
                .toList()));
    }

    private double scaleFor(Box model, double shortest) {
        boolean flat = model.height() < 1e-6 * model.width();
        double size = Math.max(model.width(), model.height());
        double fitting = Math.min((flat ? BEAM_WIDTH : FRAME_WIDTH) / model.width(), HEIGHT / model.height());
        double wanted = Math.max(ROOM_FOR_SHORTEST / shortest, ROOM_IN_A_FRAME / medianLength);
        double roomy = Math.min(wanted, Math.min(GREATEST_WIDTH / model.width(), GREATEST_HEIGHT / model.height()));
        double legible = Math.min(ROOM_FOR_MEDIAN / medianLength, SIZE_OF_LARGE_MODEL / size);
        return Math.max(fitting, Math.max(roomy, legible));
    }
}
