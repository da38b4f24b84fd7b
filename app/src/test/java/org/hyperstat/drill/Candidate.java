package org.hyperstat.drill;

import java.util.List;
import org.hyperstat.exercise.Answers;

/**
 * A student of the drill.
 *
 * @param answers what they will type, task by task
 */
record Candidate(int number, String login, long entryId, List<Answers> answers) {}
