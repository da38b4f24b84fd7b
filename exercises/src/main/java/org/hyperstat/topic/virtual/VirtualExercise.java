package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Givens;

/** Poses a {@link VirtualDisplacementProblem}: the release, perhaps a pole, the displacements at the loads, the force. */
final class VirtualExercise {
    /** Of the largest term of the work equation: a smaller force is lost in the rounding of the terms. */
    private static final double SMALLEST_FORCE = 0.08;

    private final VirtualDisplacementProblem problem;
    private final Structure structure;
    private final Mechanism mechanism;
    private final List<Resultant> resultants;
    private final List<Pole> poles;
    private final Optional<Pole> asked;

    VirtualExercise(VirtualDisplacementProblem problem) {
        this.problem = problem;
        structure = problem.structure();
        mechanism = new Mechanism(structure, problem.force());
        resultants = Resultant.of(mechanism, structure.loads());
        poles = Pole.of(mechanism);
        asked = poles.stream().findFirst().filter(pole -> problem.withPole());
    }

    Exercise exercise() {
        VirtualSteps steps = new VirtualSteps(mechanism, resultants, asked);
        Text symbol = VirtualSteps.symbol(mechanism);
        NumberStep force = steps.force();
        List<Part> parts = new ArrayList<>();
        parts.add(Part.of(WORDS.text("release.heading"), Text.EMPTY, List.of(steps.release())));
        asked.ifPresent(pole -> parts.add(Part.of(WORDS.text("pole.heading"), Text.EMPTY, steps.poleSteps(pole))));
        parts.add(Part.of(WORDS.text("virtual.heading"), WORDS.text("virtual.instruction"), steps.displacements()));
        parts.add(Part.of(WORDS.text("force.heading"), Text.EMPTY, List.of(force)));
        Text title = structure.title().isEmpty() ? WORDS.text("family.title") : Text.literal(structure.title());
        String kind = problem.force() instanceof Quantity.AtNode
                ? "reaction"
                : problem.force().component().toString();
        return new Exercise(
                        title,
                        structure,
                        drawing(),
                        List.of(WORDS.text("task", symbol), WORDS.text("task." + kind, symbol)),
                        parts,
                        () -> new VirtualPassages(mechanism, resultants, poles, asked.isPresent()).all())
                .withFlaws(flaws(force));
    }

    private List<Flaw> flaws(NumberStep force) {
        if (problem.withPole() && asked.isEmpty()) {
            return List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.pole")));
        }
        double largest = resultants.stream()
                .mapToDouble(load -> Math.abs(load.size() * load.action().displacement(mechanism.discs())))
                .max()
                .orElse(0);
        return Math.abs(force.key()) > SMALLEST_FORCE * largest
                ? List.of()
                : List.of(new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, WORDS.text("flaw.zero", force.symbol())));
    }

    private SystemDrawing drawing() {
        SystemDrawing drawing = SystemDrawing.of(structure);
        boolean inBeam = false;
        if (problem.force() instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            inBeam = !member.isBar();
            if (mechanism.cutIn(member).isPresent()) {
                drawing = drawing.section(member.name(), section.place(), Text.literal(Mechanism.SECTION));
            }
        }
        List<Load> forces = structure.loads().stream().filter(Givens::isForce).toList();
        for (int i = 0; i < forces.size(); i++) {
            Optional<Text> label = label(forces.get(i), i + 1);
            if (label.isPresent()) {
                drawing = drawing.loadLabel(forces.get(i), label.get());
            }
        }
        drawing = drawing.asked(problem.force(), VirtualSteps.symbol(mechanism));
        return inBeam ? drawing : drawing.without(SystemDrawing.Part.FIBRE);
    }

    /** A load that one number does not describe keeps the drawing's own labels. */
    private Optional<Text> label(Load load, int number) {
        if (load instanceof Load.Line line) {
            return Optional.of(Text.math(
                            "q_{#1} = #2", number, Unit.ofPowers(1, -1).after(Math.abs(line.atFrom()))))
                    .filter(label -> line.atFrom() == line.atTo());
        }
        return resultants.stream()
                .filter(resultant -> resultant.index().equals(String.valueOf(number)))
                .filter(resultant -> resultant.action().force().x()
                                * resultant.action().force().y()
                        == 0)
                .findFirst()
                .map(resultant -> Text.math(
                        "#1 = #2",
                        resultant.symbol(),
                        (resultant.action().isCouple() ? Unit.KNM : Unit.KN).after(resultant.size())));
    }
}
