package org.hyperstat.app.platform.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.testing.Who;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.UriComponentsBuilder;

/** Every route that changes something stands on the mechanism. {@code RouteWalkTest} sees to it that none is left out. */
class FormWalkTest extends AppTest {
    private static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";

    /** The forms that come filled in and yet need no {@link FormSubject}, each with the reason. */
    private static final Map<String, String> WITHOUT_SUBJECT = Map.of(
            "/courses/new",
            "makes something new",
            "/courses/{course}/settings/copy",
            "makes something new",
            "/courses/{course}/templates/new",
            "makes something new",
            "/invitation/{token}",
            "makes something new",
            "/admin/accounts/new",
            "makes something new",
            "/courses/{course}/people/staff",
            "makes something new",
            "/courses/{course}/people/import/{token}",
            "applies a file to the roster as it is then",
            "/courses/{course}/moodle",
            "changes nothing",
            ASSIGNMENT + "/outage",
            "adds to the dates as they are then",
            ASSIGNMENT + "/paper/sheets/{sheet}",
            "compares what was entered meanwhile itself");

    @Autowired
    private List<FeatureRoutes> features;

    @Autowired
    private Subjects subjects;

    @Test
    void everyPostedFormGetsTheHiddenFields() throws IOException {
        for (Resource template :
                new PathMatchingResourcePatternResolver().getResources("classpath*:templates/**/*.html")) {
            boolean storesNothing = template.getURL().getPath().matches(".*/(practice/.*|sheet-host.html)");
            if (!storesNothing) {
                assertThat(Jsoup.parse(template.getContentAsString(StandardCharsets.UTF_8))
                                .select("form[method=post]:not([th:action], #kept)"))
                        .as("forms without th:action in %s", template.getFilename())
                        .isEmpty();
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> everyRouteTakesEffectOnceAndNoEditorOverwritesAChange() {
        return features.stream()
                .flatMap(feature -> feature.routes().stream())
                .filter(route ->
                        route.method().equals("POST") && !route.pattern().startsWith("/practice"))
                .map(route -> DynamicTest.dynamicTest(route.toString(), () -> walk(route)));
    }

    private void walk(Route route) {
        Scene scene = new Scene(route);
        if (HiddenFields.REPEATABLE.stream()
                .anyMatch(pattern -> pattern.matches(PathContainer.parsePath(scene.path)))) {
            Reply first = scene.send().reply();
            assertThat(scene.send().reply().location()).isEqualTo(first.location());
            return;
        }
        if (scene.isEditor() && !WITHOUT_SUBJECT.containsKey(route.pattern())) {
            assertThat(scene.form.select("[name=_seen]"))
                    .as("an editor needs a FormSubject")
                    .hasSize(1);
        }
        if (subjects.at(PathContainer.parsePath(scene.path))
                .flatMap(Subjects.Subject::version)
                .isPresent()) {
            Sent stale = scene.send("_seen", "an older version");
            assertThat(stale.written()).as("written by a stale form").isEmpty();
            assertThat(stale.reply().status()).isIn(200, 409);
            if (stale.reply().body().contains("action=\"" + scene.path + "\"")) {
                assertThat(stale.reply().text()).contains("has been changed since you opened the page");
            }
        }
        Sent first = scene.send();
        Sent second = scene.send();
        assertThat(first.reply().status()).isLessThan(500);
        if (!first.written().isEmpty()) {
            assertThat(first.reply().status())
                    .as("the answer after writing to %s", first.written())
                    .isEqualTo(302);
        }
        assertThat(second.written()).as("written by the repeat").isEmpty();
        assertThat(second.reply().status()).isEqualTo(first.reply().status());
        assertThat(second.reply().location()).isEqualTo(first.reply().location());
    }

    private record Sent(Reply reply, List<String> written) {}

    /** A new course, someone who may use the route there, and the route's form with all that it needs filled in. */
    private final class Scene {
        final Route route;
        final String path;
        final Visitor sender;
        final FormElement form;

        Scene(Route route) {
            this.route = route;
            TestCourse course = fixtures.course();
            Map<String, Object> values = new HashMap<>(route.variables().apply(course));
            values.put("course", course.id());
            path = UriComponentsBuilder.fromPath(route.pattern())
                    .encode()
                    .buildAndExpand(values)
                    .toUriString();
            sender = sender(route.admitted(), course);
            form = sender.get(path).html().select("form[method=post][action=" + path + "]").forms().stream()
                    .findFirst()
                    .orElseGet(this::bareButton);
            form.select("input[required]").stream()
                    .filter(field -> field.val().isEmpty())
                    .forEach(field -> field.val("Sample").addClass("typed"));
        }

        /** Whether the form shows something stored that can be typed over. */
        boolean isEditor() {
            return !form.select(
                            "input[value~=.]:not([type=hidden], [type=checkbox], [hidden], [readonly], .typed), textarea:matches(.), option[selected]")
                    .isEmpty();
        }

        Sent send(Object... changed) {
            List<Object> fields = new ArrayList<>(route.fields());
            fields.addAll(List.of(changed));
            try (Writes writes = new Writes()) {
                Reply reply = sender.submit(form, fields.toArray());
                return new Sent(reply, writes.tables());
            }
        }

        /** For a route whose form is on the page of another address. */
        private FormElement bareButton() {
            FormElement button = sender.get("/login").form("/login");
            button.select("input:not([name=_csrf])").forEach(Element::remove);
            button.appendElement("input")
                    .attr("type", "hidden")
                    .attr("name", FormToken.FIELD)
                    .val(FormToken.next().text());
            button.attr("action", path);
            return Jsoup.parse(button.outerHtml()).expectForm("form");
        }

        private Visitor sender(Set<Who> admitted, TestCourse course) {
            if (admitted.contains(Who.SIGNED_OUT)) {
                return visitor();
            }
            if (admitted.contains(Who.INSTRUCTOR)) {
                return visitor(course.instructor());
            }
            return visitor(admitted.contains(Who.STUDENT) ? course.student() : fixtures.administrator());
        }
    }
}
