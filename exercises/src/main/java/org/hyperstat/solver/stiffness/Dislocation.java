package org.hyperstat.solver.stiffness;

import org.hyperstat.quantity.Component;

/** A gap forced open in a member, in the sense of the section force N, V or M. */
record Dislocation(String member, Component force, double position, double size) {}
