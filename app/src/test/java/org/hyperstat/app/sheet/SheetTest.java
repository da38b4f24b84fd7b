package org.hyperstat.app.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.SampleFrame;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.expression.ThymeleafEvaluationContext;

class SheetTest extends AppTest {
    private static final SampleFrame FRAME = SampleFrame.TWICE_INDETERMINATE;
    private static final Exercise EXERCISE = FRAME.exercise();
    private static final String CHOICE = FRAME.choosing().id();

    @Autowired
    ApplicationContext beans;

    @Autowired
    private ITemplateEngine templates;

    @Test
    void noKeyIsInTheForm() {
        Answers chosen = Answers.NONE.with(CHOICE, RedundantsStep.MODEL);
        List<String> keys = EXERCISE.keys().fields().values().stream()
                .filter(key -> key.matches("-?\\d+\\.\\d{4,}"))
                .map(key -> key.replace("-", "").replaceFirst("(\\.\\d{2}).*", "$1"))
                .toList();

        for (Sheet sheet : List.of(
                Sheet.editing(EXERCISE, chosen, Rules.DEFAULT), Sheet.readOnly(EXERCISE, chosen, Rules.DEFAULT))) {
            Document page = render(sheet.marked(mark(chosen)));
            page.select("path").remove();
            assertThat(keys).isNotEmpty().noneMatch(page.html()::contains);
        }
    }

    @Test
    void unmarkedAValidChoiceLooksLikeAnUnstableOne() {
        assertThat(outline(RedundantsStep.write(FRAME.otherChoice())))
                .isEqualTo(outline(RedundantsStep.write(FRAME.unstableChoice())));
    }

    @Test
    void theGridIsMarkedAlikeInFieldsThatTheExerciseLacks() {
        Answers answers = new Answers(Map.of("delta_2_2", "123456", "delta_3_3", "123456"));
        Document page = render(Sheet.editing(EXERCISE, answers, Rules.DEFAULT).marked(mark(answers)));

        assertThat(EXERCISE.step("delta_3_3")).isEmpty();
        assertThat(page.select("[data-step]:not([data-verdict])")).isEmpty();
        assertThat(page.select("[data-step=delta_3_3] .feedback").text())
                .isEqualTo(page.select("[data-step=delta_2_2] .feedback").text());
        assertThat(page.select("[data-step=X_3]").attr("data-verdict"))
                .isEqualTo(page.select("[data-step=X_2]").attr("data-verdict"));
        assertThat(page.select("[data-follows] .points, .score[data-max]")).isEmpty();
    }

    @Test
    void tooFewRedundantsDoNotShowTheTotal() {
        Answers answers =
                Answers.NONE.with(CHOICE, FRAME.otherChoice().get(0).toString()).with("X_1", "5");
        Document page = render(Sheet.editing(EXERCISE, answers, Rules.DEFAULT).marked(mark(answers)));

        assertThat(page.select("[data-step^=X_]").eachAttr("data-step")).containsExactly("X_1");
        assertThat(page.select("[data-step=X_1] .feedback").text()).contains("depends on the primary system");
        assertThat(page.select(".score").text()).isEqualTo("Points so far: 0");
    }

    @Test
    void whereTheModelChoiceIsNotOfferedTypingItsWordShowsNothing() {
        Answers answers = Answers.NONE.with(CHOICE, RedundantsStep.MODEL);
        Document page = render(Sheet.editing(EXERCISE, answers, Rules.DEFAULT).withoutModelChoice());

        assertThat(page.select("[data-step^=X_]")).hasSize(3);
        assertThat(page.select("ol.chosen, [data-follows] svg, button[value^=MODEL]"))
                .isEmpty();

        Document granted = render(Sheet.editing(EXERCISE, answers, Rules.DEFAULT)
                .withoutModelChoice()
                .modelChoiceGranted(CHOICE::equals));
        assertThat(granted.select("[data-step^=X_]")).hasSize(2);
    }

    @Test
    void textInAFieldThatIsGoneStaysInTheForm() {
        Answers answers =
                Answers.NONE.with(CHOICE, FRAME.otherChoice().get(0).toString()).with("X_3", "7,5");
        Document page = render(Sheet.editing(EXERCISE, answers, Rules.DEFAULT));

        assertThat(page.select("input[type=hidden][name=X_3]").val()).isEqualTo("7,5");
        assertThat(page.select("[name=sheet-fields]").val().split(" ", -1)).contains("X_1", "X_3");
    }

    @Test
    void anOverlongChoiceIsRefusedAtItsField() {
        String text = RedundantsStep.write(FRAME.otherChoice()) + " ".repeat(200);
        Document page = render(Sheet.editing(EXERCISE, Answers.NONE.with(CHOICE, text), Rules.DEFAULT));

        assertThat(page.select("[data-step=" + CHOICE + "] .feedback").text()).contains("at most 200 characters");
        assertThat(page.select("input[name=" + CHOICE + "]").attr("value")).isEqualTo(text);
    }

    @Test
    void theHostSuppliesNotesLocksAndRules() {
        Rules rules = Rules.DEFAULT.withStep("X_2", Rules.DEFAULT.withFollowThroughShare(0.0));
        Document page = render(Sheet.editing(EXERCISE, EXERCISE.keys(), rules)
                .checks(Sheet.Checks.STEP)
                .marked(mark(EXERCISE.keys()).marks(), Set.of(CHOICE, "X_1")::contains)
                .notes(step -> step.id().equals("X_2") ? Text.literal("<2> attempts left") : Text.EMPTY)
                .locked(step -> step.id().equals("X_1")));

        assertThat(page.select("[data-verdict]").eachAttr("data-step")).containsExactly(CHOICE, "X_1");
        assertThat(page.select("input[readonly]").eachAttr("name")).containsExactly("X_1");
        assertThat(page.select("[data-step^=X_] button").eachAttr("value")).containsExactly("CHECK X_2");
        assertThat(page.select("[data-step=X_2]").text()).contains("<2> attempts left", "earns no points");
        assertThat(page.select(".rule").text()).contains("within 1 %", "earns full points");
    }

    static Stream<String> families() {
        return Catalogue.families().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void readOnlySheetsHaveNoControlsButTheHosts(String id) {
        Exercise exercise =
                Catalogue.variant(Catalogue.family(id).orElseThrow(), 2, 7).exercise();
        Answers answers = exercise.keys().with("X_9", "stray");
        Document plain = render(Sheet.readOnly(exercise, answers, Rules.DEFAULT));
        Document keyed = render(Sheet.besideKey(Grader.mark(exercise, answers, Rules.DEFAULT), answers, Rules.DEFAULT));

        assertThat(plain.select("input, select, button, .key, .is-key, [data-key], [data-verdict]"))
                .isEmpty();
        assertThat(keyed.select("input, select, button")).isEmpty();
        assertThat(keyed.select("[data-step]"))
                .allMatch(step -> !step.select(".key, .is-key, .chosen").isEmpty());
        assertThat(keyed.select("[data-step] .own-control").eachText())
                .containsExactlyElementsOf(
                        exercise.steps().stream().map(Step::id).toList());
        assertThat(keyed.select(".facts").text()).isEqualTo("X_9 stray");
    }

    /** The form without what names or draws the choice. */
    private List<String> outline(String choice) {
        Document page = render(Sheet.editing(EXERCISE, Answers.NONE.with(CHOICE, choice), Rules.DEFAULT));
        page.select("svg, .math, .meaning, .asked").remove();
        return page.getAllElements().stream()
                .map(element -> element.tagName()
                        + element.id()
                        + element.className()
                        + element.select("> .points, > .feedback").text())
                .toList();
    }

    private static Result mark(Answers answers) {
        return Grader.mark(EXERCISE, answers, Rules.DEFAULT);
    }

    private Document render(Sheet sheet) {
        Context page = new Context(Locale.ENGLISH, Map.of("view", sheet.view(), "currentPage", new SampleAddresses()));
        page.setVariable(
                ThymeleafEvaluationContext.THYMELEAF_EVALUATION_CONTEXT_CONTEXT_VARIABLE_NAME,
                new ThymeleafEvaluationContext(beans, null));
        return Jsoup.parse(templates.process("sheet-host", page));
    }

    /** All that a sheet asks of its page's frame. */
    public static final class SampleAddresses {
        public String asset(String file) {
            return "/" + file;
        }
    }
}
