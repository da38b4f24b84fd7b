package org.hyperstat.drawing.space;

import static org.hyperstat.drawing.space.SpaceWords.WORDS;
import static org.hyperstat.drawing.space.SpaceWords.list;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Text;

/** A drawing of a grillage in words, complete enough to be solved without the picture. */
record GrillageWords(Grillage grillage, GrillageDrawing.Content content) {
    Text text() {
        Text summary = WORDS.text("grillage");
        if (GrillageSheet.isLarge(grillage)) {
            return Text.of(
                    summary,
                    WORDS.text(
                            "grillage.size",
                            grillage.nodes().size(),
                            grillage.girders().size()));
        }
        List<Text> sentences = new ArrayList<>(List.of(summary));
        list(
                sentences,
                "grillage.nodes",
                grillage.nodes(),
                node -> WORDS.text("grillage.point", node.name(), amount(node.x(), "m"), amount(node.y(), "m")));
        list(sentences, "members", grillage.girders(), this::girder);
        list(sentences, "supports", grillage.supports(), this::bearing);
        list(sentences, "loads", content.bare ? List.of() : grillage.loads(), this::load);
        list(sentences, "released", content.released, released -> Text.literal(released.toString()));
        list(
                sentences,
                "arrows",
                content.arrows,
                arrow -> Text.of(arrow.label(), Text.literal("≙ " + arrow.quantity())));
        GrillageDrawing.Diagram diagram = content.diagram;
        if (diagram != null && diagram.withValues()) {
            list(sentences, "diagram", diagram.girders(), girder -> {
                Curve curve = diagram.response().along(girder, diagram.component());
                return WORDS.text(
                        "range",
                        diagram.component(),
                        girder,
                        curve.min().value(),
                        curve.max().value());
            });
        } else if (diagram != null) {
            sentences.add(WORDS.text("motion"));
        }
        return Text.join(" ", sentences);
    }

    private Text girder(Girder girder) {
        String nodes = girder.nodes().stream().map(Node::name).collect(Collectors.joining(", "));
        List<Text> parts = new ArrayList<>(
                List.of(WORDS.text(girder.hasTorsion() ? "girder" : "girder.torsionFree", girder.name(), nodes)));
        girder.releaseStart().stream()
                .sorted()
                .forEach(moment ->
                        parts.add(WORDS.text("release", moment, girder.from().name())));
        girder.releaseEnd().stream()
                .sorted()
                .forEach(moment ->
                        parts.add(WORDS.text("release", moment, girder.to().name())));
        Text label = content.memberLabels.get(girder.name());
        if (label != null) {
            parts.add(label);
        }
        return Text.join(", ", parts);
    }

    private Text bearing(Bearing bearing) {
        List<Text> held = new ArrayList<>();
        restraint(held, "uz", bearing.uz(), "kN/m");
        restraint(held, "rx", bearing.rx(), "kNm/rad");
        restraint(held, "ry", bearing.ry(), "kNm/rad");
        if (bearing.angle() != 0) {
            held.add(WORDS.text("turned", bearing.angle()));
        }
        return WORDS.text("holds", bearing.node(), Text.join(", ", held));
    }

    private void restraint(List<Text> held, String direction, double stiffness, String unit) {
        if (stiffness != Support.FREE) {
            held.add(
                    stiffness == Support.FIXED
                            ? Text.literal(direction)
                            : WORDS.text("spring", direction, amount(stiffness, unit)));
        }
    }

    private Text load(GrillageLoad load) {
        if (load instanceof GrillageLoad.AtNode at) {
            return WORDS.text("load.node", at.node(), forces(at.fz(), at.mx(), at.my()));
        }
        if (load instanceof GrillageLoad.Concentrated point) {
            return WORDS.text(
                    "load.point", point.member(), amount(point.at(), "m"), forces(point.fz(), point.mx(), point.my()));
        }
        if (load instanceof GrillageLoad.Line line) {
            return WORDS.text(
                    "load.line",
                    line.member(),
                    amount(line.atFrom(), "kN/m"),
                    amount(line.from(), "m"),
                    amount(line.atTo(), "kN/m"),
                    amount(line.to(), "m"));
        }
        if (load instanceof GrillageLoad.Temperature heat) {
            return WORDS.text("load.temperature", heat.member(), amount(heat.difference(), "K"));
        }
        GrillageLoad.SupportMovement by = (GrillageLoad.SupportMovement) load;
        return WORDS.text(
                "load.movement", by.node(), amount(by.uz(), "m"), amount(by.rx(), "rad"), amount(by.ry(), "rad"));
    }

    private Text forces(double fz, double mx, double my) {
        Text force = Text.math("F_z = #1", amount(fz, "kN"));
        return mx == 0 && my == 0
                ? force
                : Text.math("#1, M_x = #2, M_y = #3", force, amount(mx, "kNm"), amount(my, "kNm"));
    }

    private Text amount(double value, String unit) {
        return content.measures.amount(value, unit);
    }
}
