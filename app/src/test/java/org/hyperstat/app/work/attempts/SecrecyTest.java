package org.hyperstat.app.work.attempts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.catalogue.Code;
import org.hyperstat.db.assignments.AssignmentKind;
import org.hyperstat.db.attempts.IssuedProblem;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.text.Figures;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Looks for keys, seeds and codes in the whole text of every response that a student can get before the release. */
class SecrecyTest extends AttemptTest {
    /** Shorter numbers turn up on any page by chance. */
    private static final Pattern TELLING = Pattern.compile("\\d+\\.\\d{2,}");

    @ParameterizedTest
    @EnumSource(AssignmentKind.class)
    void noResponseHoldsASecretBeforeTheRelease(AssignmentKind kind) {
        Set<String> keys;
        do {
            start(kind == AssignmentKind.EXAM ? coursework.exam(course) : coursework.homework(course));
            keys = printedKeys();
        } while (keys.size() < 3);
        Visitor student = visitor(course.student());
        List<Reply> replies = new ArrayList<>(pages(student));
        replies.add(student.follow(student.post(
                page("/tasks/1"),
                "degree",
                "1",
                "redundants",
                exercise.keys().text("redundants"),
                "X_1",
                "9999",
                "A_Fy",
                "9999",
                "page-then",
                "check")));
        replies.add(student.post(page("/drafts")));
        replies.addAll(pages(student));
        replies.add(student.follow(student.post(page("/hand-in"))));
        replies.add(student.post(page("/drafts")));
        replies.addAll(pages(student));

        for (Reply reply : replies) {
            for (IssuedProblem issued : attempts.problems(attempt.id())) {
                assertThat(reply.body() + reply.response().headers())
                        .doesNotContain(
                                Long.toString(
                                        Code.read(issued.code()).orElseThrow().seed()),
                                "force-beam-");
            }
            assertThat(numbersIn(reply)).doesNotContainAnyElementsOf(keys);
            assertThat(reply.html().select("#solution, .key")).isEmpty();
        }
        assertThat(visitor()
                        .get("/practice/"
                                + attempts.problems(attempt.id()).get(0).code())
                        .status())
                .isEqualTo(404);

        visitor(course.instructor()).post(staffPage("/release"));
        for (Reply unasked : pages(student)) {
            assertThat(numbersIn(unasked)).doesNotContainAnyElementsOf(keys);
        }
        assertThat(numbersIn(student.follow(student.post(page("/solution")))))
                .as("the search does find keys")
                .containsAll(keys);
    }

    private List<Reply> pages(Visitor student) {
        return Stream.of(course.path("/assignments"), staffPage(""), page(""), page("/tasks/1"))
                .map(address -> student.follow(student.get(address)))
                .toList();
    }

    /** The keys of the redundant and the reactions, which no statement gives, as the solution prints them. */
    private Set<String> printedKeys() {
        return exercise.steps().stream()
                .filter(step -> step.id().matches("X_1|delta_1_0|[A-Z]_\\w+"))
                .map(step -> ((NumberStep) step).key())
                .filter(key -> Math.abs(key * 1000 - Math.rint(key * 1000)) > 1e-6)
                .map(key -> Figures.of(Math.abs(key)))
                .filter(TELLING.asMatchPredicate())
                .collect(Collectors.toSet());
    }

    /** All decimals to four figures, in text and in attributes, but for the coordinates of drawings and the points. */
    private static Set<String> numbersIn(Reply reply) {
        Document page = reply.html();
        page.select(".points, .score, .task-points, #total, .task-table, .cards .actions")
                .remove();
        page.select("svg, svg *").forEach(Element::clearAttributes);
        return TELLING.matcher(page.outerHtml())
                .results()
                .map(found -> Figures.of(Double.parseDouble(found.group())))
                .collect(Collectors.toSet());
    }
}
