package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Place;
import org.hyperstat.text.Text;

/** Asks for the fixed points of one span, and works out all that lead to them. */
record FixedPointSteps(ContinuousBeam beam, Working working, Bay span) {
    Part part() {
        return Part.of(
                WORDS.text("fixed.heading"),
                WORDS.text("fixed.instruction", span.name()),
                FixedPoint.of(beam, span.span()).stream()
                        .flatMap(point -> Stream.of(ratioStep(point), distanceStep(point)))
                        .toList());
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("fixed.text"))));
        SystemDrawing drawing = SystemDrawing.of(beam.structure()).bare();
        for (FixedPoint asked : FixedPoint.of(beam, span.span())) {
            blocks.addAll(working.ratioLines(asked));
            blocks.add(new Block.Result(ratioId(asked)));
            blocks.add(new Block.Equation(
                    Text.math("a_{#1} = \\frac{#2 · #3}{1 + #2}", asked.name(), asked.ratio(), span.length())));
            blocks.add(new Block.Result(distanceId(asked)));
            double distance = asked.distance(asked.ratio());
            drawing = drawing.section(
                    span.name(),
                    Place.at(asked.left() ? distance : span.length() - distance),
                    Text.math("F_{#1}", asked.name()));
        }
        blocks.add(Block.Illustrations.of(drawing, WORDS.text("fixed.caption", span.name())));
        return new Passage(WORDS.text("fixed.heading"), blocks);
    }

    private NumberStep ratioStep(FixedPoint point) {
        return NumberStep.number(
                        ratioId(point),
                        WORDS.text("ratio.label", beam.support(point.near()), beam.support(point.far())),
                        Text.math("κ_{#1}", point.name()),
                        Unit.NONE,
                        working.ratio(point))
                .alwaysPositive()
                .being(point.nearMoment(), 1, point.cutOff());
    }

    private NumberStep distanceStep(FixedPoint point) {
        String ratio = ratioId(point);
        Value value = Value.of(point.distance(point.ratio()))
                .from(new Rule(List.of(ratio), known -> point.distance(known.of(ratio))))
                .withSlips(() -> List.of(slip("ratio-taken-as-distance", Rule.of(ratio, span.length()))));
        return NumberStep.number(
                        distanceId(point),
                        WORDS.text("distance.label", beam.support(point.near())),
                        Text.math("a_{#1}", point.name()),
                        Unit.M,
                        value)
                .alwaysPositive();
    }

    private static String ratioId(FixedPoint point) {
        return "kappa_" + point.number();
    }

    private static String distanceId(FixedPoint point) {
        return "fixed_point_" + point.number();
    }
}
