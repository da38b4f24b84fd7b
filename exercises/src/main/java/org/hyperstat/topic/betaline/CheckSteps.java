package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Zeros;

/**
 * The two compatibility checks: the line does no work with another redundant's unit state, and −1 with that of X_n.
 * Since the totals are known beforehand, each is asked in two parts.
 */
final class CheckSteps {
    private static final Wording WORDS = BetaLineTopic.WORDS;

    /** The integral with a unit state, over the redundant's own member or over all others. */
    private record Share(NumberStep step, LinearForm form) {}

    private record Check(Ordinate redundant, List<Share> shares, double total) {}

    private final BetaLine line;
    private final HingedSystem primary;
    private final Pictures pictures;
    private final List<Check> checks;

    CheckSteps(BetaLine line, HingedSystem primary, Pictures pictures) {
        this.line = line;
        this.primary = primary;
        this.pictures = pictures;
        Ordinate loaded = line.loaded();
        Ordinate neighbour = primary.redundants().stream()
                .sorted(Comparator.comparingInt(other -> Math.abs(other.number() - loaded.number())))
                .filter(other -> !other.equals(loaded)
                        && !integral(other, false, UnaryOperator.identity()).isZero())
                .findFirst()
                .orElseThrow(() -> new StructureException(MethodFaults.text("beta.second")));
        checks = List.of(check(1, neighbour, 0), check(2, loaded, -1));
    }

    Part part() {
        return Part.of(WORDS.text("checks.heading"), instruction(), steps())
                .showing(pictures.primarySystem(
                        checks.stream().map(Check::redundant).toList()));
    }

    List<Flaw> flaws() {
        return Zeros.among(steps());
    }

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(instruction())));
        blocks.add(new Block.Illustrations(checks.stream().map(this::unitState).toList()));
        blocks.add(new Block.Paragraph(WORDS.text("checks.solution")));
        for (Check check : checks) {
            for (Share share : check.shares()) {
                blocks.add(new Block.Equation(Text.math(
                        "#1 = " + line.written(share.form()) + " = " + line.writtenOut(share.form()),
                        share.step().symbol())));
                blocks.add(new Block.Result(share.step().id()));
            }
            String sum = Figures.of(check.shares().get(0).step().key())
                    + Figures.term(check.shares().get(1).step().key());
            blocks.add(new Block.Paragraph(WORDS.text("checks.sum", Text.math(sum + " = #1", check.total()))));
        }
        return new Passage(WORDS.text("checks.heading"), blocks);
    }

    private Check check(int number, Ordinate redundant, double total) {
        List<Share> shares = List.of(share(number, redundant, true), share(number, redundant, false));
        Value.requireAgreement(
                "check_" + number,
                shares.stream().mapToDouble(share -> share.step().key()).sum(),
                total);
        return new Check(redundant, shares, total);
    }

    private List<NumberStep> steps() {
        return checks.stream()
                .flatMap(check -> check.shares().stream())
                .map(Share::step)
                .toList();
    }

    private Share share(int number, Ordinate redundant, boolean own) {
        LinearForm form = integral(redundant, own, UnaryOperator.identity());
        String part = own ? "member" : "rest";
        Value value = Value.of(form.at(line::value))
                .from(form.rule())
                .withSlips(() -> List.of(BetaLineTopic.slip(
                        BetaLine.RATIO_IGNORED,
                        integral(redundant, own, Span::withoutRatio).rule())));
        Text mark = own ? Text.literal(redundant.member()) : WORDS.text("checks.mark");
        NumberStep step = NumberStep.number(
                "check_" + number + "_" + part,
                WORDS.text("checks." + part, redundant.number(), redundant.member()),
                Text.math("S_{#1}^{#2}", redundant.number(), mark),
                Unit.NONE,
                value);
        return new Share(step.worth(0.5), form);
    }

    private LinearForm integral(Ordinate redundant, boolean own, UnaryOperator<Span> taken) {
        Rule.Known state = primary.state(redundant);
        LinearForm sum = LinearForm.ZERO;
        for (Span span : line.system().spans()) {
            double start = span.line().start().at(state);
            double end = span.line().end().at(state);
            if (span.member().equals(redundant.member()) == own && (start != 0 || end != 0)) {
                sum = sum.plus(1, taken.apply(span).integral(start, end));
            }
        }
        return sum;
    }

    private Text instruction() {
        return WORDS.text(
                "checks.instruction",
                checks.get(0).redundant().number(),
                line.loaded().number(),
                Text.join(
                        ", ",
                        primary.redundants().stream().map(Ordinate::moment).toList()));
    }

    private Block.Illustration unitState(Check check) {
        int number = check.redundant().number();
        return new Block.Illustration(
                pictures.unitState(
                        member -> line.along(member, primary.state(check.redundant())),
                        Text.math("\\bar{M}_{#1}", number)),
                WORDS.text("checks.caption", number));
    }
}
