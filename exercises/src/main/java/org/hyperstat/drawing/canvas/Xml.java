package org.hyperstat.drawing.canvas;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes well-formed XML, with every text and attribute value escaped. */
final class Xml {

    private final StringBuilder out = new StringBuilder(8192);
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    Xml open(String element) {
        endTag();
        out.append('<').append(element);
        open.push(element);
        inTag = true;
        return this;
    }

    Xml attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    Xml attribute(String name, double value) {
        return attribute(name, number(value));
    }

    Xml text(String characters) {
        endTag();
        escape(characters);
        return this;
    }

    Xml close() {
        String element = open.pop();
        out.append(inTag ? "/>" : "</" + element + ">");
        inTag = false;
        return this;
    }

    /** To a tenth of a unit, which is finer than screen or paper shows. */
    static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        String sign = value < 0 && tenths != 0 ? "-" : "";
        return tenths % 10 == 0 ? sign + tenths / 10 : sign + tenths / 10 + "." + tenths % 10;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void endTag() {
        if (inTag) {
            out.append('>');
            inTag = false;
        }
    }

    private void escape(String characters) {
        for (int i = 0; i < characters.length(); ) {
            int next = characters.codePointAt(i);
            i += Character.charCount(next);
            switch (next) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isAllowed(next) ? next : ' ');
            }
        }
    }

    private static boolean isAllowed(int character) {
        boolean halfOfAPair = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        return character >= ' ' && !halfOfAPair && character != 0xFFFE && character != 0xFFFF;
    }
}
