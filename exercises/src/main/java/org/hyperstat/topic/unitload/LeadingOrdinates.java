package org.hyperstat.topic.unitload;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Member;
import org.hyperstat.text.Text;
import org.hyperstat.topic.work.WorkIntegral;

/** States that are asked by the largest ordinate of each member that does work. */
final class LeadingOrdinates implements AskedForces {
    private final UnitLoadProblem problem;
    private final Ordinates real;
    private final Ordinates virtual;

    LeadingOrdinates(UnitLoadProblem problem, Response realForces, Response virtualForces, List<WorkTerm> terms) {
        this.problem = problem;
        this.real = new Ordinates(problem.structure(), realForces, null);
        this.virtual =
                new Ordinates(problem.virtual(), virtualForces, problem.sought().component());
        terms.forEach(this::ordinatesOf);
    }

    /** The section force whose virtual value does the work of such a term. */
    static Optional<Component> force(WorkTerm.Kind kind) {
        return switch (kind) {
            case BENDING, GRADIENT -> Optional.of(Component.M);
            case AXIAL, TEMPERATURE, MISFIT -> Optional.of(Component.N);
            case SHEAR -> Optional.of(Component.V);
            case SPRING, SUPPORT_MOVEMENT -> Optional.empty();
        };
    }

    @Override
    public List<Step> real() {
        return List.copyOf(real.steps());
    }

    @Override
    public List<Step> virtual() {
        return List.copyOf(virtual.steps());
    }

    @Override
    public Text instruction() {
        return Text.EMPTY;
    }

    /** A wrong ordinate is taken as that member's diagram drawn too large or too small by the same factor. */
    @Override
    public List<Rule> term(WorkTerm term) {
        List<NumberStep> ordinates = ordinatesOf(term);
        return List.of(new Rule(
                ordinates.stream().map(Step::id).toList(),
                known -> ordinates.stream()
                        .mapToDouble(ordinate -> known.of(ordinate.id()) / ordinate.key())
                        .reduce(term.value() * problem.reference().stiffness(), (a, b) -> a * b)));
    }

    @Override
    public List<Rule> sum() {
        return List.of();
    }

    /** Those that are not asked yet become steps. */
    private List<NumberStep> ordinatesOf(WorkTerm term) {
        List<NumberStep> ordinates = new ArrayList<>();
        force(term.kind()).ifPresent(force -> {
            Member member = problem.structure().member(term.place());
            ordinates.add(virtual.of(member, force));
            if (!WorkIntegral.isImposed(term.kind()) && !problem.isReduced()) {
                ordinates.add(real.of(member, force));
            }
        });
        return ordinates;
    }
}
