package org.hyperstat.drill;

import java.util.List;
import org.hyperstat.app.assignments.Scheme;

/**
 * What the drill has put into the database.
 *
 * @param spare an exam whose attempts take the saves at saturation
 */
record Hall(long courseId, Scheme exam, Scheme spare, List<Candidate> candidates) {
    static final String PASSWORD = "sample password";
    static final String ACCESS_CODE = "DRILL";
    static final String INSTRUCTOR = "instructor@example.edu";

    String cover(Scheme scheme) {
        return "/courses/" + courseId + "/assignments/" + scheme.id();
    }
}
