package org.hyperstat.topic.betaline;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Node;
import org.hyperstat.topic.statics.LinearForm;

/**
 * A piece of a member from one node to the next, along which the line is straight.
 *
 * @param offset how far along the member it starts
 * @param reducedLength l′ = l I_c / I
 * @param line the line's values at its ends, in terms of the ordinates
 * @param deflection how far its ends sink, in terms of the movements
 */
record Span(String member, Node from, Node to, double offset, double reducedLength, Ends line, Ends deflection) {

    /** Something that runs straight from the start of a span to its end. */
    record Ends(LinearForm start, LinearForm end) {
        /** At that share of the length. */
        LinearForm at(double share) {
            return start.times(1 - share).plus(share, end);
        }

        LinearForm rise() {
            return end.plus(-1, start);
        }
    }

    /** One curve over the spans of a member, from the value of each span at a distance from its own start. */
    static Curve curve(List<Span> spans, ToDoubleBiFunction<Span, Double> value) {
        Span last = spans.get(spans.size() - 1);
        return Grid.straight(
                        last.offset + last.length(),
                        spans.stream().map(Span::offset).toList())
                .curve(position -> {
                    Span span = holding(spans, position);
                    return value.applyAsDouble(span, position - span.offset);
                });
    }

    /** Which of a member's spans that position lies in. */
    static Span holding(List<Span> spans, double position) {
        return spans.stream()
                .filter(span -> span.offset <= position)
                .reduce((before, after) -> after)
                .orElseThrow();
    }

    String name() {
        return from.name() + to.name();
    }

    double length() {
        return to.at().minus(from.at()).length();
    }

    /** As it is for one who takes all members as equally stiff. */
    Span withoutRatio() {
        return new Span(member, from, to, offset, length(), line, deflection);
    }

    /** ∫ m η I_c/I ds, where m runs straight from one value at the start to another at the end. */
    LinearForm integral(double atStart, double atEnd) {
        return line.start()
                .times((2 * atStart + atEnd) * reducedLength / 6)
                .plus((atStart + 2 * atEnd) * reducedLength / 6, line.end());
    }

    LinearForm alpha() {
        return integral(1, 0);
    }

    LinearForm beta() {
        return integral(-1, 1);
    }

    /** The influence line of X_n at a distance from the start. */
    LinearForm influence(double x) {
        return influence(x, alpha(), beta());
    }

    /** The same from given coefficients: a cubic over the line between the deflected ends. */
    LinearForm influence(double x, LinearForm alpha, LinearForm beta) {
        double length = length();
        return alpha.times(length)
                .plus(x, beta)
                .times(x * (length - x) / (length * length))
                .plus(1, deflection.at(x / length));
    }

    /** A parabola of height l²/8 does the same work with a straight line as a rectangle of height l²/12. */
    LinearForm influenceArea() {
        return integral(1, 1).times(length() * length() / 12).plus(length(), deflection.at(0.5));
    }
}
