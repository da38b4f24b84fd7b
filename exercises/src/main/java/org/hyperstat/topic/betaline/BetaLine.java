package org.hyperstat.topic.betaline;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;

/** The β_nn line of one moment in a structure, found by stepwise elimination; and its equations as typical slips leave them. */
final class BetaLine {
    static final String RATIO_IGNORED = "stiffness-ratio-ignored";
    static final String KINK_NOT_SCALED = "kink-not-scaled";
    static final List<String> SLIPS = List.of(RATIO_IGNORED, KINK_NOT_SCALED);

    private final StructuralModel structure;
    private final BandedSystem system;
    private final Ordinate loaded;
    private final Map<String, Unknown> unknowns = new LinkedHashMap<>();
    private final List<Condition> conditions;
    private final StepwiseElimination elimination;

    /** Only marking needs these, and then for many steps. */
    private final Map<String, Slipped> slipped = new ConcurrentHashMap<>();

    /** The conditions with a slip in them, and what they make of each unknown in terms of the earlier ones. */
    record Slipped(List<Condition> conditions, Map<String, LinearForm> direct) {}

    BetaLine(StructuralModel structure, Reference reference, Quantity.AtSection moment) {
        this.structure = structure;
        system = BandedSystem.of(structure, ei -> reference.stiffness() / ei);
        loaded = system.ordinateAt(moment);
        Stream.<Unknown>concat(system.ordinates().stream(), system.movements().stream())
                .forEach(unknown -> unknowns.put(unknown.id(), unknown));
        conditions = system.conditions(Kink.unit(loaded));
        elimination = new StepwiseElimination(List.copyOf(unknowns.keySet()), conditions);
    }

    BandedSystem system() {
        return system;
    }

    /** The ordinate at X_n. */
    Ordinate loaded() {
        return loaded;
    }

    List<Condition> conditions() {
        return conditions;
    }

    StepwiseElimination elimination() {
        return elimination;
    }

    Unknown unknown(String id) {
        return Objects.requireNonNull(unknowns.get(id), id);
    }

    String symbol(String id) {
        return unknown(id).symbol();
    }

    double value(String id) {
        return elimination.value(id);
    }

    /** A form with its terms in the order of the unknowns, whichever came up first. */
    LinearForm inOrder(LinearForm form) {
        LinearForm ordered = LinearForm.of(form.constant());
        for (String id : unknowns.keySet()) {
            ordered = ordered.plus(form.factor(id), LinearForm.of(id));
        }
        return ordered;
    }

    /** In the markup of a formula. */
    String written(LinearForm form) {
        return inOrder(form).written(this::symbol);
    }

    /** The same with the values put in. */
    String writtenOut(LinearForm form) {
        return inOrder(form).writtenWith(this::value);
    }

    /** The diagram along a member, if the ordinates have these values. */
    Curve along(String member, Rule.Known ordinates) {
        return Span.curve(
                system.spans(member),
                (span, x) -> span.line().at(x / span.length()).at(ordinates));
    }

    /** With one of the {@link #SLIPS}. */
    Slipped slipped(String slip) {
        return slipped.computeIfAbsent(slip, this::withSlip);
    }

    private Slipped withSlip(String slip) {
        List<Condition> wrong = slip.equals(KINK_NOT_SCALED)
                ? system.conditions(new Kink(loaded, 1))
                : BandedSystem.of(structure, ei -> 1).conditions(Kink.unit(loaded));
        Map<String, LinearForm> direct = new HashMap<>();
        for (StepwiseElimination.Group group : elimination.groups()) {
            Echelon solved = group.solved(wrong);
            group.unknowns().forEach(unknown -> direct.put(unknown, solved.form(unknown)));
        }
        return new Slipped(wrong, direct);
    }
}
