package org.hyperstat.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.grader.Diagnosis;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Mark;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.Points;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Marks submissions, one to a line. */
@Command(name = "grade", description = "Mark submissions given as JSON Lines: {\"code\": ..., \"answers\": {...}}.")
final class GradeCommand implements Callable<Integer> {
    private static final int MAX_MEGABYTES = 100;
    private static final String STANDARD_INPUT = "-";

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file of submissions, or - for standard input.")
    private final List<String> files = new ArrayList<>();

    @Mixin
    private final Output output = new Output();

    @Mixin
    private final LanguageOption language = new LanguageOption();

    @Override
    public Integer call() {
        for (String file : files) {
            String name = file.equals(STANDARD_INPUT) ? "standard input" : file;
            try {
                gradeAll(name, read(file).text());
            } catch (DocumentException unreadable) {
                refuse(name, Output.object().put("file", file), unreadable);
            }
        }
        return output.status();
    }

    private static DecodedText read(String file) {
        if (!file.equals(STANDARD_INPUT)) {
            return DecodedText.read(Path.of(file), MAX_MEGABYTES);
        }
        try {
            byte[] bytes = System.in.readNBytes(MAX_MEGABYTES * DecodedText.MEGABYTE + 1);
            if (bytes.length > MAX_MEGABYTES * DecodedText.MEGABYTE) {
                throw new DocumentException("the input is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return DecodedText.of(bytes);
        } catch (IOException failed) {
            throw new DocumentException("it cannot be read: " + failed.getMessage());
        }
    }

    private void gradeAll(String file, String text) {
        if (text.isBlank()) {
            throw new DocumentException("there are no submissions in it");
        }
        if (JsonLine.isSpreadOut(text)) {
            throw new DocumentException("this is JSON over several lines; write each submission on a line of its own");
        }
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            if (line.isBlank()) {
                continue;
            }
            String where = file + ": line " + number;
            ObjectNode json = Output.object().put("line", number);
            try {
                grade(JsonLine.parse(line), where, json);
            } catch (RuntimeException failure) {
                refuse(where, json, failure);
            }
        }
    }

    private void grade(JsonNode submission, String where, ObjectNode json) {
        if (!submission.path("code").isString()) {
            throw new DocumentException("a submission is an object with \"code\" and \"answers\"; the code is missing");
        }
        String code = submission.path("code").stringValue();
        json.put("code", code);
        Exercise exercise = exercise(code);
        if (!submission.path("answers").isObject()) {
            throw new DocumentException("\"answers\" must be an object from step ids to what was typed");
        }
        JsonAnswers given = new JsonAnswers(exercise, submission.path("answers"));
        given.faults().forEach(fault -> output.badInput(where, fault));
        Result result = Grader.mark(exercise, given.answers(), Rules.DEFAULT);
        if (output.json()) {
            output.jsonLine(describe(result, given, json));
        } else {
            print(code + " (" + where + ")", result);
        }
    }

    private static Exercise exercise(String written) {
        Code code = Code.read(written)
                .orElseThrow(() -> new DocumentException(Spelling.quoted(written)
                        + " is not a code; a code looks like force-beam-2a-17 or force-beam-2a-17-full"));
        return Catalogue.variant(code)
                .orElseThrow(() -> new DocumentException("unknown code '" + code + "': " + whyUnknown(code)))
                .exercise();
    }

    private static String whyUnknown(Code code) {
        try {
            return ExerciseOption.refusal(FamilyLookup.find(code.family(), code.revision()), code.options())
                    .orElse("its family has no such level");
        } catch (DocumentException noSuchFamily) {
            return noSuchFamily.reason();
        }
    }

    private void refuse(String where, ObjectNode json, RuntimeException failure) {
        json.put("error", output.badInput(where, failure));
        if (output.json()) {
            output.jsonLine(json);
        }
    }

    private ObjectNode describe(Result result, JsonAnswers given, ObjectNode json) {
        ObjectNode steps =
                json.put("score", result.score()).put("max", result.max()).putObject("steps");
        result.marks().forEach(mark -> describe(mark, steps.putObject(mark.step())));
        given.unknown().forEach(id -> json.withArrayProperty("unknown").add(id));
        given.faults().forEach(fault -> json.withArrayProperty("warnings").add(fault));
        return json;
    }

    private void describe(Mark mark, ObjectNode json) {
        json.put("verdict", mark.verdict().toString())
                .put("points", mark.points())
                .put("max", mark.max());
        if (mark.diagnosis() != null) {
            json.put("diagnosis", mark.diagnosis().id());
        }
        if (!feedback(mark).isEmpty()) {
            json.put("feedback", feedback(mark));
        }
        mark.stretches()
                .forEach(stretch ->
                        describe(stretch, json.withArrayProperty("stretches").addObject()));
    }

    private void print(String heading, Result result) {
        output.println(heading + ": " + share(result.score(), result.max()));
        TextTable table = new TextTable(4);
        for (Mark mark : result.marks()) {
            Stream.concat(
                            Stream.of(mark),
                            mark.stretches().stream()
                                    .filter(stretch -> !feedback(stretch).isEmpty()))
                    .forEach(shown -> table.row(
                            shown.step(),
                            shown.verdict().label().plain(language.locale()),
                            share(shown.points(), shown.max()),
                            feedback(shown)));
        }
        output.println(table.toString());
    }

    private String feedback(Mark mark) {
        return Stream.concat(
                        Stream.ofNullable(mark.remark()),
                        Stream.ofNullable(mark.diagnosis()).map(Diagnosis::hint))
                .map(words -> words.plain(language.locale()).replaceAll("\\p{Cc}", " "))
                .collect(Collectors.joining(" "));
    }

    private String share(double points, double max) {
        return Figures.of(Points.rounded(points), language.locale()) + "/"
                + Figures.of(Points.rounded(max), language.locale());
    }
}
