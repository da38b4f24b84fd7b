package org.hyperstat.grader;

/** What an answer gives later steps to stand on, from best to worst. */
enum Footing {
    /** Right, or left to the key. It differs from the key by rounding alone, and honest rounding never costs a point. */
    SOUND,
    /** Wrong or following from a slip, which has been charged. */
    SLIPPED,
    /** Impossible, or wrong beyond any explanation. What follows from it is invented too. */
    INVENTED
}
