package org.hyperstat.drawing;

import static org.hyperstat.drawing.Description.WORDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hyperstat.drawing.DiagramDrawing.Kind;
import org.hyperstat.drawing.DiagramDrawing.Option;
import org.hyperstat.quantity.Place;
import org.hyperstat.text.Text;

/** The sampled curves of one diagram, and which of their values are worth giving. */
final class Diagram {

    /** Values below this part of the largest are drawn and labelled as zero. */
    private static final double NEGLIGIBLE = 1e-5;

    /** What {@code Figures} prints as zero. */
    private static final double LEAST = 1e-10;

    final Kind kind;
    final List<Trace> traces;
    final double peak;
    final double noise;
    private final List<Option> options;
    private final List<DiagramDrawing.Wanted> wanted;

    Diagram(
            Kind kind,
            List<Trace> traces,
            double roundingError,
            List<Option> options,
            List<DiagramDrawing.Wanted> wanted) {
        this.kind = kind;
        this.traces = traces;
        this.options = options;
        this.wanted = wanted;
        peak = traces.stream().mapToDouble(Trace::peak).max().orElse(0);
        noise = Math.max(Math.max(roundingError, LEAST), NEGLIGIBLE * peak);
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    boolean vanishes() {
        return peak <= noise;
    }

    /** Whether the trace is given as one number beside its member. */
    boolean isBarForce(Trace trace) {
        return kind == Kind.NORMAL_FORCE && trace.member().isBar() && trace.isConstant(noise);
    }

    double cleaned(double value) {
        return Math.abs(value) > noise ? value : 0;
    }

    List<Trace.Ordinate> ordinates(Trace trace) {
        List<Trace.Ordinate> ordinates = new ArrayList<>();
        for (DiagramDrawing.Wanted place : wanted) {
            if (place.member().equals(trace.member().name())) {
                ordinates.add(new Trace.Ordinate(
                        place.place().on(trace.member().length()), cleaned(trace.valueAt(place.place())), 0));
            }
        }
        if (!has(Option.WITHOUT_VALUES)) {
            boolean everyBreak = kind == Kind.SECTION_FORCE || kind == Kind.NORMAL_FORCE;
            trace.ordinates(noise, everyBreak).stream()
                    .filter(ordinate -> cleaned(ordinate.value()) != 0 && isOutermost(trace, ordinate))
                    .forEach(ordinates::add);
        }
        return ordinates;
    }

    /** The traces of an envelope's upper curve come first. */
    private boolean isOutermost(Trace trace, Trace.Ordinate ordinate) {
        return !has(Option.GOVERNING_VALUES) || (ordinate.value() > 0) == (traces.indexOf(trace) < traces.size() / 2);
    }

    /** The labelled values member by member, or the signs where there are no labels. */
    Text inWords(SystemDrawing system) {
        if (Sheet.isLarge(system.structure())) {
            return WORDS.text("diagram.peak", peak);
        }
        return Text.join(
                "; ",
                traces.stream()
                        .map(trace ->
                                WORDS.text("diagram.member", trace.member().name(), inWords(trace, system.amounts())))
                        .toList());
    }

    private Text inWords(Trace trace, Amounts amounts) {
        if (trace.peak() <= noise) {
            return Text.number(0);
        }
        if (has(Option.WITHOUT_VALUES)
                || (has(Option.GOVERNING_VALUES) && ordinates(trace).isEmpty())) {
            return Text.join(
                    ", ",
                    trace.lobes(noise).stream()
                            .map(lobe -> shapeOf(lobe, amounts))
                            .toList());
        }
        if (trace.isConstant(noise)) {
            return Text.number(trace.valueAt(Place.START));
        }
        return Text.join(
                ", ",
                ordinates(trace).stream()
                        .map(ordinate ->
                                WORDS.text("diagram.ordinate", ordinate.value(), amounts.length(ordinate.at())))
                        .toList());
    }

    private static Text shapeOf(List<Trace.Sample> lobe, Amounts amounts) {
        Trace.Sample top = highest(lobe);
        Text shape = WORDS.text(lobe.size() > 5 ? "lobe.curved" : "lobe.straight");
        return WORDS.text(
                top.value() > 0 ? "lobe.positive" : "lobe.negative",
                amounts.length(lobe.get(0).at()),
                amounts.length(lobe.get(lobe.size() - 1).at()),
                shape,
                amounts.length(top.at()));
    }

    static Trace.Sample highest(List<Trace.Sample> lobe) {
        return Collections.max(lobe, Comparator.comparingDouble(sample -> Math.abs(sample.value())));
    }
}
