package org.hyperstat.grader.fairness;

import java.util.Set;
import org.hyperstat.catalogue.Candidate;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Where the variants of one task come from. Its draws are numbered from 1; a number tells nothing without the secret.
 *
 * @param rules their tolerances decide which answers count as different. If they name a marking version after the first,
 *     neighbours are also judged by their marks; otherwise the picks are those of release 1.0.0
 * @param degree the degree that all variants are to have; null leaves it to the supply
 * @param struck the numbers of the draws that the instructor struck out
 * @param purpose tells this task from the others that share the secret
 */
public record Supply(
        Family family,
        int level,
        boolean prescribed,
        Rules rules,
        @Nullable Integer degree,
        Set<Integer> struck,
        String secret,
        String purpose,
        Options options) {
    public Supply {
        struck = Set.copyOf(struck);
    }

    /** A supply of exercises with the default options. */
    public Supply(
            Family family,
            int level,
            boolean prescribed,
            Rules rules,
            @Nullable Integer degree,
            Set<Integer> struck,
            String secret,
            String purpose) {
        this(family, level, prescribed, rules, degree, struck, secret, purpose, Options.DEFAULT);
    }

    Candidate draw(int number) {
        return Candidate.of(family, level, Code.secretSeed(secret, purpose + " variant " + number), options);
    }

    Profile profile(Candidate candidate) {
        return new Profile(
                StoredProblem.write(candidate.problem()),
                asSet(candidate),
                picksByMarks() ? rules : rules.withVersion(MarkingVersion.V1));
    }

    /** Rules without a version come from a program that was written for release 1.0.0, and it keeps its picks. */
    boolean picksByMarks() {
        return rules.version() != null && rules.version() != MarkingVersion.V1;
    }

    /** Where the degree is only an answer, one degree for all would give it away. */
    boolean mixesDegreesOf(Profile profile) {
        return picksByMarks() && degree == null && !profile.effortDependsOnDegree();
    }

    Seating.Search searchAmong(Profile typical) {
        if (!picksByMarks()) {
            return Seating.Search.NONE;
        }
        return typical.effortDependsOnDegree() ? Seating.Search.NARROW : Seating.Search.WIDE;
    }

    boolean hasItsDegree(Profile profile) {
        return degree == null || profile.demands().degree() == degree;
    }

    Exercise asSet(Candidate candidate) {
        return prescribed ? candidate.exercise().withPrescribedRedundants() : candidate.exercise();
    }

    /** It holds a secret. */
    @Override
    public String toString() {
        return family.id() + " for " + purpose;
    }
}
