package org.hyperstat.app.course.joining;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.identity.accounts.NewAccount;
import org.hyperstat.app.identity.accounts.Registration;
import org.hyperstat.app.identity.accounts.SignIn;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.Course;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.courses.JoinRequest;
import org.hyperstat.db.courses.JoinRequests;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** Asking to join a course by its code. */
@Controller
@RequestMapping("/join")
class JoinController {
    /** A code that has got out can make no more accounts than this. */
    private static final int MOST_WAITING = 2_000;

    record CodeForm(@Nullable String code) {}

    record RequestForm(
            @NotBlank @Size(max = 254) String studentId,
            @Size(max = 200) @Nullable String name,
            @Nullable String username,
            @Nullable String password,
            @Nullable String repeated) {}

    private final Courses courses;
    private final Memberships memberships;
    private final JoinRequests requests;
    private final Registration registration;
    private final SignIn signIn;
    private final Clock clock;

    JoinController(
            Courses courses,
            Memberships memberships,
            JoinRequests requests,
            Registration registration,
            SignIn signIn,
            Clock clock) {
        this.courses = courses;
        this.memberships = memberships;
        this.requests = requests;
        this.registration = registration;
        this.signIn = signIn;
        this.clock = clock;
    }

    @GetMapping
    String askForCode(@ModelAttribute("form") CodeForm form) {
        return "joining/code";
    }

    @GetMapping(params = "code")
    String lookUp(@ModelAttribute("form") CodeForm form, BindingResult errors) {
        Optional<Course> course = find(Objects.toString(form.code(), ""));
        if (course.isEmpty()) {
            errors.rejectValue("code", "join.unknownCode");
            return "joining/code";
        }
        return "redirect:/join/" + course.get().joinCode();
    }

    @GetMapping("/{code}")
    String form(
            @PathVariable String code,
            @AuthenticationPrincipal @Nullable Account viewer,
            @ModelAttribute("form") RequestForm form,
            Model model) {
        Course course = find(code).orElseThrow(() -> Refusal.usedLink("join.unknownCode"));
        if (viewer != null && memberships.find(course.id(), viewer.id()).isPresent()) {
            return "redirect:/courses/" + course.id();
        }
        model.addAttribute("wanted", course);
        return "joining/request";
    }

    @PostMapping("/{code}")
    String ask(
            @PathVariable String code,
            @AuthenticationPrincipal @Nullable Account viewer,
            @Valid @ModelAttribute("form") RequestForm form,
            BindingResult errors,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Course course = find(code).orElseThrow(() -> Refusal.usedLink("join.unknownCode"));
        if (requests.count(course.id()) >= MOST_WAITING) {
            errors.reject("join.tooMany");
        }
        if (viewer == null) {
            registration
                    .register(newAccount(form, errors), errors, Privilege.NONE, created -> store(course, created, form))
                    .ifPresent(created -> signIn.enter(created, request, response));
        } else if (!errors.hasErrors()
                && memberships.find(course.id(), viewer.id()).isEmpty()) {
            store(course, viewer, form);
        }
        return errors.hasErrors() ? form(code, viewer, form, model) : "redirect:/";
    }

    private static NewAccount newAccount(RequestForm form, Errors errors) {
        String name = Objects.toString(form.name(), "");
        if (name.isBlank()) {
            errors.rejectValue("name", "NotBlank");
        }
        return new NewAccount(name, form.username(), form.password(), form.repeated());
    }

    private void store(Course course, Account account, RequestForm form) {
        requests.put(course.id(), new JoinRequest(account, form.studentId().strip(), clock.instant()));
    }

    private Optional<Course> find(String typed) {
        return courses.findByJoinCode(typed.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", ""));
    }
}
