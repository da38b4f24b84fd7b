package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** A posed problem: statement, drawing, steps with their keys, and the worked solution. It is immutable. */
public final class Exercise {
    private final Text title;
    private final StructuralModel structure;
    private final Drawing drawing;
    private final List<Text> statement;
    private final List<Part> parts;
    private final List<Step> steps;
    private final List<Step> omitted;
    private final Supplier<List<Passage>> solution;
    private final List<Flaw> flaws;
    private final Supplier<List<MisreadProblem>> misreadings;
    private volatile @Nullable Answers keys;

    /** The worked solution is written only when it is opened. It has a {@link Block.Result} for every step. */
    public Exercise(
            Text title,
            StructuralModel structure,
            Drawing drawing,
            List<Text> statement,
            List<Part> parts,
            Supplier<List<Passage>> solution) {
        this(title, structure, drawing, statement, parts, List.of(), solution, List.of(), List::of);
    }

    private Exercise(
            Text title,
            StructuralModel structure,
            Drawing drawing,
            List<Text> statement,
            List<Part> parts,
            List<Step> omitted,
            Supplier<List<Passage>> solution,
            List<Flaw> flaws,
            Supplier<List<MisreadProblem>> misreadings) {
        this.title = title;
        this.structure = structure;
        this.drawing = drawing;
        this.statement = List.copyOf(statement);
        this.parts = List.copyOf(parts);
        this.steps = Part.stepsOf(parts);
        this.omitted = omitted;
        this.solution = solution;
        this.flaws = List.copyOf(flaws);
        this.misreadings = misreadings;
    }

    /** The same exercise with reasons not to hand it out. */
    public Exercise withFlaws(List<Flaw> found) {
        return new Exercise(title, structure, drawing, statement, parts, omitted, solution, found, misreadings);
    }

    /** The same exercise with the problems that a student may take it for. They are listed only when a sheet needs them. */
    public Exercise misreadAs(Supplier<List<MisreadProblem>> others) {
        return new Exercise(title, structure, drawing, statement, parts, omitted, solution, flaws, others);
    }

    public List<MisreadProblem> misreadings() {
        return misreadings.get();
    }

    /** The same exercise with the model primary system given, so that choosing it is no step. */
    public Exercise withPrescribedRedundants() {
        List<Part> given = parts.stream()
                .map(Part::withPrescribedRedundants)
                .filter(part -> !part.isEmpty())
                .toList();
        return new Exercise(title, structure, drawing, statement, given, omitted, solution, flaws, misreadings);
    }

    /** The same exercise with only those steps that matter most, in at most {@link Outline#BOXES} fields of any form. */
    public Exercise inBrief(Outline outline) {
        return new Abridgement(outline, outline.selectFrom(form(Answers.NONE))).of(this);
    }

    Exercise reducedTo(List<Part> asked, List<Step> others, Supplier<List<Passage>> worked) {
        return new Exercise(title, structure, drawing, statement, asked, others, worked, flaws, misreadings);
    }

    public Text title() {
        return title;
    }

    public StructuralModel structure() {
        return structure;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** The paragraphs of the statement. */
    public List<Text> statement() {
        return statement;
    }

    /** The parts as they are marked. They show the model choice of redundants, so a student gets {@link #form}. */
    public List<Part> parts() {
        return parts;
    }

    /** All steps, in the order in which a person works. */
    public List<Step> steps() {
        return steps;
    }

    /** The steps of the method that a brief exercise does not ask. */
    public List<Step> omittedSteps() {
        return omitted;
    }

    /** The steps that choose a primary system. */
    public List<RedundantsStep> choicesOfRedundants() {
        return steps.stream().flatMap(step -> step.asRedundants().stream()).toList();
    }

    public Optional<Step> step(String id) {
        return steps.stream().filter(step -> step.id().equals(id)).findFirst();
    }

    public double points() {
        return steps.stream().mapToDouble(Step::points).sum();
    }

    public List<Passage> solution() {
        return solution.get();
    }

    public List<Flaw> flaws() {
        return flaws;
    }

    /**
     * The parts to fill in, given what has been typed so far. Those that follow a choice of redundants are laid out for
     * the student's choice, valid or not, and before a choice as a fixed grid; so the form tells neither the degree nor
     * whether the choice is right. Their keys mean nothing.
     */
    public List<Part> form(Answers answers) {
        List<Part> form = new ArrayList<>();
        Set<String> laidOut = new HashSet<>();
        for (Part part : parts) {
            String choice = part.follows();
            if (choice == null || RedundantsStep.asksForModel(answers.text(choice))) {
                form.add(part);
            } else if (laidOut.add(choice)) {
                form.addAll(
                        step(choice).flatMap(Step::asRedundants).orElseThrow().form(answers.text(choice)));
            }
        }
        return form;
    }

    /** The steps of the {@link #form}. */
    public List<Step> formSteps(Answers answers) {
        return Part.stepsOf(form(answers));
    }

    /** The key of every step, as a student would give it. */
    public Answers keys() {
        Answers known = keys;
        if (known == null) {
            Map<String, String> fields = new LinkedHashMap<>();
            steps.forEach(step -> fields.putAll(step.keyFields()));
            known = new Answers(fields);
            keys = known;
        }
        return known;
    }
}
