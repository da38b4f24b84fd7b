package org.hyperstat.topic.betaline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Reference;

/** The pictures of a beam or frame. */
record FramePictures(Structure structure, Reference reference) implements Pictures {
    @Override
    public Text givens() {
        return new Givens(structure, reference).statement(false);
    }

    @Override
    public Text signs() {
        return BetaLineTopic.WORDS.text("task.signs.frame");
    }

    @Override
    public Drawing task(Ordinate loaded, String girder, double position) {
        return withLoadedEnd(new Givens(structure, reference).drawing(), loaded)
                .asked(loaded.section(), loaded.moment())
                .section(girder, Place.at(position), Text.math("x"));
    }

    @Override
    public Drawing primarySystem(List<Ordinate> named) {
        SystemDrawing drawing = released();
        for (Ordinate redundant : named) {
            drawing = drawing.asked(redundant.section(), redundant.moment());
        }
        return drawing;
    }

    @Override
    public DiagramDrawing line(Function<String, Curve> moments, Text title) {
        return DiagramDrawing.of(structure, Component.M, member -> moments.apply(member.name()))
                .titled(title);
    }

    @Override
    public Drawing unitState(Function<String, Curve> moments, Text title) {
        return DiagramDrawing.of(structure, Component.M, member -> moments.apply(member.name()))
                .over(released())
                .titled(title);
    }

    @Override
    public DiagramDrawing influenceLine(List<Span> spans, Span marked, double x, Function<Span, Curve> ordinates) {
        double level = marked.from().y();
        Map<String, Curve> row = new LinkedHashMap<>();
        spans.stream()
                .filter(span -> span.from().y() == level && span.to().y() == level)
                .forEach(span -> row.put(span.member(), ordinates.apply(span)));
        return DiagramDrawing.influenceLine(
                        structure, List.copyOf(row.keySet()), girder -> Objects.requireNonNull(row.get(girder.name())))
                .ordinateAt(marked.member(), Place.at(x));
    }

    /** Where three members meet, the arrows alone do not tell whose moment X_n is. */
    private SystemDrawing withLoadedEnd(SystemDrawing drawing, Ordinate loaded) {
        if (structure.membersAt(loaded.node()).size() < 3) {
            return drawing;
        }
        Member member = structure.member(loaded.member());
        double stretch = member.length() / 4;
        double from = member.from().name().equals(loaded.node()) ? 0 : member.length() - stretch;
        return drawing.highlight(member.name(), from, from + stretch);
    }

    private SystemDrawing released() {
        return SystemDrawing.of(structure).bare().released(structure.redundants());
    }
}
