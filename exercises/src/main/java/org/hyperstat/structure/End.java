package org.hyperstat.structure;

import org.hyperstat.quantity.Place;

/** One end of a member. */
public enum End {
    START,
    END;

    public Place place() {
        return this == START ? Place.START : Place.END;
    }
}
