package org.hyperstat.app.course.messages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.hyperstat.app.identity.access.CourseAccess;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.messages.ReceivedMessage;
import org.hyperstat.db.messages.StudentMessages;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives the home page all of a student's messages, a course's list those of the course, and an attempt its own. */
@Component
final class InboxInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    private final StudentMessages messages;

    InboxInterceptor(StudentMessages messages) {
        this.messages = messages;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .addPathPatterns(
                        "/", "/courses/*/assignments", "/courses/*/attempts/*", "/courses/*/attempts/*/tasks/*");
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page == null || String.valueOf(page.getViewName()).startsWith("redirect:")) {
            return;
        }
        if (request.getAttribute("access") instanceof CourseAccess access) {
            if (!access.isStaff()) {
                page.addObject("inbox", inCourse(access, request));
            }
        } else if (request.getAttribute("viewer") instanceof Account viewer) {
            page.addObject("inbox", Inbox.of(messages.of(viewer.id()), null));
        }
    }

    private Inbox inCourse(CourseAccess access, HttpServletRequest request) {
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        if (variables.get("attempt") instanceof String id && id.matches("\\d{1,18}")) {
            long attempt = Long.parseLong(id);
            return Inbox.of(messages.about(access.account().id(), attempt), attempt);
        }
        List<ReceivedMessage> ofCourse = messages.of(access.account().id()).stream()
                .filter(message -> message.content().courseId() == access.courseId())
                .toList();
        return Inbox.of(ofCourse, null);
    }
}
