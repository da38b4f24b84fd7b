package org.hyperstat.app.authoring.assignments;

/** Published, in the same transaction, when an assignment's note for students has been changed. */
public record NoteChanged(long courseId, long assignmentId) {}
