package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;

/** The measured numbers on a sheet beside their true keys, as they stand before any misreading is considered. */
final class TypedNumbers {
    private static final Tolerance.Default BAND = new Tolerance.Default();

    private final Map<String, Finding> findings;
    private final Map<String, Value> truths;
    private final Map<String, Integer> order = new HashMap<>();
    private final Map<String, Double> trueKeys = new HashMap<>();
    private final List<Typed> all = new ArrayList<>();

    /** How a number stands to the true problem. */
    enum Status {
        RIGHT,
        /** Wrong, and worked properly from an earlier wrong number. */
        FOLLOWS,
        /** Wrong in itself. Only these numbers call for an explanation. */
        FAULT
    }

    /** @param largestLike the largest true key of its kind */
    record Typed(String field, double value, Value truth, double largestLike, Status status) {
        double key() {
            return truth.key();
        }

        /** How far from a key it may lie and still match. */
        double marginAround(double target) {
            return BAND.roughMargin(target, largestLike);
        }

        boolean isRight() {
            return status == Status.RIGHT;
        }

        /** A small number may pass for right beside large ones, and still differ from its key in its figures. */
        boolean differs() {
            return !isRight() || Math.abs(value - key()) > Math.abs(key()) / 100;
        }

        boolean isFault() {
            return status == Status.FAULT;
        }
    }

    TypedNumbers(WholeSheet plain) {
        Exercise worked = plain.result().exercise();
        findings = plain.findings();
        truths = fieldsOf(worked);
        truths.forEach((field, truth) -> {
            order.put(field, order.size());
            trueKeys.put(field, truth.key());
        });
        LikeValues likes = new LikeValues(worked, null);
        for (Step step : worked.steps()) {
            if (step.kind().isMeasured()) {
                double largest = likes.largest(step.asNumber()
                        .map(NumberStep::like)
                        .or(() -> step.asDiagram().map(DiagramStep::like))
                        .orElseThrow());
                step.values().forEach((field, truth) -> add(field, truth, largest));
            }
        }
    }

    /** Every node of an exercise's step graph, in the order of marking. */
    static Map<String, Value> fieldsOf(Exercise exercise) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (Step step : exercise.steps()) {
            step.asDiagram()
                    .ifPresentOrElse(
                            diagram -> diagram.stretches().forEach(stretch -> {
                                fields.put(stretch.startField(), stretch.start());
                                fields.put(stretch.endField(), stretch.end());
                                fields.put(stretch.shapeField(), stretch.bulge());
                            }),
                            () -> fields.putAll(step.values()));
        }
        return fields;
    }

    private void add(String field, Value truth, double largestLike) {
        Finding finding = Objects.requireNonNull(findings.get(field));
        if (finding.verdict().isJudged()) {
            all.add(new Typed(field, finding.value(), truth, largestLike, status(finding, truth, largestLike)));
        }
    }

    /** What repeats a typical slip is a fault again, since a misreading may explain both. */
    private static Status status(Finding finding, Value truth, double largestLike) {
        if (Math.abs(finding.value() - truth.key()) <= BAND.roughMargin(truth.key(), largestLike)) {
            return Status.RIGHT;
        }
        boolean follows = finding.verdict() == Verdict.CORRECT
                || finding.remark() != null
                || (finding.verdict() == Verdict.FOLLOW_THROUGH && finding.diagnosis() == null);
        return follows ? Status.FOLLOWS : Status.FAULT;
    }

    List<Typed> all() {
        return all;
    }

    List<Typed> faults() {
        return all.stream().filter(Typed::isFault).toList();
    }

    Map<String, Double> trueKeys() {
        return trueKeys;
    }

    Value truth(String field) {
        return Objects.requireNonNull(truths.get(field));
    }

    boolean comesBefore(String field, String other) {
        return order.getOrDefault(field, Integer.MAX_VALUE) < order.getOrDefault(other, 0);
    }

    /** The student's own answers, and those values for the fields that hold none. */
    Rule.Known ownOr(Rule.Known forBlanks) {
        return field -> {
            Finding finding = findings.get(field);
            return finding != null && finding.verdict().isJudged() ? finding.value() : forBlanks.of(field);
        };
    }
}
