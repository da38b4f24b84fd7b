package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which steps of a method matter most: those that a lecturer would ask in an exam. It is a list of wishes, which are
 * granted in order while there are boxes left. A step that no wish names is not asked.
 *
 * <p>Steps are named by patterns for their ids. The wishes are granted on the form as it is before any choice of
 * redundants, so they cannot tell the degree, and every later form has its boxes among those that paper shows.
 */
public final class Outline {
    /** The most boxes of an exercise at the depth {@code brief}. */
    public static final int BOXES = 12;

    /** Asks for nothing yet. */
    public static final Outline EMPTY = new Outline(List.of(), step -> false, step -> false);

    /**
     * For a method that names no steps: its choices of redundants, its last part, one step of every other part, and then
     * the rest in order. So an exercise that fits stays whole. A part that finds no room still shows what it defines.
     */
    public static final Outline DEFAULT = EMPTY.then(
                    BOXES, step -> step.asRedundants().isPresent())
            .then(selection -> selection.takeFromLastPart(BOXES / 2))
            .then(Selection::takeOneOfEachPart)
            .then(".*")
            .withDrawingsOf(".*")
            .withInstructionOf(".*");

    private final List<Wish> wishes;
    private final Predicate<Step> drawingsNeeded;
    private final Predicate<Step> instructionNeeded;

    private interface Wish {
        void grantIn(Selection selection);
    }

    private Outline(List<Wish> wishes, Predicate<Step> drawingsNeeded, Predicate<Step> instructionNeeded) {
        this.wishes = wishes;
        this.drawingsNeeded = drawingsNeeded;
        this.instructionNeeded = instructionNeeded;
    }

    /** An outline that begins with these steps. */
    public static Outline of(String... ids) {
        return EMPTY.then(ids);
    }

    /** Adds the steps of each pattern in turn, as many as fit. */
    public Outline then(String... ids) {
        Outline longer = this;
        for (String pattern : ids) {
            longer = longer.then(BOXES, pattern);
        }
        return longer;
    }

    /** Adds further steps of this pattern until that many of them are asked. */
    public Outline then(int count, String ids) {
        return then(count, named(ids));
    }

    /** Adds further steps of this kind until that many of them are asked. */
    public Outline then(int count, Predicate<Step> kind) {
        return then(selection -> selection.take(count, kind));
    }

    /** Adds steps that make sense only together: all of them, or none if they do not fit. */
    public Outline thenAllOrNone(String ids) {
        Predicate<Step> kind = named(ids);
        return then(selection -> selection.takeAllOrNone(kind));
    }

    /** Adds the wishes of another outline, and what it keeps of omitted parts. */
    public Outline then(Outline next) {
        return new Outline(
                Stream.concat(wishes.stream(), next.wishes.stream()).toList(),
                drawingsNeeded.or(next.drawingsNeeded),
                instructionNeeded.or(next.instructionNeeded));
    }

    /** If the part of these steps is omitted, the next part shows its drawings. */
    public Outline withDrawingsOf(String ids) {
        return new Outline(wishes, drawingsNeeded.or(named(ids)), instructionNeeded);
    }

    /** If the part of these steps is omitted, the next part begins with its instruction. */
    public Outline withInstructionOf(String ids) {
        return new Outline(wishes, drawingsNeeded, instructionNeeded.or(named(ids)));
    }

    Selection selectFrom(List<Part> form) {
        Selection selection = new Selection(form);
        wishes.forEach(wish -> wish.grantIn(selection));
        return selection;
    }

    boolean needsDrawingsOf(Part omitted) {
        return omitted.steps().stream().anyMatch(drawingsNeeded);
    }

    boolean needsInstructionOf(Part omitted) {
        return omitted.steps().stream().anyMatch(instructionNeeded);
    }

    private Outline then(Wish wish) {
        List<Wish> longer = new ArrayList<>(wishes);
        longer.add(wish);
        return new Outline(List.copyOf(longer), drawingsNeeded, instructionNeeded);
    }

    private static Predicate<Step> named(String ids) {
        Pattern pattern = Pattern.compile(ids);
        return step -> pattern.matcher(step.id()).matches();
    }
}
