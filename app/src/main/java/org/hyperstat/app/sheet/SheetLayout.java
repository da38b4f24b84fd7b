package org.hyperstat.app.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Verdict;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** Lays a {@link Sheet} out: which parts it has, and what each step may say. */
final class SheetLayout {
    private final Sheet sheet;
    private final List<Part> parts;
    private final Rules.@Nullable InForce commonRule;

    SheetLayout(Sheet sheet) {
        this.sheet = sheet;
        this.parts = sheet.parts();
        this.commonRule = steps()
                .filter(step -> step.kind().isMeasured())
                .collect(Collectors.groupingBy(sheet.rules::inForce, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> steps().findFirst().map(sheet.rules::inForce))
                .orElse(null);
    }

    SheetView view() {
        Map<String, Integer> counts = new HashMap<>();
        List<SheetView.PartView> views = new ArrayList<>();
        for (Part part : parts) {
            // Counted by what they follow, so that the script finds a part again when others have come or gone.
            String group = Objects.requireNonNullElse(part.follows(), "");
            views.add(part(part, sheet.name + "-part-" + group + counts.merge(group, 1, Integer::sum)));
        }
        List<SheetView.Unshown> unshown = unshown();
        return new SheetView(
                sheet.name,
                sheet.mode == SheetMode.EDITING,
                sheet.enterSubmits,
                sheet.exercise.statement(),
                sheet.exercise.drawing(),
                sheet.hasIntegrationTable ? Passages.INTEGRATION_TABLE : null,
                commonRule == null ? null : commonRule.description(),
                steps().anyMatch(step -> step.kind().isMeasured()),
                views,
                unshown,
                sheet.mode == SheetMode.BESIDE_KEY,
                varying(unshown),
                score(views));
    }

    StepView step(Step step, @Nullable String follows) {
        boolean settled = isSettled(follows);
        boolean locked = sheet.locked.test(step);
        Mark mark = settled ? sheet.marks.of(step) : null;
        Text note = sheet.notes.apply(step);
        Rules.InForce rule = sheet.rules.inForce(step);
        return new StepView(
                step.id(),
                sheet.name + "-step-" + step.id(),
                step.kind(),
                step.label(),
                sheet.mode,
                StepInput.of(step, sheet, follows, mark),
                points(step, mark, follows),
                feedback(step, mark, settled ? null : follows),
                note == Text.EMPTY ? null : note,
                step.kind().isMeasured() && !rule.equals(commonRule) ? rule.description() : null,
                locked,
                step.id().equals(sheet.focus),
                offers(Sheet.Checks.STEP) && !locked ? SheetAction.of(SheetAction.Verb.CHECK, step) : null);
    }

    private SheetView.PartView part(Part part, String elementId) {
        boolean checkable = offers(Sheet.Checks.PART) && !part.steps().stream().allMatch(sheet.locked);
        return new SheetView.PartView(
                elementId,
                part.heading(),
                part.instruction() == Text.EMPTY ? null : part.instruction(),
                part.drawings(),
                part.steps().stream().map(step -> step(step, part.follows())).toList(),
                part.follows(),
                checkable
                        ? SheetAction.of(
                                SheetAction.Verb.CHECK_PART, part.steps().get(0))
                        : null);
    }

    private @Nullable Feedback feedback(Step step, @Nullable Mark mark, @Nullable String unsettledChoice) {
        Feedback feedback = unsettledChoice != null
                ? sheet.marks.unsettled(step, unsettledChoice, sheet.answers, sheet.rules)
                : mark == null ? null : Feedback.of(mark);
        // A number field says itself that its text is too long.
        String text = sheet.answers.text(step.id());
        if (SheetPost.isOverlong(text) && step.asNumber().isEmpty() && !sheet.mode.showsKeys()) {
            return Feedback.unreadable(Reading.of(text, Unit.NONE).echo());
        }
        boolean silent = sheet.mode == SheetMode.SOLUTION && feedback != null && feedback.verdict() == Verdict.BLANK;
        return silent ? null : feedback;
    }

    /**
     * What a step is worth, or null where that is hidden. Before a choice of redundants it is hidden, because it would
     * tell the degree.
     */
    private @Nullable Double points(Step step, @Nullable Mark mark, @Nullable String follows) {
        boolean inGrid = follows != null
                && !isSettled(follows)
                && sheet.exercise
                        .step(follows)
                        .flatMap(Step::asRedundants)
                        .filter(choosing ->
                                choosing.read(sheet.answers.text(follows)).isEmpty())
                        .isPresent();
        if (!sheet.showsPoints || inGrid) {
            return null;
        }
        return mark == null ? step.points() : mark.max();
    }

    private SheetView.@Nullable Score score(List<SheetView.PartView> views) {
        List<StepView> steps =
                views.stream().flatMap(part -> part.steps().stream()).toList();
        List<Feedback> marked = steps.stream()
                .map(StepView::feedback)
                .flatMap(Stream::ofNullable)
                .toList();
        if (!sheet.showsPoints || marked.isEmpty()) {
            return null;
        }
        double earned = marked.stream()
                .mapToDouble(feedback -> Objects.requireNonNullElse(feedback.earned(), 0.0))
                .sum();
        double max = steps.stream()
                .mapToDouble(step -> Objects.requireNonNullElse(step.points(), 0.0))
                .sum();
        return new SheetView.Score(earned, parts.stream().allMatch(part -> isSettled(part.follows())) ? max : null);
    }

    private List<SheetView.Unshown> unshown() {
        Set<String> shown = steps().flatMap(step -> step.fields().stream()).collect(Collectors.toSet());
        return sheet.answers.fields().entrySet().stream()
                .filter(field ->
                        !shown.contains(field.getKey()) && !field.getValue().isBlank())
                // Text that was refused could not be mended in a field that is gone.
                .filter(field -> !SheetPost.isOverlong(field.getValue()))
                .map(field -> new SheetView.Unshown(field.getKey(), field.getValue()))
                .sorted(Comparator.comparing(SheetView.Unshown::name))
                .toList();
    }

    private String varying(List<SheetView.Unshown> unshown) {
        Stream<String> following = parts.stream()
                .filter(part -> part.follows() != null)
                .flatMap(part -> part.steps().stream())
                .flatMap(step -> step.fields().stream());
        return Stream.concat(following, unshown.stream().map(SheetView.Unshown::name))
                .collect(Collectors.joining(" "));
    }

    /** Whether the student knows that the form after this choice has the steps of the exercise. */
    private boolean isSettled(@Nullable String choice) {
        return choice == null
                || sheet.mode.showsKeys()
                || sheet.showsModelChoice(choice)
                || sheet.marks.confirm(choice);
    }

    private boolean offers(Sheet.Checks buttons) {
        return sheet.mode == SheetMode.EDITING && sheet.checks == buttons;
    }

    private Stream<Step> steps() {
        return parts.stream().flatMap(part -> part.steps().stream());
    }
}
