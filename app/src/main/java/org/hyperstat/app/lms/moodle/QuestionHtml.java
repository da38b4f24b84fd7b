package org.hyperstat.app.lms.moodle;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.grader.Range;
import org.hyperstat.text.Text;
import org.springframework.web.util.HtmlUtils;

/** Writes the HTML of one field of a Moodle question, and collects its drawings as files. All text is escaped. */
final class QuestionHtml {
    /** Moodle has none of our style sheets, so what the notation needs to be read rightly goes into the elements. */
    private static final Map<String, String> STYLES = Map.of(
            "math", "font-family:serif",
            "bar", "text-decoration:overline",
            "radicand", "text-decoration:overline",
            "frac", "display:inline-block;text-align:center;vertical-align:middle",
            "num", "display:block",
            "den", "display:block;border-top:1px solid",
            "stroke", "display:none");

    private static final Pattern STYLED = Pattern.compile("<span class=\"(\\w+)\">");

    /** Moodle makes a field as wide as its longest answer, so that a narrow one would give away a zero or a round key. */
    private static final String WIDE_WRONG_ANSWER = "9".repeat(14);

    private final Locale language;
    private final StringBuilder html = new StringBuilder();
    private final Map<String, String> files = new LinkedHashMap<>();

    QuestionHtml(Locale language) {
        this.language = language;
    }

    QuestionHtml element(String name, Runnable content) {
        html.append('<').append(name).append(name.equals("table") ? " class=\"table table-sm\">" : ">");
        content.run();
        html.append("</").append(name).append('>');
        return this;
    }

    /** Nothing is written for an empty text. */
    QuestionHtml paragraph(Text text) {
        return text.spans(language).isEmpty() ? this : element("p", text);
    }

    QuestionHtml element(String name, Text text) {
        return element(name, () -> text(text));
    }

    QuestionHtml text(Text text) {
        String styled = STYLED.matcher(text.html(language))
                .replaceAll(span -> "<span style=\"" + STYLES.getOrDefault(span.group(1), "") + "\">");
        html.append(withoutBraces(styled));
        return this;
    }

    QuestionHtml words(String words) {
        return text(Text.literal(words));
    }

    QuestionHtml drawing(Drawing drawing) {
        String name = "drawing-" + (files.size() + 1) + ".svg";
        files.put(name, drawing.svg(language));
        html.append("<img src=\"@@PLUGINFILE@@/")
                .append(name)
                .append("\" style=\"max-width:100%;height:auto\" alt=\"")
                .append(withoutBraces(HtmlUtils.htmlEscape(drawing.description().plain(language), "UTF-8")))
                .append("\">");
        return this;
    }

    /** A field that takes the numbers of a range. Moodle's tolerance is absolute: half the range's width. */
    QuestionHtml numberGap(long weight, Range accepted) {
        BigDecimal half = new BigDecimal("0.5");
        String key = accepted.low()
                .add(accepted.high())
                .multiply(half)
                .stripTrailingZeros()
                .toPlainString();
        String margin = accepted.high()
                .subtract(accepted.low())
                .multiply(half)
                .stripTrailingZeros()
                .toPlainString();
        return gap(weight, "NUMERICAL", "=" + key + ":" + margin + "~" + WIDE_WRONG_ANSWER);
    }

    /** A list to choose from; {@code right} tells the right options by their index. */
    QuestionHtml choiceGap(long weight, List<Text> options, IntPredicate right) {
        return gap(
                weight,
                "MULTICHOICE",
                IntStream.range(0, options.size())
                        .mapToObj(i -> (right.test(i) ? "=" : "") + option(options.get(i)))
                        .collect(Collectors.joining("~")));
    }

    String html() {
        return html.toString();
    }

    /** The SVG of each drawing, by the name under which the HTML refers to it. */
    Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    private QuestionHtml gap(long weight, String type, String answers) {
        html.append('{')
                .append(weight)
                .append(':')
                .append(type)
                .append(':')
                .append(answers)
                .append('}');
        return this;
    }

    /** Moodle decodes an option's entities once, after it has split the gap, and takes the result as HTML. */
    private String option(Text label) {
        String asHtml = HtmlUtils.htmlEscape(label.plain(language), "UTF-8");
        return asHtml.chars()
                .mapToObj(c -> "&{}~#=%\\/".indexOf(c) >= 0 ? "&#" + c + ";" : String.valueOf((char) c))
                .collect(Collectors.joining());
    }

    /** A brace in a title would open a gap. */
    private static String withoutBraces(String markup) {
        return markup.replace("{", "&#123;").replace("}", "&#125;");
    }
}
