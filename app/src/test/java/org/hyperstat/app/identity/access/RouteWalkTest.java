package org.hyperstat.app.identity.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.testing.Who;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;

/** Nobody reaches what is not theirs: every route is tried as everyone in {@link Who}. */
class RouteWalkTest extends AppTest {
    private static final Set<Integer> REFUSALS = Set.of(401, 403, 404);
    private static final Set<Who> STRANGERS = Set.of(Who.OTHER_STUDENT, Who.OTHER_INSTRUCTOR, Who.ADMINISTRATOR);

    @Autowired
    private List<FeatureRoutes> features;

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    @Test
    void everyRouteIsDeclaredAndEveryDeclaredRouteExists() {
        Set<String> mapped = mappings.getHandlerMethods().keySet().stream()
                .flatMap(RouteWalkTest::names)
                .collect(Collectors.toSet());
        Set<String> declared = routes().map(route -> plain(route.toString())).collect(Collectors.toSet());
        assertThat(mapped.stream().filter(name -> !declared.contains(name)).sorted())
                .as("routes that no FeatureRoutes declares")
                .isEmpty();
        assertThat(declared.stream().filter(name -> !mapped.contains(name)).sorted())
                .as("declared routes without a handler")
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyRouteAdmitsExactlyThoseItNames() {
        Outsiders outsiders = new Outsiders();
        return routes().map(route -> DynamicTest.dynamicTest(route.toString(), () -> walk(route, outsiders)));
    }

    @Test
    void theActuatorShowsOnlyHealth() {
        assertThat(visitor().get("/actuator/health").body()).doesNotContain("components");
        assertThat(visitor().get("/actuator/env").location()).startsWith("/login");
        assertThat(visitor(fixtures.administrator()).get("/actuator/env").status())
                .isEqualTo(404);
    }

    private void walk(Route route, Outsiders outsiders) {
        clock.set(SettableClock.START);
        Scene scene = new Scene(route, outsiders);
        for (Who who : Who.values()) {
            if (!route.admitted().contains(who)) {
                assertRefused(route, who, scene.call(who, scene.course));
            }
        }
        if (route.courseBound() && route.pattern().startsWith("/courses/{course}") && !scene.variables.isEmpty()) {
            for (Who who : List.of(Who.OTHER_STUDENT, Who.OTHER_INSTRUCTOR)) {
                assertThat(scene.call(who, outsiders.course).status())
                        .as("%s as %s, through the address of their own course", route, who)
                        .isIn(403, 404);
            }
        }
        for (Who who : new TreeSet<>(route.admitted())) {
            Reply reply = scene.call(who, scene.course);
            assertThat(reply.status())
                    .as("%s as %s: %s", route, who, reply.text())
                    .isNotIn(REFUSALS)
                    .isNotEqualTo(405)
                    .isLessThan(500);
            assertThat(reply.location()).as("%s as %s", route, who).doesNotStartWith("/login");
            assertThat(reply.body())
                    .as("untranslated text in %s", route)
                    .doesNotContainPattern("\\?\\?[\\w.-]+_en\\?\\?");
            if (route.method().equals("POST")) {
                scene = new Scene(route, outsiders);
            }
        }
    }

    private static void assertRefused(Route route, Who who, Reply reply) {
        if (who == Who.SIGNED_OUT && reply.status() == 302) {
            assertThat(reply.location()).as("%s signed out", route).startsWith("/login");
        } else {
            boolean hidden = STRANGERS.contains(who) && route.pattern().startsWith("/courses/{course}");
            assertThat(reply.status()).as("%s as %s", route, who).isIn(hidden ? Set.of(404) : REFUSALS);
        }
    }

    private Stream<Route> routes() {
        return features.stream().flatMap(feature -> feature.routes().stream());
    }

    /** A handler that names no method takes them all. */
    private static Stream<String> names(RequestMappingInfo mapping) {
        List<String> methods = mapping.getMethodsCondition().isEmpty()
                ? List.of("GET", "POST")
                : mapping.getMethodsCondition().getMethods().stream()
                        .map(Enum::name)
                        .toList();
        return mapping.getPatternValues().stream()
                .filter(pattern -> !pattern.equals("/error"))
                .flatMap(pattern -> methods.stream().map(method -> plain(method + " " + pattern)));
    }

    /** Without the names of its variables and their regular expressions. */
    private static String plain(String route) {
        return route.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}");
    }

    /** The people who have nothing to do with the course of a route. They serve for all routes. */
    private final class Outsiders {
        final TestCourse course = fixtures.course();
        final Map<Who, Visitor> visitors = Map.of(
                Who.OTHER_STUDENT, visitor(course.student()),
                Who.OTHER_INSTRUCTOR, visitor(course.instructor()),
                Who.ADMINISTRATOR, visitor(fixtures.administrator()));
    }

    /** A new course that holds what the route is about. */
    private final class Scene {
        final Route route;
        final Outsiders outsiders;
        final TestCourse course = fixtures.course();
        final Map<String, ?> variables;

        Scene(Route route, Outsiders outsiders) {
            this.route = route;
            this.outsiders = outsiders;
            variables = route.variables().apply(course);
        }

        Reply call(Who who, TestCourse through) {
            Map<String, Object> values = new HashMap<>(variables);
            values.put("course", through.id());
            UriComponentsBuilder address = UriComponentsBuilder.fromPath(route.pattern());
            if (route.method().equals("POST")) {
                return as(who).post(
                                address.encode().buildAndExpand(values).toUriString(),
                                route.fields().toArray());
            }
            for (int i = 0; i < route.fields().size(); i += 2) {
                address.queryParam(
                        route.fields().get(i).toString(), route.fields().get(i + 1));
            }
            return as(who).get(address.encode().buildAndExpand(values).toUriString());
        }

        private Visitor as(Who who) {
            return switch (who) {
                case SIGNED_OUT -> visitor();
                case STUDENT -> visitor(course.student());
                case CLASSMATE -> visitor(fixtures.enrol(fixtures.entry(course.course())));
                case TUTOR -> visitor(course.tutor());
                case INSTRUCTOR -> visitor(course.instructor());
                case OTHER_STUDENT, OTHER_INSTRUCTOR, ADMINISTRATOR -> outsiders.visitors.get(who);
            };
        }
    }
}
