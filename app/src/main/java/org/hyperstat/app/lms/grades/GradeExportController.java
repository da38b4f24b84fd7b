package org.hyperstat.app.lms.grades;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.hyperstat.app.grading.gradebook.Gradebook;
import org.hyperstat.app.grading.regrades.RegradeRuns;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Heavy;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.work.scores.ScoringQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/gradebook/export")
class GradeExportController {
    private final Gradebook gradebook;
    private final ScoringQueue scoringQueue;
    private final RegradeRuns regrades;
    private final Messages messages;

    GradeExportController(Gradebook gradebook, ScoringQueue scoringQueue, RegradeRuns regrades, Messages messages) {
        this.gradebook = gradebook;
        this.scoringQueue = scoringQueue;
        this.regrades = regrades;
        this.messages = messages;
    }

    @GetMapping
    String choose(CourseAccess access, Model model) {
        List<Gradebook.Column> columns = gradebook.columns(access.courseId());
        model.addAttribute("columns", columns)
                .addAttribute(
                        "working",
                        columns.stream().mapToInt(Gradebook.Column::open).sum())
                .addAttribute("shapes", GradeFile.values());
        return "export/grades";
    }

    /** @param assignment null for all */
    @GetMapping("/file")
    @Heavy
    ResponseEntity<byte[]> download(
            CourseAccess access,
            @RequestParam GradeFile shape,
            @RequestParam(required = false) @Nullable Long assignment,
            Locale language) {
        List<Gradebook.Column> columns = gradebook.columns(access.courseId()).stream()
                .filter(column -> assignment == null || column.assignment().id() == assignment)
                .toList();
        if (assignment != null && columns.isEmpty()) {
            throw Refusal.notFound();
        }
        Set<Long> ids = columns.stream().map(column -> column.assignment().id()).collect(Collectors.toSet());
        regrades.finishAllOf(ids);
        scoringQueue.scoreAllOf(ids);
        String subject = assignment == null
                ? access.course().term()
                : columns.get(0).assignment().title();
        String name =
                String.join(" ", access.course().title(), subject, messages.text(language, "export.name." + shape));
        GradeCells cells = new GradeCells(columns, gradebook.allRows(access.courseId(), columns));
        return shape.format(language).download(name, cells.as(shape, messages, language));
    }
}
