package org.hyperstat.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the markup that {@link Text} describes. */
final class Notation {
    private final String source;
    private final List<Text> arguments;
    private final Locale locale;
    private int position;

    Notation(String source, List<Text> arguments, Locale locale) {
        this.source = source;
        this.arguments = arguments;
        this.locale = locale;
    }

    List<Span> message() {
        List<Span> spans = new ArrayList<>();
        while (position < source.length()) {
            char next = source.charAt(position++);
            if (next == '$') {
                spans.add(new Span.Formula(mathUntil('$')));
            } else if (next == '#') {
                spans.addAll(argument());
            } else {
                append(spans, wordsFrom(position - 1));
            }
        }
        return spans;
    }

    /** Everything up to the next formula or argument. */
    private String wordsFrom(int start) {
        while (position < source.length() && source.charAt(position) != '$' && source.charAt(position) != '#') {
            position++;
        }
        return source.substring(start, position);
    }

    List<Span> formula() {
        List<Span> spans = new ArrayList<>();
        while (position < source.length()) {
            atom(spans);
        }
        return spans;
    }

    private List<Span> mathUntil(char closing) {
        List<Span> spans = new ArrayList<>();
        while (peek() != closing) {
            atom(spans);
        }
        position++;
        return spans;
    }

    private void atom(List<Span> spans) {
        char next = peek();
        position++;
        switch (next) {
            case '{' -> spans.addAll(mathUntil('}'));
            case '_' -> spans.add(new Span.Subscript(group()));
            case '^' -> spans.add(new Span.Superscript(group()));
            case '#' -> spans.addAll(argument());
            case '\\' -> command(spans);
            case '-' -> append(spans, "−");
            case '.' -> append(spans, isBetweenDigits() ? Figures.decimalMark(locale) : ".");
            default -> {
                if (isVariable(next)) {
                    spans.add(new Span.Italic(String.valueOf(next)));
                } else {
                    append(spans, String.valueOf(next));
                }
            }
        }
    }

    private List<Span> group() {
        List<Span> spans = new ArrayList<>();
        atom(spans);
        return spans;
    }

    private void command(List<Span> spans) {
        if (skip("frac")) {
            spans.add(new Span.Fraction(group(), group()));
        } else if (skip("sqrt")) {
            spans.add(new Span.Root(group()));
        } else if (skip("bar")) {
            spans.add(new Span.Barred(group()));
        } else if (skip("text{")) {
            while (peek() != '}') {
                append(spans, String.valueOf(source.charAt(position++)));
            }
            position++;
        } else if (Character.isLetter(peek())) {
            throw new IllegalArgumentException("unknown command in: " + source);
        } else {
            append(spans, String.valueOf(source.charAt(position++)));
        }
    }

    private List<Span> argument() {
        int index = peek() - '1';
        position++;
        if (index < 0 || index >= arguments.size()) {
            throw new IllegalArgumentException("missing argument in: " + source);
        }
        return arguments.get(index).spans(locale);
    }

    private boolean skip(String word) {
        boolean found = source.startsWith(word, position);
        position += found ? word.length() : 0;
        return found;
    }

    private char peek() {
        if (position >= source.length()) {
            throw new IllegalArgumentException("unfinished formula in: " + source);
        }
        return source.charAt(position);
    }

    private boolean isBetweenDigits() {
        return position >= 2
                && position < source.length()
                && Character.isDigit(source.charAt(position - 2))
                && Character.isDigit(source.charAt(position));
    }

    /** Greek capitals stay upright, as in print. */
    private static boolean isVariable(char letter) {
        return Character.isLetter(letter) && !(letter >= 'Α' && letter <= 'Ω');
    }

    private static void append(List<Span> spans, String characters) {
        int last = spans.size() - 1;
        if (last >= 0 && spans.get(last) instanceof Span.Upright before) {
            spans.set(last, new Span.Upright(before.characters() + characters));
        } else {
            spans.add(new Span.Upright(characters));
        }
    }
}
