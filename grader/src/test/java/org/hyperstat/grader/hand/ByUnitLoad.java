package org.hyperstat.grader.hand;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.unitload.UnitLoadProblem;

/** A displacement from the work of a unit load, term by term. */
final class ByUnitLoad implements Calculation {
    private final Hand hand;
    private final double stiffness;
    private final Forces real;
    private final Forces virtual;
    private final Integrals work;

    ByUnitLoad(Hand hand, UnitLoadProblem problem) {
        this.hand = hand;
        stiffness = problem.reference().stiffness();
        Structure structure = problem.structure();
        List<Load> unit = new ArrayList<>(List.of(WorkEquation.unitLoad(structure, problem.sought())));
        if (problem.relativeTo() != null) {
            unit.add(WorkEquation.unitLoad(structure, problem.relativeTo()).times(-1));
        }
        real = Forces.of(hand, structure, ForceMethod.solve(structure).result());
        virtual = Forces.of(
                hand, structure, ForceMethod.solve(structure.withLoads(unit)).state(0));
        work = new Integrals(hand, stiffness, virtual, real, structure.loads());
    }

    @Override
    public double number(NumberStep step) {
        if (step.id().startsWith("work_")) {
            return work.terms().get(step.id().substring("work_".length()));
        }
        return switch (step.id()) {
            case "work" -> work.total();
            case "displacement" -> hand.round(1000 * work.total() / stiffness);
            default -> force(step.source().structure(), step.source().quantity());
        };
    }

    @Override
    public double ordinate(DiagramStep diagram, Quantity quantity) {
        return force(diagram.structure(), quantity);
    }

    private double force(StructuralModel loaded, Quantity quantity) {
        Forces state = loaded == null || loaded.equals(real.structure()) ? real : virtual;
        return state.value((Quantity.Local) (quantity instanceof Quantity.InState in ? in.of() : quantity));
    }
}
