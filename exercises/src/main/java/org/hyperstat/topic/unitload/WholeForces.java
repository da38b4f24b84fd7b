package org.hyperstat.topic.unitload;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.state.StateForm;
import org.hyperstat.topic.state.StateName;
import org.hyperstat.topic.state.WholeState;
import org.hyperstat.topic.statics.Givens;
import org.hyperstat.topic.statics.Symbols;

/** States that are given whole, so that each term is worked out from the student's own diagrams. */
final class WholeForces implements AskedForces {
    private final UnitLoadProblem problem;
    private final Structure virtualStructure;
    private final Response realForces;
    private final WholeState virtual;
    private final Optional<WholeState> real;

    WholeForces(UnitLoadProblem problem, Response realForces, Response virtualForces) {
        this.problem = problem;
        this.virtualStructure = problem.virtual();
        this.realForces = realForces;
        Structure structure = problem.structure();
        this.virtual = state(
                new StateForm(virtualName(), virtualStructure, virtualStructure.loads(), structure.loads()),
                "virtual",
                virtualForces);
        this.real = problem.isReduced() || structure.loads().stream().noneMatch(Givens::isForce)
                ? Optional.empty()
                : Optional.of(
                        state(new StateForm(realName(), structure, structure.loads(), List.of()), "real", realForces));
    }

    @Override
    public List<Step> real() {
        return real.map(WholeState::steps).orElse(List.of());
    }

    @Override
    public List<Step> virtual() {
        return virtual.steps();
    }

    @Override
    public Text instruction() {
        return virtual.form().instruction();
    }

    @Override
    public List<Rule> term(WorkTerm term) {
        return work(own -> own.kind() == term.kind() && own.place().equals(term.place()));
    }

    /** A wrong state can do work in a member that has no term. */
    @Override
    public List<Rule> sum() {
        return work(own -> true);
    }

    private List<Rule> work(Predicate<WorkTerm> counted) {
        return WholeState.rules(
                Stream.concat(Stream.of(virtual), real.stream()).toList(),
                List.of(),
                (own, known) -> problem.reference().stiffness()
                        * WorkEquation.terms(
                                        virtualStructure,
                                        own.get(0),
                                        problem.structure(),
                                        real.isEmpty() ? realForces : own.get(1))
                                .stream()
                                .filter(counted)
                                .mapToDouble(WorkTerm::value)
                                .sum());
    }

    private static WholeState state(StateForm form, String which, Response forces) {
        return new WholeState(form, forces, force -> List.of(Ordinates.reversed(which, forces.value(force))));
    }

    private StateName realName() {
        return new StateName(
                "real",
                force -> Text.math(force.toString()),
                force -> Symbols.of(problem.structure(), force),
                Symbols::unit,
                null,
                false,
                false);
    }

    private StateName virtualName() {
        return new StateName(
                "virtual",
                force -> Text.math("\\bar{" + force + "}"),
                force -> force instanceof Quantity.AtSection section
                        ? Symbols.virtual(virtualStructure, section)
                        : Text.math("\\bar{#1}", Symbols.of(virtualStructure, force)),
                force -> Ordinates.virtualUnit(force, problem.sought().component()),
                problem.isReduced() ? 0 : null,
                true,
                true);
    }
}
