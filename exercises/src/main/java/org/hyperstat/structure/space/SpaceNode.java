package org.hyperstat.structure.space;

/** A named point in space where members meet or end. */
public record SpaceNode(String name, Vector at) {}
