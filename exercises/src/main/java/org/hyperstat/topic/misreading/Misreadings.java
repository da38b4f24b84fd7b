package org.hyperstat.topic.misreading;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** Gives an exercise the problems that a student may take it for. */
public final class Misreadings {
    static final Wording WORDS = Wording.of(Misreadings.class);

    /** Keeps the search short for a template with a large structure; its later givens are then not tried. */
    private static final int MOST_CHANGES = 80;

    private Misreadings() {}

    /** The exercise that {@code posed} makes of a structure. The same function poses each misread structure. */
    public static Exercise offered(Structure structure, Function<Structure, Exercise> posed) {
        return offered(posed.apply(structure), () -> new PlaneChanges(structure).all(), changed -> changed, posed);
    }

    /** The same for a grillage. */
    public static Exercise offered(Grillage grillage, Function<Grillage, Exercise> posed) {
        return offered(posed.apply(grillage), () -> new GrillageChanges(grillage).all(), changed -> changed, posed);
    }

    /** For a problem whose givens are more than its structure. */
    public static <M> Exercise offered(
            Exercise exercise,
            Supplier<List<Change<M>>> changes,
            Function<M, StructuralModel> structure,
            Function<M, Exercise> posed) {
        return exercise.misreadAs(() -> Stream.concat(
                        changes.get().stream().limit(MOST_CHANGES).map(change -> problem(change, structure, posed)),
                        Conventions.all().stream())
                .toList());
    }

    private static <M> MisreadProblem problem(
            Change<M> change, Function<M, StructuralModel> structure, Function<M, Exercise> posed) {
        return new MisreadProblem(
                MisreadProblem.PREFIX + change.kind(),
                WORDS.text(change.kind(), change.subject()),
                change.sized(),
                (worked, factor) -> {
                    try {
                        M model = change.model().apply(factor);
                        return new MisreadKeys(structure.apply(model), () -> posed.apply(model)).of(worked);
                    } catch (RuntimeException unsolvable) {
                        // A method may refuse the changed problem in any way, such as a symmetric frame that has lost
                        // its symmetry.
                        return Map.of();
                    }
                });
    }

    static Text listed(Stream<String> names) {
        return Text.literal(names.distinct().collect(Collectors.joining(", ")));
    }
}
