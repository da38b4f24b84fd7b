package org.hyperstat.app.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.attempts.Backlog;
import org.hyperstat.app.gradebook.Gradebook;
import org.hyperstat.app.web.Messages;
import org.hyperstat.app.web.Refusal;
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
class ExportController {
    private final Gradebook gradebook;
    private final Backlog backlog;
    private final Messages messages;

    ExportController(Gradebook gradebook, Backlog backlog, Messages messages) {
        this.gradebook = gradebook;
        this.backlog = backlog;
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
        backlog.clear(columns.stream().map(column -> column.assignment().id()).collect(Collectors.toSet()));
        String subject = assignment == null
                ? access.course().term()
                : columns.get(0).assignment().title();
        String name =
                String.join(" ", access.course().title(), subject, messages.text(language, "export.name." + shape));
        GradeCells cells = new GradeCells(columns, gradebook.allRows(access.courseId(), columns));
        return shape.format(language).download(name, cells.as(shape, messages, language));
    }
}
