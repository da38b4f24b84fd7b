package org.hyperstat.grader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.text.Text;

/** Proofreads everything that an exercise shows, in both languages. */
final class Proofs {
    /** A question may end in a question mark; any other stands for a number that is missing. */
    private static final Pattern STRAY_QUESTION_MARK = Pattern.compile("\\?(?<![\\p{L})₀-₉]\\?)");

    private static final List<String> LEFTOVERS = List.of("#", "$", "\\", "{", "}", "NaN", "null");
    private static final Pattern EXPONENT = Pattern.compile("E-\\d");

    private final List<String> faults = new ArrayList<>();

    List<String> faults() {
        return faults;
    }

    void read(String where, Exercise exercise, boolean withSolution) {
        read(where, exercise.title());
        exercise.statement().forEach(paragraph -> read(where, paragraph));
        read(where, exercise.drawing());
        Stream.concat(exercise.parts().stream(), exercise.form(Answers.NONE).stream())
                .forEach(part -> read(where, part));
        SimulatedStudent.fields(exercise)
                .forEach(field -> field.value().slips().get().forEach(slip -> read(where, slip.hint())));
        if (withSolution) {
            read(where + " solution", exercise.solution());
        }
    }

    void read(String where, List<Passage> passages) {
        for (Passage passage : passages) {
            read(where, passage.heading());
            passage.blocks().forEach(block -> read(where, block));
        }
    }

    void read(String where, Text... texts) {
        for (Text text : texts) {
            for (Locale language : Text.LANGUAGES) {
                String plain = text.plain(language);
                if (hasLeftover(plain)) {
                    faults.add(where + ": " + plain);
                }
            }
        }
    }

    private static boolean hasLeftover(String plain) {
        return LEFTOVERS.stream().anyMatch(plain::contains)
                || (plain.contains("E-") && EXPONENT.matcher(plain).find())
                || (plain.contains("?") && STRAY_QUESTION_MARK.matcher(plain).find());
    }

    private void read(String where, Part part) {
        read(where, part.heading(), part.instruction());
        part.drawings().forEach(drawing -> read(where, drawing));
        for (Step step : part.steps()) {
            read(where, step.label());
            if (step instanceof NumberStep number) {
                read(where, number.symbol());
            } else if (step instanceof DiagramStep diagram) {
                diagram.stretches()
                        .forEach(stretch ->
                                read(where, stretch.label(), stretch.shape().label()));
            } else if (step instanceof RedundantsStep redundants) {
                redundants.releases().candidates().forEach(candidate -> read(where, candidate.label()));
                read(where + " picker", redundants.releases().picker());
            } else if (step instanceof ChoiceStep choice) {
                choice.options().forEach(option -> read(where, option.label()));
                choice.options().stream()
                        .map(ChoiceStep.Option::drawing)
                        .filter(Objects::nonNull)
                        .forEach(drawing -> read(where, drawing));
            }
        }
    }

    private void read(String where, Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            read(where, paragraph.text());
        } else if (block instanceof Block.Equation equation) {
            read(where, equation.formula());
        } else if (block instanceof Block.Table table) {
            Stream.concat(table.header().stream(), table.rows().stream().flatMap(List::stream))
                    .forEach(cell -> read(where, cell));
        } else if (block instanceof Block.Illustrations illustrations) {
            for (Block.Illustration illustration : illustrations.all()) {
                read(where, illustration.caption());
                read(where, illustration.drawing());
            }
        }
    }

    private void read(String where, Drawing drawing) {
        read(where, drawing.description());
        Text.LANGUAGES.forEach(
                language -> drawing.collisions(language).forEach(collision -> faults.add(where + ": " + collision)));
    }
}
