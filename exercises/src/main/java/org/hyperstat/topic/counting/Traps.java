package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.Sketch.Hold.FALLING_ROLLER;
import static org.hyperstat.topic.counting.Sketch.Hold.FIXED;
import static org.hyperstat.topic.counting.Sketch.Hold.PIN;
import static org.hyperstat.topic.counting.Sketch.Hold.RISING_ROLLER;
import static org.hyperstat.topic.counting.Sketch.Hold.ROLLER;
import static org.hyperstat.topic.counting.Sketch.Hold.WALL_ROLLER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;

/**
 * Structures that count at least zero and still move. Each has a stable twin that differs in one detail, so that the
 * look of a layout does not tell the verdict.
 */
final class Traps {
    /** A layout, and why it moves when it is faulty. */
    record Trap(Reason reason, Function<Traps, Sketch> layout) {}

    static final List<Trap> ALL = List.of(
            new Trap(Reason.PARALLEL, Traps::frameOnRollers),
            new Trap(Reason.PARALLEL, Traps::beamOnParallelBars),
            new Trap(Reason.PARALLEL, Traps::trussOnRollers),
            new Trap(Reason.CONCURRENT, Traps::rollerInLineWithPin),
            new Trap(Reason.CONCURRENT, Traps::inclinedRoller),
            new Trap(Reason.CONCURRENT, Traps::beamOnConvergingBars),
            new Trap(Reason.CONCURRENT, Traps::threeRollers),
            new Trap(Reason.HINGES_IN_LINE, Traps::steppedThreeHingedFrame),
            new Trap(Reason.HINGES_IN_LINE, Traps::threeHingesInGirder),
            new Trap(Reason.HINGES_IN_LINE, Traps::threeHingesInBeam),
            new Trap(Reason.HINGES_IN_LINE, Traps::threeHingedTruss),
            new Trap(Reason.UNBRACED, Traps::openPanel),
            new Trap(Reason.UNBRACED, Traps::openStoreyOfTower),
            new Trap(Reason.UNBRACED, Traps::hingedStorey));

    private final Dice dice;
    private final boolean faulty;
    private final double l;
    private final double b;
    private final double h;

    Traps(Dice dice, boolean faulty) {
        this.dice = dice;
        this.faulty = faulty;
        l = dice.stepped(4, 8, 0.5);
        b = dice.stepped(3, 6, 0.5);
        h = dice.stepped(3, 5, 0.5);
    }

    private Sketch frameOnRollers() {
        Sketch frame =
                new Sketch().beams(0, 0, 0, h, l, h, l, 0).support(0, 0, ROLLER).support(l, 0, ROLLER);
        if (dice.chance(40)) {
            frame.beams(-b, h, 0, h).support(-b, h, ROLLER);
        }
        return frame.beams(l, h, l + b, h).support(l + b, h, faulty ? ROLLER : WALL_ROLLER);
    }

    private Sketch beamOnParallelBars() {
        double lean = dice.oneOf(0, 1.5, 2);
        double last = faulty ? lean : lean - 2;
        return onBars(l, b + 1, List.of(lean, lean, last));
    }

    /** In the twin one of the outer bars is upright. */
    private Sketch beamOnConvergingBars() {
        double part = dice.oneOf(0.4, 0.5) * dice.sign();
        double first = Math.rint(2 * part * l) / 2;
        return onBars(l, l, List.of(first, 0.0, faulty ? -first : 0));
    }

    /** A beam on three bars, whose feet lie so far to the right of their heads. */
    private Sketch onBars(double left, double right, List<Double> leans) {
        Sketch beam = new Sketch().beams(0, h, left, h, left + right, h);
        List<Double> heads = List.of(0.0, left, left + right);
        for (int i = 0; i < heads.size(); i++) {
            double foot = heads.get(i) + leans.get(i);
            beam.bars(heads.get(i), h, foot, 0).support(foot, 0, PIN);
        }
        return beam;
    }

    private Sketch trussOnRollers() {
        Trusses trusses = new Trusses(dice);
        return trusses.simplySupported(dice.shuffled(List.of(1, 1, dice.between(1, 2))))
                .support(0, 0, faulty ? ROLLER : WALL_ROLLER)
                .support(trusses.post(dice.between(1, 2)), 0, ROLLER);
    }

    private Sketch rollerInLineWithPin() {
        double foot = faulty ? 0 : dice.oneOf(1, 1.5);
        Sketch frame = new Sketch().beams(0, 0, 0, h, l, h, l, foot);
        if (dice.chance(40)) {
            frame.beams(0, h, 0, h + 2.5, l, h + 2.5, l, h);
        }
        return frame.support(0, 0, PIN).support(l, foot, WALL_ROLLER);
    }

    private Sketch inclinedRoller() {
        double reach = faulty || dice.chance(40) ? h : h + dice.oneOf(1.5, 2, 3);
        return new Sketch()
                .beams(0, 0, 0, h, reach, h)
                .beams(-dice.stepped(1.5, 3, 0.5), h, 0, h)
                .support(0, 0, PIN)
                .support(reach, h, faulty || reach > h ? RISING_ROLLER : FALLING_ROLLER);
    }

    /** Two of the reactions share their line, so all three meet. */
    private Sketch threeRollers() {
        double right = faulty ? h : h - 1.5;
        Sketch frame =
                new Sketch().beams(0, h, b, h, b, 0).support(0, h, WALL_ROLLER).support(b, 0, ROLLER);
        return frame.beams(b, h, b, h + 2, b + l, h + 2, b + l, right).support(b + l, right, WALL_ROLLER);
    }

    private Sketch steppedThreeHingedFrame() {
        double top = faulty ? 2 * h : 2 * h - dice.oneOf(1, 1.5);
        return new Sketch()
                .beams(0, 0, 0, h, b, h, 2 * b, h, 2 * b, top)
                .hinges(b, h)
                .support(0, 0, PIN)
                .support(2 * b, top, PIN);
    }

    private Sketch threeHingesInGirder() {
        double ridge = faulty ? h : h + dice.oneOf(1, 1.5, 2);
        double end = 2 * b + 3;
        return new Sketch()
                .beams(0, 0, 0, h, 1.5, h, 1.5 + b, ridge, end - 1.5, h, end, h, end, 0)
                .hinges(1.5, h, 1.5 + b, ridge, end - 1.5, h)
                .support(0, 0, FIXED)
                .support(end, 0, FIXED);
    }

    /** In the twin the roller stands between the hinges. */
    private Sketch threeHingesInBeam() {
        double third = 4.5 + b;
        double roller = faulty ? third + 2 : 4.5 + Math.rint(b) / 2;
        double end = third + l;
        double[] nodes = DoubleStream.of(0, 2, 4.5, third, roller, end)
                .sorted()
                .flatMap(x -> DoubleStream.of(x, 0))
                .toArray();
        return new Sketch()
                .beams(nodes)
                .hinges(2, 0, 4.5, 0, third, 0)
                .support(0, 0, FIXED)
                .support(roller, 0, ROLLER)
                .support(end, 0, faulty && dice.chance(50) ? PIN : FIXED);
    }

    private Sketch threeHingedTruss() {
        return new Trusses(dice).threeHinged(!faulty, 25);
    }

    /** In the twin a third support does the work of the missing diagonal. */
    private Sketch openPanel() {
        int panels = dice.between(3, 4);
        int open = dice.between(1, panels - 2);
        List<Integer> diagonals = new ArrayList<>(Collections.nCopies(panels, 1));
        diagonals.set(open, 0);
        diagonals.set(dice.chance(50) ? 0 : panels - 1, faulty || dice.chance(50) ? 2 : 1);
        Trusses trusses = new Trusses(dice);
        Sketch truss = trusses.simplySupported(diagonals);
        return faulty ? truss : truss.support(trusses.post(open + dice.between(0, 1)), 0, ROLLER);
    }

    private Sketch openStoreyOfTower() {
        return new Trusses(dice).tower(dice.shuffled(List.of(2, faulty ? 0 : 1, 1)));
    }

    /** In the twin one corner of the upper storey is rigid. */
    private Sketch hingedStorey() {
        double top = h + 3;
        Sketch frame = new Sketch()
                .beams(0, 0, 0, h, l, h, l, 0)
                .beams(0, h, 0, top, l, top, l, h)
                .release(Sketch.point(0, h), Sketch.point(0, top), Component.M)
                .release(Sketch.point(l, h), Sketch.point(l, top), Component.M)
                .hinges(0, top)
                .support(0, 0, dice.chance(50) ? FIXED : PIN)
                .support(l, 0, PIN);
        return faulty ? frame.hinges(l, top) : frame;
    }
}
