package org.hyperstat.app.work.attempts;

import java.util.Locale;
import java.util.Objects;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.attempts.Submission;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;

/** The parts of an attempt's overview that a whole hall asks for at once. Its template knows them as {@code @overviewMarkup}. */
@Component
final class OverviewMarkup {
    private final Messages messages;

    OverviewMarkup(Messages messages) {
        this.messages = messages;
    }

    /** What stands inside its section. */
    public String receipt(
            AttemptVisit visit,
            Submission handIn,
            @Nullable RosterEntry student,
            CurrentPage currentPage,
            Locale language) {
        Html html = new Html(messages, language);
        html.open("h2").with("id", "receipt").message("attempt.receipt").close();
        html.open("p").message(howHandedIn(visit, handIn)).close();
        html.open("dl", "facts");
        if (student != null) {
            html.term("role.STUDENT")
                    .text(student.name() + " (" + student.studentId() + ")")
                    .close();
        }
        html.term(handIn.kind() == Submission.Kind.TRANSCRIPT ? "attempt.receipt.entered" : "attempt.receipt.time")
                .text(currentPage.time(handIn.madeAt(), visit.plan().zone()))
                .close();
        html.term("attempt.receipt.code").open("code").with("id", "receipt-code");
        return html.text(Objects.toString(handIn.receipt(), ""))
                .closeTight()
                .close()
                .close()
                .finish();
    }

    private static String howHandedIn(AttemptVisit visit, Submission handIn) {
        if (visit.attempt().timedOut()) {
            return "attempt.receipt.timedOut";
        }
        return handIn.kind() == Submission.Kind.TRANSCRIPT ? "paper.receipt" : "attempt.receipt.handedIn";
    }

    /** How far each task is answered, and for who is still working the button that hands them in. */
    public String tasks(
            AttemptVisit visit, AttemptOverview overview, CourseAccess access, CsrfToken token, Locale language) {
        Html html = new Html(messages, language);
        String base = access.path(visit.path());
        if (overview.lines().isEmpty()) {
            entries(html, overview, base);
        } else {
            table(html, overview, base);
        }
        Double points = overview.points();
        if (points != null) {
            html.open("p", "total")
                    .with("id", "total")
                    .message("attempt.score", points, visit.plan().points())
                    .close();
            if (overview.late()) {
                html.open("p", "hint").message("attempt.wasLate").close();
            }
        }
        if (visit.isWorking()) {
            handIn(html, visit, base, token);
        }
        return html.finish();
    }

    private static void entries(Html html, AttemptOverview overview, String base) {
        html.open("ul", "handed-in");
        int number = 0;
        for (int entries : overview.entries()) {
            linkToTask(html.open("li"), base, ++number).closeTight();
            html.text(": ").message("attempt.entries", entries).close();
        }
        html.close();
    }

    private static void table(Html html, AttemptOverview overview, String base) {
        html.open("table", "task-table").open("thead").open("tr");
        html.open("th").with("scope", "col").message("editor.tasks").close();
        html.open("th").with("scope", "col").message("attempt.answered").close();
        html.open("th", "number").with("scope", "col").message("editor.points").close();
        html.close().close().open("tbody");
        int number = 0;
        for (AttemptOverview.Line line : overview.lines()) {
            html.open("tr").open("th").with("scope", "row");
            linkToTask(html, base, ++number)
                    .text(": " + html.plain(line.title()))
                    .closeTight()
                    .close();
            cells(html, line);
            html.close();
        }
        html.close().close();
    }

    private static void cells(Html html, AttemptOverview.Line line) {
        html.open("td").message("attempt.outOf", line.answered(), line.asked());
        if (line.unreadable() > 0) {
            html.open("div", "field-error")
                    .message("attempt.unreadable", line.unreadable())
                    .close();
        }
        html.close().open("td", "number unbroken");
        Double points = line.points();
        if (points == null) {
            html.message("attempt.upTo", line.task().points());
        } else {
            html.message("attempt.outOf", points, line.task().points());
        }
        html.close();
    }

    private static void handIn(Html html, AttemptVisit visit, String base, CsrfToken token) {
        html.form(base + "/hand-in", token, "hand-in").open("p").message("attempt.handIn.about");
        if (visit.attempt().deadline() != null) {
            html.text(" ").message("attempt.handIn.otherwise");
        }
        html.close().open("p", "actions");
        html.open("button").message("attempt.handIn").close();
        html.open("a", "button secondary")
                .with("href", base + "/tasks/1")
                .message("attempt.back")
                .close();
        html.close().close();
    }

    /** Leaves the link open. */
    private static Html linkToTask(Html html, String base, int number) {
        return html.open("a").with("href", base + "/tasks/" + number).message("attempt.task", number);
    }
}
