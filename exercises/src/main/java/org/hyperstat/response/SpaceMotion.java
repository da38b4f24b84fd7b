package org.hyperstat.response;

import org.hyperstat.structure.End;
import org.hyperstat.structure.space.Vector;

/** One way in which a mechanism in space moves without strain, to first order. Its size is arbitrary. */
public interface SpaceMotion {
    Vector ofNode(String node);

    /** The displacement of a member's end; it differs from the node's where a force is released. */
    Vector ofEnd(String member, End end);

    /** Whether the member moves at all, if only by spinning about its own axis. */
    boolean moves(String member);
}
