package org.hyperstat.app.grading.studentdata;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.hyperstat.db.gradebook.StudentRecords;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Hands out or erases all that a course keeps of one student. */
@Controller
@Admits(Audience.INSTRUCTORS)
@RequestMapping("/courses/{course}/gradebook/students/{entry}")
class StudentDataController {
    private final Roster roster;
    private final StudentAccounts accounts;
    private final StudentRecords records;
    private final StudentEraser erasure;

    StudentDataController(Roster roster, StudentAccounts accounts, StudentRecords records, StudentEraser erasure) {
        this.roster = roster;
        this.accounts = accounts;
        this.records = records;
        this.erasure = erasure;
    }

    /** The student's ID is typed, so that no slip of the mouse erases anybody. */
    record Confirmation(@Nullable String studentId) {}

    @GetMapping("/data")
    ResponseEntity<byte[]> download(CourseAccess access, @PathVariable long entry) {
        RosterEntry student = find(access, entry);
        ObjectNode tables = JsonMapper.shared().createObjectNode();
        for (StudentRecords.Extract extract :
                records.of(student, accounts.likeliest(student).orElse(null))) {
            tables.set(extract.table(), JsonMapper.shared().valueToTree(extract.rows()));
        }
        String file = "student-" + student.studentId().replaceAll("[^\\w.-]+", "-") + ".json";
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(file).build().toString())
                .body(tables.toPrettyString().getBytes(StandardCharsets.UTF_8));
    }

    @GetMapping("/erase")
    String ask(CourseAccess access, @PathVariable long entry, Model model) {
        model.addAttribute("form", new Confirmation(""));
        return question(find(access, entry), model);
    }

    @PostMapping("/erase")
    String erase(
            CourseAccess access,
            @PathVariable long entry,
            @ModelAttribute("form") Confirmation form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        RosterEntry student = find(access, entry);
        if (!Student.idKey(Objects.toString(form.studentId(), "")).equals(Student.idKey(student.studentId()))) {
            errors.rejectValue("studentId", "erase.fault.id");
            return question(student, model);
        }
        // The notice travels in a stored session, so it has no name in it.
        Notice.success(redirect, erasure.erase(student, access.account()) ? "erase.done.accountStays" : "erase.done");
        return access.redirect("/gradebook");
    }

    private String question(RosterEntry student, Model model) {
        model.addAttribute("student", student).addAttribute("accounts", accounts.all(student));
        return "export/erase";
    }

    private RosterEntry find(CourseAccess access, long entry) {
        return roster.find(access.courseId(), entry).orElseThrow(Refusal::notFound);
    }
}
