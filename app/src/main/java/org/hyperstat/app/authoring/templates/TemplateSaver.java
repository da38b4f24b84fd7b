package org.hyperstat.app.authoring.templates;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.db.courses.Courses;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Tries a template out and stores it. Storing comes last, so a job that is cut off has changed nothing. */
@Component
class TemplateSaver {
    private final Templates templates;
    private final TemplateTrials trials;
    private final TaskSources sources;
    private final Courses courses;
    private final TransactionTemplate transaction;

    TemplateSaver(
            Templates templates,
            TemplateTrials trials,
            TaskSources sources,
            Courses courses,
            TransactionTemplate transaction) {
        this.templates = templates;
        this.trials = trials;
        this.sources = sources;
        this.courses = courses;
        this.transaction = transaction;
    }

    /** @param id that of the template, or null if nothing was saved */
    record Saved(@Nullable Long id) {
        static final Saved NOTHING = new Saved(null);
    }

    /**
     * Saves nothing if the draft has a fault. The editor's form does not overwrite what a colleague has saved in the
     * meantime; a script's does.
     *
     * @param stored the template as it was when the form came; null for a new one
     */
    Saved tryAndStore(
            long courseId,
            @Nullable StoredTemplate stored,
            TemplateDraft draft,
            Locale language,
            IntConsumer progress) {
        if (trials.outcome(courseId, draft.text(), draft.seed(), progress).fault() != null) {
            return Saved.NOTHING;
        }
        String title = sources.template(draft.text()).title().plain(language);
        if (stored == null) {
            return new Saved(templates.add(courseId, title, draft.text()));
        }
        return Objects.requireNonNull(transaction.execute(status -> {
            courses.lock(courseId);
            if (Boolean.TRUE.equals(draft.progress()) && hasChanged(courseId, stored.id(), stored.source())) {
                return Saved.NOTHING;
            }
            templates.update(stored.id(), title, draft.text());
            return new Saved(stored.id());
        }));
    }

    boolean hasChanged(long courseId, long id, String source) {
        return templates
                .find(courseId, id)
                .filter(now -> now.source().equals(source))
                .isEmpty();
    }
}
