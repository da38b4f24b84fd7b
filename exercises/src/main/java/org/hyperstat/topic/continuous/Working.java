package org.hyperstat.topic.continuous;

import java.util.List;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Text;

/** A way to the support moments and the fixed points of a continuous beam. */
interface Working {
    /** What the statement says about the method and its data. */
    List<Text> statement();

    /** The steps that come before the support moments. */
    List<Part> parts();

    /** The supports whose moments are asked. */
    List<Integer> asked();

    /** Fields are numbered and not named, so that variants of different layouts have the same steps. */
    default String momentId(int k) {
        return "moment_" + (asked().indexOf(k) + 1);
    }

    Value moment(int k);

    Value ratio(FixedPoint point);

    /** The formulas that lead to κ, with their numbers. */
    List<Block> ratioLines(FixedPoint point);

    /** The solution up to the support moments. */
    List<Passage> passages();

    /** Whether the beam is short enough for its moment diagram to be asked. */
    boolean asksDiagram();

    /** Holds the keys that are no quantities against a second method. */
    void confirm();
}
