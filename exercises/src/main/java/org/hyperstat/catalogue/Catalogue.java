package org.hyperstat.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Problem;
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

    /** The latest revision of every family. */
    public static List<Family> families() {
        return revisions()
                .map(Family::id)
                .distinct()
                .map(id -> family(id).orElseThrow())
                .toList();
    }

    /** The latest revision of a family. */
    public static Optional<Family> family(String id) {
        return revisions().filter(family -> family.id().equals(id)).max(Comparator.comparingInt(Family::revision));
    }

    public static Topic topicOf(Family family) {
        return TOPICS.stream()
                .filter(topic -> topic.families().contains(family))
                .findFirst()
                .orElseThrow();
    }

    /** The variant that a code names; empty if there is no such family, revision or level. */
    public static Optional<Variant> variant(Code code) {
        return revisions()
                .filter(family -> family.id().equals(code.family()) && family.revision() == code.revision())
                .filter(family -> Family.LEVELS.contains(code.level()))
                .findFirst()
                .map(family -> variant(family, code.level(), code.seed()));
    }

    /** Draws until the exercise has no flaw, and checks its keys. A key that fails the check is an error, never a redraw. */
    public static Variant variant(Family family, int level, long seed) {
        return Candidate.of(family, level, seed).checked();
    }

    /** The first draw without a flaw. Its keys are not checked yet. */
    static Variant draw(Family family, int level, long seed) {
        if (!Family.LEVELS.contains(level)) {
            throw new IllegalArgumentException("the levels are 1, 2 and 3, not " + level);
        }
        Code code = new Code(family.id(), level, family.revision(), seed);
        Dice dice = Dice.of(family.id() + "/" + level, seed);
        for (int draw = 0; draw < MAX_DRAWS; draw++) {
            Problem problem = family.draw(level, dice);
            Exercise exercise = problem.pose();
            if (family.accepts(exercise)) {
                return new Variant(code, problem, exercise);
            }
        }
        throw new IllegalStateException(code + ": none of " + MAX_DRAWS + " draws gave a suitable exercise");
    }

    private static Stream<Family> revisions() {
        return TOPICS.stream().flatMap(topic -> topic.families().stream());
    }
}
