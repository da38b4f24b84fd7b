package org.hyperstat.exercise;

import java.util.List;
import org.hyperstat.text.Text;

/** A headed piece of a worked solution or of a method's page. */
public record Passage(Text heading, List<Block> blocks) {
    public Passage {
        blocks = List.copyOf(blocks);
    }

    public static Passage of(Text heading, Block... blocks) {
        return new Passage(heading, List.of(blocks));
    }
}
