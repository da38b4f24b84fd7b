package org.hyperstat.app.assignments;

import java.util.List;
import org.hyperstat.app.web.Refusal;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.db.assignments.Source;
import org.hyperstat.db.assignments.Task;
import org.hyperstat.exercise.Family;
import org.hyperstat.text.Text;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** The catalogue as the editor's pages list it. Templates know it as {@code @families}. */
@Component
public final class Families {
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

    /** What a task is called. */
    public Text title(Task task) {
        return Catalogue.family(task.source().family())
                .map(family -> Text.join(": ", List.of(Catalogue.topicOf(family).title(), family.title())))
                .orElse(Text.literal(task.source().family()));
    }

    static Source source(String family, int level, boolean prescribed) {
        if (Catalogue.family(family).isEmpty() || !Family.LEVELS.contains(level)) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "error.400.advice");
        }
        return new Source(family, level, prescribed);
    }
}
