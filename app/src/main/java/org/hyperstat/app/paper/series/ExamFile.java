package org.hyperstat.app.paper.series;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.PaperSize;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.fairness.Supply;
import org.hyperstat.template.Template;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;

/** An exam as an instructor writes it down. */
public record ExamFile(ExamHeading examHeading, VariantRotation deal, List<Task> tasks) {
    private static final int NEWEST_VERSION = 2;
    private static final int MAX_TASKS = 20;
    private static final int MAX_TITLE = 200;
    private static final int MAX_INSTRUCTIONS = 5000;
    private static final int MAX_STRUCK = 1000;
    private static final int MAX_DEGREE = 99;
    private static final double MAX_POINTS = 1000;
    private static final double USUAL_POINTS = 10;
    private static final int EXAM_LEVEL = 3;

    /** A task, and the line that it stands on. */
    public record Task(int line, Supply supply, double points) {}

    /**
     * Reads the file, and the templates that it names.
     *
     * @throws DocumentException with the line and the cause
     */
    public static ExamFile read(Path file) {
        Fields exam = Document.read(file)
                .fields(OptionKeys.beside(
                        "version",
                        "title",
                        "seed",
                        "tasks",
                        "instructions",
                        "language",
                        "paper",
                        "groups",
                        "repeat",
                        "rules"));
        ExamHeading examHeading = new ExamHeading(
                text(exam.required("title"), MAX_TITLE),
                exam.optional("instructions")
                        .filter(value -> !value.isNothing())
                        .map(value -> text(value, MAX_INSTRUCTIONS))
                        .orElse(""),
                exam.optional("paper")
                                .filter(value -> value.oneOf("A4", "Letter").equals("Letter"))
                                .isPresent()
                        ? PaperSize.LETTER
                        : PaperSize.A4,
                Locale.forLanguageTag(exam.optional("language")
                        .map(value -> value.oneOf("en", "de"))
                        .orElse("en")));
        // Some editors write an umlaut as two characters, which must not change the variants.
        String seed = Normalizer.normalize(text(exam.required("seed"), MAX_INSTRUCTIONS), Normalizer.Form.NFC);
        Rules rules = RulesFields.read(exam)
                .withVersion(exam.optional("version")
                        .map(value -> MarkingVersion.numbered(value.integer(1, NEWEST_VERSION)))
                        .orElse(MarkingVersion.V1));
        Options options = OptionKeys.read(exam, Options.DEFAULT);
        List<Value> items = exam.required("tasks").items();
        if (items.isEmpty() || items.size() > MAX_TASKS) {
            throw exam.required("tasks").expected("a list of 1 to " + MAX_TASKS + " tasks");
        }
        List<Task> tasks = IntStream.range(0, items.size())
                .mapToObj(i -> task(items.get(i), file, rules, options, seed, "task " + (i + 1)))
                .toList();
        VariantRotation deal = new VariantRotation(
                exam.optional("groups")
                        .map(value -> value.integer(1, Exam.MAX_GROUPS))
                        .orElse(0),
                exam.optional("repeat").map(Value::truth).orElse(false));
        return new ExamFile(examHeading, deal, tasks);
    }

    public ExamFile with(VariantRotation other) {
        return new ExamFile(examHeading, other, tasks);
    }

    /**
     * Deals a sheet to each student, and then that many without a name.
     *
     * @throws DocumentException at the line of a task that cannot give the variants
     */
    public Exam deal(List<Student> students, int anonymous, ProgressMeter meter) {
        int count = students.size() + anonymous;
        List<List<SheetProblem>> byTask =
                tasks.stream().map(task -> problems(task, count, meter)).toList();
        List<PaperSheet> sheets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sheets.add(deal.next(sheets, i < students.size() ? students.get(i) : null, byTask));
        }
        return new Exam(
                examHeading,
                tasks.stream()
                        .map(task -> new Exam.Task(task.points(), task.supply().rules()))
                        .toList(),
                sheets);
    }

    private List<SheetProblem> problems(Task task, int count, ProgressMeter meter) {
        try {
            List<SheetProblem> problems = deal.problems(task.supply(), count, meter);
            requireKnownSteps(task.supply().rules(), Exam.pose(problems.get(0)));
            return problems;
        } catch (DocumentException fault) {
            throw new DocumentException(
                    task.line(), fault.line() == 0 ? fault.reason() : "in the template, " + fault.getMessage());
        } catch (VariantRotation.Shortage shortage) {
            throw new DocumentException(task.line(), explain(shortage, task.supply()));
        }
    }

    private static String explain(VariantRotation.Shortage shortage, Supply supply) {
        if (shortage.available() == 0) {
            return supply.degree() == null
                    ? "every variant of this task is struck out"
                    : "this task has no variant of degree " + supply.degree() + ", or too few to find one";
        }
        return "this task gives only %1$s fair variant(s), and %2$s are needed. With --repeat (or 'repeat: true') they come round again every %1$s sheets"
                .formatted(shortage.available(), shortage.needed());
    }

    /** A rule for a misspelt step would silently never apply. */
    private static void requireKnownSteps(Rules rules, Exercise exercise) {
        List<String> known = exercise.steps().stream().map(Step::id).toList();
        for (String id : rules.steps().keySet()) {
            if (!known.contains(id)) {
                throw new DocumentException(
                        Spelling.unknown("step", id, known) + " (this task has " + String.join(", ", known) + ")");
            }
        }
    }

    private static Task task(Value item, Path file, Rules outer, Options options, String seed, String purpose) {
        Fields task = item.fields(OptionKeys.beside(
                "family", "template", "level", "points", "prescribed", "degree", "strike", "rules", "steps"));
        task.notBoth("family", "template");
        task.notBoth("template", "level");
        if (!task.hasAny("family", "template")) {
            throw task.fault("a task needs a 'family' or a 'template'");
        }
        Rules rules = RulesFields.read(task);
        for (Map.Entry<String, Value> step : task.entries("steps").entrySet()) {
            rules = rules.withStep(step.getKey(), RulesFields.read(step.getValue()));
        }
        if (task.items("strike").size() > MAX_STRUCK) {
            throw task.required("strike").expected("a list of at most " + MAX_STRUCK + " variants");
        }
        Family family = task.has("family")
                ? family(task.required("family"), outer.version())
                : template(task.required("template"), file);
        Supply supply = new Supply(
                family,
                task.optional("level").map(value -> value.integer(1, 3)).orElse(EXAM_LEVEL),
                task.optional("prescribed").map(Value::truth).orElse(false),
                rules.over(outer),
                task.optional("degree")
                        .map(value -> value.integer(0, MAX_DEGREE))
                        .orElse(null),
                task.items("strike").stream()
                        .map(value -> value.integer(1, Integer.MAX_VALUE))
                        .collect(Collectors.toSet()),
                seed,
                purpose,
                OptionKeys.read(task, options, family));
        return new Task(
                item.line(),
                supply,
                task.optional("points").map(ExamFile::points).orElse(USUAL_POINTS));
    }

    /** Version 1 keeps the draws of the first release. */
    private static Family family(Value id, @Nullable MarkingVersion version) {
        String name = id.text().strip();
        return (version == MarkingVersion.V1 ? Catalogue.family(name) : Catalogue.newest(name))
                .orElseThrow(() -> id.fault(Spelling.unknown(
                        "family",
                        id.text(),
                        Catalogue.families().stream().map(Family::id).toList())));
    }

    /** Its path starts from the folder of the exam file. */
    private static Family template(Value path, Path examFile) {
        String written = path.text();
        try {
            return Template.read(examFile.resolveSibling(written));
        } catch (DocumentException | InvalidPathException fault) {
            throw path.fault(written + ": " + fault.getMessage());
        }
    }

    private static double points(Value value) {
        double points = value.number();
        if (points < 0.01
                || points > MAX_POINTS
                || BigDecimal.valueOf(points).stripTrailingZeros().scale() > 2) {
            throw value.expected("a number from 0.01 to 1000 with at most two decimals");
        }
        return points;
    }

    private static String text(Value value, int longest) {
        if (value.isNothing() || value.text().isBlank() || value.text().length() > longest) {
            throw value.expected("a text of 1 to " + longest + " characters");
        }
        return value.text().strip();
    }
}
