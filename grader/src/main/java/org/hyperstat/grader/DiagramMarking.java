package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** Marks a drawn diagram. Every stretch has the same points, a third each for its side, its size and its shape. */
final class DiagramMarking {
    /** The verdict of a whole is that of its worst piece, in this order. */
    private static final List<Verdict> WORST_FIRST =
            List.of(Verdict.UNREADABLE, Verdict.WRONG, Verdict.CLOSE, Verdict.FOLLOW_THROUGH, Verdict.CORRECT);

    private final DiagramStep step;
    private final Rules.InForce rules;
    private final double largestLike;
    private final Ledger ledger;

    DiagramMarking(DiagramStep step, Rules.InForce rules, double largestLike, Ledger ledger) {
        this.step = step;
        this.rules = rules;
        this.largestLike = largestLike;
        this.ledger = ledger;
    }

    Mark mark(Answers answers, Rules reading) {
        List<Mark> stretches = step.stretches().stream()
                .map(stretch -> mark(stretch, answers, reading))
                .toList();
        Verdict verdict = worst(stretches.stream().map(Mark::verdict).toList());
        // A share of the whole, so that seven sevenths are exactly all points.
        double share = stretches.stream()
                .mapToDouble(mark -> mark.points() / mark.max())
                .average()
                .orElse(0);
        return new Mark(
                step.id(),
                verdict,
                step.points() * share,
                step.points(),
                soleDiagnosis(stretches.stream().map(Mark::diagnosis)),
                null,
                null,
                stretches);
    }

    private Mark mark(DiagramStep.Stretch stretch, Answers answers, Rules reading) {
        Ordinate start = ordinate(
                stretch.startField(),
                stretch.start(),
                Reading.of(answers.text(stretch.startField()), step.unit(), reading));
        Ordinate end = ordinate(
                stretch.endField(), stretch.end(), Reading.of(answers.text(stretch.endField()), step.unit(), reading));
        Verdict size = worst(List.of(start.size(), end.size()));
        Verdict side = worst(List.of(start.side(), end.side()));
        Verdict shape = shape(stretch, answers.text(stretch.shapeField()));
        boolean drawn =
                start.finding().verdict().isJudged() && end.finding().verdict().isJudged();
        double share = drawn ? (rules.share(side) + rules.share(size) + rules.share(shape)) / 3 : 0;
        double max = step.points() / step.stretches().size();
        // A shape alone is no diagram: a list always shows one.
        Verdict verdict = size == Verdict.BLANK ? Verdict.BLANK : worst(List.of(side, size, shape));
        Diagnosis diagnosis = soleDiagnosis(
                Stream.of(start.finding().diagnosis(), end.finding().diagnosis()));
        Text remark = drawn ? faults(side, size, shape) : unfinished(verdict, start.finding(), end.finding());
        return new Mark(stretch.id(), verdict, max * share, max, diagnosis, remark, null, List.of());
    }

    private Ordinate ordinate(String field, Value value, Reading typed) {
        Expectation expected = new Expectation(value, step.kind(), rules, largestLike, false);
        Finding finding = ledger.enter(field, typed, expected);
        boolean rightSide = Math.signum(finding.value()) == Math.signum(value.key());
        boolean ownSide =
                !rightSide && finding.verdict().isJudged() && ledger.isOnOwnSide(field, finding.value(), value);
        return new Ordinate(finding, rightSide ? Verdict.CORRECT : ownSide ? Verdict.FOLLOW_THROUGH : Verdict.WRONG);
    }

    private Verdict shape(DiagramStep.Stretch stretch, String answer) {
        if (answer.isBlank()) {
            return ledger.enterNoShape(stretch, Verdict.BLANK);
        }
        return DiagramStep.Shape.read(answer)
                .map(shape -> ledger.enterShape(stretch, shape))
                .orElseGet(() -> ledger.enterNoShape(stretch, Verdict.UNREADABLE));
    }

    private static @Nullable Text faults(Verdict side, Verdict size, Verdict shape) {
        List<Text> faults = new ArrayList<>();
        if (side == Verdict.WRONG) {
            faults.add(Grader.WORDS.text("diagram.side"));
        }
        if (size == Verdict.WRONG) {
            faults.add(Grader.WORDS.text("diagram.size"));
        }
        if (shape != Verdict.CORRECT && shape != Verdict.FOLLOW_THROUGH) {
            faults.add(Grader.WORDS.text("diagram.shape." + shape));
        }
        return faults.isEmpty() ? null : Text.join(" ", faults);
    }

    private static @Nullable Text unfinished(Verdict verdict, Finding start, Finding end) {
        if (verdict == Verdict.BLANK) {
            return null;
        }
        return start.remark() != null
                ? start.remark()
                : end.remark() != null ? end.remark() : Grader.WORDS.text("diagram.unfinished");
    }

    /** A piece left blank beside others makes the whole wrong. */
    private static Verdict worst(List<Verdict> pieces) {
        if (pieces.stream().allMatch(piece -> piece == Verdict.BLANK)) {
            return Verdict.BLANK;
        }
        return pieces.stream()
                .map(piece -> piece == Verdict.BLANK ? Verdict.WRONG : piece)
                .min(Comparator.comparingInt(WORST_FIRST::indexOf))
                .orElseThrow();
    }

    private static @Nullable Diagnosis soleDiagnosis(Stream<@Nullable Diagnosis> diagnoses) {
        List<Diagnosis> found = diagnoses.flatMap(Stream::ofNullable).toList();
        return found.stream().map(Diagnosis::id).distinct().count() == 1 ? found.get(0) : null;
    }

    /** One end of a stretch. A miss is split into the side that it lies on and its size. */
    private record Ordinate(Finding finding, Verdict sideOfAMiss) {
        Verdict side() {
            if (!isMiss()) {
                return finding.verdict();
            }
            return finding.invented() ? Verdict.WRONG : sideOfAMiss;
        }

        Verdict size() {
            boolean onlyTheSign =
                    finding.diagnosis() != null && finding.diagnosis().id().equals(Slip.SIGN);
            return isMiss() && onlyTheSign ? Verdict.CORRECT : finding.verdict();
        }

        private boolean isMiss() {
            return finding.verdict() == Verdict.WRONG || finding.verdict() == Verdict.CLOSE;
        }
    }
}
