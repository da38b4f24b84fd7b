package org.hyperstat.app.paper.pdf;

import java.util.Map;
import org.hyperstat.exercise.Answers;
import org.hyperstat.grader.Result;

/**
 * A task with what the student earned.
 *
 * @param result its marks are on the scale of the task
 * @param reasons by step id, why staff set or voided its points
 */
public record MarkedTask(Result result, Answers answers, double points, double max, Map<String, String> reasons) {}
