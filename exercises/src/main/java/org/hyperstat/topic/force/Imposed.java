package org.hyperstat.topic.force;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code force-imposed}: those of the other families, under temperature, settlement, misfit and springs. */
record Imposed(Dice dice) {
    private static final List<List<Function<Imposed, Layout>>> LAYOUTS = List.of(
            List.of(
                    i -> i.beam("FR").settling("B"),
                    i -> i.beam("RF").warmedOnOneSide("AB"),
                    i -> i.beam("PRR").settling("B"),
                    i -> i.beam("PRR").warmedOnOneSide("AB BC"),
                    i -> i.beam("FR").onSpring("B").girderLoad("AB"),
                    i -> i.truss().fan(false).misfitting("BD")),
            List.of(
                    i -> i.beam("FRR").settling("B"), i -> i.beam("PRRR").warmedOnOneSide("AB BC"),
                    i -> i.beam("FR").elasticallyClamped("A").girderLoad("AB"),
                            i -> i.beam("PRR").onSpring("B").girderLoad("AB BC"),
                    i -> i.frame().barePortal(pin("A"), pin("D")).warmed("BC"),
                            i -> i.frame().bareKnee(fixed("A"), pin("C")).settling("A"),
                    i -> i.truss().panel().warmed("CD").misfitting("BC"),
                            i -> i.truss().warren(true).warmed("DE")),
            List.of(
                    i -> i.beam("FRR").onSpring("B").settling("C").girderLoad("AB BC"),
                    i -> i.beam("PRRR").settling("B").warmedOnOneSide("BC").girderLoad("AB"),
                    i -> i.frame()
                            .barePortal(pin("A"), pin("D"))
                            .warmed("BC")
                            .warmedOnOneSide("AB")
                            .spreading("D")
                            .girderLoad("BC"),
                    i -> i.frame()
                            .bareKnee(fixed("A"), pin("C"))
                            .warmed("BC")
                            .settling("C")
                            .girderLoad("BC"),
                    i -> i.frame()
                            .bareKnee(fixed("A"), roller("C"))
                            .elasticallyClamped("A")
                            .warmedOnOneSide("BC")
                            .girderLoad("BC"),
                    i -> i.truss()
                            .twoPanels(false, true)
                            .settling("B")
                            .misfitting("DB")
                            .nodeLoad("E", 1, 0)));

    static ForceProblem draw(int level, Dice dice) {
        Layout layout = dice.pick(LAYOUTS.get(level - 1)).apply(new Imposed(dice));
        return layout.reference().axial() ? Asking.problem(layout) : Asking.problem(layout, Component.M);
    }

    private Layout beam(String pattern) {
        return Beams.lay(pattern, bending(), pattern.length() > 3);
    }

    private Frames frame() {
        return new Frames(bending(), true);
    }

    private Trusses truss() {
        double ea = dice.stepped(60_000, 240_000, 20_000);
        return new Trusses(new Layout(dice, Reference.ofTruss(ea)), ea);
    }

    private Layout bending() {
        return new Layout(dice, Reference.ofBending(dice.stepped(15_000, 70_000, 5_000)));
    }
}
