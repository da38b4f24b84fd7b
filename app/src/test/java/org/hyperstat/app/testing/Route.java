package org.hyperstat.app.testing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A handler's method and pattern, as in its mapping, and who may reach it.
 *
 * @param variables makes, in the given course, what the pattern's variables other than {@code course} stand for
 * @param fields the form or query, as name, value, name, value
 * @param courseBound whether those variables name something of one course, which no other course's address may reach
 */
public record Route(
        String method,
        String pattern,
        Set<Who> admitted,
        Function<TestCourse, Map<String, ?>> variables,
        List<Object> fields,
        boolean courseBound) {
    public static Route get(String pattern, Set<Who> admitted) {
        return new Route("GET", pattern, admitted, course -> Map.of(), List.of(), true);
    }

    public static Route post(String pattern, Set<Who> admitted) {
        return new Route("POST", pattern, admitted, course -> Map.of(), List.of(), true);
    }

    public Route at(Function<TestCourse, Map<String, ?>> made) {
        return new Route(method, pattern, admitted, made, fields, courseBound);
    }

    /** Needed only where the handler cannot get to its own checks without them. */
    public Route sending(Object... namesAndValues) {
        return new Route(method, pattern, admitted, variables, List.of(namesAndValues), courseBound);
    }

    /** For a route whose variables are the same in every course, such as the name of a format. */
    public Route inAnyCourse() {
        return new Route(method, pattern, admitted, variables, fields, false);
    }

    @Override
    public String toString() {
        return method + " " + pattern;
    }
}
