package org.hyperstat.topic.influence;

import static org.hyperstat.quantity.Quantity.Bound.MAX;
import static org.hyperstat.quantity.Quantity.Bound.MIN;
import static org.hyperstat.topic.continuous.Girders.Ending.CLAMPED;
import static org.hyperstat.topic.continuous.Girders.Ending.OVERHANG;
import static org.hyperstat.topic.continuous.Girders.Ending.SIMPLE;

import java.util.List;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Girders;
import org.hyperstat.topic.continuous.Girders.Plan;

/** The draws of the family envelope. All extremes of one draw lie in one span, so that two support moments serve them. */
final class EnvelopeLayouts {
    private static final List<List<Plan>> PLANS = List.of(
            List.of(new Plan(SIMPLE, 2, SIMPLE), new Plan(SIMPLE, 2, OVERHANG), new Plan(CLAMPED, 2, SIMPLE)),
            List.of(
                    new Plan(SIMPLE, 3, SIMPLE),
                    new Plan(SIMPLE, 3, OVERHANG),
                    new Plan(CLAMPED, 2, OVERHANG),
                    new Plan(CLAMPED, 3, SIMPLE),
                    new Plan(SIMPLE, 4, SIMPLE)),
            List.of(new Plan(SIMPLE, 3, SIMPLE), new Plan(SIMPLE, 2, OVERHANG), new Plan(CLAMPED, 2, SIMPLE)));

    /** An exam hall needs many draws with the same steps, so this percentage asks for the middle of three spans. */
    private static final int FOR_A_HALL = 40;

    private final Dice dice;
    private final ContinuousBeam beam;
    private final Bay span;
    private final int support;
    private final boolean forAHall;

    private EnvelopeLayouts(Dice dice, ContinuousBeam beam, boolean forAHall) {
        this.dice = dice;
        this.beam = beam;
        this.forAHall = forAHall;
        support = dice.pick(beam.unknowns());
        span = beam.spans().get(forAHall ? 1 : dice.pick(beam.beside(support)));
    }

    static Problem draw(int level, Dice dice) {
        boolean forAHall = level == 3 && dice.chance(FOR_A_HALL);
        Plan plan = forAHall ? new Plan(SIMPLE, 3, SIMPLE) : dice.pick(PLANS.get(level - 1));
        StructureBuilder builder =
                Girders.lay(dice, plan, level > 1 && dice.chance(40)).builder();
        EnvelopeLayouts layouts = new EnvelopeLayouts(dice, new ContinuousBeam(builder.build()), forAHall);
        List<String> members = layouts.beam.bays().stream().map(Bay::name).toList();
        int dead = dice.between(5, 20);
        members.forEach(member -> builder.lineLoad(member, -dead));
        builder.live(new LiveLoad(members, -dice.between(6, 24), level == 3 ? layouts.axles() : List.of()));
        return layouts.problem(builder.build(), level);
    }

    /** Their spacing is less than half of any span. */
    private List<LiveLoad.Axle> axles() {
        double first = dice.stepped(40, 120, 10);
        double second = dice.chance(35) ? first : dice.stepped(40, 120, 10);
        return List.of(new LiveLoad.Axle(0, -first), new LiveLoad.Axle(dice.oneOf(1.2, 1.5, 1.8), -second));
    }

    private Problem problem(Structure structure, int level) {
        Quantity hogging = new Quantity.Envelope(MIN, beam.moment(support));
        if (level == 1) {
            return new EnvelopeProblem(structure, List.of(hogging), List.of(span.name()));
        }
        if (level == 3) {
            // Beside an overhang the second axle could do more on that than in the span, so the shear is taken here.
            Quantity underAxles =
                    forAHall || dice.chance(45) ? new Quantity.Envelope(MAX, midspan()) : shear(support == span.span());
            return new EnvelopeProblem(structure, List.of(hogging, underAxles), List.of());
        }
        Quantity moment = dice.chance(80) ? hogging : new Quantity.Envelope(MAX, beam.moment(support));
        Quantity force = beam.unknowns().size() > 2 || dice.chance(70)
                ? shear(dice.chance(50))
                : new Quantity.Envelope(MAX, Quantity.atNode(beam.support(support), Component.FY));
        return dice.chance(75)
                ? new EnvelopeProblem(structure, List.of(moment, force), List.of(span.name()))
                : new EnvelopeProblem(
                        structure, List.of(moment, force, new Quantity.Envelope(MIN, midspan())), List.of());
    }

    private Quantity.Local midspan() {
        return Quantity.atSection(span.name(), Component.M, Place.at(span.length() / 2));
    }

    /** The greatest in size, at one end of the span. */
    private Quantity shear(boolean atStart) {
        return new Quantity.Envelope(
                atStart ? MAX : MIN, Quantity.atSection(span.name(), Component.V, atStart ? Place.START : Place.END));
    }
}
