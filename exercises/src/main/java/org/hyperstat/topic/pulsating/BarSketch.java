package org.hyperstat.topic.pulsating;

import static org.hyperstat.topic.pulsating.PulsatingTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SupportSymbols;
import org.hyperstat.drawing.canvas.Arrows;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.drawing.canvas.Compass;
import org.hyperstat.drawing.canvas.DimensionChain;
import org.hyperstat.drawing.canvas.Label;
import org.hyperstat.drawing.canvas.Pen;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Text;

/** The bar with its loads. Bow and eccentricity are a thousandth of the length, so they are not drawn to scale. */
final class BarSketch {
    private static final double SPAN = 330;
    private static final double BOW = 34;
    private static final double ARM = 24;
    private static final double BAND = 22;
    private static final int PIECES = 32;
    private static final int LOAD_ARROWS = 12;

    private final PulsatingProblem problem;
    private final Canvas canvas;
    private final double bow;
    private final double arm;

    private BarSketch(PulsatingProblem problem, Canvas canvas) {
        this.problem = problem;
        this.canvas = canvas;
        bow = problem.bending().bow() > 0 ? BOW : 0;
        arm = problem.bending().eccentricity() > 0 ? ARM : 0;
    }

    static Drawing of(PulsatingProblem problem) {
        PulsatingProblem.Bending bending = problem.bending();
        List<Text> sentences =
                new ArrayList<>(List.of(WORDS.text("sketch.bar", problem.bar().length())));
        if (bending.bow() > 0) {
            sentences.add(WORDS.text("sketch.bow", bending.bow()));
        }
        if (bending.lineLoad() > 0) {
            sentences.add(WORDS.text("sketch.load", bending.lineLoad()));
        }
        if (bending.eccentricity() > 0) {
            sentences.add(WORDS.text("sketch.eccentricity", bending.eccentricity()));
        }
        return Drawing.of(Text.join(" ", sentences), canvas -> new BarSketch(problem, canvas).paint());
    }

    private void paint() {
        drawBar();
        drawForce(0, Compass.LEFT);
        drawForce(SPAN, Compass.RIGHT);
        if (problem.bending().lineLoad() > 0) {
            drawLineLoad();
        }
        Point middle = new Point(SPAN / 2, -bow);
        Point tip = middle.plus(Compass.DOWN.times(32));
        new Arrows(canvas, Pen.ASKED).straight(middle.plus(Compass.DOWN.times(5)), tip);
        canvas.label(Label.around(Text.math("η, z"), Colour.BLUE, tip.plus(Compass.UP.times(9)), Compass.RIGHT, 8));
        drawDimensions();
        canvas.placeLabels();
    }

    private void drawBar() {
        if (bow > 0) {
            canvas.line(new Pen(Colour.GREY, 0.8, Pen.Dash.CHAIN), new Point(0, 0), new Point(SPAN, 0));
        }
        List<Point> axis = new ArrayList<>(List.of(new Point(0, arm)));
        for (int i = 0; i <= PIECES; i++) {
            axis.add(new Point(SPAN * i / PIECES, -bow * Math.sin(Math.PI * i / PIECES)));
        }
        axis.add(new Point(SPAN, arm));
        canvas.line(Pen.BEAM, axis.stream().distinct().toList());
        SupportSymbols.pin(canvas, new Point(0, 0));
        SupportSymbols.roller(canvas, new Point(SPAN, 0));
    }

    private void drawForce(double x, Point outward) {
        Point tip = new Point(x, arm).plus(outward.times(4));
        List<Label.Spot> spots = new Arrows(canvas, Pen.LOAD).straight(tip.plus(outward.times(Arrows.LENGTH)), tip);
        canvas.label(Label.at(Text.math("P(t)"), Colour.RED, spots));
    }

    private void drawLineLoad() {
        double foot = arm + 7;
        Pen pen = Pen.of(Colour.RED, 1);
        List<Point> band = List.of(
                new Point(0, foot), new Point(0, foot + BAND), new Point(SPAN, foot + BAND), new Point(SPAN, foot));
        canvas.tint(Colour.PALE_RED, band);
        canvas.line(pen, band.get(1), band.get(2));
        for (int i = 0; i <= LOAD_ARROWS; i++) {
            double x = SPAN * i / LOAD_ARROWS;
            new Arrows(canvas, pen).straight(new Point(x, foot + BAND), new Point(x, foot));
        }
        canvas.label(Label.around(
                given("q", Unit.of("kN/m"), problem.bending().lineLoad()),
                Colour.RED,
                new Point(SPAN / 2, foot + BAND),
                Compass.UP,
                4));
    }

    private void drawDimensions() {
        double below = -bow - 62;
        DimensionChain.draw(
                canvas,
                List.of(
                        new DimensionChain.Station(new Point(0, below), new Point(0, 0)),
                        new DimensionChain.Station(new Point(SPAN, below), new Point(SPAN, 0))),
                List.of(given("l", Unit.M, problem.bar().length())),
                Compass.UP);
        if (bow > 0) {
            drawOffset(
                    SPAN / 2,
                    -bow,
                    SPAN / 2,
                    given("f", Unit.MM, problem.bending().bow()));
        }
        if (arm > 0) {
            drawOffset(16, arm, 0, given("e", Unit.MM, problem.bending().eccentricity()));
        }
    }

    /** A short upright dimension from the chord, with its text upright beside it. */
    private void drawOffset(double x, double y, double measuredAt, Text text) {
        DimensionChain.draw(
                canvas,
                List.of(
                        new DimensionChain.Station(new Point(x, 0), new Point(measuredAt, 0)),
                        new DimensionChain.Station(new Point(x, y), new Point(measuredAt, y))),
                List.of(Text.EMPTY),
                Compass.RIGHT);
        canvas.label(Label.around(text, Colour.GREY, new Point(x, y > 0 ? y / 2 + 2 : y / 2 + 3), Compass.RIGHT, 8)
                .small());
    }

    private static Text given(String symbol, Unit unit, double value) {
        return Text.math(symbol + " = #1", unit.after(value));
    }
}
