package org.hyperstat.app.authoring.assignments;

import org.hyperstat.app.identity.access.InstallationSecret;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Problem;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Generates the problems of a task for students, previews and trials. All later steps work from the stored problem. */
@Component
public class ProblemIssuer {
    /** How many generated problems are cached: a hall of 2,000 with four tasks, some 20 MB as text. */
    private static final int KEPT = 8000;

    private final ConcurrentLruCache<Draw, IssuedProblem> drawn = new ConcurrentLruCache<>(KEPT, this::issue);
    /** By their stored form. Every page of an attempt poses its problems, and reading one takes as long as posing it. */
    private static final ConcurrentLruCache<String, Problem> PARSED =
            new ConcurrentLruCache<>(KEPT, StoredProblem::read);

    private final String secret;
    private final TaskSources sources;
    private final PaperSheets sheets;

    ProblemIssuer(InstallationSecret installation, TaskSources sources, PaperSheets sheets) {
        this.sources = sources;
        this.sheets = sheets;
        this.secret = installation.derive("variants");
    }

    /** A student's own problem: always the same and, once it is printed, the one on their sheet. */
    public IssuedProblem forStudent(Task task, long entryId) {
        return sheets.printedFor(task.id(), entryId)
                .map(printed -> new IssuedProblem(task.id(), printed.code(), printed.problem(), printed.prescribed()))
                .orElseGet(() -> drawn.get(new Draw(task, familyOf(task), "entry " + entryId)));
    }

    /** Generates a student's problems while they wait for an exam, so that a hall which starts at once finds them ready. */
    public void generateAhead(AssignmentPlan plan, long entryId) {
        plan.tasks().forEach(task -> PARSED.get(forStudent(task, entryId).problem()));
    }

    /** A problem that no student gets, for previews and trials. */
    public IssuedProblem sample(Task task, long number) {
        return issue(new Draw(task, familyOf(task), "sample " + number));
    }

    /** The task's family, or its template as that reads now. */
    public Family familyOf(Task task) {
        return sources.of(task.source());
    }

    /** The exercise of an issued problem. No later change to its task or family reaches it. */
    public static Exercise pose(IssuedProblem issued) {
        Exercise exercise = PARSED.get(issued.problem()).pose();
        return issued.prescribed() ? exercise.withPrescribedRedundants() : exercise;
    }

    /** All that a problem depends on. A template that has been edited is another family. */
    private record Draw(Task task, Family family, String forWhom) {}

    private IssuedProblem issue(Draw draw) {
        Task task = draw.task();
        TaskSource source = task.source();
        Variant variant = Catalogue.variant(
                draw.family(),
                source.level(),
                Code.secretSeed(secret, "task " + task.id() + " " + draw.forWhom()),
                TaskSources.options(source, draw.family()));
        return new IssuedProblem(
                task.id(), variant.code().toString(), StoredProblem.write(variant.problem()), source.prescribed());
    }
}
