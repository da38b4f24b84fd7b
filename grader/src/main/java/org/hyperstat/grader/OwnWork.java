package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** Weighs what a sheet has right of the student's own variant against the slips that it would take to explain the rest. */
final class OwnWork {
    /** Fewer unexplained slips than this are slips, however little else is right. */
    private static final int TOO_MANY_SLIPS = 3;
    /** Keys that many variants share, so that having them right shows nothing. */
    private static final Set<Double> COMMON_KEYS = Set.of(0.0, 0.5, 1.0);
    /** How closely an answer must agree with what the student's unwritten results give. */
    private static final double AGREEMENT = 0.01;

    private final WholeSheet sheet;
    private final boolean onlyCounts;
    /** What the student's answers give for the blank fields, where that is not the key. */
    private final Map<String, Double> unwritten = new HashMap<>();
    /** The answered fields by what one slip can spoil: a state that is given whole, or else a step. */
    private final Map<Object, List<Field>> pieces = new LinkedHashMap<>();

    private record Field(Value value, Finding finding, boolean unexplained) {}

    OwnWork(WholeSheet sheet) {
        this.sheet = sheet;
        List<Step> steps = sheet.result().exercise().steps();
        onlyCounts = steps.stream().noneMatch(step -> step.kind().isMeasured());

        steps.forEach(step -> step.values().forEach((field, value) -> read(step, field, value)));
    }

    boolean givesFooting() {
        long slips = pieces.values().stream()
                .filter(piece -> piece.stream().anyMatch(Field::unexplained))
                .count();
        if (onlyCounts) {
            // What follows from other counts is often right by chance.
            return slips < TOO_MANY_SLIPS
                    || distinct(ownAnswers()
                                    .filter(field -> field.value().rules().isEmpty()))
                            > 0;
        }
        long wrong = Math.max(slips, faultsOfInventedStates());
        return wrong < TOO_MANY_SLIPS || TOO_MANY_SLIPS * distinct(ownAnswers()) > wrong;
    }

    private void read(Step step, String name, Value value) {
        Finding finding = findingOf(name);
        if (!finding.verdict().isJudged()) {
            // A result that was not written down has still been worked out from the answers before it.
            results(value)
                    .filter(result -> !agree(result, value.key()))
                    .findFirst()
                    .ifPresent(result -> unwritten.put(name, result));
        } else if (onlyCounts ? step.kind().isCount() : step.kind().isMeasured()) {
            boolean unexplained = finding.verdict() == Verdict.WRONG
                    && finding.remark() == null
                    && !fitsASlip(step, finding)
                    && (unwritten.isEmpty() || results(value).noneMatch(result -> agree(finding.value(), result)));
            Object piece = value.critic().<Object>map(state -> state).orElse(step.id());
            pieces.computeIfAbsent(piece, any -> new ArrayList<>()).add(new Field(value, finding, unexplained));
        }
    }

    /** One ordinate that fits a slip says nothing of the others in its diagram. */
    private boolean fitsASlip(Step step, Finding finding) {
        return sheet.explained().contains(step.id()) && (step.asDiagram().isEmpty() || finding.diagnosis() != null);
    }

    /** One wrong state is one slip. Where there are several and none has anything right, each wrong value counts. */
    private long faultsOfInventedStates() {
        List<List<Field>> states = pieces.values().stream()
                .filter(piece -> piece.get(0).value().critic().isPresent())
                .toList();
        boolean allWrong = states.stream()
                .allMatch(state -> state.stream().anyMatch(Field::unexplained)
                        && state.stream().noneMatch(OwnWork::isOwn));
        return states.size() > 1 && allWrong
                ? states.stream()
                        .mapToLong(state -> distinct(state.stream().filter(Field::unexplained)))
                        .sum()
                : 0;
    }

    private Stream<Field> ownAnswers() {
        return pieces.values().stream().flatMap(List::stream).filter(OwnWork::isOwn);
    }

    private static boolean isOwn(Field field) {
        return field.finding().verdict() == Verdict.CORRECT
                && !COMMON_KEYS.contains(Math.abs(field.value().key()));
    }

    /** A value that comes twice, as at both ends of a corner, is one. */
    private static long distinct(Stream<Field> fields) {
        return fields.map(field -> Math.abs(field.value().key())).distinct().count();
    }

    private Stream<Double> results(Value value) {
        Rule.Known known =
                field -> unwritten.getOrDefault(field, findingOf(field).value());
        return value.rules().stream()
                .map(rule -> rule.formula().applyAsDouble(known))
                .filter(Double::isFinite);
    }

    private Finding findingOf(String field) {
        return Objects.requireNonNull(sheet.findings().get(field));
    }

    private static boolean agree(double value, double other) {
        return Math.abs(value - other) <= AGREEMENT * Math.abs(other);
    }
}
