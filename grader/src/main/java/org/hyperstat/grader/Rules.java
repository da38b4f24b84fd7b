package org.hyperstat.grader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The marking rules that one level sets: a course, an assignment, a task or a step. What is null is left to the next
 * level out, and in the end to the defaults.
 *
 * @param followThroughShare the share (0 to 1) of its points that a follow-through answer earns
 * @param steps rules for single steps, by step id
 * @param version the edition of the marking; the default is the newest
 */
public record Rules(
        @Nullable Tolerance tolerance,
        @Nullable CloseBand close,
        @Nullable Double followThroughShare,
        Map<String, Rules> steps,
        @Nullable MarkingVersion version) {
    /** Sets nothing, so that the defaults apply. */
    public static final Rules DEFAULT = new Rules(null, null, null, Map.of());

    private static final double DEFAULT_FOLLOW_THROUGH_SHARE = 1;

    public Rules {
        if (followThroughShare != null && !(followThroughShare >= 0 && followThroughShare <= 1)) {
            throw new IllegalArgumentException("the follow-through share lies between 0 and 1");
        }
        steps = Collections.unmodifiableMap(new TreeMap<>(steps));
    }

    /** Rules that leave the version to the next level out. */
    public Rules(
            @Nullable Tolerance tolerance,
            @Nullable CloseBand close,
            @Nullable Double followThroughShare,
            Map<String, Rules> steps) {
        this(tolerance, close, followThroughShare, steps, null);
    }

    public Rules withVersion(@Nullable MarkingVersion other) {
        return new Rules(tolerance, close, followThroughShare, steps, other);
    }

    public Rules withTolerance(@Nullable Tolerance other) {
        return new Rules(other, close, followThroughShare, steps, version);
    }

    public Rules withClose(@Nullable CloseBand other) {
        return new Rules(tolerance, other, followThroughShare, steps, version);
    }

    public Rules withFollowThroughShare(@Nullable Double other) {
        return new Rules(tolerance, close, other, steps, version);
    }

    public Rules withStep(String id, Rules own) {
        Map<String, Rules> more = new TreeMap<>(steps);
        more.put(id, own);
        return new Rules(tolerance, close, followThroughShare, more, version);
    }

    /** These rules, with those of the next level out where these are silent: {@code task.over(assignment).over(course)}. */
    public Rules over(Rules outer) {
        Map<String, Rules> merged = new TreeMap<>(outer.steps);
        steps.forEach((id, own) -> merged.merge(id, own, (far, near) -> near.over(far)));
        return new Rules(
                tolerance != null ? tolerance : outer.tolerance,
                close != null ? close : outer.close,
                followThroughShare != null ? followThroughShare : outer.followThroughShare,
                merged,
                version != null ? version : outer.version);
    }

    boolean includes(MarkingVersion wanted) {
        return markingVersion().includes(wanted);
    }

    /** The version in force. */
    public MarkingVersion markingVersion() {
        return version == null ? MarkingVersion.newest() : version;
    }

    /** A step's unit as these rules read it. Version 1 refuses an answer that has the unit of a unit load multiplied in. */
    public Unit unitOf(NumberStep step) {
        return includes(MarkingVersion.V2) ? step.unit() : step.unit().under(Unit.Cause.NONE);
    }

    /** Why these rules cannot read a choice of redundants, if they cannot. Version 1 takes no names from the drawing. */
    public Optional<Text> faultIn(RedundantsStep step, String answer) {
        if (RedundantsStep.isNoChoice(answer)) {
            return Optional.empty();
        }
        return includes(MarkingVersion.V2) ? step.fault(answer) : step.faultAsInAFile(answer);
    }

    /** What holds for one step. Counts and choices are always exact. */
    public InForce inForce(Step step) {
        Rules own = steps.get(step.id());
        Rules nearest = own == null ? this : own.over(this);
        boolean measured = step.kind().isMeasured();
        return new InForce(
                measured ? inThisVersion(nearest.tolerance) : new Tolerance.Exact(),
                measured ? Objects.requireNonNullElse(nearest.close, CloseBand.NONE) : CloseBand.NONE,
                Objects.requireNonNullElse(nearest.followThroughShare, DEFAULT_FOLLOW_THROUGH_SHARE));
    }

    /** In version 1 every percentage is strict. */
    private Tolerance inThisVersion(@Nullable Tolerance written) {
        if (written instanceof Tolerance.Band band && !includes(MarkingVersion.V2)) {
            return band.strict();
        }
        return Objects.requireNonNullElse(written, new Tolerance.Default());
    }

    /** The form in which rules are stored. */
    public String toJson() {
        return RulesJson.write(this);
    }

    public static Rules fromJson(String json) {
        return RulesJson.read(json);
    }

    /** The rules of one step, with nothing left open. Steps with equal rules can share one description. */
    public record InForce(Tolerance tolerance, CloseBand close, double followThroughShare) {
        /** The rules as students read them. */
        public Text description() {
            List<Text> sentences = new ArrayList<>(List.of(tolerance.description()));
            if (addsAllowances()) {
                sentences.add(Grader.WORDS.text("rules.smallValues"));
            }
            if (close.percent() > 0) {
                sentences.add(Grader.WORDS.text("rules.close", close.percent(), 100 * close.share()));
            }
            String followThrough = followThroughShare == 1 ? "all" : followThroughShare == 0 ? "none" : "share";
            sentences.add(Grader.WORDS.text("rules.followThrough." + followThrough, 100 * followThroughShare));
            return Text.join(" ", sentences);
        }

        /**
         * Whether small values, and results that rounding moves far, get more room than their percentage. Without that,
         * 1.5 % would refuse answers that the default of 1 % accepts.
         */
        public boolean makesAllowances() {
            return tolerance instanceof Tolerance.Default || addsAllowances();
        }

        /** The values that match the key, with the allowance for small values but not the one for rounding. */
        Range around(double key, double largestLike) {
            if (!addsAllowances()) {
                return tolerance.around(key, largestLike);
            }
            BigDecimal centre = Range.decimal(key);
            BigDecimal like = Range.decimal(largestLike);
            return Range.around(centre, tolerance.margin(centre, like).max(Tolerance.Default.forSmallValues(like)));
        }

        private boolean addsAllowances() {
            return tolerance instanceof Tolerance.Band band && band.percent().signum() > 0;
        }

        double share(Verdict verdict) {
            return switch (verdict) {
                case CORRECT -> 1;
                case FOLLOW_THROUGH -> followThroughShare;
                case CLOSE -> close.share();
                case WRONG, UNREADABLE, BLANK -> 0;
            };
        }
    }
}
