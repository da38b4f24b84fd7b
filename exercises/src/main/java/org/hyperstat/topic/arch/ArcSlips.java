package org.hyperstat.topic.arch;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Member;
import org.hyperstat.topic.statics.Reference;

/** The slips in a work integral that only a curved axis invites. */
record ArcSlips(Supplier<ForceSolution> solved, Reference reference) {

    /** The step of EI_c δ_ik with these slips beside its own. */
    NumberStep addedTo(NumberStep step, Quantity.Delta delta) {
        Value value = step.value()
                .withSlips(() -> Stream.concat(step.value().slips().get().stream(), of(delta).stream())
                        .toList());
        return new NumberStep(
                step.id(),
                step.kind(),
                step.label(),
                step.symbol(),
                step.unit(),
                step.points(),
                value,
                step.like(),
                step.positive(),
                step.source());
    }

    private List<Slip> of(Quantity.Delta delta) {
        ForceSolution solution = solved.get();
        double withoutRadius = 0;
        double alongChord = 0;
        for (WorkTerm term : solution.terms(delta.i(), delta.k())) {
            Member member = solution.structure().member(term.place());
            withoutRadius +=
                    member.axis().shape() == Axis.Shape.ARC ? term.value() / ArcStretch.radius(member) : term.value();
            alongChord += member.axis().isStraight() ? term.value() : 0;
        }
        double withoutTaper = solution.delta(delta.i(), delta.k());
        for (Member member : solution.structure().members()) {
            if (!member.axis().isStraight()) {
                alongChord += work(
                        member,
                        delta,
                        s -> member.bendingFlexibility(s) * member.tangentAt(s).dot(member.direction()));
            }
            if (member.haunchStart() != null) {
                withoutTaper += work(member, delta, s -> 1 / member.section().ei() - member.bendingFlexibility(s));
            }
        }
        return Stream.of(
                        slip("radius-left-out", withoutRadius, delta),
                        slip("chord-for-arc", alongChord, delta),
                        slip("haunch-ignored", withoutTaper, delta))
                .flatMap(Function.identity())
                .toList();
    }

    /** ∫ M_i M_k ds with that weight. */
    private double work(Member member, Quantity.Delta delta, DoubleUnaryOperator weight) {
        Curve virtual = solved.get().state(delta.i()).along(member.name(), Component.M);
        Curve real = solved.get().state(delta.k()).along(member.name(), Component.M);
        return Grid.of(member, real.breaks()).integral(s -> virtual.at(s) * real.at(s) * weight.applyAsDouble(s));
    }

    private Stream<Slip> slip(String id, double mistaken, Quantity.Delta delta) {
        double error = reference.stiffness() * (mistaken - solved.get().delta(delta.i(), delta.k()));
        return Value.of(error).key() == 0
                ? Stream.empty()
                : Stream.of(Slip.of(id, "", ArchTopic.WORDS.text("slip." + id), reference.stiffness() * mistaken));
    }
}
