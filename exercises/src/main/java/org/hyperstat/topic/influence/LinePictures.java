package org.hyperstat.topic.influence;

import java.util.List;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamLine;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.statics.Symbols;

/** Draws lines along a girder, over its system with the place of one quantity marked. */
record LinePictures(ContinuousBeam beam, Effect effect) {
    /** Marks a section inside a span, or the direction of a reaction. A support shows its own place. */
    SystemDrawing marked(SystemDrawing system) {
        if (!(effect.quantity() instanceof Quantity.AtSection section)) {
            return system.asked(effect.quantity(), Symbols.of(beam.structure(), effect.quantity()));
        }
        return isInsideSpan() ? system.section(section.member(), section.place(), Text.math("s")) : system;
    }

    boolean isInsideSpan() {
        return effect.position() > 0 && effect.position() < effect.home().length();
    }

    DiagramDrawing of(BeamLine line) {
        return DiagramDrawing.influenceLine(
                beam.structure(),
                beam.bays().stream().map(Bay::name).toList(),
                member -> curve(line, beam.bay(member.name())));
    }

    /** The shape and its signs, with the quantity released. */
    DiagramDrawing released(BeamLine line) {
        SystemDrawing bare = SystemDrawing.of(beam.structure()).bare();
        return of(line).withoutValues()
                .over(isInsideSpan() ? bare.released(List.of(Redundant.of(effect.quantity()))) : bare);
    }

    private static Curve curve(BeamLine line, Bay bay) {
        return Grid.straight(bay.length(), List.of(line.breakIn(bay))).curve(s -> line.at(bay, s));
    }
}
