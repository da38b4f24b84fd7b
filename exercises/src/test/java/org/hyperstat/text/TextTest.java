package org.hyperstat.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Test
    void aFormulaBecomesMarkupAndPlainText() {
        Text formula = Text.math("\\bar{M}_1 = \\frac{#1}{l^2} - 0.5", 2.25);
        assertThat(formula.plain(Locale.GERMAN)).isEqualTo("M\u0304₁ = 2,25/l² − 0,5");
        assertThat(formula.html(Locale.ENGLISH))
                .contains(
                        "<span class=\"bar\"><i>M</i></span><sub>1</sub>",
                        "<span class=\"num\">2.25</span>",
                        "<i>l</i><sup>2</sup>");
    }

    @Test
    void anArgumentStaysText() {
        String hostile = "<b>$a_1 #1 \\frac & \"";
        assertThat(Text.math("#1", hostile).plain(Locale.ENGLISH)).isEqualTo(hostile);
        assertThat(Text.literal(hostile).html(Locale.ENGLISH)).isEqualTo("&lt;b&gt;$a_1 #1 \\frac &amp; &quot;");
    }

    @ParameterizedTest
    @CsvSource({
        "30, 30",
        "-2.8125, −2.813",
        "2.8124999999999996, 2.813",
        "123456.7, 123457",
        "0.00012345, 0.0001235",
        "-1e-15, 0",
        "0.99999, 1"
    })
    void numbersArePrintedAsInATextbook(double value, String printed) {
        assertThat(Figures.of(value)).isEqualTo(printed);
    }

    @Test
    void everyMessageExistsInBothLanguagesWithTheSameArguments() throws IOException {
        List<Path> german;
        try (Stream<Path> own = Files.walk(Path.of("src/main/resources"));
                Stream<Path> graders = Files.walk(Path.of("../grader/src/main/resources"))) {
            german = Stream.concat(own, graders)
                    .filter(file -> file.toString().endsWith("_de.properties"))
                    .toList();
        }
        assertThat(german).isNotEmpty();
        for (Path file : german) {
            assertThat(arguments(file))
                    .as(file.toString())
                    .isEqualTo(arguments(Path.of(file.toString().replace("_de.properties", ".properties"))));
        }
    }

    private static Map<String, Set<String>> arguments(Path file) throws IOException {
        Properties messages = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            messages.load(in);
        }
        Map<String, Set<String>> arguments = new TreeMap<>();
        for (String key : messages.stringPropertyNames()) {
            assertThat(new Notation(
                                    messages.getProperty(key),
                                    Collections.nCopies(9, Text.literal("a")),
                                    Locale.ENGLISH)
                            .message())
                    .as(key)
                    .isNotEmpty();
            arguments.put(
                    key,
                    Pattern.compile("#\\d")
                            .matcher(messages.getProperty(key))
                            .results()
                            .map(found -> found.group())
                            .collect(Collectors.toSet()));
        }
        return arguments;
    }
}
