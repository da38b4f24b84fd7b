package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing.Kind;
import org.hyperstat.drawing.DiagramDrawing.Option;
import org.hyperstat.drawing.Trace.Ordinate;
import org.hyperstat.drawing.Trace.Sample;
import org.hyperstat.drawing.canvas.Box;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.quantity.Place;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** Draws a diagram over a sheet: the areas, their signs and the ordinates. */
final class DiagramSymbols {

    private static final double HEIGHT_ON_BEAM = 52;
    private static final double HEIGHT_ON_FRAME = 42;
    private static final double SIGN_RADIUS = 6;

    /** A value at the tip of its ordinate. */
    private record Tip(Member member, Ordinate ordinate, Point foot, Point point) {}

    private final Sheet sheet;
    private final Canvas canvas;
    private final Diagram diagram;
    private final double unitsPerValue;

    DiagramSymbols(Sheet sheet, Diagram diagram) {
        this.sheet = sheet;
        this.diagram = diagram;
        canvas = sheet.canvas;
        double height = sheet.outline().height() < 1
                ? HEIGHT_ON_BEAM
                : Math.max(14, Math.min(HEIGHT_ON_FRAME, 0.3 * sheet.typicalLength()));
        double peak = diagram.traces.stream()
                .filter(trace -> !diagram.isBarForce(trace))
                .mapToDouble(Trace::peak)
                .max()
                .orElse(0);
        unitsPerValue = peak > diagram.noise ? height / peak : 0;
    }

    void draw() {
        List<Trace> areas = diagram.traces.stream()
                .filter(trace -> !diagram.isBarForce(trace))
                .toList();
        areas.forEach(trace -> trace.lobes(diagram.noise).forEach(lobe -> drawLobe(trace.member(), lobe)));
        // Crossing bars have the least room, so they choose first.
        diagram.traces.stream()
                .filter(diagram::isBarForce)
                .sorted(Comparator.comparing(trace -> !Sheet.isCrossed(sheet.structure, trace.member())))
                .forEach(this::drawBarForce);
        if (sheet.isLarge()) {
            return;
        }
        labelOrdinates(areas);
        if (diagram.kind != Kind.ENVELOPE) {
            areas.forEach(trace -> trace.lobes(diagram.noise).forEach(lobe -> drawSign(trace.member(), lobe)));
        }
        if (diagram.vanishes() && !areas.isEmpty()) {
            canvas.label(Label.at(
                    Text.number(0),
                    Colour.BLUE,
                    Annotations.spotsAlong(sheet, areas.get(0).member(), 1, false)));
        }
    }

    /** The way in which a value is laid off: across the member, but straight down for an influence line. */
    private Point offset(Member member, double position, double value) {
        boolean down = diagram.kind == Kind.INFLUENCE_LINE
                && Math.abs(member.direction().x()) > 0.3;
        return (down ? Compass.DOWN : member.tangentAt(position).left().times(-1)).times(value * unitsPerValue);
    }

    private Point tip(Member member, double position, double value) {
        return sheet.at(member, position).plus(offset(member, position, value));
    }

    private void drawLobe(Member member, List<Sample> lobe) {
        double from = lobe.get(0).at();
        double to = lobe.get(lobe.size() - 1).at();
        boolean positive = Diagram.highest(lobe).value() > 0;
        List<Point> edge = new ArrayList<>(List.of(sheet.at(member, from)));
        lobe.forEach(sample -> edge.add(tip(member, sample.at(), sample.value())));
        edge.add(sheet.at(member, to));
        canvas.line(Pen.of(colourOf(positive), 1.3), edge);
        canvas.tint(
                positive ? Colour.PALE_BLUE : Colour.PALE_RED,
                Stream.concat(edge.stream(), sheet.path(member, to, from).stream())
                        .toList());
    }

    private static double valueAt(List<Sample> lobe, double position) {
        for (int i = 1; i < lobe.size(); i++) {
            Sample before = lobe.get(i - 1);
            Sample after = lobe.get(i);
            if (position <= after.at() && after.at() > before.at()) {
                return before.value()
                        + (after.value() - before.value()) * (position - before.at()) / (after.at() - before.at());
            }
        }
        return 0;
    }

    /** The sign stands where the area is deep and free, and is left out of one too small for it. */
    private void drawSign(Member member, List<Sample> lobe) {
        double from = lobe.get(0).at();
        double to = lobe.get(lobe.size() - 1).at();
        for (double part : new double[] {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88}) {
            double position = from + part * (to - from);
            double value = valueAt(lobe, position);
            Point depth = offset(member, position, value);
            if (depth.length() < 3 * SIGN_RADIUS) {
                continue;
            }
            Frame sign = new Frame(
                    sheet.at(member, position)
                            .plus(depth.times(0.5))
                            .plus(depth.unit().times(2)),
                    Compass.RIGHT);
            if (canvas.isFree(Box.around(List.of(sign.origin())).grown(SIGN_RADIUS + 1))) {
                Pen pen = Pen.of(colourOf(value > 0), 1);
                canvas.polygon(
                        pen,
                        Colour.PAPER,
                        IntStream.range(0, 20)
                                .mapToObj(i -> sign.origin()
                                        .plus(Compass.turned(Compass.UP, 18.0 * i)
                                                .times(SIGN_RADIUS)))
                                .toList());
                canvas.line(pen, sign.at(-3.3, 0), sign.at(3.3, 0));
                if (value > 0) {
                    canvas.line(pen, sign.at(0, -3.3), sign.at(0, 3.3));
                }
                return;
            }
        }
    }

    private void drawBarForce(Trace trace) {
        Member bar = trace.member();
        double force = diagram.cleaned(trace.valueAt(Place.START));
        if (force != 0) {
            canvas.guide(Pen.of(force > 0 ? Colour.PALE_BLUE : Colour.PALE_RED, 8), sheet.path(bar, 0, bar.length()));
        }
        if (!diagram.has(Option.WITHOUT_VALUES)) {
            Point outward =
                    sheet.at(bar, bar.length() / 2).minus(sheet.outline().centre());
            List<Spot> spots = Annotations.spotsAlong(
                    sheet, bar, outward.dot(bar.direction().left()) < 0 ? -1 : 1, true);
            Label label = Label.at(Text.number(force), force == 0 ? Colour.GREY : colourOf(force > 0), spots);
            canvas.label(Sheet.isCrossed(sheet.structure, bar) ? label.tiny() : label.small());
        }
    }

    /** Where two members or both curves of an envelope share a tip, one label serves both. */
    private void labelOrdinates(List<Trace> traces) {
        List<Tip> tips = new ArrayList<>();
        for (Trace trace : traces) {
            for (Ordinate ordinate : diagram.ordinates(trace)) {
                Member member = trace.member();
                Tip tip = new Tip(
                        member,
                        ordinate,
                        sheet.at(member, ordinate.at()),
                        tip(member, ordinate.at(), ordinate.value()));
                int twin = IntStream.range(0, tips.size())
                        .filter(i -> readAlike(tips.get(i), tip))
                        .findFirst()
                        .orElse(-1);
                if (twin < 0) {
                    tips.add(tip);
                } else {
                    tips.set(
                            twin,
                            new Tip(
                                    member,
                                    new Ordinate(ordinate.at(), ordinate.value(), 0, ordinate.constant()),
                                    tip.foot(),
                                    tip.point()));
                }
            }
        }
        tips.sort(Comparator.comparingDouble(tip -> -Math.abs(tip.ordinate().value())));
        tips.forEach(this::label);
    }

    private static boolean readAlike(Tip one, Tip other) {
        return one.point().minus(other.point()).length() < 14
                && Figures.of(one.ordinate().value())
                        .equals(Figures.of(other.ordinate().value()));
    }

    private void label(Tip tip) {
        Ordinate ordinate = tip.ordinate();
        Colour colour = colourOf(ordinate.value() >= 0);
        if (ordinate.lean() == 0 && !ordinate.constant()) {
            canvas.guide(Pen.of(colour, 0.5), List.of(tip.foot(), tip.point()));
        }
        canvas.label(
                Label.at(Text.number(ordinate.value()), colour, spotsFor(tip)).small());
    }

    /** A value at the end of a stretch leans toward that stretch, so that it is not taken for its neighbour's. */
    private static List<Spot> spotsFor(Tip tip) {
        Ordinate ordinate = tip.ordinate();
        Point along = tip.member().tangentAt(ordinate.at());
        Point reach = tip.point().minus(tip.foot());
        Point outward = reach.length() > 0 ? reach.unit() : along.left();
        Point inward = along.times(ordinate.lean());
        List<Spot> spots = new ArrayList<>(List.of(new Spot(tip.point().plus(inward.times(8)), outward, 3)));
        spots.add(new Spot(tip.point(), outward, 3));
        for (double shift : new double[] {3, 10, 18}) {
            spots.add(new Spot(
                    tip.point().plus(inward.times(shift)), outward.plus(inward).unit(), 4));
        }
        for (double shift : new double[] {0, 10, 18}) {
            spots.add(new Spot(
                    tip.foot().plus(inward.times(shift)), inward.minus(outward).unit(), 7));
        }
        spots.addAll(ordinate.lean() == 0 ? 1 : spots.size(), Label.spotsAround(tip.point(), outward, 4));
        return spots;
    }

    private static Colour colourOf(boolean positive) {
        return positive ? Colour.BLUE : Colour.RED;
    }
}
