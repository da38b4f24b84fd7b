package org.hyperstat.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.NumberQuestion;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.file.StructureFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

/** Solves structure files. A fault in one file never stops the others. */
@Command(
        name = "solve",
        description = "Solve structure files: counts, the values asked for, reactions and member forces.")
final class SolveCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A structure in YAML or JSON; see docs/reference/formats.md.")
    private List<String> files = List.of();

    @Option(
            names = "--svg",
            paramLabel = "DIR",
            description = "Also draw the system, its diagrams and its deflected shape into this folder.")
    private @Nullable Path svgFolder;

    /** In lower case, since some file systems make no difference. */
    private final Set<String> stemsInUse = new HashSet<>();

    @Override
    public Integer call() {
        if (svgFolder != null) {
            try {
                Files.createDirectories(svgFolder);
            } catch (IOException failed) {
                throw output.wrongCall("--svg needs a folder, and '" + svgFolder + "' cannot be made one");
            }
        }
        for (String name : files) {
            try {
                solve(name);
            } catch (RuntimeException | OutOfMemoryError failure) {
                String message = output.badInput(name, failure);
                if (output.json()) {
                    output.jsonLine(Output.object().put("file", name).put("error", message));
                }
            }
        }
        return output.status();
    }

    private void solve(String name) {
        Path path = path(name);
        DecodedText text = DecodedText.read(path, Document.MAX_MEGABYTES);
        if (text.guessed()) {
            output.warn(name, "not UTF-8, so it was read as Windows-1252; save it as UTF-8 if letters look wrong");
        }
        StructureFile file = StructureFile.parse(text.text());
        output.ask(name, NumberQuestion.in(text.text()));
        try {
            SolveResults findings = SolveResults.of(file.model());
            if (!findings.isCrossChecked()) {
                // These are refused, and that need not wait until a large structure is solved.
                values(file, findings, SolveCommand::needsForceMethod);
            }
            if (output.json()) {
                ObjectNode line = jsonLine(name, findings, values(file, findings, any -> true));
                draw(path, findings);
                output.jsonLine(line);
            } else {
                report(name, file, findings);
                draw(path, findings);
                output.println("");
            }
        } catch (StructureException fault) {
            throw file.locate(fault);
        }
    }

    /** The counts come first, so that they are there even if what follows has no answer. */
    private void report(String name, StructureFile file, SolveResults findings) {
        String title = file.model().title();
        output.println(title.isEmpty() ? name : name + ": " + title);
        SolveReport report = new SolveReport(output);
        report.counts(findings);
        findings.motions(report);
        report.asked(values(file, findings, any -> true));
        if (findings.isStable()) {
            findings.results(report);
        }
    }

    private static boolean needsForceMethod(Quantity quantity) {
        return quantity instanceof Quantity.X
                || quantity instanceof Quantity.Delta
                || quantity instanceof Quantity.Beta
                || quantity instanceof Quantity.InState;
    }

    private static Map<String, Double> values(StructureFile file, SolveResults findings, Predicate<Quantity> wanted) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (StructureFile.Asked asked : file.ask()) {
            try {
                if (wanted.test(asked.quantity())) {
                    values.put(asked.written(), findings.value(asked.quantity()));
                }
            } catch (StructureException fault) {
                throw file.locate(fault, asked);
            }
        }
        return values;
    }

    private static ObjectNode jsonLine(String name, SolveResults findings, Map<String, Double> values) {
        ObjectNode line = Output.object().put("file", name);
        for (Quantity.Count count : Quantity.Count.values()) {
            line.put(count.toString(), findings.count(count));
        }
        ObjectNode answers = line.putObject("values");
        values.forEach((written, value) -> {
            if (!Double.isFinite(value)) {
                throw new DocumentException(written + " is beyond the range of numbers; choose other units");
            }
            if (value == value.intValue()) {
                answers.put(written, value.intValue());
            } else {
                answers.put(written, value);
            }
        });
        return line;
    }

    private void draw(Path file, SolveResults findings) {
        if (svgFolder == null) {
            return;
        }
        String stem = unusedStem(file);
        if (!output.json()) {
            output.println(System.lineSeparator() + "Drawings");
        }
        for (Map.Entry<String, Drawing> drawing : findings.drawings().entrySet()) {
            Path target = svgFolder.resolve(stem + "-" + drawing.getKey() + ".svg");
            try {
                Files.writeString(target, drawing.getValue().svg(Locale.ENGLISH));
            } catch (IOException failed) {
                throw new DocumentException("cannot write the drawing " + target);
            }
            if (!output.json()) {
                output.println("  " + target);
            }
        }
    }

    /** Files of one name from different folders must not overwrite each other's drawings. */
    private String unusedStem(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        String unused = stem;
        for (int copy = 2; !stemsInUse.add(unused.toLowerCase(Locale.ROOT)); copy++) {
            unused = stem + "-" + copy;
        }
        return unused;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException unusable) {
            throw new DocumentException("this system cannot open a file of that name; try a UTF-8 locale");
        }
    }
}
