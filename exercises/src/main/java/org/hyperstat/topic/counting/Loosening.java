package org.hyperstat.topic.counting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.counting.Sketch.Hold;
import org.hyperstat.topic.counting.Sketch.Line;
import org.hyperstat.topic.statics.Disc;

/** Takes constraints out of a stable sketch at random: this is where supports and hinges get their variety. */
final class Loosening {
    /** A shorter beam has no room for a joint between its ends. */
    private static final double SHORTEST_SPLIT = 4;

    private static final int MOST_TRIES = 24;

    /** The ways to loosen. */
    enum Way {
        SUPPORT,
        SLIDING_CLAMP,
        HINGE_IN_SPAN,
        HINGE_AT_CORNER,
        HINGED_END,
        HINGE_OF_SEVERAL,
        SLIDING_JOINT,
        BAR
    }

    private final Dice dice;
    private Sketch sketch;
    private int count;

    Loosening(Sketch stable, Dice dice) {
        this.dice = dice;
        this.sketch = stable;
        this.count = Stability.of(stable.build()).count();
    }

    /** Loosens so many times, as far as the sketch stays stable. */
    Loosening times(int times, Way... ways) {
        int done = 0;
        for (int tries = 0; done < times && count > 0 && tries < 3 * times; tries++) {
            done += attempt(ways, (structure, after) -> after.mechanisms() == 0) ? 1 : 0;
        }
        return this;
    }

    /** Loosens until the count is that low. Only the step from 0 to −1 may leave a mechanism. */
    Loosening downTo(int target, Way... ways) {
        for (int tries = 0; count > target && tries < MOST_TRIES; tries++) {
            attempt(
                    ways,
                    (structure, after) -> after.count() >= target && after.mechanisms() == Math.max(0, -after.count()));
        }
        return this;
    }

    /**
     * Loosens once more, so that the sketch moves although its count is not negative. It stays stable if no change does
     * that as in the textbooks: as a whole on parallel or meeting reactions, or at three hinges in a line.
     */
    Loosening intoTrap(Way... ways) {
        int before = count;
        for (int tries = 0; before > 0 && count == before && tries < MOST_TRIES; tries++) {
            attempt(
                    ways,
                    (structure, after) ->
                            after.count() >= 0 && after.mechanisms() == 1 && isTextbookTrap(Analysis.of(structure)));
        }
        return this;
    }

    private static boolean isTextbookTrap(Analysis movable) {
        return Disc.of(movable.structure(), movable.motions().get(0)).size() == 1
                || Reason.of(movable).equals(Optional.of(Reason.HINGES_IN_LINE));
    }

    Structure build() {
        return sketch.eitherWay(dice).build();
    }

    private boolean attempt(Way[] ways, BiPredicate<Structure, Stability> acceptable) {
        Sketch trial = sketch.copy();
        for (Way way : dice.shuffled(List.of(ways))) {
            List<Runnable> changes = changes(trial, way);
            if (!changes.isEmpty()) {
                dice.pick(changes).run();
                Structure structure = trial.build();
                Stability after = Stability.of(structure);
                if (!acceptable.test(structure, after)) {
                    return false;
                }
                sketch = trial;
                count = after.count();
                return true;
            }
        }
        return false;
    }

    private List<Runnable> changes(Sketch trial, Way way) {
        return switch (way) {
            case SUPPORT -> each(supports(trial, Hold.FIXED, Hold.PIN), at -> trial.support(at, weaker(trial, at)));
            case SLIDING_CLAMP ->
                each(
                        supports(trial, Hold.FIXED),
                        at -> trial.support(at, trial.linesAt(at).get(0).isLevel() ? Hold.WALL_SLIDE : Hold.SLIDE));
            case HINGE_IN_SPAN ->
                each(spans(trial), line -> {
                    Point at = inside(line);
                    trial.split(line, at).hinges(at.x(), at.y());
                });
            case HINGE_AT_CORNER -> each(rigidJoints(trial, beams -> beams == 2), at -> trial.hinges(at.x(), at.y()));
            case HINGE_OF_SEVERAL -> each(rigidJoints(trial, beams -> beams > 2), at -> trial.hinges(at.x(), at.y()));
            case HINGED_END ->
                each(
                        rigidJoints(trial, beams -> beams > 2),
                        at -> trial.release(at, dice.pick(beamsAt(trial, at)).beyond(at), Component.M));
            case SLIDING_JOINT ->
                each(spans(trial).filter(Line::isLevel), line -> {
                    Point at = inside(line);
                    trial.split(line, at).release(at, line.to(), dice.chance(60) ? Component.V : Component.N);
                });
            case BAR -> each(trial.lines().stream().filter(line -> isInnerDiagonal(trial, line)), trial::without);
        };
    }

    private Hold weaker(Sketch trial, Point at) {
        return trial.supports().get(at) == Hold.FIXED && dice.chance(70) ? Hold.PIN : Hold.ROLLER;
    }

    private Point inside(Line line) {
        Point run = line.to().minus(line.from());
        double part = line.isLevel() ? Math.round(dice.oneOf(0.6, 1, 1.4) * line.length()) / 2.0 / line.length() : 0.5;
        Point at = line.from().plus(run.times(part));
        return Sketch.point(at.x(), at.y());
    }

    private static Stream<Point> supports(Sketch trial, Hold... kinds) {
        return trial.supports().entrySet().stream()
                .filter(support -> List.of(kinds).contains(support.getValue()))
                .map(Map.Entry::getKey);
    }

    /** Girders and rafters; hinges in the middle of a column are seldom built. */
    private static Stream<Line> spans(Sketch trial) {
        return trial.lines().stream()
                .filter(line -> !line.bar()
                        && Math.abs(line.to().x() - line.from().x()) >= SHORTEST_SPLIT
                        && !(trial.isJointed(line.from()) && trial.isJointed(line.to())));
    }

    private static Stream<Point> rigidJoints(Sketch trial, IntPredicate beams) {
        return trial.points().stream()
                .filter(at -> !trial.isJointed(at)
                        && !trial.supports().containsKey(at)
                        && beams.test(beamsAt(trial, at).size()));
    }

    private static List<Line> beamsAt(Sketch trial, Point at) {
        return trial.linesAt(at).stream().filter(line -> !line.bar()).toList();
    }

    private static boolean isInnerDiagonal(Sketch trial, Line line) {
        return line.bar()
                && !line.isLevel()
                && line.from().x() != line.to().x()
                && Stream.of(line.from(), line.to())
                        .allMatch(end -> trial.linesAt(end).size() > 2);
    }

    private static <T> List<Runnable> each(Stream<T> places, Consumer<T> change) {
        return places.<Runnable>map(place -> () -> change.accept(place)).toList();
    }
}
