package org.hyperstat.exercise;

import java.util.List;
import java.util.function.BiFunction;
import org.hyperstat.text.Text;

/** A family that is put together from its parts; see {@link Family#of}. */
record DescribedFamily(
        String id, Text title, Text summary, List<Passage> method, BiFunction<Integer, Dice, ? extends Problem> layouts)
        implements Family {
    @Override
    public Problem draw(int level, Dice dice) {
        return layouts.apply(level, dice);
    }
}
