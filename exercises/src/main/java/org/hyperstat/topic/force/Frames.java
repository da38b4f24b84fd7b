package org.hyperstat.topic.force;

import static org.hyperstat.structure.Support.fixed;
import static org.hyperstat.structure.Support.pin;
import static org.hyperstat.structure.Support.roller;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/** The layouts of {@code force-frame}. Members run clockwise around a frame, so that the dashed fibre lies inside. */
final class Frames {
    private static final List<List<Function<Frames, Layout>>> LAYOUTS = List.of(
            List.of(
                    f -> f.knee(pin("A"), pin("C")),
                    f -> f.knee(fixed("A"), roller("C")),
                    f -> f.hangingKnee(roller("A"), fixed("C")),
                    f -> f.tee(roller("A"), roller("C"), pin("D")),
                    f -> f.kneeWithArm(pin("A"), pin("C"))),
            List.of(
                    f -> f.portal(pin("A"), pin("D")),
                    f -> f.portal(fixed("A"), roller("D")),
                    f -> f.knee(fixed("A"), pin("C")),
                    f -> f.hangingKnee(fixed("A"), pin("C")),
                    f -> f.tee(roller("A"), roller("C"), fixed("D")),
                    f -> f.tee(pin("A"), roller("C"), pin("D")),
                    f -> f.kneeWithArm(pin("A"), fixed("C"))),
            List.of(
                    f -> f.swayingPortal(fixed("A"), fixed("D")),
                    f -> f.swayingPortal(fixed("A"), pin("D")),
                    Frames::hingedPortal,
                    f -> f.strutted(fixed("A"), fixed("C")),
                    f -> f.strutted(fixed("A"), pin("C")),
                    Frames::inclinedLeg,
                    Frames::gable,
                    Frames::twoBays,
                    Frames::closed));

    private final Layout layout;
    private final Dice dice;
    private final double span;
    private final double height;
    private final double girder;

    /** A frame with drawn dimensions; each layout method lays it out with its loads. */
    Frames(Layout layout, boolean stiffnessVaries) {
        this.layout = layout;
        this.dice = layout.dice();
        this.span = dice.between(4, 8);
        this.height = dice.stepped(3, 5, 0.5);
        this.girder = stiffnessVaries ? dice.oneOf(1.5, 2, 2, 3, 4) : dice.oneOf(1, 1, 2);
    }

    static ForceProblem draw(int level, Dice dice) {
        Frames frame = new Frames(new Layout(dice, Reference.ofBending(Asking.EI)), level > 1);
        Layout layout = dice.pick(LAYOUTS.get(level - 1)).apply(frame);
        return level == 1
                ? Asking.problem(layout, Component.M)
                : Asking.problem(layout, Component.M, Component.V, Component.N);
    }

    /** A post and a girder, without loads. */
    Layout bareKnee(Support foot, Support end) {
        return layout.nodes(0, 0, 0, height, span, height)
                .beams("AB", 1)
                .beams("BC", girder)
                .supports(foot, end);
    }

    /** Two posts and a girder, without loads. The right post may be shorter. */
    Layout barePortal(Support left, Support right) {
        return barePortal(left, right, dice.oneOf(0, 0, 1));
    }

    Layout barePortal(Support left, Support right, double rightFoot) {
        return layout.nodes(0, 0, 0, height, span, height, span, rightFoot)
                .beams("AB", 1)
                .beams("BC", girder)
                .beams("CD", 1)
                .supports(left, right);
    }

    private Layout knee(Support foot, Support end) {
        bareKnee(foot, end).girderLoad("BC");
        return dice.chance(50) ? wind("AB", 1) : layout;
    }

    private Layout hangingKnee(Support end, Support foot) {
        layout.nodes(0, height, span, height, span, 0)
                .beams("AB", girder)
                .beams("BC", 1)
                .supports(end, foot)
                .girderLoad("AB");
        return dice.chance(50) ? wind("BC", -1) : layout;
    }

    private Layout kneeWithArm(Support foot, Support end) {
        bareKnee(foot, end)
                .nodes(-dice.stepped(1.5, 2.5, 0.5), height)
                .beams("DB", girder)
                .girderLoad("BC");
        layout.builder().load(new Load.AtNode("D", 0, -dice.stepped(5, 30, 5), 0));
        return layout;
    }

    private Layout tee(Support left, Support right, Support foot) {
        layout.nodes(0, height, span, height, span + dice.between(3, 6), height, span, 0)
                .beams("AB BC", girder)
                .beams("DB", 1)
                .supports(left, right, foot)
                .girderLoad("AB");
        if (dice.chance(50)) {
            layout.girderLoad("BC");
        }
        // Without a side load the post of a frame on rollers would carry no moment.
        return left.ux() == Support.FREE ? layout.nodeLoad("A", 1, 0) : layout;
    }

    private Layout portal(Support left, Support right) {
        barePortal(left, right).girderLoad("BC");
        return right.ux() == Support.FREE || dice.chance(40) ? wind("AB", 1) : layout;
    }

    private Layout swayingPortal(Support left, Support right) {
        barePortal(left, right).girderLoad("BC");
        return dice.chance(60) ? layout.nodeLoad("B", 1, 0) : wind("AB", 1);
    }

    private Layout hingedPortal() {
        return swayingPortal(fixed("A"), fixed("D")).hinge("C");
    }

    private Layout strutted(Support foot, Support end) {
        double unit = dice.oneOf(1, 1, 1.5);
        return layout.nodes(0, 0, 3 * unit, 4 * unit, 3 * unit + span, 4 * unit)
                .beams("AB", 1)
                .beams("BC", girder)
                .supports(foot, end)
                .girderLoad("BC");
    }

    private Layout inclinedLeg() {
        return layout.nodes(0, 0, 3, 4, 3 + span, 4, 3 + span, 0)
                .beams("AB", 1)
                .beams("BC", girder)
                .beams("CD", 1)
                .supports(pin("A"), dice.chance(50) ? pin("D") : fixed("D"))
                .girderLoad("BC")
                .nodeLoad("B", 1, 0);
    }

    private Layout gable() {
        double unit = dice.oneOf(1, 1.5);
        layout.nodes(0, 0, 0, height, 4 * unit, height + 3 * unit, 8 * unit, height, 8 * unit, 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("DE", 1)
                .supports(dice.chance(50) ? pin("A") : fixed("A"), pin("E"))
                .nodeLoad("B", 1, 0);
        double q = -dice.between(4, 16);
        for (String rafter : dice.chance(50) ? List.of("BC") : List.of("BC", "CD")) {
            layout.builder().load(new Load.Line(rafter, Load.Direction.Y, 0, 5 * unit, q, q, true));
        }
        return layout;
    }

    private Layout twoBays() {
        double width = span + dice.between(4, 6);
        return layout.nodes(0, 0, 0, height, span, height, width, height, span, 0)
                .beams("AB", 1)
                .beams("BC CD", girder)
                .beams("CE", 1)
                .supports(pin("A"), pin("E"), roller("D"))
                .girderLoad("BC")
                .girderLoad("CD")
                .nodeLoad("B", 1, 0);
    }

    private Layout closed() {
        return layout.nodes(0, 0, 0, height, span, height, span, 0)
                .beams("AB", 1)
                .beams("BC", girder)
                .beams("CD", 1)
                .beams("DA", girder)
                .supports(pin("A"), roller("D"))
                .girderLoad("BC")
                .nodeLoad("B", 1, 0);
    }

    private Layout wind(String post, int direction) {
        Member member = layout.builder().member(post);
        layout.builder()
                .load(
                        dice.chance(60)
                                ? Load.Line.uniform(member, Load.Direction.X, direction * dice.between(2, 12))
                                : new Load.Concentrated(
                                        post, layout.inside(post), direction * dice.stepped(10, 40, 5), 0, 0));
        return layout;
    }
}
