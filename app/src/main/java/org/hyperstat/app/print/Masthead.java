package org.hyperstat.app.print;

import java.util.Locale;

/** What all sheets of an exam share. {@code instructions} may be empty. */
public record Masthead(String title, String instructions, Paper paper, Locale language) {}
