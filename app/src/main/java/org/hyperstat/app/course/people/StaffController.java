package org.hyperstat.app.course.people;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.hyperstat.app.course.joining.InvitationLinks;
import org.hyperstat.app.identity.access.Admits;
import org.hyperstat.app.identity.access.Audience;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.identity.accounts.ResetLinks;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.Names;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.CourseRole;
import org.hyperstat.db.courses.Memberships;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Instructors invite and remove staff. None can remove themselves, so a course is not left without one. */
@Controller
@RequestMapping("/courses/{course}/people/staff")
@Admits(Audience.INSTRUCTORS)
class StaffController {
    record InvitationForm(
            @NotBlank @Size(max = 200) String name, @NotNull CourseRole role) {}

    private static final String PAGE = "/people/staff";

    private final Memberships memberships;
    private final InvitationLinks invitations;
    private final ResetLinks resetLinks;
    private final SignInThrottle throttle;
    private final StaffChanges changes;

    StaffController(
            Memberships memberships,
            InvitationLinks invitations,
            ResetLinks resetLinks,
            SignInThrottle throttle,
            StaffChanges changes) {
        this.memberships = memberships;
        this.invitations = invitations;
        this.resetLinks = resetLinks;
        this.throttle = throttle;
        this.changes = changes;
    }

    @GetMapping
    String list(CourseAccess access, Model model) {
        model.addAttribute("form", new InvitationForm("", CourseRole.TUTOR));
        return page(access, model);
    }

    @PostMapping
    String invite(
            CourseAccess access,
            @Valid @ModelAttribute("form") InvitationForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        if (!errors.hasErrors() && !form.role().isStaff()) {
            errors.rejectValue("role", "typeMismatch");
        }
        if (errors.hasErrors()) {
            return page(access, model);
        }
        invitations.inviteStaff(access.courseId(), form.role(), Names.oneLine(form.name()));
        Notice.success(redirect, "staff.invited", Names.oneLine(form.name()));
        return access.redirect(PAGE);
    }

    @PostMapping("/invitations/{id}/revoke")
    String revoke(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        invitations.revokeForStaff(access.courseId(), id);
        Notice.success(redirect, "staff.revoked");
        return access.redirect(PAGE);
    }

    @GetMapping("/{id}/remove")
    String askToRemove(CourseAccess access, @PathVariable long id, Model model) {
        model.addAttribute("member", changes.colleague(access, id));
        return "people/remove-staff";
    }

    @PostMapping("/{id}/remove")
    String remove(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        Notice.success(redirect, "staff.removed", changes.remove(access, id).name());
        return access.redirect(PAGE);
    }

    @PostMapping("/{id}/restore")
    String restore(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        Notice.success(redirect, "staff.restored", changes.restore(access, id).name());
        return access.redirect(PAGE);
    }

    @PostMapping("/{id}/reset")
    String reset(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        resetLinks.issue(access.account(), colleague(access, id), redirect);
        return access.redirect(PAGE);
    }

    @PostMapping("/{id}/unlock")
    String unlock(CourseAccess access, @PathVariable long id, RedirectAttributes redirect) {
        Account account = colleague(access, id);
        throttle.unlock(account);
        Notice.success(redirect, "account.unlocked", account.name());
        return access.redirect(PAGE);
    }

    private String page(CourseAccess access, Model model) {
        model.addAttribute("staff", memberships.staff(access.courseId()))
                .addAttribute("former", changes.former(access.courseId()))
                .addAttribute("invitations", invitations.openForStaff(access.courseId()))
                .addAttribute("linkStart", InvitationLinks.address(""));
        return "people/staff";
    }

    private Account colleague(CourseAccess access, long id) {
        return changes.colleague(access, id).account();
    }
}
