package org.hyperstat.topic.counting;

/** The formula whose ingredients a frame's exercise asks for. A truss has only one. */
enum Formula {
    /** n = r + 3m − c − 3. Most structures have no ring, so this leaves two small numbers to find. */
    RINGS,
    /** n = 3s + r − (3k + c). */
    NODES
}
