package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.LinearForm;

/**
 * Marches through banded equations station by station. Where a station brings more new unknowns than conditions, the first
 * of them are chosen freely. Its conditions then give the others in terms of the free ones, as few at a time as possible.
 * Conditions that bring nothing new are left over, and fix the free unknowns in the end.
 */
final class StepwiseElimination {
    /** Conditions that must be solved together, by their places in the list, and the unknowns that they give. */
    record Group(List<Integer> places, List<String> unknowns) {
        /** In terms of the unknowns of earlier groups. */
        Echelon solved(List<Condition> conditions) {
            return new Echelon(unknowns, forms(places, conditions));
        }

        /** What follows for one unknown when those before it in the group are put into some of the conditions. */
        List<LinearForm> bySubstitution(String unknown, List<Condition> conditions) {
            List<String> open = unknowns.subList(unknowns.indexOf(unknown), unknowns.size());
            List<LinearForm> ways = new ArrayList<>();
            for (int subset = 1; subset < (1 << places.size()) - 1; subset++) {
                if (Integer.bitCount(subset) == open.size()) {
                    Echelon some = new Echelon(open, forms(chosen(subset), conditions));
                    if (open.stream().allMatch(some::solves)) {
                        ways.add(some.form(unknown));
                    }
                }
            }
            return ways;
        }

        private List<Integer> chosen(int bits) {
            return IntStream.range(0, places.size())
                    .filter(row -> ((bits >> row) & 1) == 1)
                    .mapToObj(places::get)
                    .toList();
        }
    }

    private final List<String> unknowns;
    private final List<Condition> conditions;
    private final List<String> free = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Integer> closing = new ArrayList<>();
    private final Map<String, LinearForm> direct = new HashMap<>();
    private final Map<String, LinearForm> known = new HashMap<>();
    private final Echelon solution;

    /** Of the unknowns of a station, those that come first in the list are the ones to be chosen freely. */
    StepwiseElimination(List<String> unknowns, List<Condition> conditions) {
        this.unknowns = unknowns;
        this.conditions = conditions;
        Map<Double, List<Integer>> stations = IntStream.range(0, conditions.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> conditions.get(place).station(), TreeMap::new, Collectors.toList()));
        for (List<Integer> station : stations.values()) {
            chooseFree(station);
            workThrough(station);
        }
        solution = new Echelon(free, closing.stream().map(this::inFreeUnknowns).toList());
        requireSolved(solution, free);
    }

    static List<LinearForm> forms(List<Integer> places, List<Condition> conditions) {
        return places.stream().map(place -> conditions.get(place).form()).toList();
    }

    List<String> free() {
        return List.copyOf(free);
    }

    List<Group> groups() {
        return List.copyOf(groups);
    }

    /** The places of the conditions that were not needed on the way; there are as many as free unknowns. */
    List<Integer> closing() {
        return List.copyOf(closing);
    }

    LinearForm inFreeUnknowns(int place) {
        return conditions.get(place).form().replacing(this::form);
    }

    /** An unknown that is not free, in terms of those of earlier groups. */
    LinearForm direct(String unknown) {
        return Objects.requireNonNull(direct.get(unknown), unknown);
    }

    /** In terms of the free unknowns. */
    LinearForm form(String unknown) {
        return Objects.requireNonNull(known.get(unknown), unknown);
    }

    double value(String unknown) {
        return form(unknown).at(chosen -> solution.form(chosen).constant());
    }

    private void chooseFree(List<Integer> station) {
        List<String> open = open(station);
        for (String unknown : open.subList(0, Math.max(0, open.size() - station.size()))) {
            free.add(unknown);
            known.put(unknown, LinearForm.of(unknown));
        }
    }

    private void workThrough(List<Integer> station) {
        List<Integer> waiting = new ArrayList<>(station);
        List<Integer> together = List.of();
        while (!waiting.isEmpty()) {
            together = withOneMore(together, waiting);
            waiting.removeAll(together);
            List<String> open = open(together);
            if (open.isEmpty()) {
                closing.addAll(together);
                together = List.of();
            } else if (open.size() == together.size()) {
                express(new Group(together, open));
                together = List.of();
            }
        }
    }

    /** Adds the waiting condition that brings the fewest new unknowns. */
    private List<Integer> withOneMore(List<Integer> together, List<Integer> waiting) {
        return waiting.stream()
                .map(place -> Stream.concat(together.stream(), Stream.of(place)).toList())
                .min(Comparator.comparingInt(places -> open(places).size()))
                .orElseThrow();
    }

    private void express(Group group) {
        Echelon solved = group.solved(conditions);
        requireSolved(solved, group.unknowns());
        for (String unknown : group.unknowns()) {
            direct.put(unknown, solved.form(unknown));
            known.put(unknown, solved.form(unknown).replacing(this::form));
        }
        groups.add(group);
    }

    private List<String> open(List<Integer> places) {
        Set<String> held = new HashSet<>();
        places.forEach(
                place -> held.addAll(conditions.get(place).form().factors().keySet()));
        held.removeIf(known::containsKey);
        return unknowns.stream().filter(held::contains).toList();
    }

    private static void requireSolved(Echelon solved, List<String> wanted) {
        if (!wanted.stream().allMatch(solved::solves)) {
            throw new StructureException(MethodFaults.text("beta.open", String.join(", ", wanted)));
        }
    }
}
