package org.hyperstat.grader;

import org.hyperstat.exercise.MisreadProblem;

/**
 * A misreading that may explain a sheet.
 *
 * @param roundness for a fitted size, the chance that it is as round by accident
 * @param chance how likely this or a rival misreading is to fit as well by accident
 */
record Candidate(MisreadProblem problem, Evidence evidence, double roundness, double chance) {
    /** The number that a size is fitted to, and two that confirm it. With one fewer it is charged once but not named. */
    private static final int NUMBERS_TO_NAME_A_SIZE = 3;

    /** Several numbers must agree to four figures for this chance. */
    private static final double OVERWHELMING = 1e-7;

    private static final double BEYOND_DOUBT = 1e-9;

    /** Of two that fit alike, the one without a fitted size is the simpler explanation, by this factor. */
    private static final double PRICE_OF_A_SIZE = 100;

    static Candidate of(MisreadProblem problem, Evidence evidence, double roundness) {
        double chance = problem.size() == null ? evidence.chance() : roundness * evidence.chanceBeyondOne();
        return new Candidate(problem, evidence, roundness, chance);
    }

    Candidate among(long rivals) {
        return new Candidate(problem, evidence, roundness, chance * Math.max(1, rivals));
    }

    Misread misread() {
        return evidence.misread();
    }

    boolean beatsChance() {
        return chance <= (problem.size() == null ? Chance.BELIEVED : Chance.BELIEVED_OF_A_SIZE);
    }

    /** Whether enough speaks for it to name it. More must beside a further slip, and for a size that nobody would read. */
    boolean isConvincing() {
        boolean isSized = problem.size() != null;
        if (!problem.mistakenFor().isEmpty() && evidence.restsOnOneExactNumber()) {
            // It multiplies a term by a simple fraction, as many other mistakes do.
            return false;
        }
        boolean isPlausible = evidence.explainsAll() && (!isSized || roundness < 1);
        return (!isSized || evidence.confirmations() >= NUMBERS_TO_NAME_A_SIZE)
                && (isPlausible || chance <= OVERWHELMING);
    }

    boolean isBeyondDoubt() {
        return evidence.explainsAll() && chance <= BEYOND_DOUBT;
    }

    /** The lower the better. */
    double rank() {
        return problem.size() == null ? chance : PRICE_OF_A_SIZE * chance;
    }
}
