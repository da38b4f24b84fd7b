package org.hyperstat.text;

import java.util.List;
import java.util.stream.Collectors;

/** Writes spans as one line of Unicode. */
final class PlainText {
    private static final String DIGITS = "0123456789−";

    private PlainText() {}

    static String of(List<Span> spans) {
        return spans.stream().map(PlainText::of).collect(Collectors.joining());
    }

    private static String of(Span span) {
        if (span instanceof Span.Upright upright) {
            return upright.characters();
        }
        if (span instanceof Span.Italic italic) {
            return italic.characters();
        }
        if (span instanceof Span.Formula formula) {
            return of(formula.content());
        }
        if (span instanceof Span.Subscript index) {
            return script(of(index.content()), "₀₁₂₃₄₅₆₇₈₉₋", "_");
        }
        if (span instanceof Span.Superscript exponent) {
            return script(of(exponent.content()), "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "^");
        }
        if (span instanceof Span.Barred barred) {
            return of(barred.content()) + "\u0304";
        }
        if (span instanceof Span.Root root) {
            return "√" + bracketed(root.content());
        }
        Span.Fraction fraction = (Span.Fraction) span;
        return bracketed(fraction.numerator()) + "/" + bracketed(fraction.denominator());
    }

    private static String script(String content, String smallDigits, String mark) {
        if (!content.chars().allMatch(c -> DIGITS.indexOf(c) >= 0)) {
            return mark + content;
        }
        StringBuilder small = new StringBuilder();
        content.chars().forEach(c -> small.append(smallDigits.charAt(DIGITS.indexOf(c))));
        return small.toString();
    }

    private static String bracketed(List<Span> spans) {
        String content = of(spans);
        return content.chars().anyMatch(c -> " +−·/".indexOf(c) >= 0) ? "(" + content + ")" : content;
    }
}
