package org.hyperstat.app.paper.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.app.identity.access.InstallationSecret;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.PaperSize;
import org.hyperstat.app.paper.series.Exam;
import org.hyperstat.app.paper.series.ProgressMeter;
import org.hyperstat.app.paper.series.VariantRotation;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.attempts.Attempts;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.db.paper.PrintJob;
import org.hyperstat.db.paper.PrintOrder;
import org.hyperstat.db.paper.SeriesDegrees;
import org.hyperstat.db.paper.SeriesRules;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.db.paper.StruckVariants;
import org.hyperstat.exercise.Family;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.fairness.Supply;
import org.springframework.stereotype.Component;

/** Decides which sheets an assignment has. Those that were issued stay as they are, and new ones follow them. */
@Component
public class SheetDealer {
    private final PaperSheets sheets;
    private final StruckVariants struck;
    private final SeriesDegrees degrees;
    private final SeriesRules seriesRules;
    private final Roster roster;
    private final ProblemIssuer issuer;
    private final Attempts attempts;
    private final String secret;

    SheetDealer(
            PaperSheets sheets,
            StruckVariants struck,
            SeriesDegrees degrees,
            SeriesRules seriesRules,
            Roster roster,
            ProblemIssuer issuer,
            Attempts attempts,
            InstallationSecret installation) {
        this.sheets = sheets;
        this.struck = struck;
        this.degrees = degrees;
        this.seriesRules = seriesRules;
        this.roster = roster;
        this.issuer = issuer;
        this.attempts = attempts;
        this.secret = installation.derive("paper");
    }

    /** Ends a print run without sheets; the status says why. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient PrintJob.Status status;

        Stopped(PrintJob.Status status) {
            super(status.state().name(), null, false, false);
            this.status = status;
        }
    }

    /** All sheets, of which the first {@code issued} are stored already; and the meter on which printing goes on. */
    record Dealt(Exam exam, int issued, ProgressMeter meter) {}

    public static ExamHeading examHeading(AssignmentPlan plan, PrintOrder order) {
        return new ExamHeading(
                plan.assignment().title(),
                plan.assignment().instructions(),
                order.letter() ? PaperSize.LETTER : PaperSize.A4,
                order.german() ? Locale.GERMAN : Locale.ENGLISH);
    }

    /** Those sheets, with the heading, points and rules that the assignment has now. */
    static Exam exam(AssignmentPlan plan, PrintOrder order, List<PaperSheet> sheets) {
        List<Exam.Task> tasks = plan.tasks().stream()
                .map(task -> new Exam.Task(task.points(), plan.rulesOf(task)))
                .toList();
        return new Exam(examHeading(plan, order), tasks, sheets);
    }

    /** The students whose name is on no sheet, and for whom none has been entered, such as a spare. */
    List<RosterEntry> withoutSheet(AssignmentPlan plan) {
        Set<Long> served = Stream.concat(
                        sheets.printedStudents(plan.id()).stream(),
                        sheets.lines(plan.id(), 1, Exam.MAX_SHEETS).stream()
                                .flatMap(line -> Stream.ofNullable(line.student())))
                .map(RosterEntry::id)
                .collect(Collectors.toSet());
        return roster.all(plan.assignment().courseId()).stream()
                .filter(entry -> !served.contains(entry.id()))
                .toList();
    }

    /** Where the variants of each task come from. */
    List<Supply> supplies(AssignmentPlan plan) {
        boolean begun = sheets.count(plan.id()) > 0;
        return plan.tasks().stream()
                .map(task -> supply(task, begun ? rulesOfFirstSheets(plan, task) : plan.rulesOf(task)))
                .toList();
    }

    /** Stores the sheets that are new. The caller holds the assignment's lock. */
    void store(AssignmentPlan plan, Dealt dealt) {
        if (dealt.issued() == 0) {
            plan.tasks()
                    .forEach(task ->
                            seriesRules.set(task.id(), plan.rulesOf(task).toJson()));
        }
        dealt.exam().sheets().stream()
                .skip(dealt.issued())
                .forEach(sheet -> sheets.add(plan.id(), plan.tasks(), sheet));
    }

    private Supply supply(Task task, Rules rules) {
        Family family = issuer.familyOf(task);
        return new Supply(
                family,
                task.source().level(),
                task.source().prescribed(),
                rules,
                degrees.of(task.id()).orElse(null),
                Set.copyOf(struck.of(task.id())),
                secret,
                "task " + task.id(),
                TaskSources.options(task.source(), family));
    }

    /**
     * The rules decide which variants a series picks, so later sheets must be picked by those of the first, even after
     * a regrade. Release 1.0.0 did not store them.
     */
    private Rules rulesOfFirstSheets(AssignmentPlan plan, Task task) {
        return seriesRules
                .of(task.id())
                .map(Rules::fromJson)
                .orElseGet(() -> plan.rulesOf(task).withVersion(MarkingVersion.V1));
    }

    Dealt deal(AssignmentPlan plan, PrintOrder order, IntConsumer percent) {
        List<PaperSheet> all = new ArrayList<>(sheets.between(plan.id(), 1, Exam.MAX_SHEETS));
        int issued = all.size();
        List<RosterEntry> waiting = order.named() ? withoutSheet(plan) : List.of();
        int anonymous = Math.max(
                0,
                order.anonymous()
                        - (int) all.stream()
                                .filter(sheet -> sheet.student() == null)
                                .count());
        int count = issued + waiting.size() + anonymous;
        if (count == 0 || count > Exam.MAX_SHEETS) {
            throw new Stopped(PrintJob.Status.ended(PrintJob.State.SIZE, ""));
        }
        VariantRotation deal = new VariantRotation(order.groups(), order.repeat());
        boolean onPaper = plan.assignment().isOnPaper();
        ProgressMeter meter = new ProgressMeter(
                plan.tasks().size(),
                !onPaper ? waiting.size() : count == issued ? 0 : deal.variants(count),
                count,
                percent);
        if (!onPaper) {
            for (RosterEntry entry : waiting) {
                all.add(new PaperSheet(all.size() + 1, "", entry.student(), onlineProblems(plan, entry)));
                meter.advance(plan.tasks().size());
            }
        } else if (count > issued) {
            List<List<SheetProblem>> byTask = fairProblems(plan, deal, count, meter);
            for (int i = 0; i < count - issued; i++) {
                all.add(deal.next(all, i < waiting.size() ? waiting.get(i).student() : null, byTask));
            }
        }
        return new Dealt(exam(plan, order, all), issued, meter);
    }

    private List<List<SheetProblem>> fairProblems(
            AssignmentPlan plan, VariantRotation deal, int count, ProgressMeter meter) {
        List<List<SheetProblem>> byTask = new ArrayList<>();
        for (Supply supply : supplies(plan)) {
            try {
                byTask.add(deal.problems(supply, count, meter));
            } catch (VariantRotation.Shortage shortage) {
                throw new Stopped(
                        new PrintJob.Status(PrintJob.State.SHORT, 100, byTask.size() + 1, shortage.available(), ""));
            }
        }
        return byTask;
    }

    /** The problems that the student has in the online assignment, or will get on starting it. */
    private List<SheetProblem> onlineProblems(AssignmentPlan plan, RosterEntry entry) {
        List<IssuedProblem> started = attempts.findOfStudent(plan.id(), entry.id())
                .map(attempt -> attempts.problems(attempt.id()))
                .orElse(List.of());
        return plan.tasks().stream()
                .map(task -> started.stream()
                        .filter(issued -> issued.taskId() == task.id())
                        .findFirst()
                        .orElseGet(() -> issuer.forStudent(task, entry.id())))
                .map(issued -> new SheetProblem(0, issued.code(), issued.problem(), issued.prescribed()))
                .toList();
    }
}
