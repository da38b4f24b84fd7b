package org.hyperstat.grader;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.text.Text;

/** Decides whether a sheet is marked as the answer to a misread problem, and whether that misreading can be named. */
final class MisreadingReview {
    /** Each costs a marking of the whole sheet. */
    private static final int MOST_MARKED = 5;

    /** A misreading is named only if every other is this many times likelier to fit by accident. */
    private static final double CLEAR_LEAD = 10;

    private static final Text UNNAMED = Grader.WORDS.text("remark.misread");

    private record Marked(Candidate candidate, WholeSheet sheet) {
        int charged() {
            return WholeSheet.charged(sheet.result()).size();
        }

        /** A misreading that leaves more slips than it saves steps does not explain the sheet. */
        boolean explainsAsMuchAs(WholeSheet plain) {
            int saved = WholeSheet.charged(plain.result()).size() - charged();
            return sheet.misreadAt() != null
                    && saved >= 0
                    && charged() - 1 <= Math.max(1, saved)
                    && sheet.result().score() >= plain.result().score() - 1e-9;
        }

        boolean isNoBetterThan(Marked other) {
            return other.charged() == charged() && other.candidate.rank() <= CLEAR_LEAD * candidate.rank();
        }
    }

    private MisreadingReview() {}

    /** The marks for the misreading that leaves the fewest slips, or else the plain ones. */
    static WholeSheet of(WholeSheet plain, List<Candidate> candidates, Function<Misread, WholeSheet> marking) {
        List<Marked> ranked = candidates.stream()
                .limit(MOST_MARKED)
                .map(candidate -> new Marked(candidate, noHarsherThan(plain, marking.apply(candidate.misread()))))
                .filter(marked -> marked.explainsAsMuchAs(plain))
                .sorted(Comparator.comparingInt(Marked::charged))
                .toList();
        if (ranked.isEmpty()) {
            return plain;
        }
        Marked best = ranked.get(0);
        String step = Objects.requireNonNull(best.sheet().misreadAt());
        List<Candidate> alike = ranked.stream()
                .filter(best::isNoBetterThan)
                .map(Marked::candidate)
                .toList();
        if (best.charged() == WholeSheet.charged(plain.result()).size() && !saysMore(best.candidate(), plain, step)) {
            Diagnosis slip = plain.result().mark(step).orElseThrow().diagnosis();
            return slip == null ? plain : withSlip(plain, step, slip, alike);
        }
        Diagnosis named = canBeNamed(alike) ? diagnosis(alike) : null;
        return best.sheet()
                .with(step, mark -> named == null ? mark.diagnosed(null).remarking(UNNAMED) : mark.diagnosed(named));
    }

    /** The diagram that pays for a misreading keeps what it earns without one, as for the size of a turned ordinate. */
    private static WholeSheet noHarsherThan(WholeSheet plain, WholeSheet misread) {
        String step = misread.misreadAt();
        if (step == null) {
            return misread;
        }
        Mark before = plain.result().mark(step).orElseThrow();
        return misread.with(
                step, mark -> before.verdict() == mark.verdict() && before.points() > mark.points() ? before : mark);
    }

    /** Whether a misreading that saves no step is still the better account of that one. */
    private static boolean saysMore(Candidate candidate, WholeSheet plain, String step) {
        if (!plain.explained().contains(step)) {
            return candidate.isConvincing();
        }
        Diagnosis slip = plain.result().mark(step).orElseThrow().diagnosis();
        return candidate.problem().size() == null
                && candidate.evidence().explainsAll()
                && candidate.evidence().confirmations() > 1
                && (slip == null ? !candidate.problem().isOfALoad() : slip.id().equals(Diagnoses.POWER_OF_TEN));
    }

    /** A typical slip that explains the sheet as cheaply is named, unless it may as well have been the misreading. */
    private static WholeSheet withSlip(WholeSheet plain, String step, Diagnosis slip, List<Candidate> alike) {
        List<Candidate> others = alike.stream()
                .filter(other -> other.problem().mistakenFor().contains(slip.id()))
                .toList();
        return others.isEmpty()
                ? plain
                : plain.with(
                        step,
                        mark -> mark.diagnosed(null)
                                .remarking(either(slip.hint(), diagnosis(others).hint())));
    }

    /** Misreadings that only turn signs, and fit alike, are one and the same. */
    private static boolean canBeNamed(List<Candidate> alike) {
        return alike.get(0).isConvincing()
                && (alike.stream().map(other -> other.problem().id()).distinct().count() == 1
                        || alike.stream().allMatch(other -> other.misread().onlyTurnsSigns()));
    }

    /** Where the numbers cannot tell two places apart, as with mirror images, the hint names both. */
    private static Diagnosis diagnosis(List<Candidate> alike) {
        String id = alike.get(0).problem().id();
        Map<String, Text> hints = new LinkedHashMap<>();
        alike.stream()
                .map(Candidate::problem)
                .filter(problem -> problem.id().equals(id))
                .forEach(problem -> hints.putIfAbsent(problem.hint().plain(Locale.ENGLISH), problem.hint()));
        return new Diagnosis(
                id, hints.values().stream().reduce(MisreadingReview::either).orElseThrow());
    }

    private static Text either(Text one, Text other) {
        return Grader.WORDS.text("diagnosis.either", one, other);
    }

    /** Whether this mark is the one that pays for a misreading, named or not. */
    static boolean paysForOne(Mark mark) {
        return UNNAMED.equals(mark.remark())
                || (mark.diagnosis() != null && mark.diagnosis().id().startsWith(MisreadProblem.PREFIX));
    }
}
