package org.hyperstat.app.assignments;

import org.hyperstat.app.access.InstallationSecret;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.springframework.stereotype.Component;

/** The one place where a task becomes a problem. Everything after it works from what was issued. */
@Component
public class Variants {
    private final String secret;
    private final Families families;
    private final PaperSheets sheets;

    Variants(InstallationSecret installation, Families families, PaperSheets sheets) {
        this.families = families;
        this.sheets = sheets;
        this.secret = installation.derive("variants");
    }

    /** A student's own problem: always the same and, once it is printed, the one on their sheet. */
    public IssuedProblem forStudent(Task task, long entryId) {
        return sheets.printedFor(task.id(), entryId)
                .map(printed -> new IssuedProblem(task.id(), printed.code(), printed.problem(), printed.prescribed()))
                .orElseGet(() -> issue(task, "task " + task.id() + " entry " + entryId));
    }

    /** A problem that no student gets, for previews and trials. */
    public IssuedProblem sample(Task task, long number) {
        return issue(task, "task " + task.id() + " sample " + number);
    }

    /** The task's family, or its template as that reads now. */
    public Family familyOf(Task task) {
        return families.of(task.source());
    }

    /** The exercise of an issued problem. No later change to its task or family reaches it. */
    public static Exercise pose(IssuedProblem issued) {
        Exercise exercise = StoredProblem.read(issued.problem()).pose();
        return issued.prescribed() ? exercise.withPrescribedRedundants() : exercise;
    }

    private IssuedProblem issue(Task task, String purpose) {
        Source source = task.source();
        Variant variant = Catalogue.variant(familyOf(task), source.level(), Code.secretSeed(secret, purpose));
        return new IssuedProblem(
                task.id(), variant.code().toString(), StoredProblem.write(variant.problem()), source.prescribed());
    }
}
