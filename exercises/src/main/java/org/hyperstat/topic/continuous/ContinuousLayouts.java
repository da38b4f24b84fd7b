package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.Girders.Ending.CLAMPED;
import static org.hyperstat.topic.continuous.Girders.Ending.ELASTIC;
import static org.hyperstat.topic.continuous.Girders.Ending.OVERHANG;
import static org.hyperstat.topic.continuous.Girders.Ending.SIMPLE;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.text.Figures;
import org.hyperstat.topic.continuous.Girders.Plan;
import org.hyperstat.topic.statics.Layout;

/** The draws of the family continuous-beam. */
final class ContinuousLayouts {
    private static final List<Plan> FIRST = List.of(
            new Plan(SIMPLE, 2, SIMPLE),
            new Plan(SIMPLE, 2, OVERHANG),
            new Plan(CLAMPED, 2, SIMPLE),
            new Plan(SIMPLE, 3, SIMPLE));
    private static final List<Plan> HOMEWORK = List.of(
            new Plan(SIMPLE, 3, SIMPLE),
            new Plan(SIMPLE, 3, OVERHANG),
            new Plan(CLAMPED, 2, OVERHANG),
            new Plan(CLAMPED, 3, SIMPLE),
            new Plan(SIMPLE, 4, SIMPLE));
    private static final List<Plan> HAUNCHED = List.of(
            new Plan(SIMPLE, 3, SIMPLE),
            new Plan(SIMPLE, 3, OVERHANG),
            new Plan(CLAMPED, 2, SIMPLE),
            new Plan(ELASTIC, 2, SIMPLE));
    private static final List<Plan> RESTRAINED =
            List.of(new Plan(ELASTIC, 2, OVERHANG), new Plan(ELASTIC, 3, SIMPLE), new Plan(ELASTIC, 2, CLAMPED));

    private ContinuousLayouts() {}

    static Problem draw(int level, Dice dice) {
        if (level < 3) {
            Plan plan = dice.pick(level == 1 ? FIRST : HOMEWORK);
            return loaded(Girders.lay(dice, plan, level == 2 || dice.chance(40)), level);
        }
        if (dice.chance(25)) {
            return equalSpans(dice);
        }
        return dice.chance(60)
                ? loaded(haunched(Girders.lay(dice, dice.pick(HAUNCHED), true)), level)
                : loaded(Girders.lay(dice, dice.pick(RESTRAINED), true), level);
    }

    /** Haunches go where both ends of a span carry a moment. */
    private static Layout haunched(Layout layout) {
        Dice dice = layout.dice();
        ContinuousBeam beam = new ContinuousBeam(layout.builder().build());
        Bay span = beam.spans().get(beam.unknowns().get(0));
        int exponent = dice.between(0, 2);
        double share = exponent == 0 ? dice.oneOf(0.15, 0.2) : dice.oneOf(0.2, 0.25, 0.3);
        Haunch haunch = new Haunch.PowerLaw(
                Figures.rounded(share * span.length(), 6).doubleValue(),
                exponent == 0 ? Section.RIGID : dice.oneOf(2.5, 4, 5, 10),
                exponent);
        layout.builder().change(span.name(), member -> member.withHaunches(haunch, haunch));
        return layout;
    }

    private static Problem loaded(Layout layout, int level) {
        Dice dice = layout.dice();
        ContinuousBeam beam = new ContinuousBeam(layout.builder().build());
        Bay asked = dice.pick(beam.spans());
        for (Bay bay : beam.bays()) {
            if (bay.isOverhang() && dice.chance(50)) {
                layout.nodeLoad(bay.tip(), 0, -1);
            } else if (bay.equals(asked) || bay.isOverhang() || !bay.member().isPrismatic() || dice.chance(40)) {
                layout.uniformLoad(bay.name());
            } else if (dice.chance(85)) {
                layout.pointLoad(bay.name());
            }
        }
        String reaction = beam.support(dice.between(1, beam.spans().size() - 1));
        return new ContinuousBeamProblem(layout.builder().build(), asked.name(), reaction, level > 1);
    }

    private static Problem equalSpans(Dice dice) {
        int count = dice.between(5, 7);
        Layout layout = Girders.equalSpans(dice, count);
        List<Member> spans = layout.builder().build().members();
        int asked = dice.between(1, count - 2);
        int other = dice.between(Math.max(0, asked - 2), Math.min(count - 1, asked + 2));
        IntStream.of(asked, other)
                .distinct()
                .sorted()
                .forEach(span -> layout.uniformLoad(spans.get(span).name()));
        return new EqualSpansProblem(layout.builder().build(), spans.get(asked).name());
    }
}
