package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.statics.Zeros;

/**
 * The two compatibility checks: the line does no work with another redundant's unit state, and −1 with that of X_n.
 * Since the totals are known beforehand, each is asked in two parts.
 */
final class CheckSteps {
    private static final Wording WORDS = BetaLineTopic.WORDS;

    /** The integral with one unit state, member by member: the redundant's own member first. */
    private record Check(int number, Ordinate redundant, Response state, List<Member> members, double total) {}

    private final Conditions conditions;
    private final StepwiseElimination elimination;
    private final Structure structure;
    private final List<Check> checks;

    /** The structure has the redundants of {@link Ordinates#redundants}. */
    CheckSteps(Conditions conditions, StepwiseElimination elimination, Structure structure, Reference reference) {
        this.conditions = conditions;
        this.elimination = elimination;
        this.structure = structure;
        Ordinate loaded = conditions.loaded();
        List<Ordinate> redundants = conditions.ordinates().redundants(loaded);
        ForceSolution primary = ForceMethod.solve(structure);
        Ordinate neighbour = redundants.stream()
                .filter(other -> !other.equals(loaded) && !(other.isOnGirder() && isClamped(other)))
                .min(Comparator.comparingInt(other -> Math.abs(other.number() - loaded.number())))
                .orElseThrow(() -> new StructureException("a β line needs a second redundant for its first check"));
        checks = List.of(
                check(1, neighbour, primary.state(redundants.indexOf(neighbour) + 1), 0),
                check(2, loaded, primary.state(redundants.indexOf(loaded) + 1), -1));
        requireOrdinates(primary, redundants, reference);
    }

    Part part() {
        SystemDrawing primary = released();
        for (Check check : checks) {
            primary = primary.asked(
                    check.redundant().section(),
                    Text.math("X_{#1}", check.redundant().number()));
        }
        return Part.of(WORDS.text("checks.heading"), instruction(), steps()).showing(primary);
    }

    List<Flaw> flaws() {
        return Zeros.among(steps());
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(instruction())));
        blocks.add(new Block.Illustrations(checks.stream().map(this::unitState).toList()));
        blocks.add(new Block.Paragraph(WORDS.text("checks.solution")));
        for (Check check : checks) {
            List<String> values = new ArrayList<>();
            for (boolean own : List.of(true, false)) {
                NumberStep step = step(check, own);
                LinearForm form = integral(conditions, check, own);
                blocks.add(new Block.Equation(Text.math(
                        "#1 = " + form.written(conditions.ordinates()::symbol) + " = "
                                + form.writtenWith(elimination::value),
                        step.symbol())));
                blocks.add(new Block.Result(step.id()));
                values.add(own ? Figures.of(step.key()) : Figures.term(step.key()));
            }
            blocks.add(new Block.Paragraph(
                    WORDS.text("checks.sum", Text.math(String.join("", values) + " = #1", check.total()))));
        }
        return new Passage(WORDS.text("checks.heading"), blocks);
    }

    /** The second method for every ordinate, also those that are no β: the line is Σ β_kn M_k. */
    private void requireOrdinates(ForceSolution primary, List<Ordinate> redundants, Reference reference) {
        int loaded = redundants.indexOf(conditions.loaded()) + 1;
        for (Ordinate ordinate : conditions.ordinates().all()) {
            double sum = IntStream.rangeClosed(1, redundants.size())
                    .mapToDouble(k -> primary.beta(k, loaded) * primary.state(k).value(ordinate.section()))
                    .sum();
            Value.requireAgreement(ordinate.id(), elimination.value(ordinate.id()), sum / reference.stiffness());
        }
    }

    private boolean isClamped(Ordinate ordinate) {
        return conditions.ordinates().isClamped(ordinate.node());
    }

    private Check check(int number, Ordinate redundant, Response state, double total) {
        List<Member> members = Stream.concat(Stream.of(redundant.member()), structure.members().stream())
                .distinct()
                .toList();
        Check check = new Check(number, redundant, state, members, total);
        LinearForm whole = integral(conditions, check, true).plus(1, integral(conditions, check, false));
        Value.requireAgreement("check_" + number, whole.at(elimination::value), total);
        return check;
    }

    private List<NumberStep> steps() {
        return checks.stream()
                .flatMap(check -> Stream.of(step(check, true), step(check, false)))
                .toList();
    }

    private NumberStep step(Check check, boolean own) {
        LinearForm form = integral(conditions, check, own);
        String part = own ? "member" : "rest";
        Value value = Value.of(form.at(elimination::value))
                .from(form.rule())
                .withSlips(() -> List.of(BetaLineTopic.slip(
                        BetaLineExercise.RATIO_IGNORED,
                        integral(conditions.withoutRatios(), check, own).rule())));
        String member = check.redundant().member().name();
        int state = check.redundant().number();
        return NumberStep.number(
                        "check_" + check.number() + "_" + part,
                        WORDS.text("checks." + part, state, member),
                        Text.math("S_{#1}^{#2}", state, own ? Text.literal(member) : WORDS.text("checks.mark")),
                        Unit.NONE,
                        value)
                .worth(0.5);
    }

    private static LinearForm integral(Conditions source, Check check, boolean own) {
        LinearForm sum = LinearForm.ZERO;
        for (Member member :
                check.members().subList(own ? 0 : 1, own ? 1 : check.members().size())) {
            Curve moment = check.state().along(member.name(), Component.M);
            sum = sum.plus(
                    1,
                    source.integral(
                            member,
                            Value.of(moment.at(Place.START)).key(),
                            Value.of(moment.at(Place.END)).key()));
        }
        return sum;
    }

    private Text instruction() {
        return WORDS.text(
                "checks.instruction",
                checks.get(0).redundant().number(),
                conditions.loaded().number());
    }

    private SystemDrawing released() {
        return SystemDrawing.of(structure).bare().released(structure.redundants());
    }

    private Block.Illustration unitState(Check check) {
        int number = check.redundant().number();
        return new Block.Illustration(
                DiagramDrawing.of(structure, check.state(), Component.M)
                        .over(released())
                        .titled(Text.math("\\bar{M}_{#1}", number)),
                WORDS.text("checks.caption", number));
    }
}
