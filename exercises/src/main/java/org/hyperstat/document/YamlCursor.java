package org.hyperstat.document;

/** A place in a text of {@link PlainYaml}, and the reading of its words. */
final class YamlCursor {
    /** Stands for the end of the text, in which it cannot occur. */
    static final char END = '\0';

    /** YAML takes nothing much longer for a key. */
    private static final int LONGEST_SCALAR = 500;

    private final String text;
    private int position;
    private int line;
    private int lineStart;

    /** The text goes beyond plain YAML, or has a fault. */
    static final class NotPlain extends RuntimeException {}

    YamlCursor(String text) {
        this.text = text;
        require(hasOnlyOrdinaryCharacters(text));
    }

    static void require(boolean plain) {
        if (!plain) {
            throw new NotPlain();
        }
    }

    /** Counted from 0. */
    int line() {
        return line;
    }

    int column() {
        return position - lineStart;
    }

    char next() {
        return at(position);
    }

    /** Whether that sign is next, with a space or the end of the line after it. */
    boolean isAtIndicator(char sign) {
        return next() == sign && isBlank(at(position + 1));
    }

    boolean isAtKey() {
        int start = position;
        if ("{[&*".indexOf(next()) >= 0) {
            return false;
        }
        scalar(false);
        boolean key = isAtIndicator(':');
        position = start;
        return key;
    }

    /** Passes that sign, if it is next. */
    boolean skip(char sign) {
        boolean found = next() == sign;
        position += found ? 1 : 0;
        return found;
    }

    /** Passes spaces, comments and line ends, and tells whether the line has ended. */
    boolean skipBlanks() {
        int before = line;
        while (true) {
            if (skip('\n')) {
                line++;
                lineStart = position;
            } else if (next() == '#' && (position == 0 || isBlank(at(position - 1)))) {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (!skip(' ')) {
                return line > before || next() == END;
            }
        }
    }

    /** The name of an anchor or an alias. */
    String name() {
        int start = position;
        while (isWordCharacter(next())) {
            position++;
        }
        require(position > start && (isBlank(next()) || ",]}".indexOf(next()) >= 0));
        return text.substring(start, position);
    }

    /** A scalar within one line: in quotes without an escape, or bare and starting like a name or a number. */
    String scalar(boolean inBrackets) {
        char first = next();
        boolean quoted = skip('"') || skip('\'');
        require(quoted || isWordCharacter(first) || ("+-.".indexOf(first) >= 0 && isWordCharacter(at(position + 1))));
        String ends = quoted ? first + "\\\n" : inBrackets ? "\n:#,[]{}?" : "\n:#";
        int start = position;
        while (isWordCharacter(next()) || (next() != END && ends.indexOf(next()) < 0)) {
            position++;
        }
        String scalar = text.substring(start, position);
        require(scalar.length() <= LONGEST_SCALAR && (!quoted || skip(first)));
        return quoted ? scalar : scalar.trim();
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\n' || c == END;
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    /** No tab, no control character, and none that counts as a line end or as half a character. */
    private static boolean hasOnlyOrdinaryCharacters(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!((c >= ' ' && c <= '~') || c == '\n' || (c > 0xA0 && c < 0xD800 && c != 0x2028 && c != 0x2029))) {
                return false;
            }
        }
        return true;
    }
}
