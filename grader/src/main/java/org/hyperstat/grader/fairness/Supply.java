package org.hyperstat.grader.fairness;

import java.util.Set;
import org.hyperstat.catalogue.Candidate;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.grader.Rules;
import org.jspecify.annotations.Nullable;

/**
 * Where the variants of one task come from. Its draws are numbered from 1; a number tells nothing without the secret.
 *
 * @param rules their tolerances decide which answers count as different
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
        return new Profile(StoredProblem.write(candidate.problem()), asSet(candidate), rules);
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
