package org.hyperstat.grader.hand;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.topic.virtual.VirtualDisplacementProblem;

/**
 * A force from the work of the loads on a mechanism. Each displacement is a lever arm times the rotation of its disc, which are
 * the solver's, rounded. The pole is a construction, and its key is only rounded.
 */
record ByVirtualDisplacement(Hand hand, VirtualDisplacementProblem problem, List<NumberStep> steps)
        implements Calculation {
    @Override
    public double number(NumberStep step) {
        if (step.id().equals("force")) {
            List<NumberStep> displacements = steps.stream()
                    .filter(any -> any.id().startsWith("virtual_"))
                    .toList();
            double[] sizes = problem.structure().loads().stream()
                    .flatMapToDouble(this::resultants)
                    .filter(size -> size != 0)
                    .toArray();
            return -hand.sum(IntStream.range(0, sizes.length)
                    .mapToDouble(i -> hand.round(sizes[i]) * number(displacements.get(i))));
        }
        if (step.source() == null) {
            return hand.round(step.key());
        }
        Load unit = ((Structure) step.source().structure()).loads().get(0);
        double rotation =
                unit instanceof Load.Concentrated on ? work(new Load.Concentrated(on.member(), on.at(), 0, 0, 1)) : 0;
        return Math.abs(rotation) < Hand.NOISE
                ? hand.round(work(unit))
                : hand.round(hand.round(work(unit) / rotation) * hand.round(rotation));
    }

    /** By Betti's theorem. */
    private double work(Load unit) {
        return -ForceMethod.solve(problem.structure().withLoads(List.of(unit)))
                .result()
                .value(problem.force());
    }

    /** A line load has one on each side of the cut. */
    private DoubleStream resultants(Load load) {
        if (load instanceof Load.AtNode on) {
            return DoubleStream.of(Math.hypot(on.fx(), on.fy()), Math.abs(on.m()));
        }
        if (load instanceof Load.Concentrated on) {
            return DoubleStream.of(Math.hypot(on.fx(), on.fy()), Math.abs(on.m()));
        }
        Load.Line line = (Load.Line) load;
        Member member = problem.structure().member(line.member());
        double cut = problem.force() instanceof Quantity.AtSection section
                        && section.member().equals(line.member())
                ? Math.max(line.from(), Math.min(line.to(), section.place().on(member.length())))
                : line.to();
        double projection = !line.projected()
                ? 1
                : Math.abs(
                        line.direction() == Load.Direction.Y
                                ? member.direction().x()
                                : member.direction().y());
        return DoubleStream.of(line.from(), line.to())
                .map(end -> Math.abs(
                        (line.intensityAt(end) + line.intensityAt(cut)) / 2 * hand.round((end - cut) * projection)));
    }
}
