package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** Draws line loads as bands of arrows, stacked where several lie on one stretch. */
final class LineLoadBands {

    private static final double GREATEST_HEIGHT = 27;
    private static final double LEAST_HEIGHT = 15;
    private static final double ARROW_SPACING = 17;
    private static final double ROOM_FOR_LABEL = 22;

    /** A load that meets its member at a smaller sine than this is drawn by arrows that run along the member. */
    private static final double GRAZING = 0.3;

    /** The room that a band takes on one side of its member: 1 for the left, −1 for the right. */
    private record Layer(int side, double from, double to, double top) {}

    /** One place of a band: its edge next to the member, its outer edge, and the unit vector between them. */
    private record Rib(Point foot, Point top, Point outward, boolean pushes) {}

    /** Bands that continue one another and share one label. */
    private record Run(Text text, Colour colour, List<Rib> ribs) {

        boolean meets(Run next) {
            return ribs.get(ribs.size() - 1).top().minus(next.ribs.get(0).top()).length() < 0.5
                    && text.plain(Locale.ENGLISH).equals(next.text.plain(Locale.ENGLISH));
        }

        Run followedBy(Run next) {
            return new Run(
                    text,
                    colour,
                    Stream.concat(ribs.stream(), next.ribs.stream().skip(1)).toList());
        }
    }

    private final Sheet sheet;
    private final Canvas canvas;
    private final Map<String, List<Layer>> layers = new HashMap<>();

    private final List<Run> runs = new ArrayList<>();

    /** The labelled ends of varying loads, so that a band that continues one does not repeat its value. */
    private final List<Run> labelledEnds = new ArrayList<>();

    private final List<Load.Line> loads = new ArrayList<>();
    private final List<Load.Line> live = new ArrayList<>();
    private final double greatest;

    LineLoadBands(Sheet sheet) {
        this.sheet = sheet;
        canvas = sheet.canvas;
        for (Load load : sheet.structure.loads()) {
            if (load instanceof Load.Line line && peak(line) > 0) {
                loads.add(line);
            }
        }
        loads.sort(Comparator.comparing(Load.Line::projected).thenComparing(line -> line.from() - line.to()));
        sheet.structure
                .live()
                .filter(movable -> movable.qy() != 0)
                .ifPresent(movable -> movable.members()
                        .forEach(member -> live.add(
                                Load.Line.uniform(sheet.structure.member(member), Load.Direction.Y, movable.qy()))));
        greatest = Stream.concat(loads.stream(), live.stream())
                .mapToDouble(LineLoadBands::peak)
                .max()
                .orElse(1);
    }

    void draw() {
        loads.forEach(load -> draw(load, false));
        live.forEach(load -> draw(load, true));
        runs.forEach(run -> canvas.label(Label.at(run.text(), run.colour(), spotsAlong(run.ribs()))));
    }

    private void draw(Load.Line load, boolean movable) {
        Member member = sheet.structure.member(load.member());
        double middle = (load.from() + load.to()) / 2;
        double across =
                direction(load, member, middle).dot(member.tangentAt(middle).left());
        int side = side(load, member, across);
        double clearance = clearance(load, member, side, movable);
        Colour colour = movable ? Colour.GREEN : Colour.RED;
        boolean grazes = Math.abs(across) < GRAZING && member.axis().isStraight() && !(load.projected() && across != 0);
        List<Rib> ribs = ribs(load, member, side, clearance, grazes);
        if (grazes) {
            drawRow(load, member, ribs, colour);
        } else {
            drawBand(ribs, colour, movable);
            if (load.projected()) {
                canvas.guide(Pen.GUIDE, List.of(ribs.get(0).foot(), sheet.at(member, load.from())));
                canvas.guide(Pen.GUIDE, List.of(ribs.get(ribs.size() - 1).foot(), sheet.at(member, load.to())));
            }
        }
        double height = grazes ? 12 : height(load, peak(load)) * (load.projected() ? 1 : Math.abs(across));
        layers.computeIfAbsent(member.name(), name -> new ArrayList<>())
                .add(new Layer(side, load.from(), load.to(), clearance + height));
        label(load, ribs, colour, movable);
    }

    /** The direction in which a positive intensity acts. */
    private static Point direction(Load.Line load, Member member, double position) {
        return switch (load.direction()) {
            case X -> Compass.RIGHT;
            case Y -> Compass.UP;
            case NORMAL -> member.tangentAt(position).left().times(-1);
        };
    }

    /** A load lies on top of a beam, and on the outside of a post, which it pushes or pulls. */
    private int side(Load.Line load, Member member, double across) {
        double middle = (load.from() + load.to()) / 2;
        Point left = member.tangentAt(middle).left();
        int pushing = across * (load.atFrom() + load.atTo()) > 0 ? -1 : 1;
        boolean level = Math.abs(left.y()) > GRAZING;
        boolean downward = direction(load, member, middle).y() * (load.atFrom() + load.atTo()) < 0;
        if (level
                && downward
                && (load.direction() == Load.Direction.Y || member.axis().isStraight())) {
            return left.y() > 0 ? 1 : -1;
        }
        Point point = member.pointAt(middle);
        boolean leftIsInside = facesAMember(member, point, left);
        if (leftIsInside != facesAMember(member, point, left.times(-1))) {
            return leftIsInside ? -1 : 1;
        }
        return level && load.direction() != Load.Direction.X ? (left.y() > 0 ? 1 : -1) : pushing;
    }

    private boolean facesAMember(Member own, Point point, Point direction) {
        return !sheet.isLarge()
                && sheet.structure.members().stream()
                        .filter(other -> !other.name().equals(own.name()))
                        .anyMatch(other -> {
                            Point from = other.from().at().minus(point);
                            Point to = other.to().at().minus(point);
                            return direction.cross(from) * direction.cross(to) <= 0
                                    && from.cross(to) * direction.cross(to.minus(from)) > 0;
                        });
    }

    private double clearance(Load.Line load, Member member, int side, boolean movable) {
        double clearance =
                MemberSymbols.penOf(member, Colour.INK).width() / 2 + (side < 0 && sheet.hasFibre(member) ? 7 : 3.5);
        for (Layer below : layers.getOrDefault(member.name(), List.of())) {
            double shared = Math.min(below.to(), load.to()) - Math.max(below.from(), load.from());
            if (below.side() == side && shared > 1e-9 * member.length()) {
                boolean hidesLabel = movable || shared > 0.45 * (below.to() - below.from());
                clearance = Math.max(clearance, below.top() + (hidesLabel ? ROOM_FOR_LABEL : 2));
            }
        }
        return clearance;
    }

    private List<Rib> ribs(Load.Line load, Member member, int side, double clearance, boolean grazes) {
        double middle = (load.from() + load.to()) / 2;
        double sense = Math.signum(direction(load, member, middle)
                        .dot(member.tangentAt(middle).left()))
                * side;
        boolean projected = load.projected() && load.direction() != Load.Direction.NORMAL && !grazes;
        List<Rib> ribs = new ArrayList<>();
        for (double position : spaced(load, member, projected)) {
            Point normal = member.tangentAt(position).left().times(side);
            Point outward = grazes ? normal : direction(load, member, position).times(sense == 0 ? 1 : sense);
            Point point = sheet.at(member, position);
            double lift = clearance / Math.max(0.5, outward.dot(normal));
            if (projected) {
                double furthest = sheet.path(member, 0, member.length()).stream()
                        .mapToDouble(outward::dot)
                        .max()
                        .orElseThrow();
                lift = furthest - point.dot(outward) + clearance;
            }
            double intensity = load.intensityAt(position);
            Point foot = point.plus(outward.times(lift));
            Point top = foot.plus(outward.times(grazes ? 7 : height(load, intensity)));
            ribs.add(new Rib(
                    foot,
                    top,
                    outward,
                    intensity * direction(load, member, position).dot(outward) < 0));
        }
        return ribs;
    }

    private List<Double> spaced(Load.Line load, Member member, boolean projected) {
        List<Point> path = sheet.path(member, load.from(), load.to());
        Box box = Box.around(path);
        double length = IntStream.range(1, path.size())
                .mapToDouble(i -> path.get(i).minus(path.get(i - 1)).length())
                .sum();
        if (projected) {
            length = load.direction() == Load.Direction.Y ? box.width() : box.height();
        }
        int steps = (int) Math.max(2, Math.round(length / ARROW_SPACING));
        if (member.axis().shape() == Axis.Shape.ARC && !projected) {
            return Sheet.positions(member, load.from(), load.to(), steps);
        }
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> load.from() + (load.to() - load.from()) * i / steps)
                .toList();
    }

    private double height(Load.Line load, double intensity) {
        return Math.abs(intensity) * Math.max(GREATEST_HEIGHT / greatest, LEAST_HEIGHT / peak(load));
    }

    private void drawBand(List<Rib> ribs, Colour colour, boolean movable) {
        Pen pen = Pen.of(colour, 1);
        Arrows arrows = new Arrows(canvas, pen);
        List<Point> outline = new ArrayList<>();
        for (Rib rib : ribs) {
            if (rib.top().minus(rib.foot()).length() > 6) {
                arrows.straight(rib.pushes() ? rib.top() : rib.foot(), rib.pushes() ? rib.foot() : rib.top());
            }
            outline.add(0, rib.foot());
            outline.add(rib.top());
        }
        canvas.line(movable ? pen.dashed() : pen, ribs.stream().map(Rib::top).toList());
        canvas.line(Pen.of(colour, 0.5), ribs.stream().map(Rib::foot).toList());
        canvas.keepClear(outline);
    }

    private void drawRow(Load.Line load, Member member, List<Rib> ribs, Colour colour) {
        Arrows arrows = new Arrows(canvas, Pen.of(colour, 1.1));
        for (int i = 1; i < ribs.size(); i++) {
            double position = load.from() + (load.to() - load.from()) * (i - 0.5) / (ribs.size() - 1);
            Point half = direction(load, member, position)
                    .times(Math.copySign(0.4 * ARROW_SPACING, load.intensityAt(position)));
            Point middle = ribs.get(i).foot().plus(ribs.get(i - 1).top()).times(0.5);
            arrows.straight(middle.minus(half), middle.plus(half));
        }
    }

    private void label(Load.Line load, List<Rib> ribs, Colour colour, boolean movable) {
        Optional<Text> own = movable ? Optional.empty() : sheet.system.labelOf(load);
        if (sheet.isLarge() || (own.isEmpty() && !sheet.system.shows(Part.LOAD_VALUES))) {
            return;
        }
        Rib first = ribs.get(0);
        Rib last = ribs.get(ribs.size() - 1);
        if (load.atFrom() == load.atTo() || own.isPresent()) {
            Text value = sheet.system.amounts().intensity(peak(load));
            Text text = own.orElse(movable ? Description.WORDS.text("label.live", value) : value);
            join(new Run(text, colour, ribs));
        } else {
            labelEnd(load.atFrom(), first, ribs.get(1), colour);
            labelEnd(load.atTo(), last, ribs.get(ribs.size() - 2), colour);
        }
    }

    private void labelEnd(double intensity, Rib end, Rib next, Colour colour) {
        Text text = sheet.system.amounts().intensity(Math.abs(intensity));
        Run corner = new Run(text, colour, List.of(end));
        if (intensity != 0 && labelledEnds.stream().noneMatch(corner::meets)) {
            labelledEnds.add(corner);
            Point inward = next.foot().minus(end.foot()).unit();
            List<Spot> spots = new ArrayList<>(List.of(
                    Spot.alongside(end.top(), end.outward(), 3),
                    Spot.alongside(end.top().plus(inward.times(28)), end.outward(), 3)));
            spots.addAll(Label.spotsAround(end.top(), end.outward(), 4));
            canvas.label(Label.at(text, colour, spots));
        }
    }

    private void join(Run added) {
        for (Run run : runs) {
            if (run.meets(added) || added.meets(run)) {
                runs.remove(run);
                join(run.meets(added) ? run.followedBy(added) : added.followedBy(run));
                return;
            }
        }
        runs.add(added);
    }

    private static List<Spot> spotsAlong(List<Rib> ribs) {
        List<Spot> spots = new ArrayList<>();
        for (double part : new double[] {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0, 1}) {
            double index = part * (ribs.size() - 1);
            int before = Math.min((int) index, ribs.size() - 2);
            Point from = ribs.get(before).top();
            Point run = ribs.get(before + 1).top().minus(from);
            Point outward = ribs.get(before).outward();
            Point normal = run.length() < 1e-6
                    ? outward
                    : run.unit().left().times(Math.copySign(1, run.left().dot(outward)));
            spots.add(Spot.alongside(from.plus(run.times(index - before)), normal, 2.5));
        }
        for (Rib end : List.of(ribs.get(0), ribs.get(ribs.size() - 1))) {
            spots.addAll(Label.spotsAround(end.top(), end.outward(), 4));
        }
        return spots;
    }

    private static double peak(Load.Line load) {
        return Math.max(Math.abs(load.atFrom()), Math.abs(load.atTo()));
    }
}
