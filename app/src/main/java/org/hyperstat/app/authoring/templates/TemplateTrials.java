package org.hyperstat.app.authoring.templates;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.db.assignments.Assignments;
import org.hyperstat.document.DocumentException;
import org.hyperstat.grader.Rules;
import org.hyperstat.template.Template;
import org.hyperstat.template.Trial;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tries templates out for the editor. That can take many seconds, so this node remembers the latest outcomes. */
@Component
class TemplateTrials {
    private static final int KEPT = 20;

    private final TaskSources sources;
    private final Assignments assignments;
    private final Map<Question, Outcome> latest = new LinkedHashMap<>();

    TemplateTrials(TaskSources sources, Assignments assignments) {
        this.sources = sources;
        this.assignments = assignments;
    }

    /** Either the samples or the fault. */
    record Outcome(
            @Nullable TemplateSamples samples, @Nullable DocumentException fault) {}

    private record Question(String source, long seed, String rules) {}

    /** Whether {@link #outcome} would return at once. A text that is too long is refused unread. */
    boolean isQuick(long courseId, String source, long seed) {
        return source.length() > Template.MAX_CHARACTERS || known(question(courseId, source, seed)) != null;
    }

    /** @param progress is told the percentage that is done */
    Outcome outcome(long courseId, String source, long seed, IntConsumer progress) {
        Question question = question(courseId, source, seed);
        Outcome outcome = known(question);
        if (outcome == null) {
            outcome = tryOut(question, progress);
            if (source.length() <= Template.MAX_CHARACTERS) {
                remember(question, outcome);
            }
        }
        return outcome;
    }

    private Outcome tryOut(Question question, IntConsumer progress) {
        try {
            Template template = sources.template(question.source());
            template.trial(draws -> progress.accept(100 * draws / Trial.DRAWS));
            return new Outcome(TemplateSamples.of(template, question.seed(), Rules.fromJson(question.rules())), null);
        } catch (DocumentException fault) {
            return new Outcome(null, fault);
        }
    }

    private Question question(long courseId, String source, long seed) {
        return new Question(source, seed, assignments.courseRules(courseId));
    }

    private synchronized @Nullable Outcome known(Question question) {
        return latest.get(question);
    }

    private synchronized void remember(Question question, Outcome outcome) {
        latest.put(question, outcome);
        if (latest.size() > KEPT) {
            latest.remove(latest.keySet().iterator().next());
        }
    }
}
