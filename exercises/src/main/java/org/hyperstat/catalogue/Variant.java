package org.hyperstat.catalogue;

import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Problem;

/** A drawn problem whose keys have been checked, and its exercise. */
public record Variant(Code code, Problem problem, Exercise exercise) {}
