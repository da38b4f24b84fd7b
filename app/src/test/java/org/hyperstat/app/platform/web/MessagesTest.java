package org.hyperstat.app.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class MessagesTest {
    private static final Pattern KEY_IN_TEMPLATE = Pattern.compile("#\\{([\\w.-]+)[(}]");
    private static final Pattern INLINED = Pattern.compile("\\[\\[.*?]]|\\[\\(.*?\\)]", Pattern.DOTALL);

    /** The product's name, units and symbols are the same in both languages. */
    private static final Pattern WORD = Pattern.compile("\\b(?!Hyperstat|kNm|CSV|xlsx|PDF|Moodle|Canvas)\\p{L}{3,}");

    static Stream<Resource> bundles() throws IOException {
        return files("messages/*.properties").filter(file -> !file.getFilename().endsWith("_de.properties"));
    }

    static Stream<Resource> templates() throws IOException {
        return files("templates/**/*.html");
    }

    private static Stream<Resource> files(String pattern) throws IOException {
        return Stream.of(new PathMatchingResourcePatternResolver().getResources("classpath*:" + pattern));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTextIsInBothLanguagesWithTheSameArguments(Resource bundle) throws IOException {
        Properties english = Messages.read(bundle);
        Properties german =
                Messages.read(bundle.createRelative(bundle.getFilename().replace(".", "_de.")));
        assertThat(german.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        for (String key : english.stringPropertyNames()) {
            String original = english.getProperty(key);
            String translation = german.getProperty(key);
            assertThat(original + translation)
                    .as("%s: MessageFormat drops ', so write ’", key)
                    .doesNotContain("'");
            assertThat(arguments(translation)).as("arguments of %s", key).isEqualTo(arguments(original));
            if (WORD.matcher(original.replaceAll("\\{.*}", "")).results().count() > 2) {
                assertThat(translation).as(key).isNotEqualTo(original);
            }
        }
    }

    private static int arguments(String message) {
        return new MessageFormat(message, Locale.ROOT).getFormatsByArgumentIndex().length;
    }

    @Test
    void noTwoFeaturesUseTheSameKey() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Resource bundle : bundles().toList()) {
            keys.addAll(Messages.read(bundle).stringPropertyNames());
        }
        assertThat(keys).doesNotHaveDuplicates();
    }

    @Test
    void everyKeyInATemplateHasAText() throws IOException {
        Messages messages = new Messages();
        for (Resource template : templates().toList()) {
            assertThat(KEY_IN_TEMPLATE
                            .matcher(template.getContentAsString(StandardCharsets.UTF_8))
                            .results()
                            .map(key -> key.group(1)))
                    .as(template.getFilename())
                    .allMatch(key -> messages.getMessage(key, null, null, Locale.ENGLISH) != null);
        }
    }

    @ParameterizedTest
    @MethodSource("templates")
    void templatesHaveNoWordsOfTheirOwnAndNothingInline(Resource template) throws IOException {
        for (Element element :
                Jsoup.parse(template.getContentAsString(StandardCharsets.UTF_8)).getAllElements()) {
            if (!element.hasAttr("th:text") && !element.hasAttr("th:utext") && element.closest("code, pre") == null) {
                assertThat(INLINED.matcher(element.ownText()).replaceAll("")).doesNotContainPattern(WORD);
            }
            for (String attribute : List.of("alt", "title", "placeholder", "aria-label")) {
                assertThat(element.attr(attribute)).doesNotContainPattern(WORD);
            }
            assertThat(element.is(
                            "style, script:not([src], [th:src], [type=application/json]), [style], [th:style], [^on]"))
                    .as("the content security policy blocks %s", element.shallowClone())
                    .isFalse();
        }
    }

    @Test
    void pointsAreRoundedAsOnPaper() {
        assertThat(new Messages().text(Locale.ENGLISH, "sheet.earned", 0.125, 0.125))
                .isEqualTo("0.13/0.13 pt");
        assertThat(new Messages().text(Locale.GERMAN, "assignment.number", 1.005))
                .isEqualTo("1,01");
    }
}
