package org.hyperstat.app.course.courses;

import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.courses.Courses;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the settings of a course change, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class CourseSubjects {
    @Bean
    FormSubject courseSubject(Courses courses) {
        return FormSubject.at(
                "/courses/{course}/settings",
                address -> courses.find(address.id("course"))
                        .map(course -> new CourseForm(course.title(), course.term(), course.timeZone()))
                        .orElseThrow(Refusal::notFound));
    }
}
