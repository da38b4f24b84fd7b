package org.hyperstat.topic.misreading;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.MisreadProblem;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** Gives an exercise the problems that a student may take it for. */
public final class Misreadings {
    static final Wording WORDS = Wording.of(Misreadings.class);

    /** Of loads, of lengths and of stiffnesses each. It keeps the search short for a template with a large structure. */
    private static final int MOST_CHANGES = 60;

    /** Another stiffness or a resultant multiplies a member's term by a simple fraction, as these slips do. */
    private static final Map<String, Set<String>> MISTAKEN_FOR = Map.of(
            "stiffness",
            Set.of("table-factor"),
            "load-as-resultant",
            Set.of("simple-beam-moment", "table-factor", "stiffness-ratio-ignored", "stiffness-ratio-inverted"));

    private static final Set<String> OF_AMOUNTS =
            Set.of("load-forgotten", "load-reversed", "load-size", "sign-convention", "stiffness", "spring", "given");

    private Misreadings() {}

    /** The exercise that {@code posed} makes of a structure. The same function poses each misread structure. */
    public static Exercise offered(Structure structure, Function<Structure, Exercise> posed) {
        return offered(posed.apply(structure), () -> changes(structure), changed -> changed, posed);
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
        return exercise.misreadAs(kept(() -> Stream.concat(
                changes.get().stream()
                        .filter(change -> asksForForces(exercise) || OF_AMOUNTS.contains(change.kind()))
                        .map(change -> problem(change, structure, posed)),
                Conventions.ALL.stream().map(Convention::problem))));
    }

    /** The same exercise with conventions of its own method, for steps that are no quantities. */
    public static Exercise alsoBy(Exercise offered, Convention... conventions) {
        return offered.misreadAs(() -> Stream.concat(
                        offered.misreadings().stream(), Stream.of(conventions).map(Convention::problem))
                .toList());
    }

    /** Where only the givens of a part system are asked, no length and no resultant matters. */
    private static boolean asksForForces(Exercise exercise) {
        return NumberStep.among(exercise.steps()).stream()
                .anyMatch(step -> step.kind().isMeasured() && step.source() != null);
    }

    private static List<Change<Structure>> changes(Structure structure) {
        return Stream.of(
                        new LoadChanges(structure).all(),
                        new LengthChanges(structure).all(),
                        new StiffnessChanges(structure).all())
                .flatMap(changes -> changes.stream().limit(MOST_CHANGES))
                .toList();
    }

    /** The list is made when it is first needed, and gives way when memory runs short. */
    private static Supplier<List<MisreadProblem>> kept(Supplier<Stream<MisreadProblem>> problems) {
        AtomicReference<SoftReference<List<MisreadProblem>>> known = new AtomicReference<>();
        return () -> Optional.ofNullable(known.get()).map(SoftReference::get).orElseGet(() -> {
            List<MisreadProblem> listed =
                    problems.get().map(new KeptKeys()::keeping).toList();
            known.set(new SoftReference<>(listed));
            return listed;
        });
    }

    private static <M> MisreadProblem problem(
            Change<M> change, Function<M, StructuralModel> structure, Function<M, Exercise> posed) {
        return new MisreadProblem(
                MisreadProblem.PREFIX + change.kind(),
                WORDS.text(change.kind(), change.subject()),
                change.size(),
                MISTAKEN_FOR.getOrDefault(change.kind(), Set.of()),
                (worked, factor) -> ifSolvable(() -> {
                            M model = change.model().apply(factor);
                            return new MisreadKeys(
                                            worked,
                                            structure.apply(model),
                                            change.sectionsMove(),
                                            () -> posed.apply(model))
                                    .all();
                        })
                        .orElse(Map.of()),
                factor -> ifSolvable(() -> posed.apply(change.model().apply(factor))));
    }

    /** A method may refuse the changed problem in any way, such as a symmetric frame that has lost its symmetry. */
    static <T> Optional<T> ifSolvable(Supplier<T> solution) {
        try {
            return Optional.of(solution.get());
        } catch (RuntimeException unsolvable) {
            return Optional.empty();
        }
    }

    static Text listed(Stream<String> names) {
        return Text.literal(names.distinct().collect(Collectors.joining(", ")));
    }
}
