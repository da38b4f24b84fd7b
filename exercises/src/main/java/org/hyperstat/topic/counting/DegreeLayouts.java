package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Loosening.Way.HINGED_END;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_AT_CORNER;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_IN_SPAN;
import static org.hyperstat.topic.counting.Loosening.Way.HINGE_OF_SEVERAL;
import static org.hyperstat.topic.counting.Loosening.Way.SLIDING_CLAMP;
import static org.hyperstat.topic.counting.Loosening.Way.SLIDING_JOINT;
import static org.hyperstat.topic.counting.Loosening.Way.SUPPORT;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;

/** The layouts of {@code degree-count}. */
final class DegreeLayouts {
    private final Dice dice;
    private final Outlines outlines;

    private DegreeLayouts(Dice dice) {
        this.dice = dice;
        this.outlines = new Outlines(dice);
    }

    static Problem draw(int level, Dice dice) {
        DegreeLayouts layouts = new DegreeLayouts(dice);
        return new DegreeProblem(
                switch (level) {
                    case 1 -> layouts.first();
                    case 2 -> layouts.second();
                    default -> layouts.third();
                });
    }

    /** A structure of level 3: with rings, sliding joints or ties, or in space. */
    static StructuralModel advanced(Dice dice) {
        return new DegreeLayouts(dice).third();
    }

    private Structure first() {
        if (dice.chance(20)) {
            return new Trusses(dice).any(dice.between(2, 4), 35).eitherWay(dice).build();
        }
        Sketch outline = dice.chance(65)
                ? outlines.beam(dice.chance(15) ? 2 : dice.between(3, 4))
                : oneOf(List.of(Outlines::halfFrame, Outlines::portal, Outlines::gable));
        return supported(outline, 3)
                .times(dice.chance(15) ? 0 : dice.between(1, 2), HINGE_IN_SPAN, HINGE_AT_CORNER)
                .build();
    }

    private Structure second() {
        if (dice.chance(20)) {
            return new Trusses(dice).any(dice.between(4, 5), 40).eitherWay(dice).build();
        }
        Sketch outline = oneOf(List.of(
                o -> o.beam(4),
                o -> o.propped(dice.between(1, 2)),
                Outlines::annexed,
                Outlines::twoBays,
                Outlines::stepped,
                Outlines::leaning,
                Outlines::strutted,
                Outlines::floors));
        return supported(outline, 3)
                .times(dice.between(1, 3), HINGE_IN_SPAN, HINGE_AT_CORNER, HINGED_END)
                .build();
    }

    private StructuralModel third() {
        return switch (dice.between(1, 22)) {
            case 1, 2 -> new SpaceLayouts(dice).grillage();
            case 3, 4 -> new SpaceLayouts(dice).frame();
            case 5 -> new SpaceLayouts(dice).trestle();
            case 6 -> new SpaceLayouts(dice).tower();
            case 7 -> new Trusses(dice).threeHinged(true, 50).build();
            case 8, 9, 10 ->
                supported(oneOf(List.of(Outlines::tiedGable, Outlines::trussed, Outlines::hung)), 2)
                        .times(dice.between(1, 2), HINGE_IN_SPAN, HINGE_AT_CORNER)
                        .build();
            case 11, 12, 13, 14, 15, 16 ->
                jointed(oneOf(List.of(Outlines::twoStoreys, Outlines::setBack, o -> o.box(dice.between(1, 2)))));
            default -> jointed(oneOf(List.of(Outlines::twoBays, Outlines::stepped, o -> o.propped(2))));
        };
    }

    private Structure jointed(Sketch outline) {
        return new Loosening(outline, dice)
                .times(dice.chance(75) ? 1 : 0, HINGE_OF_SEVERAL)
                .times(dice.between(1, 2), SLIDING_JOINT, SLIDING_CLAMP, HINGE_IN_SPAN)
                .times(dice.between(1, 2), SUPPORT, HINGE_AT_CORNER)
                .build();
    }

    private Loosening supported(Sketch outline, int mostChanges) {
        return new Loosening(outline, dice).times(dice.between(0, mostChanges), SUPPORT);
    }

    private Sketch oneOf(List<Function<Outlines, Sketch>> layouts) {
        return dice.pick(layouts).apply(outlines);
    }
}
