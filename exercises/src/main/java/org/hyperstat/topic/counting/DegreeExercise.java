package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.confirm;
import static org.hyperstat.topic.counting.CountingTopic.equation;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.ModelAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/** Poses a {@link DegreeProblem}: the ingredients, the external degree of a plane structure, and the total degree. */
final class DegreeExercise {
    private static final String EXTERNAL = "external";
    private static final String DEGREE = "degree";

    private final StructuralModel structure;
    private final Formula formula;
    private final Skeleton skeleton;
    private final CountSteps counts;
    private final Optional<Analysis> unsupported;

    DegreeExercise(StructuralModel structure, Formula formula) {
        this.structure = structure;
        this.formula = formula;
        skeleton = Skeleton.of(structure);
        counts = new CountSteps(structure, skeleton, formula);
        unsupported = structure instanceof Structure plane
                ? Optional.of(Analysis.of(Relatives.unsupported(plane)))
                : Optional.empty();
    }

    Exercise exercise() {
        List<NumberStep> degrees = new ArrayList<>();
        unsupported.ifPresent(free -> degrees.add(external(free)));
        degrees.add(degree());
        String kind = skeleton.kind() + (skeleton.truss() ? ".truss" : "");
        return new Exercise(
                        CountingTopic.title(structure, "degree-count"),
                        structure,
                        Pictures.plain(structure),
                        List.of(WORDS.text("degree.task"), WORDS.text("reading." + kind)),
                        List.of(
                                counts.part(),
                                Part.of(
                                        WORDS.text("degree.heading"),
                                        unsupported.isPresent() ? WORDS.text("degree.instruction") : Text.EMPTY,
                                        degrees)),
                        this::solution)
                .withFlaws(flaws());
    }

    private List<Flaw> flaws() {
        ModelAnalysis byRank = ModelAnalysis.of(structure);
        confirm("the count by nodes", skeleton.countByNodes(), skeleton.countByBodies());
        if (byRank.value(Quantity.Count.MECHANISMS) > 0) {
            return List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.movable")));
        }
        double degree = byRank.value(Quantity.Count.DEGREE);
        if (skeleton.kind() != Skeleton.Kind.PLANE && degree != skeleton.countByNodes()) {
            return List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.spin")));
        }
        // What is left when the supports are gone is the internal degree.
        unsupported.ifPresent(free -> confirm("the external degree", externalDegree(free), degree - free.degree()));
        return List.of();
    }

    private NumberStep external(Analysis free) {
        int outer = outerConditions(free);
        int inner = skeleton.conditions() - outer;
        boolean byHinges = !skeleton.truss() && outer > 0;
        Rule rule = byHinges
                ? Rule.constant(inner - wholeEquations())
                        .plus(1, CountSteps.REACTIONS)
                        .plus(-1, CountSteps.CONDITIONS)
                : lessEquations(outer);
        Value value = Value.of(externalDegree(free)).from(rule).withSlips(() -> {
            List<Slip> slips = counts.slips(rule);
            if (outer > 0) {
                slips.add(new Slip("hinges-ignored", "", WORDS.text("slip.hinges-ignored"), lessEquations(0)));
            }
            if (inner > 0 && !skeleton.truss()) {
                Rule all = lessEquations(0).plus(-1, CountSteps.CONDITIONS);
                slips.add(new Slip("ring-hinge-external", "", WORDS.text("slip.ring-hinge-external"), all));
            }
            return slips;
        });
        return NumberStep.integer(EXTERNAL, WORDS.text("external.label"), Text.math("n_e"), value);
    }

    private NumberStep degree() {
        Value value = unsupported
                .map(free -> counts.count()
                        .from(Rule.constant(skeleton.countByNodes() - externalDegree(free))
                                .plus(1, EXTERNAL)))
                .orElseGet(counts::count);
        return NumberStep.integer(DEGREE, WORDS.text("degree.label"), Text.math("n"), value)
                .worth(formula == Formula.RINGS ? 2 : 1)
                .being(Quantity.Count.DEGREE, 1);
    }

    private Rule lessEquations(int conditions) {
        return Rule.constant(-wholeEquations() - conditions).plus(1, CountSteps.REACTIONS);
    }

    private int externalDegree(Analysis free) {
        return skeleton.reactions() - wholeEquations() - outerConditions(free);
    }

    /** Each way in which the parts of the unsupported structure move against each other is an equation for its reactions. */
    private int outerConditions(Analysis free) {
        Structure plane = (Structure) structure;
        // The rotation of a pin joint is no motion of the unsupported structure, yet it gives an equation for a clamp
        // there.
        long clampedPinJoints = plane.supports().stream()
                .filter(support -> support.r() != Support.FREE && plane.isPinJoint(support.node()))
                .count();
        return free.mechanisms() - wholeEquations() + (int) clampedPinJoints;
    }

    private int wholeEquations() {
        return skeleton.kind().freedoms * skeleton.parts();
    }

    private List<Passage> solution() {
        List<Passage> passages = new ArrayList<>(List.of(counts.ingredients(Pictures.named(structure))));
        unsupported.ifPresent(free -> passages.add(externalWorking(free)));
        List<Block> total = new ArrayList<>(counts.byNodes());
        if (!skeleton.truss()) {
            total.addAll(counts.byRings());
        }
        total.add(new Block.Result(DEGREE));
        int degree = skeleton.countByNodes();
        unsupported.ifPresent(free -> total.add(
                degree == 0
                        ? paragraph("degree.determinate")
                        : paragraph("degree.split", externalDegree(free), degree - externalDegree(free))));
        passages.add(new Passage(WORDS.text("degree.label"), total));
        passages.add(new Passage(WORDS.text("degree.check"), counts.byBodies()));
        return passages;
    }

    private Passage externalWorking(Analysis free) {
        int outer = outerConditions(free);
        String which;
        if (skeleton.truss()) {
            which = outer == 0 ? "rigid" : "jointed";
        } else if (outer == skeleton.conditions()) {
            which = outer == 0 ? "rigid" : "all";
        } else {
            which = outer == 0 ? "none" : "some";
        }
        return Passage.of(
                WORDS.text("external.label"),
                paragraph("external." + which, outer, skeleton.conditions()),
                equation(
                        "n_e = r − (#1 + c_e) = #2 − (#1 + #3) = #4",
                        wholeEquations(),
                        skeleton.reactions(),
                        outer,
                        externalDegree(free)),
                new Block.Result(EXTERNAL));
    }
}
