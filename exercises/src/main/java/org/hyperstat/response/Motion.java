package org.hyperstat.response;

import org.hyperstat.quantity.Place;
import org.hyperstat.structure.Point;

/** One way in which a mechanism moves without strain, to first order. Its size is arbitrary. */
public interface Motion {
    Point ofNode(String node);

    /** The displacement of a point of a member; it jumps where N or V is released. */
    Point onMember(String member, Place place);

    /** The rotation of the member's section there, counter-clockwise; it jumps where M is released. */
    double rotation(String member, Place place);
}
