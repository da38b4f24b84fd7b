package org.hyperstat.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Coursework;
import org.hyperstat.app.testing.FeatureRoutes;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Route;
import org.hyperstat.app.testing.TestCourse;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.app.testing.Who;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.server.PathContainer;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Every route of 1.0.0 exists, and the pages still offer every field, button and link parameter that they offered. */
class ReleasedFormsTest extends AppTest {
    @Autowired
    private List<FeatureRoutes> features;

    @Autowired
    private Coursework coursework;

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping mappings;

    private final SortedSet<String> fields = new TreeSet<>();
    private List<PathPattern> patterns;

    @Test
    void noRouteIsGone() throws IOException {
        SortedSet<String> routes = new TreeSet<>();
        mappings.getHandlerMethods().keySet().forEach(mapping -> {
            for (RequestMethod method : List.of(RequestMethod.GET, RequestMethod.POST)) {
                if (mapping.getMethodsCondition().isEmpty()
                        || mapping.getMethodsCondition().getMethods().contains(method)) {
                    mapping.getPatternValues()
                            .forEach(path -> routes.add(method + " " + path.replaceAll("\\{[^/]*}", "*")));
                }
            }
        });
        FirstRelease.assertListingKept("routes.txt", routes);
    }

    @Test
    void noFieldIsGone() throws IOException {
        patterns = Files.readAllLines(FirstRelease.file("routes.txt")).stream()
                .map(route -> PathPatternParser.defaultInstance.parse(route.split(" ", 2)[1]))
                .sorted(PathPattern.SPECIFICITY_COMPARATOR)
                .toList();
        features.stream().flatMap(feature -> feature.routes().stream()).forEach(this::visit);
        visitLaterStates();
        FirstRelease.assertListingKept("forms.txt", fields);
    }

    @Test
    void theScriptsGetTheAnswersThatTheyKnow() throws IOException {
        TestCourse course = fixtures.course();
        Visitor student = visitor(course.student());
        String attempt = course.path(
                "/attempts/" + coursework.start(course, coursework.exam(course)).id());
        String task = student.get(attempt + "/tasks/1").html().select("form").attr("data-task");
        Reply saved = student.post(
                attempt + "/drafts", "task", task, "field", "X_1", "text", "7,5", "at", clock.millis(), "all", true);
        FirstRelease.assertJsonLinesKept(
                "replies.jsonl",
                String.join(
                        "\n",
                        saved.body().replace("\"task\":" + task, "\"task\":1"),
                        student.get("/practice/reading?text=1500+N&unit=kN").body(),
                        student.get("/practice/reading?text=1.5&whole=true").body()));
    }

    @Test
    void practiceTakesStepIdsAndTellsVerdicts() {
        Document page = visitor()
                .post("/practice/force-beam-1a-1", "degree", "1", "X_1", "987654", "delta_1_0", "?")
                .html();
        assertThat(Stream.of("degree", "X_1", "delta_1_0", "delta_1_1")
                        .map(step -> page.select("[data-step=" + step + "]").attr("data-verdict")))
                .containsExactly("correct", "wrong", "unreadable", "blank");
    }

    private void visit(Route route) {
        for (Who who : List.of(Who.INSTRUCTOR, Who.STUDENT, Who.SIGNED_OUT, Who.ADMINISTRATOR)) {
            if (route.admitted().contains(who)) {
                TestCourse course = fixtures.course();
                Map<String, Object> values = new HashMap<>(route.variables().apply(course));
                values.put("course", course.id());
                String path = UriComponentsBuilder.fromPath(route.pattern())
                        .buildAndExpand(values)
                        .toUriString();
                Visitor visitor = switch (who) {
                    case INSTRUCTOR -> visitor(course.instructor());
                    case STUDENT -> visitor(course.student());
                    case ADMINISTRATOR -> visitor(fixtures.administrator());
                    default -> visitor();
                };
                boolean post = route.method().equals("POST");
                read(visitor, post ? visitor.post(path, route.fields().toArray()) : visitor.get(path));
            }
        }
    }

    /** Pages with fields that appear only after some steps. */
    private void visitLaterStates() {
        TestCourse course = fixtures.course();
        Visitor instructor = visitor(course.instructor());
        String exam = course.path("/assignments/" + coursework.exam(course).id());
        read(instructor, instructor.get(exam + "/edit"));
        Visitor student = visitor(course.student());
        read(student, student.get(exam));
        read(student, student.post("/practice/force-frame-2a-1", "redundants", "A.Fx, A.Fy"));

        String attempt =
                student.post(exam, "code", Coursework.ACCESS_CODE).location().replaceFirst("/tasks/.*", "");
        String task =
                read(student, student.get(attempt + "/tasks/1")).select("form").attr("data-task");
        student.post(attempt + "/hand-in");
        String step = attempt.replace("/attempts/", "/gradebook/attempts/") + "/tasks/" + task + "/steps/degree";
        instructor.post(step, "points", 0, "reason", "A reason");
        read(instructor, instructor.get(step));

        Reply paper = instructor.post(course.path("/assignments"), "kind", "PAPER");
        instructor.post(paper.location(), "title", "Sample", "family", "force-frame", "level", 2, "then", "add");
        Document print = read(instructor, instructor.get(paper.location().replace("/edit", "/paper")));
        read(
                instructor,
                instructor.post(print.expectFirst("a[href*=/variants/]").attr("href"), "strike", 1));

        String requests = course.path("/people/requests");
        String join = read(instructor, instructor.post(requests + "/open"))
                .html()
                .replaceFirst("(?s).*?(/join/\\w+).*", "$1");
        visitor(fixtures.account()).post(join, "studentId", "0000099");
        read(instructor, instructor.get(requests));
        fixtures.entry(course.course());
        read(instructor, instructor.get(course.path("/people")));
        byte[] roster = "id,name\n1,Sample Müller\n".getBytes(StandardCharsets.ISO_8859_1);
        read(instructor, instructor.upload(course.path("/people/import"), "file", "roster.csv", roster));
    }

    /** Notes what the page at the end of the redirects offers. */
    private Document read(Visitor visitor, Reply reply) {
        Reply last = visitor.follow(reply);
        Document page = last.html();
        page.setBaseUri(last.response().uri().toString());
        for (Element control : page.select("input[name], select[name], textarea[name], button[name]")) {
            Element form =
                    control.hasAttr("form") ? page.getElementById(control.attr("form")) : control.closest("form");
            if (form != null) {
                String method = form.attr("method").equalsIgnoreCase("post") ? "POST" : "GET";
                String action = form.hasAttr("action") ? form.absUrl("action") : page.baseUri();
                note(method, action, control.attr("name"));
                // Ids, counts and digests differ from run to run, and the time zones from one Java to the next.
                control.select("button, option, [type=radio], [type=checkbox]").eachAttr("value").stream()
                        .map(value -> value.replaceAll(" \\d+$", ""))
                        .filter(value -> value.matches("\\D.{0,30}") && !control.is("[name~=timeZone|seal|ticket]"))
                        .forEach(value -> note(method, action, control.attr("name") + "=" + value));
            }
        }
        for (String link : page.select("a[href*=?]").eachAttr("abs:href")) {
            UriComponentsBuilder.fromUriString(link)
                    .build()
                    .getQueryParams()
                    .keySet()
                    .forEach(name -> note("GET", link, name));
        }
        return page;
    }

    private void note(String method, String address, String field) {
        PathContainer path = PathContainer.parsePath(URI.create(address).getRawPath());
        patterns.stream()
                .filter(pattern -> pattern.matches(path))
                .findFirst()
                .ifPresent(pattern -> fields.add(method + " " + pattern + " " + field));
    }
}
