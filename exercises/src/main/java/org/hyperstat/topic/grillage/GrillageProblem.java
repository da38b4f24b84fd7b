package org.hyperstat.topic.grillage;

import java.util.List;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Outline;
import org.hyperstat.exercise.Problem;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.misreading.Convention;
import org.hyperstat.topic.misreading.Misreadings;

/**
 * A grillage of simply supported, torsion-free girders under point loads and uniform loads over whole girders. Of the
 * two girders through a crossing, the main girder is listed first.
 *
 * @param stiffness EI_c
 * @param groups the crossings of each unknown; several share one where symmetry makes their forces equal
 * @param crossing where the moments and the deflection are asked
 */
record GrillageProblem(Grillage grillage, double stiffness, List<List<String>> groups, String crossing)
        implements Problem {
    /** The crossing forces and the results, and then the load terms and the coefficients. */
    private static final Outline OUTLINE = Outline.of(
            "X_\\d", "(main|cross)_.*", "deflection", "delta_\\d_0", "delta_(\\d)_\\1", "delta_.*", "degree");

    @Override
    public Exercise pose() {
        Exercise offered = Misreadings.offered(
                grillage,
                given -> new GrillageExercise(new GrillageProblem(given, stiffness, groups, crossing)).exercise());
        return Misreadings.alsoBy(
                offered, Convention.trueValues(step -> step.id().startsWith("delta_") ? stiffness : 1));
    }

    @Override
    public Outline outline() {
        return OUTLINE;
    }

    Girder mainGirder(String node) {
        return through(node).get(0);
    }

    Girder crossBeam(String node) {
        return through(node).get(1);
    }

    /** How far along that girder the node lies. */
    double position(Girder girder, String node) {
        return girder.position(girder.nodes().indexOf(grillage.node(node)));
    }

    /** The upward force of the cross beam on the main girder. */
    Quantity.AtSection crossingForce(String node) {
        return grillage.crossingForce(mainGirder(node).name(), node);
    }

    /** The crossings that carry X_i; i is counted from 1. */
    List<String> group(int i) {
        return groups.get(i - 1);
    }

    int crossings() {
        return groups.stream().mapToInt(List::size).sum();
    }

    boolean usesSymmetry() {
        return crossings() > groups.size();
    }

    private List<Girder> through(String node) {
        Node crossed = grillage.node(node);
        return grillage.girders().stream()
                .filter(girder -> girder.nodes().contains(crossed))
                .toList();
    }
}
