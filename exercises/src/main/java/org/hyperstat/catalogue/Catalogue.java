package org.hyperstat.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.ProblemWithOptions;
import org.hyperstat.exercise.Topic;

/** All families, and the one way to get a variant of them. */
public final class Catalogue {
    /** No family needs a tenth of this; the bound makes a draw end in any case. */
    private static final int MAX_DRAWS = 1000;

    private static final List<Topic> TOPICS = Topics.all();

    private Catalogue() {}

    /** The topics in the order of a course. */
    public static List<Topic> topics() {
        return TOPICS;
    }

    /** The first revision of every family. */
    public static List<Family> families() {
        return revisions()
                .map(Family::id)
                .distinct()
                .map(id -> family(id).orElseThrow())
                .toList();
    }

    /** The first revision of a family, which commands and files mean unless they ask for another. */
    public static Optional<Family> family(String id) {
        return family(id, 1);
    }

    /** One revision of a family, counted from 1. */
    public static Optional<Family> family(String id, int revision) {
        return revisions()
                .filter(family -> family.id().equals(id) && family.revision() == revision)
                .findFirst();
    }

    /** All revisions of a family, the oldest first; none for an unknown id. */
    public static List<Family> revisionsOf(String id) {
        return revisions()
                .filter(family -> family.id().equals(id))
                .sorted(Comparator.comparingInt(Family::revision))
                .toList();
    }

    /** The latest revision of a family, for practice and for new graded work. */
    public static Optional<Family> newest(String id) {
        return revisions().filter(family -> family.id().equals(id)).max(Comparator.comparingInt(Family::revision));
    }

    public static Topic topicOf(Family family) {
        return TOPICS.stream()
                .filter(topic -> topic.families().contains(family))
                .findFirst()
                .orElseThrow();
    }

    /** The variant that a code names; empty if there is no such family, revision or level, or it lacks the options. */
    public static Optional<Variant> variant(Code code) {
        return family(code.family(), code.revision())
                .filter(family -> Family.LEVELS.contains(code.level()) && family.offers(code.options()))
                .map(family -> variant(family, code.level(), code.seed(), code.options()));
    }

    /** Draws until the exercise has no flaw, and checks its keys. A key that fails the check is an error, never a redraw. */
    public static Variant variant(Family family, int level, long seed) {
        return variant(family, level, seed, Options.DEFAULT);
    }

    /**
     * The same problem, asked with these options.
     *
     * @throws IllegalArgumentException if the family does not offer them
     */
    public static Variant variant(Family family, int level, long seed, Options options) {
        return Candidate.of(family, level, seed, options).checked();
    }

    /** The first draw without a flaw. Its keys are not checked yet. */
    static Variant draw(Family family, int level, long seed, Options options) {
        if (!Family.LEVELS.contains(level)) {
            throw new IllegalArgumentException("the levels are 1, 2 and 3, not " + level);
        }
        ExerciseOption.refusal(family, options).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Code code = new Code(family.id(), level, family.revision(), seed, options);
        Dice dice = Dice.of(family.id() + "/" + level, seed);
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            Problem problem = family.draw(level, dice);
            Exercise exercise = problem.pose();
            if (family.accepts(exercise)) {
                return new Variant(
                        code,
                        ProblemWithOptions.of(problem, options),
                        options.isDefault() ? exercise : problem.pose(options));
            }
        }
        throw new IllegalStateException(code + ": none of " + MAX_DRAWS + " draws gave a suitable exercise");
    }

    private static Stream<Family> revisions() {
        return TOPICS.stream().flatMap(topic -> topic.families().stream());
    }
}
