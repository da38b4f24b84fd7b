package org.hyperstat.app.authoring.assignments;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.db.assignments.TaskSource;
import org.hyperstat.db.templates.StoredTemplate;
import org.hyperstat.db.templates.Templates;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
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

    /**
     * The source that a form names, in its newest revision; it refuses what the course does not have. An option that the
     * family lacks gets its default.
     */
    public TaskSource source(long courseId, String choice, int level, Options wanted, boolean prescribed) {
        Matcher named = TEMPLATE.matcher(choice);
        StoredTemplate own = named.matches()
                ? templates.find(courseId, Long.parseLong(named.group(1))).orElse(null)
                : null;
        if (own != null) {
            Options options = ExerciseOption.fitted(wanted, template(own.source()));
            return new TaskSource(Template.ID, 1, 1, options.toString(), prescribed, own.id());
        }
        if (!Family.LEVELS.contains(level)) {
            throw Refusal.badInput();
        }
        return newest(choice, level, wanted, prescribed);
    }

    /** The same for a family of the catalogue. */
    public static TaskSource newest(String id, int level, Options wanted, boolean prescribed) {
        Family family = Catalogue.newest(id).orElseThrow(Refusal::badInput);
        Options options = ExerciseOption.fitted(wanted, family);
        return new TaskSource(id, family.revision(), level, options.toString(), prescribed, null);
    }

    /** The options that a source has stored. */
    static Options options(TaskSource source) {
        return Options.read(source.options())
                .orElseThrow(() -> new IllegalStateException("this release has no options '" + source.options() + "'"));
    }

    /** The options that its problems get. They can be fewer, since a template may have been given another method. */
    public static Options options(TaskSource source, Family family) {
        return ExerciseOption.fitted(options(source), family);
    }

    /** The messages that name a task's options, as far as they are not the default. */
    public List<String> optionLabels(Task task) {
        Options options = options(task.source());
        return Arrays.stream(ExerciseOption.values())
                .filter(option -> !option.valueIn(options).equals(option.valueIn(Options.DEFAULT)))
                .map(option -> "option." + option.key() + "." + option.valueIn(options))
                .toList();
    }

    /** Whether the catalogue has a newer revision of its family. */
    static boolean isOutdated(TaskSource source) {
        return Catalogue.family(source.family(), source.revision() + 1).isPresent();
    }

    /** The family, or the template as it reads now. */
    public Family of(TaskSource source) {
        return source.template() == null
                ? Catalogue.family(source.family(), source.revision()).orElseThrow()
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
