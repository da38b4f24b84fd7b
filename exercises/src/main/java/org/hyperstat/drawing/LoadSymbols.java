package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.DimensionChain;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.End;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** Draws the loads. A value is written without its sign, since the arrow gives the direction. */
final class LoadSymbols {

    private static final Pen MOVEMENT = Pen.of(Colour.RED, 1.5).dashed();
    private static final double INSIDE_RELEASE = 10;
    private static final Pen AXLE = Pen.of(Colour.GREEN, 2);

    private final Sheet sheet;
    private final Canvas canvas;
    private final Amounts amounts;

    LoadSymbols(Sheet sheet) {
        this.sheet = sheet;
        canvas = sheet.canvas;
        amounts = sheet.system.amounts();
    }

    void draw() {
        new LineLoadBands(sheet).draw();
        sheet.structure.live().filter(live -> !live.axles().isEmpty()).ifPresent(this::drawAxles);
        for (Load load : sheet.structure.loads()) {
            if (load instanceof Load.AtNode atNode) {
                drawConcentrated(
                        load,
                        sheet.at(atNode.node()),
                        new Point(atNode.fx(), atNode.fy()),
                        atNode.m(),
                        sheet.directionsFrom(atNode.node()));
            } else if (load instanceof Load.Concentrated onMember) {
                drawConcentrated(
                        load,
                        pointOf(onMember),
                        new Point(onMember.fx(), onMember.fy()),
                        onMember.m(),
                        membersFrom(onMember));
            } else if (load instanceof Load.SupportMovement movement) {
                drawMovement(movement);
            } else if (load instanceof Load.OnMember onMember && !(load instanceof Load.Line)) {
                drawStrain(onMember);
            }
        }
    }

    /** A load at a released end acts on its own member, so it is drawn just inside the release. */
    private Point pointOf(Load.Concentrated load) {
        Member member = sheet.structure.member(load.member());
        Optional<End> behindRelease = Releases.endAt(member, load.at())
                .filter(end -> load.m() != 0
                        ? sheet.structure.isReleased(member, end, Component.M)
                        : member.releases(end).stream().anyMatch(force -> force != Component.M));
        if (behindRelease.isEmpty()) {
            return sheet.at(member, load.at());
        }
        double inset = Math.min(INSIDE_RELEASE / sheet.scale, member.length() / 10);
        double release = sheet.releases.cutAt(member, load.at()).shownAt();
        return sheet.at(member, behindRelease.get() == End.START ? release + inset : release - inset);
    }

    private List<Point> membersFrom(Load.Concentrated load) {
        Member member = sheet.structure.member(load.member());
        Point along = member.tangentAt(load.at());
        return Releases.endAt(member, load.at())
                .map(end -> sheet.directionsFrom(member.node(end).name()))
                .orElse(List.of(along, along.times(-1)));
    }

    private void drawConcentrated(Load load, Point point, Point force, double couple, List<Point> members) {
        Arrows arrows = new Arrows(canvas, Pen.LOAD);
        if (couple != 0) {
            label(load, amounts.couple(Math.abs(couple)), arrows.couple(point, couple > 0));
            canvas.polygon(Pen.NONE, Colour.RED, new Frame(point, Compass.RIGHT).rectangle(-2.5, 2.5, 2.5));
        }
        List<Point> parts = sheet.system.labelOf(load).isPresent()
                ? List.of(force)
                : List.of(new Point(0, force.y()), new Point(force.x(), 0));
        for (Point part : parts) {
            if (part.length() > 0) {
                label(
                        load,
                        amounts.force(part.length()),
                        arrows.actingOn(point, part.unit(), Arrows.Touch.TIP, members));
            }
        }
    }

    private void drawMovement(Load.SupportMovement movement) {
        Arrows arrows = new Arrows(canvas, MOVEMENT);
        Point node = sheet.at(movement.node());
        Point x = sheet.structure.support(movement.node()).orElseThrow().xAxis();
        for (Point part : List.of(x.left().times(movement.uy()), x.times(movement.ux()))) {
            if (part.length() > 0) {
                label(movement, amounts.movement(part.length()), arrows.actingOn(node, part.unit(), Arrows.Touch.TAIL));
            }
        }
        if (movement.r() != 0) {
            label(movement, amounts.rotation(Math.abs(movement.r())), arrows.couple(node, movement.r() > 0));
        }
    }

    /** A strain has no arrow, so a halo shows which member the label speaks of. */
    private void drawStrain(Load.OnMember load) {
        Member member = sheet.structure.member(load.member());
        canvas.guide(Pen.of(Colour.PALE_RED, 11), sheet.path(member, 0, member.length()));
        List<Text> texts = sheet.system.labelOf(load).map(List::of).orElseGet(() -> amounts.strains(load));
        texts.forEach(text -> label(load, text, Annotations.spotsAlong(sheet, member, 1, true)));
    }

    /** The train stands above everything on its path, with its spacing to scale. */
    private void drawAxles(LiveLoad live) {
        Box path = Box.around(live.members().stream()
                .map(sheet.structure::member)
                .flatMap(member -> sheet.path(member, 0, member.length()).stream())
                .toList());
        List<LiveLoad.Axle> axles = live.axles().stream()
                .sorted(Comparator.comparingDouble(LiveLoad.Axle::offset))
                .toList();
        canvas.placeLabels();
        double level = canvas.bounds().top() + 8;
        double start = path.left() + 0.2 * path.width() - axles.get(0).offset() * sheet.scale;
        Arrows arrows = new Arrows(canvas, AXLE);
        List<DimensionChain.Station> stations = new ArrayList<>();
        List<Text> spacings = new ArrayList<>();
        for (int i = 0; i < axles.size(); i++) {
            LiveLoad.Axle axle = axles.get(i);
            Point wheel = new Point(start + axle.offset() * sheet.scale, level);
            Point low = wheel.plus(Compass.UP.times(4));
            Point high = wheel.plus(Compass.UP.times(4 + Arrows.LENGTH));
            canvas.circle(Pen.of(Colour.GREEN, 1.3), Colour.PAPER, wheel, 3.5);
            arrows.straight(axle.fy() < 0 ? high : low, axle.fy() < 0 ? low : high);
            Point outward = i == 0 ? Compass.LEFT : i == axles.size() - 1 ? Compass.RIGHT : Compass.UP;
            canvas.label(Label.around(
                    amounts.force(Math.abs(axle.fy())), Colour.GREEN, wheel.plus(Compass.UP.times(26)), outward, 5));
            if (i == 0 || axle.offset() > axles.get(i - 1).offset()) {
                stations.add(new DimensionChain.Station(high.plus(Compass.UP.times(8)), high));
                spacings.add(amounts.length(
                        axle.offset() - axles.get(Math.max(0, i - 1)).offset()));
            }
        }
        if (stations.size() > 1) {
            DimensionChain.draw(canvas, stations, spacings.subList(1, spacings.size()), Compass.UP);
        }
        Arrows travel = new Arrows(canvas, Pen.of(Colour.GREEN, 1));
        Point first = new Point(stations.get(0).onLine().x(), level);
        Point last = new Point(stations.get(stations.size() - 1).onLine().x(), level);
        travel.straight(last, first.plus(Compass.LEFT.times(28)));
        travel.straight(last, last.plus(Compass.RIGHT.times(28)));
    }

    private void label(Load load, Text value, List<Label.Spot> spots) {
        Text text = sheet.system.labelOf(load).orElse(sheet.system.shows(Part.LOAD_VALUES) ? value : Text.EMPTY);
        canvas.label(Label.at(text, Colour.RED, spots));
    }
}
