package org.hyperstat.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hyperstat.app.identity.access.Tokens;
import org.hyperstat.app.lms.moodle.MoodleQuiz;
import org.hyperstat.app.platform.web.Messages;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Family;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;
import org.hyperstat.template.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Exports variants for Moodle's question bank. The file appears whole or not at all, and replaces none. */
@Command(name = "moodle", description = "Export variants of a family or template as Moodle XML.")
final class MoodleCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FAMILY|TEMPLATE", description = "An id that 'families' lists, or a template file.")
    private String source = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file to write; it must not exist.")
    private Path out = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "How many different variants; default 50.")
    private int count = 50;

    @Mixin
    private final LevelOption level = new LevelOption();

    @Mixin
    private final RevisionOption revision = new RevisionOption();

    @Mixin
    private final OptionFlags flags = new OptionFlags();

    @Option(
            names = "--seed",
            paramLabel = "TEXT",
            description = "A secret that gives the same variants again; default random.")
    private String seed = Tokens.next();

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Such as 2%%, '2%% strict', 0.5 or '3 figures'; default that of the grader.")
    private String tolerance = "default";

    @Option(names = "--solutions", description = "Include the worked solutions as general feedback.")
    private boolean solutions;

    @Mixin
    private final Output output = new Output();

    @Mixin
    private final LanguageOption language = new LanguageOption();

    @Override
    public Integer call() {
        MoodleQuiz.Style style = checkedStyle();
        try (StagedFiles staging = new StagedFiles(List.of(out))) {
            MoodleQuiz quiz = draw();
            try (OutputStream stream = Files.newOutputStream(staging.folder().resolve(out.getFileName()))) {
                quiz.write(stream, style, new Messages());
            }
            staging.publish();
            if (output.json()) {
                output.jsonLine(Output.object().put("file", out.toString()).put("questions", quiz.size()));
            } else {
                output.println(
                        "Wrote " + quiz.size() + (quiz.size() == 1 ? " question" : " questions") + " to " + out + ".");
            }
        } catch (DocumentException fault) {
            output.badInput(source, fault);
        } catch (IOException failure) {
            output.cannotWrite(out, failure);
        }
        return output.status();
    }

    private MoodleQuiz.Style checkedStyle() {
        output.requireBetween("--count", count, 1, MoodleQuiz.MAX_VARIANTS);
        try {
            return new MoodleQuiz.Style(
                    Rules.DEFAULT.withTolerance(Tolerance.parse(tolerance)), language.locale(), solutions);
        } catch (IllegalArgumentException unreadable) {
            throw output.wrongCall("--tolerance: " + unreadable.getMessage());
        }
    }

    private MoodleQuiz draw() {
        boolean isId =
                Catalogue.family(source).isPresent() || (source.matches("[\\w-]+") && !Files.exists(Path.of(source)));
        Family family = isId ? revision.of(source) : template();
        MoodleQuiz quiz = MoodleQuiz.draw(family, level.number(), flags.forFamily(family), count, seed);
        if (quiz.size() < count) {
            throw new DocumentException(
                    "only " + quiz.size() + " different variants were found; ask for at most that many with --count");
        }
        return quiz;
    }

    private Template template() {
        if (level.number() != 1) {
            output.warn(source, "a template has no levels, so --level is not used");
        }
        if (revision.namesALaterOne()) {
            output.warn(source, "a template has no revisions, so --revision is not used");
        }
        Template template = Template.read(Path.of(source));
        output.ask(source, template.questions());
        return template;
    }
}
