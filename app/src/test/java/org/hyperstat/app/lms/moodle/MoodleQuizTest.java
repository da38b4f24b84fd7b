package org.hyperstat.app.lms.moodle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.hyperstat.grader.Verdict;
import org.hyperstat.template.Template;
import org.hyperstat.text.Text;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads the file as Moodle does, and holds every gap against the grader. */
class MoodleQuizTest {
    private static final Messages MESSAGES = new Messages();
    private static final Pattern GAP = Pattern.compile("\\{(\\d+):(NUMERICAL|MULTICHOICE):([^}]+)}");
    private static final Pattern NUMBER = Pattern.compile("=(-?\\d+(?:\\.\\d+)?):(\\d+(?:\\.\\d+)?)~9{14}");

    static Stream<String> families() {
        return Catalogue.families().stream().map(Family::id);
    }

    private static Element xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    private static String text(Element question, String field) {
        return all(all(question, field).get(0), "text").get(0).getTextContent();
    }

    private static List<Element> questions(MoodleQuiz quiz, MoodleQuiz.Style style) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        quiz.write(out, style, MESSAGES);
        return all(xml(out.toByteArray()), "question");
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyFamilyGivesWellFormedQuestionsThatAcceptWhatTheGraderAccepts(String id) throws Exception {
        for (int level : List.of(1, 3)) {
            Rules rules = level == 1 ? Rules.DEFAULT.withTolerance(Tolerance.parse("2% or 0.05")) : Rules.DEFAULT;
            MoodleQuiz quiz = MoodleQuiz.draw(Catalogue.family(id).orElseThrow(), level, 1, "sample seed");
            List<Element> questions = questions(
                    quiz, new MoodleQuiz.Style(rules, level == 1 ? Locale.GERMAN : Locale.ENGLISH, level == 1));

            assertThat(questions)
                    .extracting(question -> question.getAttribute("type"))
                    .containsExactly("category", "cloze");
            assertDrawingsAreEmbedded(all(questions.get(1), "questiontext").get(0));
            if (level == 1) {
                assertThat(text(questions.get(1), "generalfeedback")).isNotEmpty();
                assertDrawingsAreEmbedded(
                        all(questions.get(1), "generalfeedback").get(0));
            }
            assertGapsMatch(text(questions.get(1), "questiontext"), quiz.exercise(0), rules);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "force-frame, FULL",
        "force-truss, FULL",
        "symmetry-frame, FULL",
        "unit-load, FULL",
        "force-frame, BRIEF"
    })
    void soDoTheOtherDepths(String id, Depth depth) throws Exception {
        MoodleQuiz quiz =
                MoodleQuiz.draw(Catalogue.family(id).orElseThrow(), 2, Options.DEFAULT.with(depth), 1, "sample seed");
        Element question = questions(quiz, new MoodleQuiz.Style(Rules.DEFAULT, Locale.ENGLISH, true))
                .get(1);

        assertDrawingsAreEmbedded(all(question, "questiontext").get(0));
        assertGapsMatch(text(question, "questiontext"), quiz.exercise(0), Rules.DEFAULT);
    }

    @Test
    void aTitleOpensNoGapAndNoElement() throws Exception {
        String title = "<i>a/b</i> & {1:NUMERICAL:=7:0}";
        Template template = Template.parse(Files.readString(Path.of("../examples/templates/frame.yaml"))
                .replace("Frame with a cantilever", "'" + title + "'"));
        MoodleQuiz quiz = MoodleQuiz.draw(template, 1, 2, "sample seed");
        List<Element> questions = questions(quiz, new MoodleQuiz.Style(Rules.DEFAULT, Locale.ENGLISH, false));

        assertThat(text(questions.get(0), "category")).startsWith("top/Hyperstat/<i>a//b<//i>");
        assertThat(text(questions.get(2), "name")).isEqualTo(title + " 002");
        assertThat(Jsoup.parse(text(questions.get(2), "questiontext"))
                        .select("h4")
                        .text())
                .isEqualTo(title);
        assertGapsMatch(text(questions.get(2), "questiontext"), quiz.exercise(1), Rules.DEFAULT);
    }

    @Test
    void everyTrueOptionIsRight() {
        Exercise exercise = Catalogue.variant(Catalogue.family("stability").orElseThrow(), 3, 7)
                .exercise();
        String html = ClozeText.of(exercise, Rules.DEFAULT, key -> key, Locale.ENGLISH)
                .html();

        assertThat(html.split("~=There are enough, but", -1)).hasSize(3);
        assertGapsMatch(html, exercise, Rules.DEFAULT);
    }

    @Test
    void anOptionKeepsTheCharactersThatMeanSomethingInAGap() {
        String label = "=a~b#c}d\\ <e> & %50%";
        String gap = new QuestionHtml(Locale.ENGLISH)
                .choiceGap(1, List.of(Text.literal(label), Text.literal("other")), index -> index == 1)
                .html();
        MatchResult read = GAP.matcher(gap).results().findFirst().orElseThrow();
        List<String> options = List.of(read.group(3).split("(?<!&)[~#]", -1));

        assertThat(options).hasSize(2).endsWith("=other");
        assertThat(Jsoup.parse(Parser.unescapeEntities(options.get(0), false)).text())
                .isEqualTo(label);
    }

    private static void assertDrawingsAreEmbedded(Element field) throws Exception {
        List<Element> files = all(field, "file");
        assertThat(Jsoup.parse(all(field, "text").get(0).getTextContent())
                        .select("img")
                        .eachAttr("src"))
                .isEqualTo(files.stream()
                        .map(file -> "@@PLUGINFILE@@/" + file.getAttribute("name"))
                        .toList());
        assertThat(files.isEmpty() && field.getTagName().equals("questiontext")).isFalse();
        for (Element file : files) {
            assertThat(xml(Base64.getDecoder().decode(file.getTextContent())).getTagName())
                    .isEqualTo("svg");
        }
    }

    private static void assertGapsMatch(String html, Exercise exercise, Rules rules) {
        List<MatchResult> gaps = GAP.matcher(html).results().toList();
        assertThat(gaps).hasSameSizeAs(exercise.keys().fields().keySet());
        assertThat(GAP.matcher(html).replaceAll("")).doesNotContain("{", "}");
        double total = gaps.stream()
                .mapToDouble(gap -> Double.parseDouble(gap.group(1)))
                .sum();
        int next = 0;
        for (Step step : exercise.steps()) {
            double weight = 0;
            for (String field : step.fields()) {
                MatchResult gap = gaps.get(next++);
                weight += Double.parseDouble(gap.group(1));
                if (gap.group(2).equals("NUMERICAL")) {
                    assertBounds(gap.group(3), exercise, step, field, rules);
                } else if (step instanceof ChoiceStep choice) {
                    assertThat(Stream.of(gap.group(3).split("~", -1)).map(option -> option.startsWith("=")))
                            .containsExactlyElementsOf(choice.options().stream()
                                    .map(option -> Grader.mark(exercise, Answers.NONE.with(field, option.id()), rules)
                                                    .score()
                                            > 0)
                                    .toList());
                } else {
                    int right = Stream.of(gap.group(3).split("~", -1))
                            .map(option -> option.startsWith("="))
                            .toList()
                            .indexOf(true);
                    String answer =
                            List.of(DiagramStep.Shape.values()).get(right).toString();
                    assertThat(answer).isEqualTo(exercise.keys().text(field));
                }
            }
            assertThat(weight / total)
                    .as("the share of %s", step.id())
                    .isCloseTo(step.points() / exercise.points(), within(0.01));
        }
    }

    /** The field is marked alone, so that no follow-through widens what it accepts. */
    private static void assertBounds(String answers, Exercise exercise, Step step, String field, Rules rules) {
        Matcher number = NUMBER.matcher(answers);
        assertThat(number.matches()).as(answers).isTrue();
        double key = Double.parseDouble(number.group(1));
        double margin = Double.parseDouble(number.group(2));
        assertThat(key).isEqualTo(Double.parseDouble(exercise.keys().text(field)));
        if (step.kind() == Step.Kind.INTEGER || margin == 0) {
            assertThat(margin).isZero();
            return;
        }
        for (double share : List.of(-0.99, 1.01)) {
            Result result = Grader.mark(
                    exercise,
                    exercise.keys()
                            .with(
                                    field,
                                    BigDecimal.valueOf(key + share * margin).toPlainString()),
                    rules);
            assertThat(result.mark(step.id()).orElseThrow().verdict() == Verdict.CORRECT)
                    .as("%s at %s of its margin", field, share)
                    .isEqualTo(Math.abs(share) < 1);
        }
    }
}
