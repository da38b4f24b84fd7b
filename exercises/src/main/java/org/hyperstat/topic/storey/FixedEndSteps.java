package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;

/** Asks for the fixed-end moments. One that mirrors an earlier one is not asked again. */
final class FixedEndSteps {
    private static final Wording WORDS = StoreyTopic.WORDS;

    private final Framework frame;
    private final Map<MemberEnd, NumberStep> steps = new LinkedHashMap<>();
    private final Map<MemberEnd, LinearForm> forms = new HashMap<>();

    FixedEndSteps(Framework frame) {
        this.frame = frame;
        frame.structure().members().stream()
                .flatMap(member -> MemberEnd.of(member).stream())
                .filter(end -> frame.fixedEnd(end) != 0)
                .forEach(this::add);
    }

    /** A fixed-end moment in terms of these steps' fields. */
    LinearForm form(MemberEnd end) {
        return forms.getOrDefault(end, LinearForm.ZERO);
    }

    List<NumberStep> steps() {
        return List.copyOf(steps.values());
    }

    Part part() {
        return Part.of(WORDS.text("fixed.heading"), WORDS.text("fixed.instruction"), steps());
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("fixed.solution"))));
        steps.forEach((end, step) -> {
            List<String> terms = frame.loadsOn(end.member()).stream()
                    .map(load -> working(end, load))
                    .toList();
            blocks.add(new Block.Equation(Text.math("#1 = " + String.join(" ", terms), step.symbol())));
            blocks.add(new Block.Result(step.id()));
        });
        return new Passage(WORDS.text("fixed.heading"), blocks);
    }

    private void add(MemberEnd end) {
        MemberEnd image = frame.image(end);
        double moment = frame.fixedEnd(end);
        if (steps.containsKey(image) && Value.of(moment + frame.fixedEnd(image)).key() == 0) {
            forms.put(end, form(image).times(-1));
            return;
        }
        String id = "M0_" + end.name();
        forms.put(end, LinearForm.of(id));
        steps.put(
                end,
                NumberStep.number(
                                id,
                                WORDS.text(
                                        "fixed.label",
                                        end.member().name(),
                                        end.node().name()),
                                Text.math(end.symbol() + "^0"),
                                Unit.KNM,
                                Value.of(moment).withSlips(() -> slips(end, moment)))
                        .worth(0.5)
                        .being(end.bendingMoment(), end.sign(), frame.held(end.member())));
    }

    private List<Slip> slips(MemberEnd end, double moment) {
        Slip clockwise = Slip.of(Slip.SIGN, "fixed-end moments", WORDS.text("slip.clockwise"), -moment);
        if (frame.isHinged(end.far())) {
            return List.of(clockwise, StoreyTopic.slip(GroupSteps.AS_CLAMPED, Rule.constant(frame.clamped(end))));
        }
        double simple = frame.loadsOn(end.member()).stream()
                .mapToDouble(CrossLoad::simpleBeam)
                .sum();
        return List.of(
                clockwise,
                StoreyTopic.slip("simple-beam-moment", Rule.constant(-end.sign() * simple)),
                StoreyTopic.slip("member-ends-swapped", Rule.constant(-frame.clamped(end.far()))));
    }

    private String working(MemberEnd end, CrossLoad load) {
        double length = end.member().length();
        String sign = load.clamped(end.end()) < 0 ? "−" : "+";
        if (load.uniform()) {
            return sign + "\\frac{" + Figures.of(Math.abs(load.resultant()) / length) + " · " + Figures.of(length)
                    + "^2}{" + (frame.isHinged(end.far()) ? 8 : 12) + "}";
        }
        double far = load.carriedBy(end.end()) * length;
        return sign + "\\frac{" + Figures.of(Math.abs(load.resultant())) + " · " + Figures.of(length - far) + " · "
                + Figures.of(far) + "^2}{" + Figures.of(length) + "^2}";
    }
}
