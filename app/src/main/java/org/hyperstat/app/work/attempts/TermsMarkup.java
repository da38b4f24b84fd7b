package org.hyperstat.app.work.attempts;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.hyperstat.app.authoring.assignments.Deadlines;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.assignments.MarkingSettings;
import org.springframework.stereotype.Component;

/** The terms of an assignment for a student with certain deadlines. Templates know it as {@code @termsMarkup}. */
@Component
final class TermsMarkup {
    private final Messages messages;

    TermsMarkup(Messages messages) {
        this.messages = messages;
    }

    /** What stands inside their {@code dl}. */
    public String of(AssignmentPlan plan, Deadlines deadlines, CurrentPage currentPage, Locale language) {
        Html html = new Html(messages, language);
        extent(html, plan, deadlines, currentPage);
        feedback(html, plan);
        return html.finish();
    }

    /** With the times of the attempt itself, which also show the minutes that were given back after an outage. */
    public String of(AttemptVisit visit, CurrentPage currentPage, Locale language) {
        AssignmentPlan plan = visit.plan();
        Html html = new Html(messages, language);
        extent(html, plan, visit.deadlines(), currentPage);
        Instant end = visit.attempt().deadline();
        if (end != null && visit.deadlines().timeLimit() != null) {
            html.term("attempt.started")
                    .text(currentPage.time(visit.attempt().startedAt(), plan.zone()))
                    .close();
            html.term("attempt.timeEnds")
                    .text(currentPage.time(end, plan.zone()))
                    .close();
        }
        if (plan.assignment().isHomework() || plan.assignment().releasedAt() == null) {
            feedback(html, plan);
        }
        return html.finish();
    }

    private static void extent(Html html, AssignmentPlan plan, Deadlines deadlines, CurrentPage currentPage) {
        html.term("editor.tasks")
                .message("assignment.size", plan.tasks().size(), plan.points())
                .close();
        dates(html, plan, deadlines, currentPage);
        Duration limit = deadlines.timeLimit();
        if (limit != null) {
            html.term("assignment.limit")
                    .message("assignment.limit.minutes", limit.toMinutes())
                    .close();
        }
    }

    private static void feedback(Html html, AssignmentPlan plan) {
        html.term("assignment.feedback");
        if (plan.assignment().isHomework()) {
            tries(html, plan.assignment().marking());
        } else {
            html.message("assignment.feedback.none");
        }
        html.close();
    }

    private static void dates(Html html, AssignmentPlan plan, Deadlines deadlines, CurrentPage currentPage) {
        Instant opens = deadlines.opens();
        if (opens != null) {
            html.term("assignment.opens")
                    .text(currentPage.time(opens, plan.zone()))
                    .close();
        }
        Instant due = deadlines.due();
        if (due != null) {
            html.term(plan.assignment().isHomework() ? "assignment.due" : "assignment.closes");
            html.text(currentPage.time(due, plan.zone())).close();
        }
        Instant closes = deadlines.closes();
        if (closes != null && deadlines.takesLateWork()) {
            html.term("assignment.late").message("assignment.late.until", currentPage.time(closes, plan.zone()));
            MarkingSettings marking = plan.assignment().marking();
            share(
                    html,
                    marking.latePerDay() ? "assignment.late.perDay" : "assignment.late.once",
                    marking.lateDeduction());
            html.close();
        }
    }

    private static void tries(Html html, MarkingSettings marking) {
        Integer tries = marking.tries();
        html.text(tries == null ? html.words("assignment.tries.any") : html.words("assignment.tries", tries));
        share(html, "assignment.penalty", marking.penalty());
    }

    private static void share(Html html, String words, double share) {
        if (share > 0) {
            html.text(" ").message(words, 100 * share);
        }
    }
}
