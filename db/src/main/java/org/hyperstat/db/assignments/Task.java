package org.hyperstat.db.assignments;

/** One exercise of an assignment. Its steps share its points in proportion to their own. */
public record Task(long id, long assignmentId, TaskSource source, double points, String rules) {
    public Task withMarking(double otherPoints, String otherRules) {
        return new Task(id, assignmentId, source, otherPoints, otherRules);
    }
}
