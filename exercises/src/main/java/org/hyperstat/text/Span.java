package org.hyperstat.text;

import java.util.List;

/** A piece of a {@link Text} in one language. */
public sealed interface Span {
    /** Words, digits and operators. */
    record Upright(String characters) implements Span {}

    /** A letter that stands for a quantity. */
    record Italic(String characters) implements Span {}

    /** A whole formula within words. */
    record Formula(List<Span> content) implements Span {}

    /** An index below the line. */
    record Subscript(List<Span> content) implements Span {}

    /** An exponent. */
    record Superscript(List<Span> content) implements Span {}

    /** The bar of a virtual quantity. */
    record Barred(List<Span> content) implements Span {}

    /** A square root. */
    record Root(List<Span> content) implements Span {}

    /** A stacked fraction. */
    record Fraction(List<Span> numerator, List<Span> denominator) implements Span {}
}
