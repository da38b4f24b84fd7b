package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.jspecify.annotations.Nullable;

/** Judges the fields of one submission in order, and remembers them and the slips already charged: the follow-through. */
final class Ledger {
    private final Map<String, Finding> findings = new HashMap<>();
    private final List<Slip> charged = new ArrayList<>();

    /** Whether tolerance and a diagram's side follow the student's own arithmetic, as from marking version 2 on. */
    private final boolean followsArithmetic;

    private final @Nullable Misread misread;
    private final Set<String> explained = new HashSet<>();
    private String step = "";

    /** The step that pays for the misreading: the first that it spoils. */
    private @Nullable String misreadAt;

    /** @param misread the problem that the student has solved, if it is not the true one */
    Ledger(boolean followsArithmetic, @Nullable Misread misread) {
        this.followsArithmetic = followsArithmetic;
        this.misread = misread;
    }

    /** The fields that are entered next belong to this step. */
    void begin(Step next) {
        step = next.id();
    }

    /** The steps whose wrong answer fits a typical slip too well for chance, named or not. Any round number fits coarse rounding. */
    Set<String> explained() {
        return explained;
    }

    Finding enter(String field, Reading reading, Expectation expected) {
        Finding finding = misread == null ? judge(reading, expected) : judgeMisread(misread, field, reading, expected);
        findings.put(field, finding);
        return finding;
    }

    /** What is right only for the misread problem is wrong in the first step, and follow-through after it. */
    private Finding judgeMisread(Misread solved, String field, Reading reading, Expectation truth) {
        if (reading instanceof Reading.Read typed
                && truth.matches(typed.value(), truth.value().key())) {
            return Finding.of(Verdict.CORRECT, typed.value());
        }
        Finding finding = judge(reading, truth.with(solved.value(field, truth.value())));
        if (finding.verdict() != Verdict.CORRECT
                || truth.matches(solved.key(field), truth.value().key())) {
            return finding;
        }
        return Finding.of(ofMisreadAnswer(), finding.value());
    }

    private Verdict ofMisreadAnswer() {
        misreadAt = misreadAt == null ? step : misreadAt;
        return step.equals(misreadAt) ? Verdict.WRONG : Verdict.FOLLOW_THROUGH;
    }

    @Nullable
    String misreadAt() {
        return misreadAt;
    }

    /** Lets the right shape stand in for one that is blank or unreadable. */
    Verdict enterNoShape(DiagramStep.Stretch stretch, Verdict verdict) {
        double key = misread == null
                ? stretch.shape().bulge()
                : misread.shape(stretch).bulge();
        findings.put(stretch.shapeField(), Finding.of(verdict, key));
        return verdict;
    }

    /** A shape that fits the student's own earlier answers is follow-through, and one may fit only the misread load. */
    Verdict enterShape(DiagramStep.Stretch stretch, DiagramStep.Shape drawn) {
        Verdict verdict = drawn == stretch.shape() ? Verdict.CORRECT : judgeOtherShape(stretch, drawn);
        findings.put(stretch.shapeField(), Finding.of(verdict, drawn.bulge()));
        return verdict;
    }

    private Verdict judgeOtherShape(DiagramStep.Stretch stretch, DiagramStep.Shape drawn) {
        List<Footing> footings = (followsArithmetic ? stretch.bulge().rules() : List.<Rule>of())
                .stream()
                        .map(this::recompute)
                        .filter(own -> own.isUsable() && Math.signum(own.value()) == drawn.bulge())
                        .map(Recomputed::footing)
                        .toList();
        if (footings.contains(Footing.SOUND)) {
            return Verdict.CORRECT;
        }
        if (!footings.isEmpty()) {
            return Verdict.FOLLOW_THROUGH;
        }
        return misread != null && drawn == misread.shape(stretch) ? ofMisreadAnswer() : Verdict.WRONG;
    }

    /** How each field was judged. */
    Map<String, Finding> findings() {
        return findings;
    }

    /** Whether the student's own earlier results put an ordinate on the side on which it was drawn. */
    boolean isOnOwnSide(String field, double drawn, Value truth) {
        Value own = misread == null ? truth : misread.value(field, truth);
        return followsArithmetic
                && !step.equals(misreadAt)
                && (Math.signum(own.key()) == Math.signum(drawn)
                        || own.rules().stream()
                                .map(this::recompute)
                                .anyMatch(result ->
                                        result.isUsable() && Math.signum(result.value()) == Math.signum(drawn)));
    }

    /** Lets the key stand in for a step that is not judged. */
    void passOver(Step passed) {
        passed.handle(
                number -> findings.put(number.id(), Finding.of(Verdict.BLANK, number.key())),
                choice -> findings.put(
                        choice.id(), Finding.of(Verdict.BLANK, choice.value().key())),
                redundants -> {},
                diagram -> diagram.stretches().forEach(stretch -> {
                    findings.put(
                            stretch.startField(),
                            Finding.of(Verdict.BLANK, stretch.start().key()));
                    findings.put(
                            stretch.endField(),
                            Finding.of(Verdict.BLANK, stretch.end().key()));
                    enterNoShape(stretch, Verdict.BLANK);
                }));
    }

    private Finding judge(Reading reading, Expectation expected) {
        double key = expected.value().key();
        if (reading instanceof Reading.Unreadable unreadable) {
            return new Finding(Verdict.UNREADABLE, key, false, null, unreadable.cause());
        }
        if (!(reading instanceof Reading.Read typed)) {
            return Finding.of(Verdict.BLANK, key);
        }
        if (expected.matches(typed.value(), key)) {
            return Finding.of(Verdict.CORRECT, typed.value());
        }
        double band = followsArithmetic
                ? expected.roundingBand(
                        field -> finding(field).value(),
                        field -> finding(field).verdict().isJudged())
                : 0;
        DoublePredicate gives =
                target -> expected.matches(typed.value(), target) || Math.abs(typed.value() - target) < band;
        Footing footing =
                gives.test(key) ? Footing.SOUND : bestFooting(expected.value().rules(), gives);
        if (footing != null) {
            return switch (footing) {
                case SOUND -> Finding.of(Verdict.CORRECT, typed.value());
                case SLIPPED ->
                    new Finding(Verdict.FOLLOW_THROUGH, typed.value(), !expected.isPossible(typed.value()), null, null);
                case INVENTED ->
                    new Finding(Verdict.WRONG, typed.value(), true, null, Grader.WORDS.text("remark.invented"));
            };
        }
        Stream<Double> followed = expected.value().rules().stream()
                .map(this::recompute)
                .filter(Recomputed::isUsable)
                .map(Recomputed::value);
        return judgeMiss(typed, Stream.concat(Stream.of(key), followed).toList(), expected);
    }

    /** Of the rules whose result from the student's own answers is such; null if there is none. */
    private @Nullable Footing bestFooting(List<Rule> rules, DoublePredicate result) {
        Footing best = null;
        for (Rule rule : rules) {
            Footing footing = footing(rule);
            if ((best == null || footing.compareTo(best) < 0) && result.test(result(rule))) {
                best = footing;
            }
        }
        return best;
    }

    /** {@code targets} are the key and what follows from the student's own answers. */
    private Finding judgeMiss(Reading.Read typed, List<Double> targets, Expectation expected) {
        double value = typed.value();
        List<Slip> giving = slipsGiving(value, expected);
        Optional<Slip> repeated = giving.stream()
                .filter(slip -> charged.stream().anyMatch(slip::isSameAs))
                .findFirst();
        if (repeated.isPresent() && expected.isPossible(value)) {
            return new Finding(Verdict.FOLLOW_THROUGH, value, false, Diagnoses.of(repeated.get()), null);
        }
        List<Slip> slips = giving.stream()
                .filter(slip ->
                        expected.showsTheWork(value, recompute(slip.result()).value()))
                .toList();
        charged.addAll(slips);
        List<Diagnosis> explanations = Diagnoses.explaining(typed, targets, slips, expected);
        List<Diagnosis> believed = followsArithmetic
                ? Diagnoses.beatingChance(typed, targets, slips, expected, this::result)
                : explanations;
        if (believed.stream().anyMatch(found -> !found.id().equals(Diagnoses.ROUNDING))) {
            explained.add(step);
        }
        boolean close =
                targets.stream().anyMatch(target -> expected.rules().close().holds(value, target));
        // One ordinate of a whole state may be anything; the review of the sheet sees whether the state is the
        // student's own.
        boolean plausible = expected.value().critic().isPresent()
                || !explanations.isEmpty()
                || targets.stream().anyMatch(target -> expected.isOfTheSizeOf(value, target));
        return new Finding(
                close ? Verdict.CLOSE : Verdict.WRONG,
                value,
                !plausible || !expected.isPossible(value),
                believed.size() == 1 ? believed.get(0) : null,
                null);
    }

    private List<Slip> slipsGiving(double value, Expectation expected) {
        return expected.value().slips().get().stream()
                .filter(slip -> {
                    Recomputed slipped = recompute(slip.result());
                    return slipped.isUsable() && expected.matches(value, slipped.value());
                })
                .toList();
    }

    private Recomputed recompute(Rule rule) {
        return new Recomputed(result(rule), footing(rule));
    }

    private double result(Rule rule) {
        return rule.formula().applyAsDouble(field -> finding(field).value());
    }

    private Footing footing(Rule rule) {
        Footing footing = Footing.SOUND;
        for (String field : rule.inputs()) {
            Footing input = finding(field).footing();
            footing = input.compareTo(footing) > 0 ? input : footing;
        }
        return footing;
    }

    private Finding finding(String field) {
        return Objects.requireNonNull(
                findings.get(field), () -> "a rule reads '" + field + "', which is no earlier field");
    }

    /** A value worked out from the student's own answers, and the worst footing among them. */
    private record Recomputed(double value, Footing footing) {
        boolean isUsable() {
            return footing != Footing.INVENTED && Double.isFinite(value);
        }
    }
}
