package org.hyperstat.exercise;

import java.util.List;
import java.util.function.BiFunction;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** A family that is put together from its parts; see {@link Family#of}. */
record DescribedFamily(
        String id,
        int revision,
        Text title,
        Text summary,
        List<Passage> method,
        BiFunction<Integer, Dice, ? extends Problem> layouts,
        List<Depth> depths)
        implements Family {

    static Family of(
            String id,
            int revision,
            Wording words,
            List<Passage> method,
            BiFunction<Integer, Dice, ? extends Problem> layouts,
            List<Depth> depths) {
        return new DescribedFamily(
                id, revision, words.text(id + ".title"), words.text(id + ".summary"), method, layouts, depths);
    }

    @Override
    public Problem draw(int level, Dice dice) {
        return layouts.apply(level, dice);
    }
}
