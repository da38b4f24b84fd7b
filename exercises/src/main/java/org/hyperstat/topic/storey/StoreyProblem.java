package org.hyperstat.topic.storey;

import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Reference;

/**
 * A rectangular frame with a vertical axis of symmetry, to be solved by slope-deflection. Its posts run upward and its
 * girders to the right; it carries nodal forces, uniform loads over whole members, and point loads on girders.
 */
public record StoreyProblem(Structure structure, Reference reference, Build build) implements Problem {
    /** The rotations and the results, and then the load terms and the diagonal of the equations. */
    private static final Outline OUTLINE =
            Outline.of(".*_u[xy]").then(4, "M_.*").then("(mu|rho|psi)_[^_]+", "a_.*_0", "a_(.+)_\\1", "M_.*");

    /** What is known of the frame beyond its symmetry; it decides which rotations form a group. */
    public enum Build {
        /** Posts on clamped or hinged feet, under any load. */
        SYMMETRIC,
        /** Equal bays whose inner posts are twice as stiff as the outer ones, under wind at the floors. */
        HARMONIC,
        /** Two equal chords on two supports, under symmetric loads at the inner joints. */
        VIERENDEEL
    }

    @Override
    public Exercise pose() {
        Exercise offered = Misreadings.offered(structure, this::on);
        return Misreadings.alsoBy(
                offered,
                Convention.trueValues(this::multiple),
                Convention.otherSense(step -> step.unit().equals(Unit.KNM) || isRotation(step) ? -1 : 1));
    }

    /** The method reads only the left half, so it would not notice that a misread frame has lost its symmetry. */
    private Exercise on(Structure given) {
        if (!given.equals(structure) && !isSymmetric(given)) {
            throw new StructureException(MethodFaults.text("storey.asymmetric"), "members");
        }
        return new StoreyExercise(new StoreyProblem(given, reference, build)).exercise();
    }

    private static boolean isSymmetric(Structure frame) {
        DoubleSummaryStatistics xs = frame.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        Function<Member, Point> middle = member -> member.pointAt(member.length() / 2);
        return frame.members().stream().allMatch(member -> {
            Point image = new Point(
                    xs.getMin() + xs.getMax() - middle.apply(member).x(),
                    middle.apply(member).y());
            return frame.members().stream()
                    .anyMatch(other -> other.section().equals(member.section())
                            && middle.apply(other).minus(image).length() < 1e-9);
        });
    }

    /** A rotation is asked EI_c-fold, and so its coefficients are divided by EI_c. */
    private double multiple(NumberStep step) {
        if (step.unit().equals(Unit.ofPowers(0, -1))) {
            return 1 / reference.stiffness();
        }
        return isRotation(step) ? reference.stiffness() : 1;
    }

    private boolean isRotation(NumberStep step) {
        return step.unit().equals(reference.unit());
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }
}
