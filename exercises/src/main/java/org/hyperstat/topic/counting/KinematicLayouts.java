package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Loosening.Way.HINGED_END;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_AT_CORNER;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_IN_SPAN;
import static org.hyperstat.topic.counting.Loosening.Way.SUPPORT;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;

/** The layouts of {@code kinematic-degree}. */
final class KinematicLayouts {
    private static final List<Function<Outlines, Sketch>> BRACED =
            List.of(o -> o.propped(1), o -> o.propped(2), Outlines::annexed, Outlines::floors);
    private static final List<Function<Outlines, Sketch>> SWAYING = List.of(
            Outlines::portal,
            Outlines::twoBays,
            Outlines::stepped,
            Outlines::gable,
            Outlines::leaning,
            Outlines::strutted,
            Outlines::stairs,
            Outlines::twoStoreys,
            Outlines::setBack);

    private KinematicLayouts() {}

    static Problem draw(int level, Dice dice) {
        Outlines outlines = new Outlines(dice);
        if (level == 3) {
            return new KinematicProblem(new Loosening(pinned(dice.pick(SWAYING).apply(outlines), dice), dice)
                    .times(dice.chance(40) ? 1 : 0, SUPPORT)
                    .times(dice.between(1, 2), HINGE_AT_CORNER, HINGED_END, HINGE_IN_SPAN)
                    .build());
        }
        if (level == 1 && dice.chance(15)) {
            return new KinematicProblem(new Trusses(dice)
                    .any(dice.between(3, 4), 35)
                    .eitherWay(dice)
                    .build());
        }
        if (dice.chance(level == 1 ? 65 : 30)) {
            return new KinematicProblem(new Loosening(outlines.beam(dice.chance(10) ? 2 : dice.between(3, 4)), dice)
                    .times(dice.between(1, 3), SUPPORT)
                    .times(level - 1, HINGE_IN_SPAN)
                    .build());
        }
        Sketch frame = level == 2
                ? dice.pick(BRACED).apply(outlines)
                : dice.chance(15)
                        ? outlines.halfFrame()
                        : dice.pick(BRACED.subList(0, 3)).apply(outlines);
        return new KinematicProblem(new Loosening(pinned(frame, dice), dice)
                .times(level == 1 ? 0 : dice.between(1, 2), HINGE_AT_CORNER, HINGED_END, HINGE_IN_SPAN)
                .build());
    }

    /** Some clamps become pins. None becomes a roller, which would let a braced frame sway. */
    private static Sketch pinned(Sketch frame, Dice dice) {
        frame.supports().forEach((at, hold) -> {
            if (hold == Sketch.Hold.FIXED && dice.chance(45)) {
                frame.support(at, Sketch.Hold.PIN);
            }
        });
        return frame;
    }
}
