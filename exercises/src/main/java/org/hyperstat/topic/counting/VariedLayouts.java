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
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.counting.Loosening.Way;

/**
 * The layouts of revision b of the counting families. Sizes, supports and hinges are spread widely at every level, so
 * that no count and no verdict is worth guessing.
 */
final class VariedLayouts {
    /** By level: beams and small frames; longer frames and inclined members; also frames with rings. */
    private static final List<List<Function<Outlines, Sketch>>> OUTLINES = List.of(
            List.of(
                    o -> o.beam(2),
                    o -> o.beam(3),
                    o -> o.beam(4),
                    o -> o.beam(5),
                    Outlines::halfFrame,
                    Outlines::portal,
                    Outlines::gable,
                    o -> o.propped(1),
                    o -> o.propped(2),
                    Outlines::annexed,
                    Outlines::twoBays),
            List.of(
                    o -> o.beam(5),
                    o -> o.propped(2),
                    o -> o.propped(3),
                    o -> o.row(2, 0),
                    o -> o.row(3, 0),
                    Outlines::annexed,
                    Outlines::stepped,
                    Outlines::leaning,
                    Outlines::strutted,
                    Outlines::floors),
            List.of(
                    o -> o.row(1, 1),
                    o -> o.row(2, 1),
                    o -> o.row(2, 2),
                    o -> o.row(2, 0),
                    o -> o.row(3, 0),
                    o -> o.propped(3),
                    Outlines::stepped,
                    Outlines::leaning));

    private final int level;
    private final Dice dice;

    private VariedLayouts(int level, Dice dice) {
        this.level = level;
        this.dice = dice;
    }

    static Problem degree(int level, Dice dice) {
        return new DegreeByNodesProblem(
                level == 3 ? DegreeLayouts.advanced(dice) : new VariedLayouts(level, dice).stable(level + 2));
    }

    static Problem kinematic(int level, Dice dice) {
        return new KinematicProblem(new VariedLayouts(level, dice).stable(level + 1));
    }

    static Problem stability(int level, Dice dice) {
        return new StabilityByNodesProblem(new VariedLayouts(level, dice).stableOrNot());
    }

    private Structure stable(int mostHinges) {
        if (level < 3 && dice.chance(12)) {
            return truss().eitherWay(dice).build();
        }
        return outline()
                .times(dice.between(0, mostHinges), hinges())
                .times(dice.between(0, 2), SUPPORT)
                .build();
    }

    private Structure stableOrNot() {
        if (level == 3 && dice.chance(35)) {
            return dice.pick(Traps.ALL)
                    .layout()
                    .apply(new Traps(dice, dice.chance(60)))
                    .eitherWay(dice)
                    .build();
        }
        int count = (int) dice.oneOf(-2, -1, -1, 0, 0, 0, 0, 1, 2, 3);
        if (level < 3 && dice.chance(25)) {
            return new Loosening(truss(), dice).downTo(count, BAR, BAR, SUPPORT).build();
        }
        boolean trap = count >= 0 && dice.chance(50);
        int target = trap ? count + 1 : count;
        // Beginning with one way of loosening spreads the numbers of reactions and of hinges.
        Loosening loosened = outline()
                .downTo(target + dice.between(0, 3), dice.chance(50) ? hinges() : new Way[] {SUPPORT})
                .downTo(target, SUPPORT, HINGE_IN_SPAN, HINGE_AT_CORNER);
        return (trap ? loosened.intoTrap(SUPPORT, HINGE_IN_SPAN, HINGE_AT_CORNER) : loosened).build();
    }

    private Loosening outline() {
        return new Loosening(dice.pick(OUTLINES.get(level - 1)).apply(new Outlines(dice)), dice);
    }

    private Sketch truss() {
        return new Trusses(dice).any(dice.between(level + 1, level + 3), 40);
    }

    private Way[] hinges() {
        return level == 1
                ? new Way[] {HINGE_IN_SPAN, HINGE_AT_CORNER}
                : new Way[] {HINGE_IN_SPAN, HINGE_AT_CORNER, HINGED_END};
    }
}
