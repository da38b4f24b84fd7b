package org.hyperstat.topic.storey;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Layout;
import org.hyperstat.topic.statics.Reference;

/**
 * The frames of the family. Level 1 needs one group of unknowns, and level 2 both groups or two swaying storeys;
 * level 3 joins these, and adds harmonic frames and Vierendeel girders. No group has more than two joint rotations.
 */
final class StoreyLayouts {
    private static final List<List<UnaryOperator<StoreyLayouts>>> LEVELS = List.of(
            List.of(
                    l -> l.frame(2, 1).wind(),
                    l -> l.frame(2, 2).mirroredLoads(),
                    l -> l.frame(3, 1).wind(),
                    l -> l.frame(3, 2).mirroredLoads(),
                    l -> l.frame(4, 1).mirroredLoads()),
            List.of(
                    l -> l.frame(2, 1).girderLoad().wind(),
                    l -> l.frame(2, 1).girderLoad().windOnPost(),
                    l -> l.frame(3, 1).girderLoad().wind(),
                    l -> l.frame(3, 1).windOnPost(),
                    l -> l.frame(4, 1).girderLoad().wind(),
                    l -> l.frame(2, 2).wind()),
            List.of(
                    l -> l.frame(2, 2).girderLoad().wind(),
                    l -> l.frame(4, 1).girderLoad().windOnPost(),
                    l -> l.harmonic(l.dice.between(4, 5), 1).wind(),
                    l -> l.harmonic(l.dice.between(3, 4), 2).wind(),
                    l -> l.vierendeel(l.dice.between(3, 4)),
                    l -> l.vierendeel(l.dice.between(4, 5))));

    private final Dice dice;
    private final Layout layout;
    private StoreyProblem.Build build = StoreyProblem.Build.SYMMETRIC;
    private int posts;
    private int storeys;

    private StoreyLayouts(Dice dice) {
        this.dice = dice;
        this.layout = new Layout(dice, Reference.ofBending(dice.stepped(60_000, 150_000, 10_000)));
    }

    static StoreyProblem draw(int level, Dice dice) {
        StoreyLayouts drawn = dice.pick(LEVELS.get(level - 1)).apply(new StoreyLayouts(dice));
        return new StoreyProblem(drawn.layout.builder().build(), drawn.layout.reference(), drawn.build);
    }

    private StoreyLayouts frame(int postCount, int storeyCount) {
        double outer = dice.oneOf(5, 6, 8);
        grid(postCount, storeyCount, outer, dice.oneOf(4, 5, 6));
        for (int floor = 1; floor <= storeys; floor++) {
            double post = floor == storeys ? 1 : dice.oneOf(1, 1.5, 2);
            posts(floor, post, dice.oneOf(1, 1.5, 2));
            girders(floor, dice.oneOf(2, 3, 4), dice.oneOf(1, 2, 3));
        }
        boolean clamped = dice.chance(60);
        return feet(clamped, dice.chance(75) == clamped);
    }

    private StoreyLayouts harmonic(int postCount, int storeyCount) {
        build = StoreyProblem.Build.HARMONIC;
        double bay = dice.oneOf(4, 5, 6);
        grid(postCount, storeyCount, bay, bay);
        for (int floor = 1; floor <= storeys; floor++) {
            double post = floor == storeys ? 1 : dice.oneOf(1, 1.5, 2);
            double girder = dice.oneOf(1, 1.5, 2, 3);
            posts(floor, post, 2 * post);
            girders(floor, girder, girder);
        }
        boolean clamped = dice.chance(60);
        return feet(clamped, clamped);
    }

    private StoreyLayouts vierendeel(int postCount) {
        build = StoreyProblem.Build.VIERENDEEL;
        grid(postCount, 1, dice.oneOf(3, 4, 5), dice.oneOf(3, 4, 5));
        double outer = dice.oneOf(1, 1.5, 2, 3);
        double inner = dice.oneOf(1, 1.5, 2);
        girders(0, outer, inner);
        posts(1, dice.oneOf(1, 2), 1);
        girders(1, outer, inner);
        layout.supports(Support.pin(node(0, 0)), Support.roller(node(posts - 1, 0)));
        for (int post = 1; post <= posts - 1 - post; post++) {
            double force = dice.stepped(20, 100, 5);
            IntStream.of(post, posts - 1 - post)
                    .distinct()
                    .forEach(loaded -> layout.with(new Load.AtNode(node(loaded, 1), 0, -force, 0)));
        }
        return this;
    }

    /** The nodes, floor by floor from the left. */
    private void grid(int postCount, int storeyCount, double outerBay, double innerBay) {
        posts = postCount;
        storeys = storeyCount;
        double y = 0;
        for (int floor = 0; floor <= storeys; floor++) {
            double x = 0;
            for (int post = 0; post < posts; post++) {
                layout.nodes(x, y);
                x += post == 0 || post == posts - 2 ? outerBay : innerBay;
            }
            y += floor == 0 && build != StoreyProblem.Build.VIERENDEEL ? dice.oneOf(3, 4, 5) : dice.oneOf(3, 4);
        }
    }

    private void posts(int floor, double outer, double inner) {
        for (int post = 0; post < posts; post++) {
            layout.beams(node(post, floor - 1) + node(post, floor), isOuter(post) ? outer : inner);
        }
    }

    private void girders(int floor, double outer, double inner) {
        for (int bay = 0; bay < posts - 1; bay++) {
            layout.beams(girder(bay, floor), isOuter(bay) || isOuter(bay + 1) ? outer : inner);
        }
    }

    private StoreyLayouts feet(boolean outerClamped, boolean innerClamped) {
        for (int post = 0; post < posts; post++) {
            boolean clamped = isOuter(post) ? outerClamped : innerClamped;
            layout.supports(clamped ? Support.fixed(node(post, 0)) : Support.pin(node(post, 0)));
        }
        return this;
    }

    /** A force at every floor, from the left or from the right. */
    private StoreyLayouts wind() {
        boolean fromLeft = dice.chance(70);
        for (int floor = 1; floor <= storeys; floor++) {
            layout.nodeLoad(node(fromLeft ? 0 : posts - 1, floor), fromLeft ? 1 : -1, 0);
        }
        return this;
    }

    private StoreyLayouts windOnPost() {
        Member post = layout.builder().member(node(0, 0) + node(0, 1));
        layout.with(Load.Line.uniform(post, Load.Direction.X, dice.between(4, 16)));
        return this;
    }

    /** On one girder of the top floor. */
    private StoreyLayouts girderLoad() {
        layout.girderLoad(girder(dice.between(0, posts - 2), storeys));
        return this;
    }

    /** On the outer girders and perhaps the middle one. Only the top floor has room for the arrow of a point load. */
    private StoreyLayouts mirroredLoads() {
        for (int floor = 1; floor <= storeys; floor++) {
            for (int bay = 0; bay <= posts - 2 - bay; bay++) {
                if (bay == 0 || dice.chance(50)) {
                    mirroredLoad(
                            girder(bay, floor), girder(posts - 2 - bay, floor), floor == storeys && dice.chance(45));
                }
            }
        }
        return this;
    }

    private void mirroredLoad(String left, String right, boolean concentrated) {
        if (concentrated) {
            double length = layout.builder().member(left).length();
            double at = left.equals(right) ? length / 2 : layout.inside(left);
            double force = -dice.stepped(20, 90, 5);
            Stream.of(
                            new Load.Concentrated(left, at, 0, force, 0),
                            new Load.Concentrated(right, length - at, 0, force, 0))
                    .distinct()
                    .forEach(layout::with);
        } else {
            int intensity = -dice.between(6, 30);
            Stream.of(left, right).distinct().forEach(girder -> layout.builder().lineLoad(girder, intensity));
        }
    }

    private boolean isOuter(int post) {
        return post == 0 || post == posts - 1;
    }

    private String girder(int bay, int floor) {
        return node(bay, floor) + node(bay + 1, floor);
    }

    private String node(int post, int floor) {
        return Character.toString('A' + floor * posts + post);
    }
}
