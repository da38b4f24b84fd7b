package org.hyperstat.topic.symmetry;

import java.util.List;
import java.util.function.Function;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Problem;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/**
 * The layouts of revision b of {@code symmetry-split}: a frame A–B–C–D–E with its crown C on the axis. Feet and side
 * spans vary the degrees, and each frame carries three pairs of unequal loads, so that few answers are shared.
 */
final class SplitLayouts {
    private static final List<Function<String, Support>> FEET = List.of(Support::pin, Support::fixed);
    private static final List<Function<String, Support>> SIDE_SUPPORTS =
            List.of(Support::roller, Support::pin, Support::fixed);

    private final Dice dice;
    private final Layout layout;
    private final double half;
    private final double height;

    private SplitLayouts(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, Reference.ofBending(10_000));
        this.half = dice.stepped(4, 6, 1);
        this.height = dice.stepped(3.5, 5, 0.5);
    }

    /** Level 2 brings gables, hinges on the axis and couples; level 3 a post or a load on the axis. */
    static Problem draw(int level, Dice dice) {
        SplitLayouts layouts = new SplitLayouts(dice);
        boolean post = level == 3 && dice.chance(60);
        layouts.frame(level > 1 && !post && dice.chance(35) ? 0.75 : 0);
        if (post) {
            layouts.post();
        } else if (level > 1 && dice.chance(40)) {
            layouts.layout.hinge("C");
        }
        if (dice.chance(75)) {
            layouts.sideSpans();
        }
        layouts.loads(level > 1);
        if (level == 3 && !post) {
            layouts.layout.with(new Load.AtNode("C", 0, -dice.stepped(20, 90, 2), 0));
        }
        return new LoadSplitProblem(layouts.layout.builder().build(), layouts.layout.reference());
    }

    private void frame(double slope) {
        Function<String, Support> foot = dice.pick(FEET);
        layout.nodes(0, 0, 0, height, half, height + slope * half, 2 * half, height, 2 * half, 0)
                .beams("AB", 1)
                .beams("BC CD", dice.oneOf(1, 1.5, 2, 3))
                .beams("DE", 1)
                .supports(foot.apply("A"), foot.apply("E"));
    }

    private void post() {
        layout.nodes(half, 0)
                .beams("FC", dice.oneOf(1, 1.5, 2.5, 3, 4, 5))
                .supports(dice.pick(FEET).apply("F"));
    }

    private void sideSpans() {
        double span = dice.stepped(3, 4, 0.5);
        Function<String, Support> end = dice.pick(SIDE_SUPPORTS);
        layout.builder().node("L", -span, height).node("R", 2 * half + span, height);
        layout.beams("LB DR", 1).supports(end.apply("L"), end.apply("R"));
    }

    /** All sizes are even, so that their halves are whole. */
    private void loads(boolean couples) {
        List<Double> snow = unequal(4, 40);
        lineLoad("BC", Load.Direction.Y, -snow.get(0));
        lineLoad("CD", Load.Direction.Y, -snow.get(1));
        List<Double> wind = unequal(2, 24);
        int sense = dice.sign();
        lineLoad("AB", Load.Direction.X, sense * wind.get(0));
        lineLoad("DE", Load.Direction.X, sense * wind.get(1));
        List<Double> atCorners = unequal(10, 90);
        cornerLoad("B", couples, atCorners.get(0));
        cornerLoad("D", couples, atCorners.get(1));
    }

    private List<Double> unequal(double least, double most) {
        double first = dice.stepped(least, most, 2);
        double second = dice.stepped(least, most - 2, 2);
        return List.of(first, second < first ? second : second + 2);
    }

    private void lineLoad(String name, Load.Direction direction, double size) {
        Member member = layout.builder().member(name);
        boolean projected = direction == Load.Direction.Y && member.direction().y() != 0;
        layout.with(new Load.Line(name, direction, 0, member.length(), size, size, projected));
    }

    private void cornerLoad(String node, boolean couple, double size) {
        layout.with(couple ? new Load.AtNode(node, 0, 0, dice.sign() * size) : new Load.AtNode(node, 0, -size, 0));
    }
}
