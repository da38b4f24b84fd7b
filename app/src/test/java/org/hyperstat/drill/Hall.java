package org.hyperstat.drill;

import java.util.List;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;

/**
 * What the drill has put into the database.
 *
 * @param spare an exam whose attempts take the saves of the sign-in rush and at saturation
 */
record Hall(long courseId, AssignmentPlan exam, AssignmentPlan spare, List<Candidate> candidates) {
    static final String PASSWORD = "sample password";
    static final String ACCESS_CODE = "DRILL";
    static final String INSTRUCTOR = "instructor@example.edu";

    String cover(AssignmentPlan plan) {
        return "/courses/" + courseId + "/assignments/" + plan.id();
    }
}
