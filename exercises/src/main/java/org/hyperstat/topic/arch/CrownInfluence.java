package org.hyperstat.topic.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.force.ForceWorking;
import org.hyperstat.topic.statics.Compatibility;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Simultaneous;
import org.hyperstat.topic.work.IntegralTerms;
import org.hyperstat.topic.work.WorkIntegral;
import org.jspecify.annotations.Nullable;

/**
 * The influence ordinates of the redundants for a unit force at one place m of the vault. The coefficients δ_ik stay as
 * they are, so only the load terms are new: η_i = Σ β_ik δ_km.
 */
final class CrownInfluence {
    private static final Wording WORDS = ArchTopic.WORDS;

    private final Reference reference;
    private final Member vault;
    private final Load.Concentrated unitForce;
    private final Structure structure;
    private final ForceSolution crownCut;
    private final List<Integer> indices;
    private final List<NumberStep> loadTerms;
    private final List<NumberStep> ordinates;

    /** Only slips and the worked solution need the whole force method under the unit force. */
    private volatile @Nullable ForceSolution underUnitForce;

    /** {@code working} is that of the culvert under its own loads, cut at the crown. */
    CrownInfluence(ArchProblem problem, ForceWorking working, double position) {
        reference = problem.reference();
        vault = problem.vault();
        unitForce = new Load.Concentrated(vault.name(), position, 0, -1, 0);
        structure = problem.structure().withLoads(List.of(unitForce));
        crownCut = working.solution();
        indices =
                IntStream.rangeClosed(1, structure.redundants().size()).boxed().toList();
        loadTerms = indices.stream().map(i -> loadTerm(i, working)).toList();
        ordinates = indices.stream().map(this::ordinate).toList();
    }

    Part part() {
        return Part.of(
                        WORDS.text("influence.heading"),
                        WORDS.text(
                                "influence.instruction",
                                Unit.M.after(unitForce.at()),
                                vault.from().name(),
                                beyondTheForce().name(),
                                (Text) locale -> beyondTheForce().integrals().spans(locale)),
                        Stream.concat(loadTerms.stream(), ordinates.stream()).toList())
                .showing(SystemDrawing.of(structure)
                        .released(structure.redundants())
                        .loadLabel(unitForce, Text.math("F_m = 1")));
    }

    Passage passage() {
        ClosedForms forms = new ClosedForms(structure, reference);
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.influence")), forms.table()));
        indices.forEach(i ->
                blocks.addAll(forms.coefficient(loadTerms.get(i - 1), solution().state(i), loaded())));
        blocks.add(new Block.Paragraph(WORDS.text("solution.influence.beta")));
        for (int i : indices) {
            blocks.add(betaSum(i));
            blocks.add(new Block.Result(ordinateField(i)));
        }
        blocks.add(new Block.Illustrations(indices.stream().map(this::line).toList()));
        return new Passage(WORDS.text("influence.heading"), blocks);
    }

    private NumberStep loadTerm(int i, ForceWorking working) {
        Quantity.Delta delta = new Quantity.Delta(i, 0);
        double key = reference.stiffness() * workOfUnitForce(crownCut.state(i));
        Value value = Value.of(key)
                .from(() -> working.fromUnitState(i, state -> reference.stiffness() * workOfUnitForce(state)))
                .withTerms(() -> reference.stiffness()
                        * new IntegralTerms(
                                        structure,
                                        solution().state(i),
                                        solution().state(0))
                                .of(solution().terms(i, 0)))
                .withSlips(() -> new WorkIntegral(
                                structure,
                                reference,
                                new WorkIntegral.State(solution().state(i), List.of()),
                                loaded(),
                                solution().terms(i, 0))
                        .slips());
        NumberStep step = NumberStep.number(
                        loadTermField(i),
                        WORDS.text("influence.delta", i),
                        Text.math("EI_c δ_{" + i + "m}"),
                        Unit.ofPowers(0, isMoment(i) ? 2 : 3).under(Unit.Cause.TWO_UNIT_LOADS),
                        value)
                .like("unit force " + isMoment(i))
                .being(delta, reference.stiffness(), structure);
        return new ArcTerms(this::solution, reference)
                .addedTo(new ArcSlips(this::solution, reference).addedTo(step, delta), delta);
    }

    private NumberStep ordinate(int i) {
        Supplier<Simultaneous> equations = () -> Compatibility.of(
                indices.stream().map(CrownInfluence::ordinateField).toList(), CrownInfluence::loadTermField);
        Supplier<List<Rule>> solved = () -> equations.get().rules(ordinateField(i));
        Value value = Value.of(byBeta(i).at(this::loadTermKey))
                .from(solved)
                .withTerms(() -> equations.get().terms(ordinateField(i), this::coefficientKey))
                .withSlips(() -> List.of(new Slip(
                        Slip.SIGN,
                        "equations",
                        WORDS.text("slip.equations"),
                        Rule.constant(0).plus(-1, solved.get().get(0)))));
        return NumberStep.number(
                        ordinateField(i),
                        WORDS.text(
                                "influence.ordinate",
                                WORDS.text("crown." + redundant(i).component())),
                        Text.math("η_{" + i + "m}"),
                        (isMoment(i) ? Unit.M : Unit.NONE).under(Unit.Cause.UNIT_LOAD),
                        value)
                .like("ordinate " + isMoment(i))
                .being(new Quantity.X(i), 1, structure);
    }

    /** Σ β_ik δ_km, in terms of the fields of the load terms. */
    private LinearForm byBeta(int i) {
        LinearForm sum = LinearForm.ZERO;
        for (int k : indices) {
            sum = sum.plus(
                    Value.of(crownCut.beta(i, k) / reference.stiffness()).key(), LinearForm.of(loadTermField(k)));
        }
        return sum;
    }

    /** The field of a δ_ik is named like its quantity. */
    private double coefficientKey(String field) {
        if (loadTerms.stream().anyMatch(step -> step.id().equals(field))) {
            return loadTermKey(field);
        }
        Quantity.Delta delta = (Quantity.Delta) Quantity.parse(field);
        return reference.stiffness() * crownCut.delta(delta.i(), delta.k());
    }

    private double loadTermKey(String field) {
        return loadTerms.stream()
                .filter(step -> step.id().equals(field))
                .findFirst()
                .orElseThrow()
                .key();
    }

    private Block betaSum(int i) {
        NumberStep ordinate = ordinates.get(i - 1);
        return new Block.Equation(Text.math(
                "#1 = " + byBeta(i).writtenWith(this::loadTermKey) + " = #2", ordinate.symbol(), ordinate.key()));
    }

    /** Over the span, since the force is vertical and travels along it. */
    private Block.Illustration line(int i) {
        Curve line = solution().influenceLine(redundant(i)).apply(vault.name());
        Structure span = Structure.builder()
                .node(vault.from().name(), 0, 0)
                .node(vault.to().name(), vault.length(), 0)
                .beam(vault.from().name(), vault.to().name(), reference.stiffness())
                .build();
        Drawing drawing = DiagramDrawing.influenceLine(
                        span, List.of(span.members().get(0).name()), member -> line)
                .ordinateAt(span.members().get(0).name(), Place.at(unitForce.at()))
                .titled(Text.math("η_" + i));
        return new Block.Illustration(
                drawing,
                WORDS.text(
                        "influence.caption", WORDS.text("crown." + redundant(i).component())));
    }

    /**
     * ∫ M̄ M_m ds/EI. The force hangs on its half of the vault and stretches the outside: by its lever arm down to the
     * springing, unchanged along the wall, and falling to zero across the slab.
     */
    private double workOfUnitForce(Response state) {
        boolean onTheLeft = unitForce.at() < vault.length() / 2;
        Node springing = onTheLeft ? vault.from() : vault.to();
        DoubleUnaryOperator inVault = s -> Math.min(0, onTheLeft ? s - unitForce.at() : unitForce.at() - s);
        double atSpringing = inVault.applyAsDouble(onTheLeft ? 0 : vault.length());
        double work = 0;
        for (Member member : structure.members()) {
            double start = member.from().x() == springing.x() ? atSpringing : 0;
            double end = member.to().x() == springing.x() ? atSpringing : 0;
            boolean isVault = member.equals(vault);
            DoubleUnaryOperator real = isVault ? inVault : s -> start + (end - start) * s / member.length();
            Curve virtual = state.along(member.name(), Component.M);
            work += Grid.of(
                            member,
                            isVault
                                    ? Stream.concat(Stream.of(unitForce.at()), virtual.breaks().stream())
                                            .toList()
                                    : List.of())
                    .integral(s -> virtual.at(s) * real.applyAsDouble(s) * member.bendingFlexibility(s));
        }
        return work;
    }

    private ForceSolution solution() {
        ForceSolution solved = underUnitForce;
        if (solved == null) {
            solved = ForceMethod.solve(structure);
            underUnitForce = solved;
        }
        return solved;
    }

    /** The only piece of the vault that the force bends, since the crown is cut. */
    private ArcStretch beyondTheForce() {
        return ArcStretch.of(vault, structure.loads()).get(unitForce.at() < vault.length() / 2 ? 0 : 1);
    }

    private WorkIntegral.State loaded() {
        return new WorkIntegral.State(solution().state(0), structure.loads());
    }

    private Quantity.Local redundant(int i) {
        return structure.redundants().get(i - 1).released();
    }

    private boolean isMoment(int i) {
        return redundant(i).component().isRotational();
    }

    private static String loadTermField(int i) {
        return "delta_" + i + "_m";
    }

    private static String ordinateField(int i) {
        return "eta_" + i;
    }
}
