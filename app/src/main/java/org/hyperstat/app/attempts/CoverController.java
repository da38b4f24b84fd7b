package org.hyperstat.app.attempts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.access.Admits;
import org.hyperstat.app.access.Audience;
import org.hyperstat.app.access.CourseAccess;
import org.hyperstat.app.assignments.Deadlines;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.assignments.Schemes;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.assignments.Extensions;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.db.attempts.Attempts;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** The page before the work: its terms, and the button that starts the clock. For staff that starts a trial. */
@Controller
@Admits(Audience.MEMBERS)
@RequestMapping("/courses/{course}/assignments/{assignment}")
class CoverController {
    private final Schemes schemes;
    private final Attempts attempts;
    private final Extensions extensions;
    private final Starts starts;
    private final Rehearsal rehearsal;
    private final AccessCodes codes;
    private final Clock clock;

    CoverController(
            Schemes schemes,
            Attempts attempts,
            Extensions extensions,
            Starts starts,
            Rehearsal rehearsal,
            AccessCodes codes,
            Clock clock) {
        this.schemes = schemes;
        this.attempts = attempts;
        this.extensions = extensions;
        this.starts = starts;
        this.rehearsal = rehearsal;
        this.codes = codes;
        this.clock = clock;
    }

    record CodeForm(@Nullable String code) {}

    @GetMapping
    String cover(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") CodeForm form,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        Optional<Attempt> begun = attemptOfStudent(access, scheme);
        if (begun.isPresent()) {
            return enter(access, begun.get());
        }
        if (!access.isStaff() && scheme.assignment().kind() == AssignmentKind.EXAM) {
            rehearsal.prepare(scheme, access.rosterEntryId(), request, response);
        }
        return page(access, scheme, model);
    }

    @PostMapping
    String start(
            CourseAccess access,
            @PathVariable long assignment,
            @ModelAttribute("form") CodeForm form,
            BindingResult errors,
            Model model) {
        Scheme scheme = schemes.visibleTo(access, assignment);
        if (access.isStaff()) {
            return enter(access, starts.startTrial(assignment, access.account().id(), clock.instant()));
        }
        AccessCodes.Verdict verdict = attemptOfStudent(access, scheme).isPresent()
                ? AccessCodes.Verdict.RIGHT
                : codes.check(
                        scheme.assignment(),
                        access.rosterEntryId(),
                        Objects.toString(form.code(), ""),
                        clock.instant());
        if (verdict != AccessCodes.Verdict.RIGHT) {
            errors.rejectValue(
                    "code", verdict == AccessCodes.Verdict.WRONG ? "attempt.code.wrong" : "attempt.code.paused");
            return page(access, scheme, model);
        }
        return enter(access, starts.start(assignment, access.rosterEntryId(), clock.instant()));
    }

    private Optional<Attempt> attemptOfStudent(CourseAccess access, Scheme scheme) {
        return access.isStaff() ? Optional.empty() : attempts.findOfStudent(scheme.id(), access.rosterEntryId());
    }

    private static String enter(CourseAccess access, Attempt attempt) {
        return access.redirect("/attempts/" + attempt.id() + (attempt.isOpen() ? "/tasks/1" : ""));
    }

    private String page(CourseAccess access, Scheme scheme, Model model) {
        Instant now = clock.instant();
        Deadlines deadlines = scheme.deadlines(
                access.isStaff()
                        ? null
                        : extensions.find(scheme.id(), access.rosterEntryId()).orElse(null));
        Instant end = deadlines.endOfWork(now, now);
        Duration limit = deadlines.timeLimit();
        model.addAttribute("scheme", scheme)
                .addAttribute("deadlines", deadlines)
                .addAttribute("stage", Stage.of(deadlines, null, false, now))
                .addAttribute("late", deadlines.isLate(now))
                .addAttribute("cutShort", limit != null && end != null && end.isBefore(now.plus(limit)))
                .addAttribute(
                        "trial",
                        attempts.findTrial(scheme.id(), access.account().id()).orElse(null));
        return "attempts/cover";
    }
}
