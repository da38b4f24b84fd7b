package org.hyperstat.grader;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hyperstat.grader.MisreadingStudent.Sheet;

/** Which diagnoses are true of what a simulated student did. */
final class TrueDiagnoses {
    /** Where a state breaks equilibrium, or what a primary system lacks, is seen in the answers and never guessed. */
    private static final Set<String> FACTS = Set.of(
            "moment-at-hinge",
            "corner-out-of-balance",
            "jump-without-couple",
            "stretch-against-load",
            "kink",
            "force-at-release",
            "joint-out-of-balance",
            "mechanism",
            "still-indeterminate",
            "releases-nothing");

    private static final Set<String> SIGNS = Set.of("sign", "misread-sign-convention", "misread-other-sense");

    /** Other names for the same mistake, by the kind of misreading. */
    private static final Map<String, Set<String>> SAME_MISTAKE = Map.of(
            "load-reversed", SIGNS,
            "sign-convention", Set.of("sign", "misread-load-reversed", "misread-other-sense"),
            "moment-sign", SIGNS,
            "load-forgotten",
                    Set.of(
                            "load-left-out",
                            "overhang-left-out",
                            "dead-load-left-out",
                            "settlement-term-left-out",
                            "temperature-term-left-out",
                            "misfit-term-left-out"),
            "load-other-end",
                    Set.of(
                            "span-ends-swapped",
                            "member-ends-swapped",
                            "distance-from-other-end",
                            "resultant-misplaced",
                            "misread-load-position"),
            "load-position", Set.of("misread-load-other-end", "resultant-misplaced"),
            "length", Set.of("misread-width", "misread-height"),
            "stiffness", Set.of("stiffness-ratio-ignored", "stiffness-ratio-inverted"),
            "true-values", Set.of("reference-stiffness-left-out"),
            "multiples", Set.of("reference-stiffness-left-out"));

    private TrueDiagnoses() {}

    /** Whether the mark names the sheet's misreading, and its place if the hint gives one. */
    static boolean names(Sheet sheet, Mark mark) {
        Diagnosis named = mark.diagnosis();
        if (named == null) {
            return false;
        }
        return named.id().equals("misread-" + sheet.kind())
                ? named.hint().plain(Locale.ENGLISH).contains(sheet.place())
                : SAME_MISTAKE.getOrDefault(sheet.kind(), Set.of()).contains(named.id());
    }

    /** Whether the mark has no diagnosis, or a true one. A reference stiffness of 10 000 does shift the figures. */
    static boolean isTrue(Sheet sheet, Mark mark) {
        return mark.diagnosis() == null
                || FACTS.contains(mark.diagnosis().id())
                || names(sheet, mark)
                || (mark.diagnosis().id().equals("power-of-ten") && sheet.kind().matches("true-values|multiples"));
    }
}
