package org.hyperstat.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.exercise.Options;
import org.hyperstat.template.Template;
import org.hyperstat.template.Trial;
import org.hyperstat.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Tries templates, and prints sample variants with their keys. */
@Command(name = "template", description = "Try templates with 200 draws, and print sample variants with their keys.")
final class TemplateCommand implements Callable<Integer> {
    private static final int MAX_SAMPLES = 1000;
    private static final int LISTED = 5;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A template.")
    private final List<String> files = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "How many sample variants; default 2.")
    private int count = 2;

    @Mixin
    private final OptionFlags flags = new OptionFlags();

    @Mixin
    private final Output output = new Output();

    @Mixin
    private final LanguageOption language = new LanguageOption();

    @Override
    public Integer call() {
        output.requireBetween("--count", count, 0, MAX_SAMPLES);
        for (String file : files) {
            try {
                Template template = Template.read(Path.of(file));
                output.ask(file, template.questions());
                Options options = flags.forFamily(template);
                if (output.json()) {
                    output.jsonLine(json(file, template, options));
                } else {
                    print(file, template, options);
                }
            } catch (RuntimeException failure) {
                String message = output.badInput(file, failure);
                if (output.json()) {
                    output.jsonLine(Output.object().put("file", file).put("error", message));
                }
            }
        }
        return output.status();
    }

    private void print(String file, Template template, Options options) {
        Trial trial = template.trial();
        output.println(file + ": " + plain(template.title()));
        output.println("Of " + trial.draws() + " draws, " + trial.usable() + " are usable, and " + trial.distinct()
                + " of those are distinct.");
        trial.kept().forEach(reason -> output.println("Accepted, because nearly every draw has it: " + plain(reason)));
        trial.byCause().forEach((cause, rejections) -> {
            output.println(plain(cause.label()) + ": " + rejections.size());
            rejections.stream()
                    .limit(LISTED)
                    .forEach(one ->
                            output.println("  draw " + one.draw() + " (" + one.values() + "): " + plain(one.reason())));
            if (rejections.size() > LISTED) {
                output.println("  and " + (rejections.size() - LISTED) + " more, which --json lists");
            }
        });
        output.println("");
        for (int seed = 1; seed <= count; seed++) {
            new ExerciseText(output, language.locale())
                    .print(
                            "Sample " + seed,
                            Catalogue.variant(template, 1, seed, options).exercise());
        }
    }

    private ObjectNode json(String file, Template template, Options options) {
        Trial trial = template.trial();
        ObjectNode line = Output.object()
                .put("file", file)
                .put("draws", trial.draws())
                .put("usable", trial.usable())
                .put("distinct", trial.distinct());
        line.set("options", FamiliesCommand.optionsOf(template));
        ArrayNode rejections = line.putArray("rejections");
        trial.rejections()
                .forEach(one -> rejections
                        .addObject()
                        .put("draw", one.draw())
                        .put("cause", one.cause().toString())
                        .put("values", one.values())
                        .put("reason", plain(one.reason())));
        ArrayNode kept = line.putArray("kept");
        trial.kept().forEach(reason -> kept.add(plain(reason)));
        ArrayNode samples = line.putArray("samples");
        for (int seed = 1; seed <= count; seed++) {
            samples.add(new ExerciseJson(language.locale())
                    .of(Catalogue.variant(template, 1, seed, options).exercise()));
        }
        return line;
    }

    private String plain(Text text) {
        return text.plain(language.locale());
    }
}
