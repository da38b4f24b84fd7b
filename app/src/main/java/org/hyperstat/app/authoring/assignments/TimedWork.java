package org.hyperstat.app.authoring.assignments;

/** The students' work, which follows the timing of its assignment. The area {@code work} implements it. */
public interface TimedWork {
    /** What the change would do. Nothing is stored. */
    TimingEffect preview(TimingChange change);

    /** Carries a change that has just been stored over to the attempts, in the same transaction. */
    TimingEffect follow(TimingChange change);
}
