package org.hyperstat.grader;

import org.hyperstat.text.Text;

/** The slip that explains a wrong answer: its stable id, and where to look. It never tells the answer. */
public record Diagnosis(String id, Text hint) {}
