package org.hyperstat.app.authoring.assignments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Family;
import org.hyperstat.template.Template;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** What a task can be drawn from: the catalogue and the course's templates. Pages know it as {@code @taskSources}. */
@Component
public final class TaskSources {
    private static final Pattern TEMPLATE = Pattern.compile(Template.ID + ":(\\d{1,18})");
    private static final int TEMPLATES_KEPT = 100;

    private final Templates templates;

    /**
     * Parsed templates are cached, since parsing tries many variants. The key is the template's text, so an edit is
     * never missed.
     */
    private final ConcurrentLruCache<String, Template> parsed =
            new ConcurrentLruCache<>(TEMPLATES_KEPT, Template::parse);

    TaskSources(Templates templates) {
        this.templates = templates;
    }

    /** The families of one topic. */
    record Group(Text title, List<Family> families) {}

    public List<?> byTopic() {
        return Catalogue.topics().stream()
                .map(topic -> new Group(
                        topic.title(),
                        Catalogue.families().stream()
                                .filter(topic.families()::contains)
                                .toList()))
                .toList();
    }

    /** The titles of a course's templates, by what a form sends for each. */
    public Map<String, String> templatesOf(long courseId) {
        Map<String, String> titles = new LinkedHashMap<>();
        templates.ofCourse(courseId).forEach(template -> titles.put(choice(template.id()), template.title()));
        return titles;
    }

    /** What a task is called. */
    public Text title(Task task) {
        Long template = task.source().template();
        if (template != null) {
            return Text.literal(stored(template).title());
        }
        return Catalogue.family(task.source().family())
                .map(family -> Text.join(": ", List.of(Catalogue.topicOf(family).title(), family.title())))
                .orElse(Text.literal(task.source().family()));
    }

    /** The source that a form names; it refuses what the course does not have. */
    public TaskSource source(long courseId, String choice, int level, boolean prescribed) {
        Matcher template = TEMPLATE.matcher(choice);
        if (template.matches()
                && templates.find(courseId, Long.parseLong(template.group(1))).isPresent()) {
            return new TaskSource(Template.ID, 1, prescribed, Long.valueOf(template.group(1)));
        }
        if (Catalogue.family(choice).isEmpty() || !Family.LEVELS.contains(level)) {
            throw Refusal.badInput();
        }
        return new TaskSource(choice, level, prescribed);
    }

    /** The family, or the template as it reads now. */
    public Family of(TaskSource source) {
        return source.template() == null
                ? Catalogue.family(source.family()).orElseThrow()
                : template(stored(source.template()).source());
    }

    /** As {@link Template#parse}. */
    public Template template(String source) {
        return parsed.get(source);
    }

    /** What a form sends for this source. */
    static String choice(TaskSource source) {
        return source.template() == null ? source.family() : choice(source.template());
    }

    private static String choice(long template) {
        return Template.ID + ":" + template;
    }

    private StoredTemplate stored(long id) {
        return templates.find(id).orElseThrow(Refusal::notFound);
    }
}
