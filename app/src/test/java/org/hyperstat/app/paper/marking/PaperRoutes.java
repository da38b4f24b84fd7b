package org.hyperstat.app.paper.marking;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.paper.printing.PaperExams;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Who;
import org.hyperstat.db.paper.PaperSheets;
import org.hyperstat.exercise.Answers;
import org.springframework.stereotype.Component;

@Component
class PaperRoutes implements FeatureRoutes {
    private static final String PAPER = "/courses/{course}/assignments/{assignment}/paper";

    private final PaperExams exams;
    private final SheetAnswerEntry answerEntry;
    private final PaperSheets sheets;
    private final AnswerTableImport tableImport;

    /** Printing is slow, so each course has one exam. */
    private final Map<Long, AssignmentPlan> printed = new HashMap<>();

    PaperRoutes(PaperExams exams, SheetAnswerEntry answerEntry, PaperSheets sheets, AnswerTableImport tableImport) {
        this.exams = exams;
        this.answerEntry = answerEntry;
        this.sheets = sheets;
        this.tableImport = tableImport;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(PAPER, Who.STAFF).at(this::marked),
                Route.post(PAPER, Who.INSTRUCTORS)
                        .at(course -> Map.of("assignment", exams.create(course).id())),
                Route.get(PAPER + "/progress", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/discard", Who.INSTRUCTORS).at(this::marked),
                Route.get(PAPER + "/files/{name}", Who.STAFF).at(this::marked),
                Route.get(PAPER + "/variants/{task}", Who.INSTRUCTORS).at(this::marked),
                Route.post(PAPER + "/variants/{task}", Who.INSTRUCTORS).at(this::marked),
                Route.post(PAPER + "/variants/{task}/degree", Who.INSTRUCTORS).at(this::marked),
                Route.get(PAPER + "/sheets", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/sheets", Who.STAFF).at(this::marked),
                Route.get(PAPER + "/sheets/{sheet}", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/sheets/{sheet}", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/sheets/{sheet}/withdraw", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/sheets/{sheet}/restore", Who.STAFF).at(this::marked),
                Route.get(PAPER + "/sheets/{sheet}/swap", Who.STAFF).at(this::marked),
                Route.post(PAPER + "/sheets/{sheet}/swap", Who.STAFF).at(this::marked),
                Route.get(PAPER + "/uploads/{upload}", Who.STAFF).at(this::uploaded),
                Route.post(PAPER + "/uploads/{upload}", Who.STAFF).at(this::uploaded),
                Route.post(PAPER + "/uploads/{upload}/undo", Who.STAFF).at(this::uploaded),
                Route.get(PAPER + "/pages", Who.STAFF).at(this::marked),
                Route.get(PAPER + "/marked", Who.STAFF).at(this::marked));
    }

    private Map<String, ?> marked(TestCourse course) {
        AssignmentPlan plan = examOf(course);
        SheetAnswerEntry.Entry entry = new SheetAnswerEntry.Entry(
                sheets.find(plan.id(), 1).orElseThrow(),
                List.of(exams.exercise(plan, 1, 0)),
                null,
                List.of(Answers.NONE.with("X_1", "1")),
                null);
        answerEntry.enter(plan.id(), entry, course.tutor());
        return Map.of("assignment", plan.id(), "task", plan.tasks().get(0).id(), "sheet", 1, "name", "keys.pdf");
    }

    private Map<String, ?> uploaded(TestCourse course) {
        marked(course);
        AssignmentPlan plan = examOf(course);
        byte[] table = "sheet,1.X_1\n1,2\n".getBytes(StandardCharsets.UTF_8);
        Long upload = tableImport.preview(plan, table, percent -> {}).upload();
        return Map.of("assignment", plan.id(), "upload", Objects.requireNonNull(upload));
    }

    private AssignmentPlan examOf(TestCourse course) {
        return printed.computeIfAbsent(course.id(), id -> {
            AssignmentPlan plan = exams.create(course, "force-beam");
            exams.print(plan, 0);
            return plan;
        });
    }
}
