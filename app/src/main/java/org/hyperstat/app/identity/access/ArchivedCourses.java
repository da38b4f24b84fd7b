package org.hyperstat.app.identity.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** An archived course can be read, and takes only the forms that are listed here. */
final class ArchivedCourses {
    private static final List<PathPattern> ALLOWED = Stream.of(
                    "/settings/{action:archive|restore|copy|delete}",
                    "/moodle",
                    "/attempts/*/solution",
                    "/gradebook/students/*/erase",
                    "/people/*/{action:reset|unlock}",
                    "/people/staff/*/{action:reset|unlock|remove|restore}")
            .map(rest -> PathPatternParser.defaultInstance.parse("/courses/*" + rest))
            .toList();

    private ArchivedCourses() {}

    static boolean allow(HttpServletRequest request) {
        PathContainer path = PathContainer.parsePath(request.getRequestURI());
        return !request.getMethod().equals("POST") || ALLOWED.stream().anyMatch(pattern -> pattern.matches(path));
    }
}
