package org.hyperstat.app.course.people;

import jakarta.validation.Valid;
import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.FormerMembers;
import org.hyperstat.db.courses.Memberships;
import org.hyperstat.db.courses.Roster;
import org.hyperstat.db.courses.RosterEntry;
import org.hyperstat.db.courses.Student;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One student's roster entry: showing, adding, correcting and removing it. */
@Controller
@RequestMapping("/courses/{course}/people")
@Admits(Audience.INSTRUCTORS)
class RosterEntryController {
    private final Roster roster;
    private final Memberships memberships;
    private final InvitationLinks links;
    private final SignInThrottle throttle;
    private final FormerMembers formerMembers;

    RosterEntryController(
            Roster roster,
            Memberships memberships,
            InvitationLinks links,
            SignInThrottle throttle,
            FormerMembers formerMembers) {
        this.roster = roster;
        this.memberships = memberships;
        this.links = links;
        this.throttle = throttle;
        this.formerMembers = formerMembers;
    }

    @GetMapping("/new")
    String blank(Model model) {
        model.addAttribute("form", StudentForm.BLANK);
        return "people/new-student";
    }

    @PostMapping("/new")
    String add(
            CourseAccess access,
            @Valid @ModelAttribute("form") StudentForm form,
            BindingResult errors,
            RedirectAttributes redirect) {
        if (!isAcceptable(access, form, null, errors)) {
            return "people/new-student";
        }
        RosterEntry entry = roster.add(access.courseId(), form.student(null));
        Notice.success(redirect, "people.added", entry.name());
        return access.redirect("/people/" + entry.id());
    }

    @GetMapping("/{id:\\d+}")
    @Admits(Audience.STAFF)
    String show(CourseAccess access, @PathVariable long id, Model model) {
        RosterEntry entry = find(access, id);
        model.addAttribute("form", StudentForm.of(entry.student()));
        return page(entry, model);
    }

    @PostMapping("/{id:\\d+}")
    String correct(
            CourseAccess access,
            @PathVariable long id,
            @Valid @ModelAttribute("form") StudentForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        RosterEntry entry = find(access, id);
        if (!isAcceptable(access, form, entry, errors)) {
            return page(entry, model);
        }
        roster.update(id, form.student(entry.student()));
        Notice.success(redirect, "people.saved");
        return access.redirect("/people/" + id);
    }

    @PostMapping("/{id}/remove")
    String remove(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        RosterEntry entry = find(access, id);
        try {
            roster.remove(id);
        } catch (DataIntegrityViolationException hasGradedWork) {
            Notice.problem(redirect, "people.hasWork", entry.name());
            return access.redirect("/people/" + id);
        }
        Notice.success(redirect, "people.removed", entry.name());
        return access.redirect("/people");
    }

    private String page(RosterEntry entry, Model model) {
        model.addAttribute("entry", entry).addAttribute("detached", formerMembers.detachedFrom(entry));
        if (!entry.isEnrolled()) {
            return "people/student";
        }
        memberships
                .accountOf(entry)
                .ifPresentOrElse(
                        account -> model.addAttribute("account", account)
                                .addAttribute("wrongGuesses", throttle.wrongGuesses(account)),
                        () -> model.addAttribute("invitation", links.of(entry)));
        return "people/student";
    }

    private boolean isAcceptable(CourseAccess access, StudentForm form, @Nullable RosterEntry own, Errors errors) {
        if (!errors.hasErrors()) {
            RosterEntry holder = roster.byIdKey(access.courseId()).get(Student.idKey(form.studentId()));
            if (holder != null && !holder.equals(own)) {
                errors.rejectValue(
                        "studentId",
                        holder.isWithdrawn() ? "people.idTaken.withdrawn" : "people.idTaken",
                        new Object[] {holder.name()},
                        null);
            }
        }
        return !errors.hasErrors();
    }

    private RosterEntry find(CourseAccess access, long id) {
        return roster.find(access.courseId(), id).orElseThrow(Refusal::notFound);
    }
}
