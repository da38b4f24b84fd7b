package org.hyperstat.solver.stiffness;

/** How a member gives way to a force that passes through it, from the softest to the hardest. */
enum Yielding {
    ELASTIC,
    /** Not at all, but it would if EA were finite. */
    INEXTENSIBLE,
    /** Not at all, whatever EA is. */
    RIGID
}
