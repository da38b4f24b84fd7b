package org.hyperstat.app.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the jar. */
@Command(name = "hyperstat", description = "Exercises and exams on statically indeterminate structures.")
public final class Hyperstat {
    private Hyperstat() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Hyperstat()).execute(arguments));
    }
}
