package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Loosening.Way.BAR;
import static org.hyperstat.topic.counting.Loosening.Way.HINGED_END;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_AT_CORNER;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_IN_SPAN;
import static org.hyperstat.topic.counting.Loosening.Way.SUPPORT;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;

/** The layouts of {@code stability}. Below level 3 the count decides, and each verdict comes as often as the others. */
final class StabilityLayouts {
    private static final List<Function<Outlines, Sketch>> SIMPLE = List.of(
            o -> o.beam(2), o -> o.beam(2), o -> o.beam(3), Outlines::halfFrame, Outlines::portal, Outlines::gable);
    private static final List<Function<Outlines, Sketch>> COMPOUND = List.of(
            o -> o.propped(1),
            Outlines::annexed,
            Outlines::twoBays,
            Outlines::stepped,
            Outlines::leaning,
            Outlines::strutted,
            Outlines::stairs);

    private StabilityLayouts() {}

    static Problem draw(int level, Dice dice) {
        if (level == 3) {
            Sketch trap = dice.pick(Traps.ALL).layout().apply(new Traps(dice, dice.chance(60)));
            return new StabilityProblem(trap.eitherWay(dice).build());
        }
        int count = (int) dice.oneOf(-1, -1, 0, 0, 1, 2);
        if (level == 2 && dice.chance(35)) {
            Sketch truss = new Trusses(dice).any(dice.between(3, 4), count > 0 ? 45 : 10);
            return new StabilityProblem(
                    new Loosening(truss, dice).downTo(count, BAR, BAR, SUPPORT).build());
        }
        Sketch outline = dice.pick(level == 1 ? SIMPLE : COMPOUND).apply(new Outlines(dice));
        return new StabilityProblem(new Loosening(outline, dice)
                .downTo(
                        count,
                        SUPPORT,
                        SUPPORT,
                        HINGE_IN_SPAN,
                        HINGE_AT_CORNER,
                        level == 1 ? HINGE_IN_SPAN : HINGED_END)
                .build());
    }
}
