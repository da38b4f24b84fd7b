package org.hyperstat.app.sheet;

import java.util.List;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.grader.Verdict;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What {@code sheet/sheet.html} shows. Hosts only pass it on.
 *
 * @param aid something to look up while working
 * @param rule the marking rule of most steps
 * @param unshown what was typed into fields that the present form lacks
 * @param varying the names of all fields that come and go with a choice of redundants, separated by spaces
 */
public record SheetView(
        String name,
        boolean editing,
        boolean enterSubmits,
        List<Text> statement,
        Drawing drawing,
        @Nullable Passages aid,
        @Nullable Text rule,
        boolean takesNumbers,
        List<PartView> parts,
        List<Unshown> unshown,
        boolean listsUnshown,
        String varying,
        @Nullable Score score) {

    /** The element of the first step that is marked as unreadable. */
    public @Nullable String firstUnreadable() {
        return parts.stream()
                .flatMap(part -> part.steps().stream())
                .filter(step ->
                        editing && step.feedback() != null && step.feedback().verdict() == Verdict.UNREADABLE)
                .map(StepView::elementId)
                .findFirst()
                .orElse(null);
    }

    /**
     * Steps under one heading.
     *
     * @param check the order of its check button, if it has one
     */
    public record PartView(
            String elementId,
            Text heading,
            @Nullable Text instruction,
            List<Drawing> drawings,
            List<StepView> steps,
            @Nullable String follows,
            @Nullable SheetAction check) {}

    /** A field that is not on the form, and its text. */
    public record Unshown(String name, String text) {}

    /** The points earned. The maximum is null while it would tell the degree. */
    public record Score(double earned, @Nullable Double max) {}
}
