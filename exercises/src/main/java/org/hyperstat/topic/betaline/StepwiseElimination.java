package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Simultaneous;

/**
 * Works through the conditions from the left. Each that holds one new unknown gives it in terms of the free ones; where
 * none does, the next ordinate is chosen as free. The conditions left over then fix the free ordinates.
 */
final class StepwiseElimination {
    /**
     * One unknown in terms of the free ones.
     *
     * @param condition the place in the list of the condition that gave it
     */
    record Expressed(String unknown, int condition, LinearForm form) {}

    private final Conditions source;
    private final List<Condition> conditions;
    private final Map<String, List<Condition>> slipped = new ConcurrentHashMap<>();
    private final List<String> free = new ArrayList<>();
    private final List<Expressed> expressed = new ArrayList<>();
    private final List<Integer> closing = new ArrayList<>();
    private final Map<String, LinearForm> known = new HashMap<>();
    private final Map<String, Double> solution;

    StepwiseElimination(Conditions source) {
        this.source = source;
        conditions = source.all();
        IntStream.range(0, conditions.size()).forEach(closing::add);
        for (Ordinate ordinate : source.ordinates().all()) {
            if (!known.containsKey(ordinate.id())) {
                free.add(ordinate.id());
                known.put(ordinate.id(), LinearForm.of(ordinate.id()));
                expressAllThatFollow();
            }
        }
        solution = Simultaneous.solve(
                free, closing.stream().map(this::inFreeOrdinates).toList());
    }

    List<String> free() {
        return List.copyOf(free);
    }

    List<Expressed> expressed() {
        return List.copyOf(expressed);
    }

    /** The places of the conditions that were not needed on the way; there are as many as free ordinates. */
    List<Integer> closing() {
        return List.copyOf(closing);
    }

    Condition condition(int place) {
        return conditions.get(place);
    }

    /** A condition as that slip leaves it. Only marking needs these, and then for many steps. */
    Condition condition(int place, String slip) {
        return slipped.computeIfAbsent(slip, id -> source.slipped(id).all()).get(place);
    }

    LinearForm inFreeOrdinates(int condition) {
        return conditions.get(condition).form().replacing(this::form);
    }

    LinearForm form(String unknown) {
        return Objects.requireNonNull(known.get(unknown), unknown);
    }

    double value(String unknown) {
        return form(unknown).at(ordinate -> Objects.requireNonNull(solution.get(ordinate), ordinate));
    }

    private void expressAllThatFollow() {
        for (Optional<Integer> next = usable(); next.isPresent(); next = usable()) {
            int place = next.get();
            String unknown = open(place).get(0);
            LinearForm form = conditions.get(place).form().solvedFor(unknown).replacing(this::form);
            known.put(unknown, form);
            expressed.add(new Expressed(unknown, place, form));
            closing.remove(Integer.valueOf(place));
        }
    }

    /** Horizontal equilibrium holds the ordinates of all posts, and so is kept for the end. */
    private Optional<Integer> usable() {
        return closing.stream()
                .filter(place -> conditions.get(place).kind() != Condition.Kind.SHEAR)
                .filter(place -> open(place).size() == 1)
                .findFirst();
    }

    private List<String> open(int condition) {
        return conditions.get(condition).form().factors().keySet().stream()
                .filter(unknown -> !known.containsKey(unknown))
                .toList();
    }
}
