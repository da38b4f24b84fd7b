package org.hyperstat.app.paper.series;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hyperstat.app.paper.pdf.ExamHeading;
import org.hyperstat.app.paper.pdf.PaperSize;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.paper.PaperSheet;
import org.hyperstat.db.paper.SheetProblem;
import org.hyperstat.document.DocumentException;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Rules;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The file in which an exam's folder keeps what was issued: a line for the exam, and one for each sheet with its whole
 * problems. Marking needs nothing else, so later changes to the exam file, a template or a family cannot reach it.
 */
public final class StoredExam {
    public static final String FILE = "issued.jsonl";

    /** Release 1.0.0 reads only the first, and so refuses an exam that it would mark by the wrong version. */
    private static final int FIRST_FORMAT = 1;

    private static final int FORMAT = 2;

    private static final JsonMapper JSON = JsonMapper.shared();

    private StoredExam() {}

    public static void write(Exam exam, Path folder) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(FILE))) {
            out.write(head(exam) + "\n");
            for (PaperSheet sheet : exam.sheets()) {
                out.write(line(sheet) + "\n");
            }
        }
    }

    /**
     * Reads what an exam's folder keeps.
     *
     * @throws DocumentException if the folder has no such file, or it is damaged
     */
    public static Exam read(Path folder) throws IOException {
        int number = 1;
        try (BufferedReader in = Files.newBufferedReader(folder.resolve(FILE))) {
            JsonNode head = JSON.readTree(Objects.requireNonNullElse(in.readLine(), ""));
            if (head.required("format").asInt() > FORMAT) {
                throw newer();
            }
            List<Exam.Task> tasks = head.required("tasks")
                    .valueStream()
                    .map(task -> new Exam.Task(task.required("points").asDouble(), rules(task.required("rules"))))
                    .toList();
            List<PaperSheet> sheets = new ArrayList<>();
            while (sheets.size() < head.required("sheets").asInt()) {
                number++;
                sheets.add(sheet(JSON.readTree(Objects.requireNonNullElse(in.readLine(), "")), tasks.size()));
            }
            ExamHeading examHeading = new ExamHeading(
                    head.required("title").asString(),
                    "",
                    PaperSize.valueOf(head.required("paper").asString()),
                    Locale.forLanguageTag(head.required("language").asString()));
            return new Exam(examHeading, tasks, sheets);
        } catch (NoSuchFileException missing) {
            throw new DocumentException("there is no " + FILE + " here; name the folder that 'exam' wrote");
        } catch (JacksonException | IllegalArgumentException | CharacterCodingException damaged) {
            throw new DocumentException(
                    FILE + " is damaged or cut short at line " + number + "; the same exam file gives it again");
        }
    }

    /** Release 1.0.0 stored no marking version. */
    private static Rules rules(JsonNode stored) {
        if (stored.path("version").asInt(1) > MarkingVersion.newest().number()) {
            throw newer();
        }
        return Rules.fromJson(stored.toString()).over(Rules.DEFAULT.withVersion(MarkingVersion.V1));
    }

    private static DocumentException newer() {
        return new DocumentException(FILE + " was written by a newer release of Hyperstat");
    }

    private static ObjectNode head(Exam exam) {
        ObjectNode head = JSON.createObjectNode()
                .put(
                        "format",
                        exam.tasks().stream().allMatch(task -> task.rules().version() == MarkingVersion.V1)
                                ? FIRST_FORMAT
                                : FORMAT)
                .put("title", exam.examHeading().title())
                .put("paper", exam.examHeading().paper().name())
                .put("language", exam.examHeading().language().toLanguageTag())
                .put("sheets", exam.sheets().size());
        ArrayNode tasks = head.putArray("tasks");
        exam.tasks()
                .forEach(task -> tasks.addObject()
                        .put("points", task.points())
                        .set("rules", JSON.readTree(task.rules().toJson())));
        return head;
    }

    private static ObjectNode line(PaperSheet sheet) {
        ObjectNode line = JSON.createObjectNode().put("sheet", sheet.number()).put("group", sheet.group());
        if (sheet.student() != null) {
            line.put("student", sheet.studentId()).put("name", sheet.name());
        }
        ArrayNode problems = line.putArray("problems");
        sheet.problems()
                .forEach(problem -> problems.addObject()
                        .put("variant", problem.variant())
                        .put("code", problem.code())
                        .put("prescribed", problem.prescribed())
                        .put("problem", problem.problem()));
        return line;
    }

    private static PaperSheet sheet(JsonNode line, int tasks) {
        List<SheetProblem> problems = IntStream.range(0, tasks)
                .mapToObj(task -> line.required("problems").required(task))
                .map(problem -> new SheetProblem(
                        problem.required("variant").asInt(),
                        problem.required("code").asString(),
                        problem.required("problem").asString(),
                        problem.required("prescribed").asBoolean()))
                .toList();
        Student student = line.has("student")
                ? Student.of(
                        line.required("student").asString(),
                        line.required("name").asString(),
                        "")
                : null;
        return new PaperSheet(
                line.required("sheet").asInt(), line.required("group").asString(), student, problems);
    }
}
