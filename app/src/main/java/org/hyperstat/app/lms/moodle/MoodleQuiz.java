package org.hyperstat.app.lms.moodle;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Problem;
import org.hyperstat.grader.Rules;
import org.hyperstat.template.Template;

/** Different variants of one family, and their file in Moodle XML: a category with one Cloze question for each. */
public final class MoodleQuiz {
    public static final int MAX_VARIANTS = 500;

    /** After this many draws in a row without a new variant, there is hardly one left. */
    private static final int PATIENCE = 200;

    private final Family family;
    private final int level;
    private final Options options;
    private final List<Problem> problems;

    /**
     * How the questions are written.
     *
     * @param solutions whether the worked solutions go in as general feedback
     */
    public record Style(Rules rules, Locale language, boolean solutions) {}

    private MoodleQuiz(Family family, int level, Options options, List<Problem> problems) {
        this.family = family;
        this.level = level;
        this.options = options;
        this.problems = problems;
    }

    /** Variants with the default options. */
    public static MoodleQuiz draw(Family family, int level, int count, String secret) {
        return draw(family, level, Options.DEFAULT, count, secret);
    }

    /** It has fewer variants than asked if the family has no more. The seeds are secret, so practice shows none of them. */
    public static MoodleQuiz draw(Family family, int level, Options options, int count, String secret) {
        Set<Problem> problems = new LinkedHashSet<>();
        int repeats = 0;
        for (int i = 0; problems.size() < count && repeats < PATIENCE; i++) {
            Problem problem = Catalogue.variant(family, level, Code.secretSeed(secret, "moodle " + i), options)
                    .problem();
            repeats = problems.add(problem) ? 0 : repeats + 1;
        }
        return new MoodleQuiz(family, level, options, List.copyOf(problems));
    }

    public int size() {
        return problems.size();
    }

    /** Writes one question at a time, and leaves the stream open. */
    public void write(OutputStream out, Style style, Messages messages) throws IOException {
        try {
            OutputStream buffered = new BufferedOutputStream(out);
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(buffered, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("quiz");
            String name = name(style.language());
            startQuestion(xml, "category");
            // A doubled slash is a slash. The path names no context, since courses have no questions from Moodle 5 on.
            textField(xml, "category", "top/Hyperstat/" + name.replace("/", "//"));
            xml.writeEndElement();
            for (int i = 0; i < problems.size(); i++) {
                question(xml, String.format(Locale.ROOT, "%s %03d", name, i + 1), exercise(i), style, messages);
            }
            xml.writeEndDocument();
            xml.flush();
            buffered.flush();
        } catch (XMLStreamException failed) {
            throw new IOException(failed.getMessage(), failed);
        }
    }

    /** Moodle cannot mark for a primary system of the student's choice. */
    Exercise exercise(int index) {
        return problems.get(index).pose().withPrescribedRedundants();
    }

    /** Other revisions and options get other categories, so that a random question never mixes them. */
    private String name(Locale language) {
        StringJoiner details = new StringJoiner("-", " (", ")").setEmptyValue("");
        if (!(family instanceof Template)) {
            details.add(family.id()).add(level + (family.revision() == 1 ? "" : Code.letterOf(family.revision())));
        }
        if (!options.isDefault()) {
            details.add(options.toString());
        }
        return family.title().plain(language) + details;
    }

    private static void question(XMLStreamWriter xml, String name, Exercise exercise, Style style, Messages messages)
            throws XMLStreamException {
        Locale language = style.language();
        startQuestion(xml, "cloze");
        textField(xml, "name", name);
        htmlField(
                xml,
                "questiontext",
                ClozeText.of(exercise, style.rules(), key -> messages.text(language, key), language));
        htmlField(
                xml,
                "generalfeedback",
                style.solutions() ? SolutionText.of(exercise, language) : new QuestionHtml(language));
        xml.writeEndElement();
    }

    private static void startQuestion(XMLStreamWriter xml, String type) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("question");
        xml.writeAttribute("type", type);
    }

    private static void textField(XMLStreamWriter xml, String field, String text) throws XMLStreamException {
        xml.writeStartElement(field);
        text(xml, text);
        xml.writeEndElement();
    }

    private static void htmlField(XMLStreamWriter xml, String field, QuestionHtml markup) throws XMLStreamException {
        xml.writeStartElement(field);
        xml.writeAttribute("format", "html");
        text(xml, markup.html());
        for (Map.Entry<String, String> file : markup.files().entrySet()) {
            xml.writeStartElement("file");
            xml.writeAttribute("name", file.getKey());
            xml.writeAttribute("path", "/");
            xml.writeAttribute("encoding", "base64");
            xml.writeCharacters(
                    Base64.getEncoder().encodeToString(file.getValue().getBytes(StandardCharsets.UTF_8)));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static void text(XMLStreamWriter xml, String text) throws XMLStreamException {
        xml.writeStartElement("text");
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}
