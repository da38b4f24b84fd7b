package org.hyperstat.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;

/**
 * Finds decimal commas and thousands separators. It reads the parser's events, since the tree of {@link Value}s does not
 * keep the spaces between the items of a list.
 */
final class DoubtfulNumbers {
    private static final int MAX_QUESTIONS = 20;
    private static final Set<String> STIFFNESSES = Set.of("EI", "EA", "GAs", "GJ");

    /** Not within a name or a longer number. */
    private static final String START = "(?<![\\p{L}\\d_.])";

    private static final Pattern COMMA = Pattern.compile(START + "(\\d{1,15}+),(\\d{1,15}+)(?![\\d.])");
    private static final Pattern POINT = Pattern.compile(START + "([1-9]\\d{0,2})\\.(\\d{3})(?![\\d.eE])");
    private static final Pattern GROUPS =
            Pattern.compile(START + "[1-9]\\d{0,2}(?:(?:[\\h'’]\\d{3}){1,5}|(?:\\.\\d{3}){2,5})(?!\\d)");

    /** A text without any of this need not be parsed. */
    private static final Pattern SUSPECT = Pattern.compile("\\d,\\d|\\d[.\\h'’]\\d{3}(?!\\d)");

    private final Parser events;
    private final List<NumberQuestion> questions = new ArrayList<>();

    private DoubtfulNumbers(String text) {
        events = YamlTree.eventsOf(text);
    }

    static List<NumberQuestion> in(String text) {
        return SUSPECT.matcher(text).find() ? new DoubtfulNumbers(text).search() : List.of();
    }

    private List<NumberQuestion> search() {
        try {
            while (!events.checkEvent(Event.ID.StreamEnd)) {
                value("", 1);
            }
        } catch (YamlEngineException | IllegalArgumentException | DocumentException fault) {
            // Reading the file reports the fault; the questions before it may explain it.
            return found();
        }
        return found();
    }

    private List<NumberQuestion> found() {
        return questions.stream()
                .sorted(Comparator.comparingInt(NumberQuestion::line))
                .toList();
    }

    /** Reads one value that stands under that key, and returns its first event. */
    private Event value(String key, int depth) {
        if (depth > Document.MAX_DEPTH) {
            throw new DocumentException(DocumentFaults.text("file.depth", Document.MAX_DEPTH));
        }
        Event event = events.next();
        if (event instanceof ScalarEvent scalar && !key.equals("title")) {
            scalar(scalar, key);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            list(key, depth);
        } else if (event.getEventId() == Event.ID.MappingStart) {
            mapping(key, depth);
        }
        return event;
    }

    /** The bounds of a range count as standing under the range's own key. */
    private void mapping(String outer, int depth) {
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            String key = value("", depth + 1) instanceof ScalarEvent name ? name.getValue() : "";
            value(STIFFNESSES.contains(outer) ? outer : key, depth + 1);
        }
        events.next();
    }

    private void scalar(ScalarEvent scalar, String key) {
        String written = scalar.getValue();
        COMMA.matcher(written).results().forEach(number -> {
            // Among the arguments of a function a comma parts two values; elsewhere it is a fault that says so.
            if (written.lastIndexOf('(', number.start()) >= 0) {
                ask(scalar, aboutComma(number));
            }
        });
        POINT.matcher(written)
                .results()
                .filter(number -> mayGroupThousands(number, key))
                .forEach(number -> ask(
                        scalar,
                        DocumentFaults.text(
                                "question.point", Spelling.quoted(number.group()), digits(number), asDecimal(number))));
        GROUPS.matcher(written)
                .results()
                .forEach(number -> ask(
                        scalar,
                        DocumentFaults.text("question.groups", Spelling.quoted(number.group()), digits(number))));
    }

    /** A decimal fraction needs no last zero, and a stiffness of ten or more hardly has three decimals. */
    private static boolean mayGroupThousands(MatchResult number, String key) {
        return number.group(2).endsWith("0")
                || (STIFFNESSES.contains(key) && number.group(1).length() > 1);
    }

    private void list(String key, int depth) {
        List<ScalarEvent> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            if (value(key, depth + 1) instanceof ScalarEvent item) {
                items.add(item);
            }
        }
        events.next();
        commas(items);
    }

    /**
     * A comma without a space is no sign by itself, as in [0,4]. It is one if the commas beside it have spaces, if a
     * leading zero follows it, or if a list without any spaces reads as pairs and repeats a value, as [1,5,2,5] does.
     */
    private void commas(List<ScalarEvent> items) {
        boolean inPairs = items.size() > 2
                && items.size() % 2 == 0
                && IntStream.range(1, items.size()).allMatch(i -> isTight(items, i))
                && items.stream().map(ScalarEvent::getValue).distinct().count() < items.size();
        for (int i = 1; i < items.size(); i++) {
            if (!isTight(items, i)) {
                continue;
            }
            String before = items.get(i - 1).getValue();
            String after = items.get(i).getValue();
            boolean standsOut = items.size() > 2 && !isTight(items, i - 1) && !isTight(items, i + 1);
            if (standsOut || after.matches("0\\d+") || (inPairs && i % 2 == 1)) {
                Matcher number = COMMA.matcher(before + "," + after);
                while (number.find()) {
                    if (number.end(1) == before.length()) {
                        ask(items.get(i), aboutComma(number));
                    }
                }
            }
        }
    }

    /** Whether nothing but a comma stands between that item and the one before it, and neither is in quotes. */
    private static boolean isTight(List<ScalarEvent> items, int index) {
        if (index < 1 || index >= items.size()) {
            return false;
        }
        ScalarEvent before = items.get(index - 1);
        ScalarEvent after = items.get(index);
        Mark end = before.getEndMark().orElseThrow();
        Mark start = after.getStartMark().orElseThrow();
        return before.isPlain()
                && after.isPlain()
                && start.getLine() == end.getLine()
                && start.getColumn() == end.getColumn() + 1;
    }

    private static Text aboutComma(MatchResult number) {
        String quoted = Spelling.quoted(number.group());
        return POINT.matcher(number.group().replace(',', '.')).matches()
                ? DocumentFaults.text("question.commaOrThousands", quoted, digits(number), asDecimal(number))
                : DocumentFaults.text("question.comma", quoted, asDecimal(number));
    }

    private static String digits(MatchResult number) {
        return number.group().replaceAll("\\D", "");
    }

    private static String asDecimal(MatchResult number) {
        return new BigDecimal(number.group(1) + "." + number.group(2))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void ask(ScalarEvent at, Text question) {
        if (questions.size() < MAX_QUESTIONS) {
            questions.add(new NumberQuestion(at.getStartMark().orElseThrow().getLine() + 1, question));
        }
    }
}
