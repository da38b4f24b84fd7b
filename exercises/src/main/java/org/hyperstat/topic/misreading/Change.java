package org.hyperstat.topic.misreading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.text.Text;

/**
 * One way to misread the givens of a model.
 *
 * @param kind the diagnosis, without its prefix
 * @param subject the given that is misread
 * @param model the model as it is read; it takes the factor on the given, which only a sized change uses
 */
public record Change<M>(String kind, Text subject, boolean sized, DoubleFunction<M> model) {
    static <M> Change<M> fixed(String kind, Text subject, Supplier<M> model) {
        return new Change<>(kind, subject, false, factor -> model.get());
    }

    /** A given that is read with another size. */
    public static <M> Change<M> sized(String kind, Text subject, DoubleFunction<M> model) {
        return new Change<>(kind, subject, true, model);
    }

    /** A load that is forgotten, reversed or of another size. A forgotten one keeps a trace, so that every step stays. */
    static <M> List<Change<M>> ofLoad(Text subject, DoubleFunction<M> scaled) {
        return List.of(
                fixed("load-forgotten", subject, () -> scaled.apply(MisreadKeys.TRACE)),
                fixed("load-reversed", subject, () -> scaled.apply(-1)),
                sized("load-size", subject, scaled));
    }

    /** Each item alone, and then each group of items that are alike, since one label often stands for them all. */
    static <T> List<List<T>> singlyAndAlike(List<T> items, Function<T, Object> likeness) {
        Stream<List<T>> groups = items.stream()
                .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1);
        return Stream.concat(items.stream().map(List::of), groups).toList();
    }
}
