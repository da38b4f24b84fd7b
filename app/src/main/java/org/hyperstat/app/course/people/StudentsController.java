package org.hyperstat.app.course.people;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableFormat;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Roster;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The roster as a list, and the invitation links as a file. */
@Controller
@RequestMapping("/courses/{course}/people")
class StudentsController {
    private final Roster roster;
    private final JoinRequests requests;
    private final InvitationLinks links;
    private final Messages messages;

    StudentsController(Roster roster, JoinRequests requests, InvitationLinks links, Messages messages) {
        this.roster = roster;
        this.requests = requests;
        this.links = links;
        this.messages = messages;
    }

    @GetMapping
    @Admits(Audience.STAFF)
    String list(
            CourseAccess access,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            Model model) {
        long course = access.courseId();
        Paging paging = Paging.of(page, roster.count(course, q));
        model.addAttribute("q", q)
                .addAttribute("paging", paging)
                .addAttribute("lines", roster.search(course, q, paging.offset(), paging.size()))
                .addAttribute("onRoster", roster.count(course, ""))
                .addAttribute("withdrawn", roster.notEnrolled(course).size())
                .addAttribute("joined", roster.countWithAccount(course))
                .addAttribute("waiting", requests.count(course));
        return "people/students";
    }

    /** Made for a mail merge. */
    @GetMapping("/invitations")
    @Admits(Audience.INSTRUCTORS)
    ResponseEntity<byte[]> invitations(
            CourseAccess access, @RequestParam(defaultValue = "XLSX") TableFormat format, Locale language) {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(Stream.of("people.studentId", "people.name", "people.email", "people.link")
                .map(key -> Cell.text(messages.text(language, key)))
                .toList());
        links.ofAll(access.courseId())
                .forEach((entry, link) -> rows.add(Cell.texts(
                        entry.studentId(), entry.name(), entry.student().email(), link)));
        return format.download(access.course().title() + " " + messages.text(language, "people.invitations"), rows);
    }
}
