package org.hyperstat.text;

import java.util.List;

/** Writes spans as markup that needs no script and no math engine. */
final class HtmlText {
    private final StringBuilder out = new StringBuilder();

    private HtmlText() {}

    static String of(List<Span> spans) {
        HtmlText html = new HtmlText();
        spans.forEach(html::write);
        return html.out.toString();
    }

    private void write(Span span) {
        if (span instanceof Span.Upright upright) {
            escape(upright.characters());
        } else if (span instanceof Span.Italic italic) {
            element("i", List.of(new Span.Upright(italic.characters())));
        } else if (span instanceof Span.Formula formula) {
            styled("math", formula.content());
        } else if (span instanceof Span.Subscript index) {
            element("sub", index.content());
        } else if (span instanceof Span.Superscript exponent) {
            element("sup", exponent.content());
        } else if (span instanceof Span.Barred barred) {
            styled("bar", barred.content());
        } else if (span instanceof Span.Root root) {
            escape("√");
            styled("radicand", root.content());
        } else if (span instanceof Span.Fraction fraction) {
            out.append("<span class=\"frac\">");
            styled("num", fraction.numerator());
            // The stroke is drawn by a border; this one is for screen readers and for copying.
            styled("stroke", List.of(new Span.Upright("/")));
            styled("den", fraction.denominator());
            out.append("</span>");
        }
    }

    private void element(String name, List<Span> content) {
        out.append('<').append(name).append('>');
        content.forEach(this::write);
        out.append("</").append(name).append('>');
    }

    private void styled(String style, List<Span> content) {
        out.append("<span class=\"").append(style).append("\">");
        content.forEach(this::write);
        out.append("</span>");
    }

    private void escape(String characters) {
        for (int i = 0; i < characters.length(); i++) {
            char next = characters.charAt(i);
            switch (next) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                // XML, as in a Moodle export, has no control characters.
                default -> out.append(next < ' ' ? ' ' : next);
            }
        }
    }
}
