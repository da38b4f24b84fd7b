package org.hyperstat.app.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Passage;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.hyperstat.topic.work.IntegrationTable;

/** A worked solution or a method's page, for {@code sheet/passages :: passages(passages)}. Its headings are h2. */
public final class Passages {
    static final Passages INTEGRATION_TABLE = of(List.of(IntegrationTable.passage()));

    private final List<Section> sections;

    /** A passage whose blocks are ready to be shown. */
    record Section(Text heading, List<Piece> pieces) {}

    /** A {@link Block} or a {@link StepView}, and the name of the fragment that shows it. */
    record Piece(String fragment, Object block) {}

    private Passages(List<Passage> passages, Function<String, Optional<StepView>> results) {
        sections = passages.stream()
                .map(passage -> new Section(
                        passage.heading(),
                        passage.blocks().stream()
                                .flatMap(block -> piece(block, results).stream())
                                .toList()))
                .toList();
    }

    /** Passages that belong to no exercise. */
    public static Passages of(List<Passage> passages) {
        return new Passages(passages, step -> Optional.empty());
    }

    /** The worked solution for the student's own redundants, with their answers beside the keys. */
    public static Passages solution(Result result, Answers answers) {
        Exercise worked = result.exercise();
        SheetLayout layout = new SheetLayout(new Sheet(worked, answers, Rules.DEFAULT, SheetMode.SOLUTION)
                .marked(result)
                .withoutPoints()
                .named("solution"));
        return new Passages(worked.solution(), id -> worked.step(id).map(step -> layout.step(step, null)));
    }

    /** For the template. */
    public List<?> content() {
        return sections;
    }

    private static Optional<Piece> piece(Block block, Function<String, Optional<StepView>> results) {
        if (block instanceof Block.Result result) {
            return results.apply(result.step()).map(step -> new Piece("result", step));
        }
        if (block instanceof Block.Paragraph) {
            return Optional.of(new Piece("paragraph", block));
        }
        if (block instanceof Block.Equation) {
            return Optional.of(new Piece("equation", block));
        }
        return Optional.of(new Piece(block instanceof Block.Table ? "tabulation" : "illustrations", block));
    }
}
