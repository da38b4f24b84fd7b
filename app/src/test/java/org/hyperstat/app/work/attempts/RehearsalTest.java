package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.cache.TemplateCacheKey;

@ExtendWith(OutputCaptureExtension.class)
class RehearsalTest extends AttemptTest {
    @Autowired
    private TemplateEngine templates;

    @Test
    void theCoverOfAnExamWritesItsPagesAndNeitherShowsNorStoresThem(CapturedOutput log) {
        plan = coursework.exam(course);
        templates.clearTemplateCache();

        Reply cover = visitor(course.student()).get(staffPage(""));

        assertThat(templates.getCacheManager().getTemplateCache().keySet())
                .extracting(TemplateCacheKey::getTemplate)
                .contains(TaskPageController.PAGE, AttemptController.PAGE);
        assertThat(log).doesNotContain("could not be rehearsed");
        assertThat(cover.html().select("h1")).hasSize(1);
        assertThat(cover.html().select(".exercise, svg, .task-table, .receipt")).isEmpty();
        assertThat(attempts.ofAssignment(plan.id())).isEmpty();
    }
}
