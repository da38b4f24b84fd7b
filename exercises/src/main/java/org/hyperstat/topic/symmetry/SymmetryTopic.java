package org.hyperstat.topic.symmetry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** The families of symmetry. */
public final class SymmetryTopic {
    static final Wording WORDS = Wording.of(SymmetryTopic.class);

    static final String LOAD_NOT_HALVED = "load-not-halved";
    static final String POST_NOT_HALVED = "post-stiffness-not-halved";
    static final String SUPPORTS_SWAPPED = "axis-supports-swapped";
    static final String ANTIMETRIC_SIGN = "antimetric-sign";

    private SymmetryTopic() {}

    public static Topic topic() {
        List<Passage> method = Stream.of("idea", "halves", "axis", "signs")
                .map(key -> Passage.of(
                        WORDS.text("method." + key + ".heading"), new Block.Paragraph(WORDS.text("method." + key))))
                .toList();
        return new Topic(
                "symmetry",
                WORDS.text("title"),
                List.of(
                        Family.of("symmetry-split", WORDS, method, SymmetricLayouts::toSplit),
                        Family.revised("symmetry-split", 2, WORDS, method, SplitLayouts::draw),
                        Family.withStates("symmetry-frame", WORDS, method, SymmetricLayouts::toSolve)),
                Map.of(
                        "symmetry-split",
                        SymmetrySplitProblem.class,
                        "load-split",
                        LoadSplitProblem.class,
                        "symmetry-frame",
                        SymmetryFrameProblem.class));
    }

    static Text hint(String slip) {
        return WORDS.text("slip." + slip);
    }
}
