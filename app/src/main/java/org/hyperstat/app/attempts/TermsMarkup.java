package org.hyperstat.app.attempts;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.hyperstat.app.assignments.Deadlines;
import org.hyperstat.app.assignments.Scheme;
import org.hyperstat.app.web.Frame;
import org.hyperstat.app.web.Html;
import org.hyperstat.app.web.Messages;
import org.hyperstat.db.assignments.Marking;
import org.springframework.stereotype.Component;

/** The terms of an assignment for a student with certain deadlines. Templates know it as {@code @termsMarkup}. */
@Component
final class TermsMarkup {
    private final Messages messages;

    TermsMarkup(Messages messages) {
        this.messages = messages;
    }

    /** What stands inside their {@code dl}. */
    public String of(Scheme scheme, Deadlines deadlines, Frame frame, Locale language) {
        Html html = new Html(messages, language);
        extent(html, scheme, deadlines, frame);
        feedback(html, scheme);
        return html.finish();
    }

    /** With the times of the attempt itself, which also show the minutes that were given back after an outage. */
    public String of(Visit visit, Frame frame, Locale language) {
        Scheme scheme = visit.scheme();
        Html html = new Html(messages, language);
        extent(html, scheme, visit.deadlines(), frame);
        Instant end = visit.attempt().deadline();
        if (end != null && visit.deadlines().timeLimit() != null) {
            html.term("attempt.started")
                    .text(frame.time(visit.attempt().startedAt(), scheme.zone()))
                    .close();
            html.term("attempt.timeEnds").text(frame.time(end, scheme.zone())).close();
        }
        if (scheme.assignment().isHomework() || scheme.assignment().releasedAt() == null) {
            feedback(html, scheme);
        }
        return html.finish();
    }

    private static void extent(Html html, Scheme scheme, Deadlines deadlines, Frame frame) {
        html.term("editor.tasks")
                .message("assignment.size", scheme.tasks().size(), scheme.points())
                .close();
        dates(html, scheme, deadlines, frame);
        Duration limit = deadlines.timeLimit();
        if (limit != null) {
            html.term("assignment.limit")
                    .message("assignment.limit.minutes", limit.toMinutes())
                    .close();
        }
    }

    private static void feedback(Html html, Scheme scheme) {
        html.term("assignment.feedback");
        if (scheme.assignment().isHomework()) {
            tries(html, scheme.assignment().marking());
        } else {
            html.message("assignment.feedback.none");
        }
        html.close();
    }

    private static void dates(Html html, Scheme scheme, Deadlines deadlines, Frame frame) {
        Instant opens = deadlines.opens();
        if (opens != null) {
            html.term("assignment.opens").text(frame.time(opens, scheme.zone())).close();
        }
        Instant due = deadlines.due();
        if (due != null) {
            html.term(scheme.assignment().isHomework() ? "assignment.due" : "assignment.closes");
            html.text(frame.time(due, scheme.zone())).close();
        }
        Instant closes = deadlines.closes();
        if (closes != null && deadlines.takesLateWork()) {
            html.term("assignment.late").message("assignment.late.until", frame.time(closes, scheme.zone()));
            Marking marking = scheme.assignment().marking();
            share(
                    html,
                    marking.latePerDay() ? "assignment.late.perDay" : "assignment.late.once",
                    marking.lateDeduction());
            html.close();
        }
    }

    private static void tries(Html html, Marking marking) {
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
