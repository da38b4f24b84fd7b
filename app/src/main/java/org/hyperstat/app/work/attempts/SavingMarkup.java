package org.hyperstat.app.work.attempts;

import java.time.Instant;
import java.util.Locale;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.Html;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.db.attempts.Attempt;
import org.springframework.stereotype.Component;

/**
 * The clock and the state of saving, known to templates as {@code @savingMarkup}. The page's script reads from it whose
 * answers it keeps, and where they go.
 */
@Component
final class SavingMarkup {
    private final Messages messages;

    SavingMarkup(Messages messages) {
        this.messages = messages;
    }

    /** The script goes on counting from {@code saved}. */
    public String of(AttemptVisit visit, Instant saved, CourseAccess access, CurrentPage currentPage, Locale language) {
        Attempt attempt = visit.attempt();
        Html html = new Html(messages, language);
        html.open("div", "saving")
                .with("id", "saving")
                .with("data-target", access.path(visit.path() + "/drafts"))
                .with("data-overview", access.path(visit.path()))
                .with("data-now", saved.toEpochMilli())
                .with("data-left", visit.millisLeft())
                .with("data-always-counts", !visit.plan().assignment().isHomework())
                .with("data-open", visit.isWorking())
                .with(
                        "data-store",
                        access.account().id() + "." + attempt.id() + "."
                                + attempt.startedAt().toEpochMilli());
        html.open("script")
                .with("type", "module")
                .with("src", currentPage.asset("js/attempt/attempt.js"))
                .close();
        if (visit.isWorking()) {
            Instant deadline = attempt.deadline();
            if (deadline != null) {
                html.open("span", "time-left")
                        .with("role", "timer")
                        .with("data-words", html.words("attempt.timeLeft", "#"));
                html.message("attempt.until", currentPage.time(deadline, access.zone()))
                        .close();
            }
            state(html);
        }
        return html.close().finish();
    }

    private static void state(Html html) {
        html.open("span", "visually-hidden time-warning")
                .with("role", "alert")
                .with("data-words", html.words("attempt.timeWarning", "#"))
                .close();
        html.open("span", "save-state")
                .with("role", "status")
                .with("data-saved", html.words("attempt.saved"))
                .with("data-saving", html.words("attempt.saving"))
                .with("data-offline", html.words("attempt.offline"))
                .with("data-unkept", html.words("attempt.unkept"))
                .with("data-signed-out", html.words("attempt.signedOut"))
                .with("data-too-long", html.words("attempt.tooLong"))
                .with("data-time-up", html.words("attempt.timeUp"))
                .close();
        html.open("a", "sign-in")
                .with("href", "/login")
                .with("target", "_blank")
                .flag("hidden", true);
        html.message("error.signInBeside").close();
    }
}
