package org.hyperstat.solver.stiffness;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.algebra.UnsolvableException;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Worded;

/** Solves plane structures by the sparse stiffness method. Rigid and inextensible members are exact constraints. */
public final class StiffnessMethod {
    private StiffnessMethod() {}

    /**
     * The forces and displacements under the structure's loads.
     *
     * @throws StructureException for a mechanism, for imposed strains that inextensible members cannot take, for moments
     *     that rigid members leave undetermined, and for equations that cannot be solved to full accuracy
     */
    public static Response solve(Structure structure) {
        return solve(structure, loads -> structure.loads().forEach(loads::add), Assembly::solve);
    }

    /**
     * The influence line of a quantity: for a member's name, the quantity's value under a unit downward force at each
     * place of that member. At jumps and at a member's ends the ordinates are the limits from one side.
     *
     * <p>It takes one solve, by Müller-Breslau's principle: the line is the vertical displacement under the action that
     * does the work −1 on the quantity.
     *
     * @throws StructureException as {@link #solve} does, except that the structure's loads play no part
     */
    public static Function<String, Curve> influenceLine(Structure structure, Quantity.Local quantity) {
        Response shape = solve(structure, loads -> addDualAction(structure, quantity, loads), Assembly::solveForShape);
        return member -> shape.along(member, Component.UY);
    }

    private static Response solve(
            Structure structure, Consumer<LoadCase> actions, Function<Assembly, Solution> method) {
        Joints joints = new Joints(structure);
        new Stability(structure, joints).requireStable();
        LoadCase loads = new LoadCase(structure, joints);
        actions.accept(loads);
        try {
            return method.apply(new Assembly(structure, joints, loads));
        } catch (UnsolvableException cause) {
            StructureException refusal = new StructureException(SolverFaults.text("unsolvable", Worded.textOf(cause)));
            refusal.initCause(cause);
            throw refusal;
        }
    }

    private static void addDualAction(Structure structure, Quantity.Local quantity, LoadCase loads) {
        Component component = quantity.component();
        if (quantity instanceof Quantity.AtSection section) {
            double position = Math.min(
                    section.place().distance(),
                    structure.member(section.member()).length());
            if (component.isDisplacement()) {
                NodeVector unit = NodeVector.unit(component);
                loads.add(new Load.Concentrated(
                                section.member(),
                                position,
                                unit.linear().x(),
                                unit.linear().y(),
                                unit.turn())
                        .times(-1));
            } else {
                loads.dislocate(new Dislocation(section.member(), component, position, -1));
            }
            return;
        }
        String node = structure.node(((Quantity.AtNode) quantity).node()).name();
        NodeVector unit = NodeVector.unit(component);
        if (component.isDisplacement()) {
            loads.add(new Load.AtNode(node, unit.linear().x(), unit.linear().y(), unit.turn()).times(-1));
        } else {
            structure.support(node).ifPresent(support -> loads.moveSupport(node, Restraint.heldPart(support, unit)));
        }
    }
}
