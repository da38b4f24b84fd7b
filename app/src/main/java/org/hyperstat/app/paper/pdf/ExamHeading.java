package org.hyperstat.app.paper.pdf;

import java.util.Locale;

/** What all sheets of an exam share. {@code instructions} may be empty. */
public record ExamHeading(String title, String instructions, PaperSize paper, Locale language) {}
