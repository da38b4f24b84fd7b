package org.hyperstat.app.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * Spring looks a plain path up in a table, but tries one with an id against every route. Here both are filed by their
 * shape, with each id as {@code #}. A path whose shape has no route is still tried against all of them.
 */
@Component
final class Routing implements WebMvcRegistrations {
    private static final Pattern VARIABLE = Pattern.compile("(?<=/)\\{[^/]+}(?=/|$)");
    private static final Pattern ID = Pattern.compile("/\\d+(?=/|$)");

    @Override
    public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
        return new RequestMappingHandlerMapping() {
            @Override
            protected Set<String> getDirectPaths(RequestMappingInfo route) {
                return route.getPatternValues().stream()
                        .map(pattern -> VARIABLE.matcher(pattern).replaceAll("#"))
                        .collect(Collectors.toSet());
            }

            @Override
            protected @Nullable HandlerMethod lookupHandlerMethod(String path, HttpServletRequest request)
                    throws Exception {
                return super.lookupHandlerMethod(ID.matcher(path).replaceAll("/#"), request);
            }
        };
    }
}
