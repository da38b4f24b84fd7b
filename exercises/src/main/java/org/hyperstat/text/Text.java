package org.hyperstat.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Words and formulas that are put into a language only when they are shown.
 *
 * <p>A formula is written in a small part of TeX with Unicode symbols: {@code δ_{10}}, {@code l^2}, {@code \frac{a}{b}},
 * {@code \sqrt{a}}, {@code \bar{M}} and {@code \text{max}}; a backslash before any other character makes it literal.
 * Single letters are set in italics, and a decimal point becomes a comma in German. In a message of a {@link Wording},
 * formulas stand between dollar signs. {@code #1} to {@code #9} take the arguments: a text, a number (printed by
 * {@link Figures}), or anything else as literal characters.
 */
@FunctionalInterface
public interface Text {
    List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.GERMAN);
    Text EMPTY = locale -> List.of();

    List<Span> spans(Locale locale);

    /** Characters that are shown as they are, such as a name or anything that a user wrote. */
    static Text literal(String characters) {
        return locale -> List.of(new Span.Upright(characters));
    }

    static Text math(String formula, Object... arguments) {
        List<Text> texts = arguments(arguments);
        return locale -> List.of(new Span.Formula(new Notation(formula, texts, locale).formula()));
    }

    /** A number to four significant figures. */
    static Text number(double value) {
        return locale -> List.of(new Span.Upright(Figures.of(value, locale)));
    }

    static Text join(String separator, List<Text> parts) {
        return locale -> {
            List<Span> spans = new ArrayList<>();
            for (Text part : parts) {
                if (!spans.isEmpty()) {
                    spans.add(new Span.Upright(separator));
                }
                spans.addAll(part.spans(locale));
            }
            return spans;
        };
    }

    /** The parts with a space between them. */
    static Text of(Text... parts) {
        return join(" ", List.of(parts));
    }

    /** The texts that stand for {@code #1}, {@code #2} and so on. */
    static List<Text> arguments(Object... arguments) {
        List<Text> texts = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            texts.add(
                    argument instanceof Text text
                            ? text
                            : argument instanceof Number number
                                    ? number(number.doubleValue())
                                    : literal(argument.toString()));
        }
        return texts;
    }

    /** One line of Unicode, for terminals, tables and text alternatives. */
    default String plain(Locale locale) {
        return PlainText.of(spans(locale));
    }

    /** Escaped, well-formed markup for pages, styled by {@code math.css}. */
    default String html(Locale locale) {
        return HtmlText.of(spans(locale));
    }
}
