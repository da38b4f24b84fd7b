package org.hyperstat.exercise;

/** A problem together with the options that it was issued with. */
public record ProblemWithOptions(Problem problem, Options options) implements Problem {

    /** The problem itself if the options are the default ones. */
    public static Problem of(Problem problem, Options options) {
        return options.isDefault() ? problem : new ProblemWithOptions(problem, options);
    }

    @Override
    public Exercise pose() {
        return problem.pose(options);
    }

    @Override
    public Exercise pose(Options others) {
        return problem.pose(others);
    }

    @Override
    public Outline outline() {
        return problem.outline();
    }
}
