package org.hyperstat.topic.influence;

import static org.hyperstat.topic.continuous.Girders.Ending.CLAMPED;
import static org.hyperstat.topic.continuous.Girders.Ending.CLAMPED_POST;
import static org.hyperstat.topic.continuous.Girders.Ending.OVERHANG;
import static org.hyperstat.topic.continuous.Girders.Ending.PINNED_POST;
import static org.hyperstat.topic.continuous.Girders.Ending.SIMPLE;

import java.util.List;
import java.util.stream.IntStream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Girders;
import org.hyperstat.topic.continuous.Girders.Plan;
import org.hyperstat.topic.statics.Layout;

/** The draws of the family influence-line. */
final class InfluenceLayouts {
    private static final List<List<Plan>> PLANS = List.of(
            List.of(new Plan(SIMPLE, 2, SIMPLE), new Plan(SIMPLE, 2, OVERHANG), new Plan(CLAMPED, 1, OVERHANG)),
            List.of(
                    new Plan(SIMPLE, 2, SIMPLE),
                    new Plan(SIMPLE, 2, OVERHANG),
                    new Plan(CLAMPED, 2, SIMPLE),
                    new Plan(CLAMPED, 2, OVERHANG)),
            List.of(
                    new Plan(SIMPLE, 3, SIMPLE),
                    new Plan(SIMPLE, 3, OVERHANG),
                    new Plan(CLAMPED, 3, SIMPLE),
                    new Plan(PINNED_POST, 2, SIMPLE),
                    new Plan(CLAMPED_POST, 2, OVERHANG),
                    new Plan(CLAMPED_POST, 2, PINNED_POST)));

    private InfluenceLayouts() {}

    static Problem draw(int level, Dice dice) {
        Layout layout = Girders.lay(dice, dice.pick(PLANS.get(level - 1)), level > 1 && dice.chance(70));
        ContinuousBeam beam = new ContinuousBeam(layout.builder().build());
        List<Bay> bays = dice.shuffled(beam.bays());
        Bay covered = level == 1 ? null : dice.pick(beam.spans());
        // Two forces at the first level, and later a line load with one or two; no force stands in the line load.
        for (Bay bay : beam.bays()) {
            if (bay.equals(covered)) {
                layout.uniformLoad(bay.name());
            } else if (bays.indexOf(bay) < 2) {
                force(layout, bay);
            }
        }
        return new InfluenceProblem(
                layout.builder().build(),
                level == 1 ? redundant(beam, dice) : quantity(beam, dice),
                dice.shuffled(List.of(Decoy.values())),
                dice.between(0, ShapeChoice.OPTIONS - 1));
    }

    private static void force(Layout layout, Bay bay) {
        if (bay.isOverhang()) {
            layout.nodeLoad(bay.tip(), 0, -1);
        } else {
            layout.pointLoad(bay.name());
        }
    }

    private static Quantity.Local redundant(ContinuousBeam beam, Dice dice) {
        return dice.chance(55) ? beam.moment(dice.pick(beam.unknowns())) : reaction(beam, dice);
    }

    private static Quantity.Local quantity(ContinuousBeam beam, Dice dice) {
        if (dice.chance(30)) {
            return redundant(beam, dice);
        }
        Bay span = dice.pick(beam.spans());
        Place place = Place.at(dice.stepped(1.5, span.length() - 1.5, 0.5));
        return Quantity.atSection(span.name(), dice.chance(55) ? Component.M : Component.V, place);
    }

    /** At a support of the girder itself, and so never at the head of a post. */
    private static Quantity.Local reaction(ContinuousBeam beam, Dice dice) {
        List<String> supports = IntStream.rangeClosed(0, beam.spans().size())
                .mapToObj(beam::support)
                .filter(node -> beam.structure().support(node).isPresent())
                .toList();
        return Quantity.atNode(dice.pick(supports), Component.FY);
    }
}
