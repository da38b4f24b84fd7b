package org.hyperstat.app.sheet;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;

/**
 * Sets up how one exercise is shown. The host page puts {@link #view} into its model and, inside a form of its own,
 * includes {@code sheet/sheet :: sheet(view, buttons, stepControls)}. {@link SheetPost} reads what that form sends.
 */
public final class Sheet {
    final Exercise exercise;
    final Answers answers;
    final Rules rules;
    final SheetMode mode;

    VisibleMarks marks = VisibleMarks.NONE;
    Function<Step, Text> notes = step -> Text.EMPTY;
    Predicate<Step> locked = step -> false;
    Checks checks = Checks.NONE;
    boolean offersModelChoice = true;
    Predicate<String> granted = step -> false;
    boolean showsPoints = true;
    boolean enterSubmits;
    String focus = "";
    String name = "answer";
    boolean hasIntegrationTable;

    /** Where the sheet has check buttons of its own. */
    public enum Checks {
        NONE,
        STEP,
        PART
    }

    Sheet(Exercise exercise, Answers answers, Rules rules, SheetMode mode) {
        this.exercise = exercise;
        this.answers = answers;
        this.rules = rules;
        this.mode = mode;
    }

    /** The form to fill in. It holds no key, and without marks it does not tell whether a primary system is valid. */
    public static Sheet editing(Exercise exercise, Answers answers, Rules rules) {
        return new Sheet(exercise, answers, rules, SheetMode.EDITING);
    }

    /** The form as it was filled in, and no key. */
    public static Sheet readOnly(Exercise exercise, Answers answers, Rules rules) {
        return new Sheet(exercise, answers, rules, SheetMode.READ_ONLY);
    }

    /** Every step that was marked, with its key for the student's own redundants, the answer and the mark. */
    public static Sheet besideKey(Result result, Answers answers, Rules rules) {
        return new Sheet(result.exercise(), answers, rules, SheetMode.BESIDE_KEY).marked(result);
    }

    /** Shows a mark at every step, and the score. */
    public Sheet marked(Result result) {
        return marked(result.marks(), step -> true);
    }

    /**
     * Shows marks at the steps that were checked. Decide that by what the student did, not by which marks exist: a form
     * can have more δ fields than the exercise, and they must look like the others.
     *
     * @param checked takes a step's id
     */
    public Sheet marked(Collection<Mark> all, Predicate<String> checked) {
        marks = new VisibleMarks(all, checked);
        return this;
    }

    /** A remark at each step, such as the attempts left; {@link Text#EMPTY} for none. */
    public Sheet notes(Function<Step, Text> note) {
        notes = note;
        return this;
    }

    /** Steps that can no longer be changed. Their text is still sent, so the host must hold the lock itself too. */
    public Sheet locked(Predicate<Step> isLocked) {
        locked = isLocked;
        return this;
    }

    public Sheet checks(Checks buttons) {
        checks = buttons;
        return this;
    }

    /** Does not offer the model choice, and lays the form out as for no choice if {@link RedundantsStep#MODEL} is typed. */
    public Sheet withoutModelChoice() {
        offersModelChoice = false;
        return this;
    }

    /** The choices of redundants at which the host has granted the model choice by its own means; they do show it. */
    public Sheet modelChoiceGranted(Predicate<String> stepId) {
        granted = stepId;
        return this;
    }

    public Sheet withoutPoints() {
        showsPoints = false;
        return this;
    }

    /** Lets Enter in a field send the form as a host's button would. Otherwise it only keeps, and so costs no attempt. */
    public Sheet submittedByEnter() {
        enterSubmits = true;
        return this;
    }

    public Sheet withIntegrationTable() {
        hasIntegrationTable = true;
        return this;
    }

    /** Opens the page at that step; see {@link SheetPost#focus}. */
    public Sheet focusOn(String step) {
        focus = step;
        return this;
    }

    /** What all element ids start with, so that several sheets can share a page. A step's element is {@code NAME-step-ID}. */
    public Sheet named(String prefix) {
        name = prefix;
        return this;
    }

    public SheetView view() {
        return new SheetLayout(this).view();
    }

    boolean showsModelChoice(String step) {
        return (offersModelChoice || granted.test(step)) && RedundantsStep.asksForModel(answers.text(step));
    }

    List<Part> parts() {
        if (mode.showsKeys()) {
            return exercise.parts();
        }
        Answers honoured = answers;
        for (Step step : exercise.steps()) {
            if (!showsModelChoice(step.id()) && RedundantsStep.asksForModel(answers.text(step.id()))) {
                honoured = honoured.with(step.id(), "");
            }
        }
        return exercise.form(honoured);
    }
}
