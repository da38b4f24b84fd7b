package org.hyperstat.topic.grillage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Wording;

/** The topic of grillages, with its one family. */
public final class GrillageTopic {
    static final Wording WORDS = Wording.of(GrillageTopic.class);

    private GrillageTopic() {}

    public static Topic topic() {
        List<Passage> method = List.of(
                passage("method.idea", "method.idea", "primary"),
                passage("method.steps", "method.gaps", "formulas", "method.solve"),
                passage("method.symmetry", "method.symmetry"),
                passage("method.signs", "signs", "method.signs"));
        return new Topic(
                "grillages",
                WORDS.text("grillage.title"),
                List.of(Family.of("grillage", WORDS, method, Grillages::draw)),
                Map.of("grillage", GrillageProblem.class));
    }

    private static Passage passage(String name, String... paragraphs) {
        return new Passage(
                WORDS.text(name + ".heading"),
                Stream.of(paragraphs)
                        .<Block>map(key -> new Block.Paragraph(WORDS.text(key)))
                        .toList());
    }
}
