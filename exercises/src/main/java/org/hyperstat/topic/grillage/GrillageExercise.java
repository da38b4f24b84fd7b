package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.space.GrillageDrawing;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Compatibility;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Simultaneous;
import org.hyperstat.topic.statics.Zeros;

/** Poses a {@link GrillageProblem}: degree, gaps between the girders, crossing forces, results. */
final class GrillageExercise {
    static final String DEGREE = "degree";

    private static final Wording WORDS = GrillageTopic.WORDS;

    /** Below this scaled determinant, rounding to three figures spoils the crossing forces by several percent. */
    private static final double WELL_CONDITIONED = 0.06;

    /** The least span per deflection that is still plausible. */
    private static final double STIFF_ENOUGH = 150;

    private static final Unit LOAD_TERM = Unit.ofPowers(1, 3).under(Unit.Cause.UNIT_LOAD);
    private static final Unit COEFFICIENT = Unit.ofPowers(0, 3).under(Unit.Cause.TWO_UNIT_LOADS);

    private final GrillageProblem problem;
    private final CrossingForces working;
    private final GirderResults results;
    private final List<NumberStep> gaps = new ArrayList<>();
    private final List<NumberStep> forces;

    GrillageExercise(GrillageProblem problem) {
        this.problem = problem;
        working = new CrossingForces(problem);
        results = new GirderResults(problem, working);
        working.gaps().forEach((delta, gap) -> gaps.add(gap(delta, gap)));
        forces = working.unknowns().stream().map(this::force).toList();
    }

    static Text symbol(Quantity.Delta delta) {
        return Text.math("EI_c δ_{" + delta.i() + delta.k() + "}");
    }

    Exercise exercise() {
        List<Flaw> flaws = flaws();
        if (flaws.isEmpty() && problem.usesSymmetry()) {
            // The coefficients of groups are no quantities, so the check of the keys does not see them.
            GroupStates solver = new GroupStates(problem);
            working.gaps()
                    .forEach(
                            (delta, gap) -> Value.requireAgreement(delta.toString(), gap.value(), solver.value(delta)));
        }
        GrillageSolution solution = new GrillageSolution(problem, working, results);
        Text instruction = WORDS.text(problem.usesSymmetry() ? "gaps.instruction.groups" : "gaps.instruction");
        List<Part> parts = List.of(
                Part.of(WORDS.text("degree.heading"), Text.EMPTY, List.of(degree())),
                Part.of(WORDS.text("gaps.heading"), Text.of(WORDS.text("primary"), instruction), gaps)
                        .showing(solution.primarySystem()),
                Part.of(WORDS.text("forces.heading"), WORDS.text("forces.instruction"), forces),
                Part.of(WORDS.text("results.heading"), Text.EMPTY, results.steps()));
        return new Exercise(WORDS.text("title"), problem.grillage(), drawing(), statement(), parts, solution::passages)
                .withFlaws(flaws);
    }

    private List<Text> statement() {
        Text stiffness = Reference.ofBending(problem.stiffness()).unit().after(problem.stiffness());
        return List.of(
                Text.of(WORDS.text("task"), WORDS.text("stiffness", stiffness)),
                WORDS.text("formulas"),
                WORDS.text("signs"));
    }

    private Drawing drawing() {
        Reference reference = Reference.ofBending(problem.stiffness());
        GrillageDrawing drawing = GrillageDrawing.of(problem.grillage());
        for (Girder girder : problem.grillage().girders()) {
            if (girder.ei() != problem.stiffness()) {
                drawing = drawing.memberLabel(girder.name(), reference.multiple(girder.ei()));
            }
        }
        for (GirderResults.Result result : results.all()) {
            // Among several crossings an arrow could belong to another girder; the z axis shows its direction there.
            Component component = result.quantity().component();
            if (component == Component.FZ || (component == Component.UZ && problem.crossings() == 1)) {
                drawing = drawing.asked(result.quantity(), result.step().symbol());
            }
        }
        return drawing;
    }

    private NumberStep degree() {
        int crossings = problem.crossings();
        Value value = Value.of(crossings)
                .withSlips(() -> List.of(Slip.of(
                        "crossing-passes-moments", "", WORDS.text("slip.crossing-passes-moments"), 3 * crossings)));
        return NumberStep.integer(DEGREE, WORDS.text("degree.label"), Text.math("n"), value)
                .being(Quantity.Count.DEGREE, 1);
    }

    private NumberStep gap(Quantity.Delta delta, Gap gap) {
        boolean ofLoads = delta.k() == 0;
        Value value = Value.of(gap.value()).withTerms(gap::terms).withSlips(() -> {
            List<Slip> slips = new ArrayList<>(gap.slips());
            if (ofLoads) {
                slips.add(Slip.of(Slip.SIGN, "load terms", WORDS.text("slip.load-terms"), -gap.value()));
            }
            return slips;
        });
        Text label =
                WORDS.text(ofLoads ? "gap.loads" : "gap.unit", String.join(" + ", problem.group(delta.i())), delta.k());
        NumberStep step =
                NumberStep.number(delta.toString(), label, symbol(delta), ofLoads ? LOAD_TERM : COEFFICIENT, value);
        NumberStep bounded = delta.i() == delta.k() ? step.alwaysPositive() : step;
        return problem.usesSymmetry() ? bounded : bounded.being(delta, problem.stiffness());
    }

    private NumberStep force(int i) {
        String field = CrossingForces.field(i);
        Supplier<Simultaneous> equations =
                () -> Compatibility.of(working.fields(), k -> new Quantity.Delta(k, 0).toString());
        Supplier<List<Rule>> solved = () -> equations.get().rules(field);
        Value value = Value.of(working.force(field))
                .from(solved)
                .withTerms(() -> equations.get().terms(field, working::gap))
                .withSlips(() -> List.of(new Slip(
                        Slip.SIGN,
                        "equations",
                        WORDS.text("slip.equations"),
                        Rule.constant(0).plus(-1, solved.get().get(0)))));
        return NumberStep.number(
                        field,
                        WORDS.text("force", String.join(", ", problem.group(i))),
                        Text.math(field),
                        Unit.KN,
                        value)
                .being(problem.crossingForce(problem.group(i).get(0)), 1);
    }

    private List<Flaw> flaws() {
        if (working.conditioning() < WELL_CONDITIONED) {
            return List.of(new Flaw(Flaw.Kind.ILL_CONDITIONED, WORDS.text("flaw.conditioning")));
        }
        Girder crossBeam = problem.crossBeam(problem.crossing());
        double metres = Math.abs(results.deflection(crossBeam).at(working::force)) / 1000;
        if (metres * STIFF_ENOUGH > crossBeam.length()) {
            return List.of(new Flaw(Flaw.Kind.IMPLAUSIBLE, WORDS.text("flaw.deflection")));
        }
        // Crossings without a common girder have no coefficient, and that is no accident.
        Stream<NumberStep> coupled = gaps.stream().filter(step -> step.key() != 0);
        return Zeros.among(Stream.concat(coupled, Stream.concat(forces.stream(), results.steps().stream()))
                .toList());
    }
}
