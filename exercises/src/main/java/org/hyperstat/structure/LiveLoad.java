package org.hyperstat.structure;

import java.util.List;

/** A movable load: {@code qy} may cover any parts of the members, and the axles travel along them, facing either way. */
public record LiveLoad(List<String> members, double qy, List<Axle> axles) {
    public static final int MAX_AXLES = 100;

    public LiveLoad {
        members = List.copyOf(members);
        axles = List.copyOf(axles);
    }

    /** One force of a train, at its distance along the path from the first. */
    public record Axle(double offset, double fy) {}
}
