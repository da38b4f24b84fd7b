package org.hyperstat.topic.betaline;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.space.GrillageDrawing;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Reference;

/** The pictures of a grillage. */
record GrillagePictures(Grillage grillage, Reference reference) implements Pictures {
    /** Moments alone, in the form that a grillage is drawn from. */
    private record Moments(Function<String, Curve> curves) implements Response {
        @Override
        public double atNode(String node, Component component) {
            throw new IllegalArgumentException("a moment diagram has no " + component + " at " + node);
        }

        @Override
        public Curve along(String member, Component component) {
            return curves.apply(member);
        }
    }

    /** The stiffnesses are told in words, because a label between two cross beams could belong to either. */
    @Override
    public Text givens() {
        List<Text> stiffnesses = grillage.girders().stream()
                .sorted(Comparator.comparing(Girder::name))
                .map(girder ->
                        BetaLineTopic.WORDS.text("task.stiffness", reference.multiple(girder.ei()), girder.name()))
                .toList();
        return BetaLineTopic.WORDS.text("task.grillage", Text.join(", ", stiffnesses));
    }

    @Override
    public Text signs() {
        return BetaLineTopic.WORDS.text("task.signs.grillage");
    }

    @Override
    public Drawing task(Ordinate loaded, String girder, double position) {
        return GrillageDrawing.of(grillage);
    }

    /** With the girders apart, which shows whose hinges they are. A moment's arrows would lie along the cross beam. */
    @Override
    public Drawing primarySystem(List<Ordinate> named) {
        return released().bare().exploded();
    }

    @Override
    public Drawing line(Function<String, Curve> moments, Text title) {
        return diagram(GrillageDrawing.of(grillage), moments, title);
    }

    @Override
    public Drawing unitState(Function<String, Curve> moments, Text title) {
        return diagram(released(), moments, title);
    }

    /** The one girder is drawn in elevation. */
    @Override
    public DiagramDrawing influenceLine(List<Span> spans, Span marked, double x, Function<Span, Curve> ordinates) {
        Girder girder = grillage.girder(marked.member());
        StructureBuilder elevation = Structure.builder().node(girder.from().name(), 0, 0);
        Map<String, Curve> row = new LinkedHashMap<>();
        for (Span span : spans) {
            if (span.member().equals(girder.name())) {
                elevation
                        .node(span.to().name(), span.offset() + span.length(), 0)
                        .beam(span.from().name(), span.to().name(), girder.ei());
                row.put(span.name(), ordinates.apply(span));
            }
        }
        elevation
                .support(Support.pin(girder.from().name()))
                .support(Support.roller(girder.to().name()));
        return DiagramDrawing.influenceLine(
                        elevation.build(),
                        List.copyOf(row.keySet()),
                        piece -> Objects.requireNonNull(row.get(piece.name())))
                .ordinateAt(marked.name(), Place.at(x));
    }

    private GrillageDrawing released() {
        return GrillageDrawing.of(grillage).released(grillage.redundants());
    }

    private static Drawing diagram(GrillageDrawing system, Function<String, Curve> moments, Text title) {
        return system.exploded().diagram(new Moments(moments), Component.M).titled(title);
    }
}
