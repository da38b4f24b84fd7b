package org.hyperstat.app.grading.gradebook;

import java.util.List;
import org.hyperstat.app.grading.regrades.RegradeRuns;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.jobs.Jobs;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.RosterLine;
import org.hyperstat.db.gradebook.GradeLog;
import org.hyperstat.db.gradebook.LogEntry;
import org.hyperstat.db.gradebook.Regrades;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The table, one student's row of it, and the log. */
@Controller
@Admits(Audience.STAFF)
@RequestMapping("/courses/{course}/gradebook")
class GradebookController {
    private final Gradebook gradebook;
    private final Roster roster;
    private final GradeLog log;
    private final Regrades regrades;
    private final RegradeRuns runs;

    GradebookController(Gradebook gradebook, Roster roster, GradeLog log, Regrades regrades, RegradeRuns runs) {
        this.gradebook = gradebook;
        this.roster = roster;
        this.log = log;
        this.regrades = regrades;
        this.runs = runs;
    }

    @GetMapping
    String table(
            CourseAccess access,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        Paging paging = Paging.of(page, roster.count(access.courseId(), q));
        List<RosterEntry> students = roster.search(access.courseId(), q, paging.offset(), paging.size()).stream()
                .map(RosterLine::entry)
                .toList();
        List<Gradebook.Column> columns = gradebook.columns(access.courseId());
        model.addAttribute("columns", columns)
                .addAttribute("max", Gradebook.max(columns))
                .addAttribute("rows", gradebook.rows(students, columns))
                .addAttribute("paging", paging)
                .addAttribute("regrades", runs.unfinishedIn(access.courseId()))
                .addAttribute("query", q);
        return "gradebook/table";
    }

    @GetMapping("/students/{entry}")
    String student(CourseAccess access, @PathVariable long entry, Model model) {
        RosterEntry student = roster.find(access.courseId(), entry).orElseThrow(Refusal::notFound);
        List<Gradebook.Column> columns = gradebook.columns(access.courseId());
        model.addAttribute("row", gradebook.rows(List.of(student), columns).get(0))
                .addAttribute("max", Gradebook.max(columns))
                .addAttribute("decisions", log.ofStudent(entry));
        return "gradebook/student";
    }

    @GetMapping("/log")
    String log(CourseAccess access, @RequestParam(defaultValue = "1") int page, Model model) {
        Paging paging = Paging.of(page, log.count(access.courseId()));
        model.addAttribute("decisions", log.page(access.courseId(), paging.offset(), paging.size()))
                .addAttribute("paging", paging);
        return "gradebook/log";
    }

    @GetMapping("/log/{id}")
    String decision(
            CourseAccess access, @PathVariable long id, @RequestParam(defaultValue = "1") int page, Model model) {
        for (Regrades.Unfinished regrade : runs.unfinishedIn(access.courseId())) {
            if (regrade.id() == id) {
                return Jobs.progressPage("regrade.applying", regrade.percent(), model);
            }
        }
        LogEntry decision = log.find(access.courseId(), id).orElseThrow(Refusal::notFound);
        Paging paging = Paging.of(page, decision.changes());
        model.addAttribute("decision", decision)
                .addAttribute("replaced", regrades.replacedBy(id).orElse(null))
                .addAttribute("changes", log.changes(id, paging.offset(), paging.size()))
                .addAttribute("paging", paging);
        return "gradebook/decision";
    }
}
