package org.hyperstat.app.sheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Reading;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Verdict;
import org.jspecify.annotations.Nullable;

/** Decides which of a sheet's marks the student's form may show. */
final class VisibleMarks {
    static final VisibleMarks NONE = new VisibleMarks(List.of(), step -> false);

    private final Map<String, Mark> byStep = new HashMap<>();
    private final Predicate<String> checked;

    VisibleMarks(Collection<Mark> marks, Predicate<String> checked) {
        marks.forEach(mark -> byStep.put(mark.step(), mark));
        this.checked = checked;
    }

    /** Whether the student is told that this step is correct. */
    boolean confirm(String step) {
        return checked.test(step) && verdict(step) == Verdict.CORRECT;
    }

    @Nullable
    Mark of(Step step) {
        return checked.test(step.id()) ? byStep.get(step.id()) : null;
    }

    /**
     * The feedback on a step that follows a choice which is not settled. The form may then have steps that the exercise
     * lacks. They get the feedback of those that it has, or the marks would tell the degree.
     */
    @Nullable
    Feedback unsettled(Step step, String choice, Answers answers, Rules rules) {
        if (!checked.test(step.id())) {
            return null;
        }
        if (!step.isAnswered(answers)) {
            return Feedback.bare(Verdict.BLANK);
        }
        Verdict footing = verdict(choice);
        if (footing == Verdict.WRONG || footing == Verdict.UNREADABLE) {
            return Feedback.withoutPrimarySystem(footing);
        }
        Mark mark = byStep.get(step.id());
        if (mark != null) {
            return Feedback.of(mark);
        }
        if (step.asNumber()
                        .map(number -> Reading.of(answers.text(step.id()), number, rules))
                        .orElse(null)
                instanceof Reading.Unreadable unreadable) {
            return Feedback.unreadable(unreadable.cause());
        }
        return Feedback.bare(Verdict.WRONG);
    }

    private Verdict verdict(String step) {
        Mark mark = byStep.get(step);
        return mark == null ? Verdict.BLANK : mark.verdict();
    }
}
