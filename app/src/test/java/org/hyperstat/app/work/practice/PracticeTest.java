package org.hyperstat.app.work.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.app.testing.AppTest;
import org.hyperstat.app.testing.Reply;
import org.hyperstat.app.testing.SampleFrame;
import org.hyperstat.app.testing.Visitor;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PracticeTest extends AppTest {
    private static final SampleFrame FRAME = SampleFrame.TWICE_INDETERMINATE;

    static Stream<String> families() {
        return Catalogue.families().stream().map(Family::id);
    }

    @ParameterizedTest
    @MethodSource("families")
    void theKeysAreCorrectInEveryFamily(String id) {
        for (int level : Family.LEVELS) {
            Variant variant = Catalogue.variant(Catalogue.family(id).orElseThrow(), level, 7);
            Reply reply = post(
                    "/practice/" + variant.code() + (level == 2 ? "?lang=de" : ""),
                    variant.exercise().keys());

            Document page = assertWhole(reply);
            assertThat(page.select("[data-step]").eachAttr("data-step"))
                    .containsExactlyElementsOf(
                            variant.exercise().steps().stream().map(Step::id).toList());
            assertThat(page.select("[data-step]"))
                    .allMatch(step -> step.attr("data-verdict").equals("correct"));
            assertThat(Double.parseDouble(page.select(".score").attr("data-score")))
                    .isCloseTo(variant.exercise().points(), within(1e-9));
            assertThat(sentBy(page).fields())
                    .containsAllEntriesOf(variant.exercise().keys().fields());
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyFamilyHasItsPagesInBothLanguages(String id) {
        Variant variant = Catalogue.variant(Catalogue.family(id).orElseThrow(), 3, 7);
        for (Locale language : Text.LANGUAGES) {
            String path = "/practice/" + variant.code();
            Document form = assertWhole(visitor().get(path + "?lang=" + language));

            assertThat(form.select("h1").text())
                    .isEqualTo(variant.exercise().title().plain(language));
            assertThat(
                            form.select(
                                    "[data-verdict], [data-value], [data-key], [data-key-shape], .key, .is-key, [checked], [selected]"))
                    .isEmpty();

            assertThat(assertWhole(visitor().get(path + "/solution?lang=" + language))
                            .select("[data-step]")
                            .eachAttr("data-step"))
                    .containsAll(
                            variant.exercise().steps().stream().map(Step::id).toList());
            assertThat(assertWhole(visitor().get("/practice/families/" + id + "?lang=" + language))
                            .select(".passages h2"))
                    .isNotEmpty();
        }
    }

    @Test
    void theCatalogueLeadsToEveryFamilyAndLevel() {
        Visitor visitor = visitor();
        Document catalogue = assertWhole(visitor.get("/practice"));
        assertThat(catalogue.select(".family:has(svg)").eachAttr("data-family"))
                .containsExactlyElementsOf(families().toList());

        Reply drawn = visitor.get(
                catalogue.select("[data-family=force-beam] .levels a").get(2).attr("href"));
        assertThat(drawn.location()).matches("/practice/force-beam-3[a-z]-\\d{1,6}-full");
        assertWhole(visitor.follow(drawn));
        assertThat(visitor.cookies()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "force-beam-2a-17, force-beam-2a-N, force-beam-3a-N",
        "force-beam-2a-17-full, force-beam-2a-N-full, force-beam-3a-N-full",
        "stability-2a-17, stability-2b-N, stability-3b-N",
        "stability-2a-17-brief, stability-2b-N-brief, stability-3b-N-brief"
    })
    void aNewExerciseKeepsTheDepthAndTakesTheNewestRevision(String code, String another, String harder) {
        Visitor visitor = visitor();
        Document page = visitor.get("/practice/" + code).html();

        assertThat(Stream.of("a:contains(Another exercise)", ".switches a:contains(Level 3)")
                        .map(link ->
                                visitor.get(page.expectFirst(link).attr("href")).location())
                        .map(path -> path.replaceFirst("-\\d+(?=-|$)", "-N")))
                .containsExactly("/practice/" + another, "/practice/" + harder);
    }

    @Test
    void theExerciseAtHandCanBeHadAtEveryDepthOfItsFamily() {
        Document page = visitor().get("/practice/force-beam-2a-17-brief").html();

        assertThat(page.select(".same-exercise").eachAttr("href"))
                .containsExactly(
                        "/practice/force-beam-2a-17",
                        "/practice/force-beam-2a-17-brief",
                        "/practice/force-beam-2a-17-full");
        assertThat(page.select(".same-exercise[aria-current]").text()).isEqualTo("Brief");
    }

    @Test
    void aCodeWithAnOptionThatItsFamilyLacksIsToldThoseThatItHas() {
        Reply reply = visitor().get("/practice/stability-2a-17-full");

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.text()).contains("has no such option", "Depth steps, brief");
    }

    @Test
    void whatWasTypedComesBackAsTypedAndIsRefusedAtItsField() {
        String markup = " \"><b>1</b> ";
        String overlong = "1".repeat(201);
        Document page = post(
                        FRAME.path(),
                        FRAME.exercise().keys().with("X_1", markup).with("X_2", overlong))
                .html();

        assertThat(sentBy(page).fields()).containsEntry("X_1", markup).containsEntry("X_2", overlong);
        assertThat(page.select("main b")).isEmpty();
        assertThat(page.select("[data-verdict=unreadable] input[aria-invalid=true]")
                        .eachAttr("name"))
                .containsExactly("X_1", "X_2");
        assertThat(page.select("[data-step=X_2] .feedback").text()).contains("at most 200 characters");
    }

    @Test
    void theIntegrationTableIsAtHandWithItsPictures() {
        assertThat(visitor().get(FRAME.path()).html().select(".aid tbody th"))
                .isNotEmpty()
                .allMatch(name -> !name.select("svg").isEmpty());
    }

    @Test
    void aDiagnosisStandsAtItsField() {
        double key = ((NumberStep) FRAME.exercise().step("X_1").orElseThrow()).key();
        Document page = post(FRAME.path(), FRAME.exercise().keys().with("X_1", String.valueOf(-key)))
                .html();
        assertThat(page.select("[data-step=X_1][data-verdict=wrong] .feedback").text())
                .contains("Not correct", "sign");
    }

    @Test
    void checkingAPartLeavesLaterBlankStepsUnmarked() {
        String first = FRAME.exercise().steps().get(0).id();
        Document page = visitor()
                .post(FRAME.path(), "sheet-order", "CHECK_PART " + first, "X_1", "3")
                .html();

        assertThat(page.select("[data-verdict]").eachAttr("data-step"))
                .contains(first, "X_1")
                .doesNotContain("X_2");
        assertThat(page.select("[autofocus]").attr("data-step")).isEqualTo(first);
    }

    @Test
    void theSolutionIsWorkedForTheStudentsRedundantsAndLeadsBack() {
        Exercise own = FRAME.workedFor(FRAME.otherChoice());
        Answers answers = own.keys().with("X_1", "12345");
        Document page = assertWhole(post(FRAME.path() + "/solution", answers));

        double key = ((NumberStep) own.step("X_1").orElseThrow()).key();
        assertThat(page.select("[data-step=X_1] .key").text()).isEqualTo(Figures.of(key));
        assertThat(page.select("[data-step=X_1] .given").text()).isEqualTo("12345");
        assertThat(sentBy(post(FRAME.path(), sentBy(page)).html()).fields()).containsAllEntriesOf(answers.fields());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"force-beam-2a-17", " Force–Beam 2a 17 ", "https://statics.example/practice/force-beam-2a-17"})
    void aCodeIsTakenAsPeoplePasteIt(String typed) {
        assertThat(visitor()
                        .get("/practice/open?code=" + URLEncoder.encode(typed, StandardCharsets.UTF_8))
                        .location())
                .isEqualTo("/practice/force-beam-2a-17");
    }

    @ParameterizedTest
    @CsvSource({
        "force-baem-2a-17, No exercise has this code",
        "force-beam-4a-17, No exercise has this code",
        "force-beam-2z-17, No exercise has this code",
        "force-beam-2a-99999999999999999999, not the code of an exercise",
        "force-beam, not the code of an exercise"
    })
    void anUnknownCodeGetsAHelpfulPage(String code, String heading) {
        Reply reply = visitor().get("/practice/" + code);

        assertThat(reply.status()).isEqualTo(404);
        assertThat(reply.text()).contains(heading);
        assertThat(reply.html().select("input[name=code]").val()).isEqualTo(code);
        assertThat(reply.html().select(".levels a").attr("href")).isEqualTo("/practice/families/force-beam/1");
    }

    @Test
    void theCodesOfGradedWorkAreRefusedEverywhere() {
        String path = "/practice/" + new Code("force-beam", 1, 1, Code.secretSeed("sample secret", "task 1"));
        assertThat(List.of(
                        visitor().get(path),
                        visitor().post(path),
                        visitor().get(path + "/solution"),
                        visitor().post(path + "/solution")))
                .allSatisfy(reply -> {
                    assertThat(reply.status()).isEqualTo(404);
                    assertThat(reply.text()).contains("not for practice");
                    assertThat(reply.html().select("[data-step]")).isEmpty();
                });
    }

    @Test
    void aFieldIsReadByTheServer() {
        assertThat(visitor()
                        .get("/practice/reading?text=1500%2C5+N&unit=kN&lang=de")
                        .body())
                .contains("1,5005 kN", "\"value\":1.5005");
        assertThat(visitor().get("/practice/reading?text=2.5&whole=true").body())
                .contains("whole number", "\"unreadable\":true");
        assertThat(visitor().get("/practice/reading?text=1&unit=furlong").status())
                .isEqualTo(400);
    }

    @Test
    void aVirtualMomentInKilonewtonMetresIsReadWhileItIsTyped() {
        Element field = visitor().get("/practice/unit-load-1a-2").html().selectFirst("input[name=virtual_AB_M_start]");
        String query = "unit=" + field.attr("data-unit") + "&cause=" + field.attr("data-cause");
        assertThat(visitor().get("/practice/reading?text=5+kNm&" + query).body())
                .contains("\"value\":5");
        assertThat(visitor().get("/practice/reading?text=5+kNm&unit=m").body()).contains("\"unreadable\":true");
        assertThat(visitor().get("/practice/reading?text=5&cause=other").status())
                .isEqualTo(400);
    }

    private Reply post(String path, Answers answers) {
        String form = answers.fields().entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        return visitor().postRaw(path, "application/x-www-form-urlencoded", form.getBytes(StandardCharsets.UTF_8));
    }

    private static Answers sentBy(Document page) {
        Map<String, String> fields = new LinkedHashMap<>();
        ((FormElement) page.expectFirst("form.practice"))
                .formData()
                .forEach(field -> fields.put(field.key(), field.value()));
        return new Answers(fields);
    }

    private static Document assertWhole(Reply reply) {
        assertThat(reply.status()).isEqualTo(200);
        Document page = reply.html();
        assertThat(page.select("main").text()).doesNotContain("??");
        assertThat(page.select("[id]").stream().map(Element::id)).doesNotHaveDuplicates();
        return page;
    }
}
