package org.hyperstat.topic.force;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code force-imposed}: those of the other families, under temperature, settlement, misfit and springs. */
final class Imposed {
    /** Steel and concrete. */
    private static final List<Double> ALPHAS = List.of(1.2e-5, 1e-5);

    private static final List<List<Function<Imposed, ForceProblem>>> LAYOUTS = List.of(
            List.of(
                    i -> i.beam("FR").settles("B").done(),
                    i -> i.beam("RF").warmedOnOneSide("AB").done(),
                    i -> i.beam("PRR").settles("B").done(),
                    i -> i.beam("PRR").warmedOnOneSide("AB", "BC").done(),
                    i -> i.beam("FR").onSpring("B").loaded("AB").done(),
                    i -> i.truss(truss -> truss.fan(false)).misfits("BD").done()),
            List.of(
                    i -> i.beam("FRR").settles("B").done(),
                            i -> i.beam("PRRR").warmedOnOneSide("AB", "BC").done(),
                    i -> i.beam("FR").elasticallyClamped("A").loaded("AB").done(),
                            i -> i.beam("PRR").onSpring("B").loaded("AB", "BC").done(),
                    i -> i.portal(pin("A"), pin("D")).warmed("BC").done(),
                            i -> i.knee(fixed("A"), pin("C")).settles("A").done(),
                    i -> i.truss(Trusses::panel).warmed("CD").misfits("BC").done(),
                            i -> i.truss(truss -> truss.warren(false))
                                    .warmed("AB", "BC")
                                    .done()),
            List.of(
                    i -> i.beam("FRR")
                            .onSpring("B")
                            .settles("C")
                            .loaded("AB", "BC")
                            .done(),
                    i -> i.beam("PRRR")
                            .settles("B")
                            .warmedOnOneSide("BC")
                            .loaded("AB")
                            .done(),
                    i -> i.portal(pin("A"), pin("D"))
                            .warmed("BC")
                            .warmedOnOneSide("AB")
                            .spreads("D")
                            .loaded("BC")
                            .done(),
                    i -> i.knee(fixed("A"), pin("C"))
                            .warmed("BC")
                            .settles("C")
                            .loaded("BC")
                            .done(),
                    i -> i.knee(fixed("A"), roller("C"))
                            .elasticallyClamped("A")
                            .warmedOnOneSide("BC")
                            .loaded("BC")
                            .done(),
                    i -> i.truss(truss -> truss.twoPanels(false, true))
                            .settles("B")
                            .misfits("DB")
                            .pulled("E")
                            .done()));

    private final Dice dice;
    private final double alpha;
    private Draft draft;
    private boolean bends = true;

    private Imposed(Dice dice) {
        this.dice = dice;
        this.alpha = dice.pick(ALPHAS);
        this.draft = new Draft(dice, Reference.ofBending(dice.stepped(20_000, 90_000, 5_000)));
    }

    static ForceProblem draw(int level, Dice dice) {
        return dice.pick(LAYOUTS.get(level - 1)).apply(new Imposed(dice));
    }

    private ForceProblem done() {
        return bends ? draft.problem(Component.M) : draft.problem();
    }

    private Imposed beam(String layout) {
        Beams.lay(layout, draft, layout.length() > 3);
        return this;
    }

    private Imposed knee(Support foot, Support end) {
        new Frames(draft, true).bareKnee(foot, end);
        return this;
    }

    private Imposed portal(Support left, Support right) {
        new Frames(draft, true).barePortal(left, right);
        return this;
    }

    private Imposed truss(Consumer<Trusses> layout) {
        double ea = dice.stepped(60_000, 240_000, 20_000);
        draft = new Draft(dice, Reference.ofTruss(ea));
        bends = false;
        layout.accept(new Trusses(draft, ea));
        return this;
    }

    private Imposed loaded(String... members) {
        Stream.of(members).forEach(draft::girderLoad);
        return this;
    }

    private Imposed pulled(String node) {
        draft.nodeLoad(node, 1, 0);
        return this;
    }

    private Imposed settles(String node) {
        return with(new Load.SupportMovement(node, 0, -dice.stepped(0.004, bends ? 0.025 : 0.008, 0.001), 0));
    }

    private Imposed spreads(String node) {
        return with(new Load.SupportMovement(node, dice.stepped(0.005, 0.02, 0.001), 0, 0));
    }

    private Imposed misfits(String bar) {
        return with(new Load.Misfit(bar, dice.sign() * dice.stepped(0.001, 0.005, 0.0005)));
    }

    private Imposed warmed(String... members) {
        double change = (dice.chance(70) ? 1 : -1) * dice.stepped(20, 50, 5);
        Stream.of(members).forEach(member -> with(new Load.Temperature(member, alpha, change, 0, 0)));
        return this;
    }

    private Imposed warmedOnOneSide(String... members) {
        double difference = dice.sign() * dice.stepped(10, 40, 5);
        double depth = dice.oneOf(0.3, 0.4, 0.5, 0.6);
        Stream.of(members).forEach(member -> with(new Load.Temperature(member, alpha, 0, difference, depth)));
        return this;
    }

    private Imposed onSpring(String node) {
        draft.supports(new Support(node, Support.FREE, dice.stepped(1_000, 8_000, 500), Support.FREE, 0));
        return this;
    }

    private Imposed elasticallyClamped(String node) {
        draft.supports(new Support(node, Support.FIXED, Support.FIXED, dice.stepped(10_000, 60_000, 5_000), 0));
        return this;
    }

    private Imposed with(Load load) {
        draft.builder.load(load);
        return this;
    }
}
