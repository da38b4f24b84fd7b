package org.hyperstat.exercise;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The steps that an {@link Outline} has taken from a form. Their fields never exceed {@link Outline#BOXES}. */
final class Selection {
    private final List<Part> form;
    private final Set<String> taken = new HashSet<>();
    private int boxesLeft = Outline.BOXES;

    Selection(List<Part> form) {
        this.form = form;
    }

    boolean has(Step step) {
        return taken.contains(step.id());
    }

    /** Takes steps of a kind, in the order of the form, until it has that many of them. */
    void take(int count, Predicate<Step> kind) {
        long held = Part.stepsOf(form).stream().filter(kind).filter(this::has).count();
        for (Part part : form) {
            for (Step step : part.steps()) {
                if (held < count && kind.test(step) && !has(step) && fits(step, part)) {
                    taken.add(step.id());
                    boxesLeft -= step.fields().size();
                    held++;
                }
            }
        }
    }

    void takeAllOrNone(Predicate<Step> kind) {
        int boxes = Part.stepsOf(form).stream()
                .filter(step -> kind.test(step) && !has(step))
                .mapToInt(step -> step.fields().size())
                .sum();
        if (boxes <= boxesLeft) {
            take(Outline.BOXES, kind);
        }
    }

    /** The final results come last, so this goes backward from the very last step. */
    void takeFromLastPart(int count) {
        List<Step> last = form.isEmpty() ? List.of() : form.get(form.size() - 1).steps();
        for (int i = last.size() - 1; i >= Math.max(0, last.size() - count); i--) {
            take(1, last.get(i)::equals);
        }
    }

    /** The later parts first. */
    void takeOneOfEachPart() {
        for (int i = form.size() - 1; i >= 0; i--) {
            take(1, form.get(i).steps()::contains);
        }
    }

    /** A step that depends on a choice of redundants means nothing without that choice. */
    private boolean fits(Step step, Part part) {
        return step.fields().size() <= boxesLeft && (part.follows() == null || taken.contains(part.follows()));
    }
}
