package org.hyperstat.grader.fairness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.catalogue.Candidate;
import org.hyperstat.catalogue.Demands;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.exercise.Exercise;
import org.jspecify.annotations.Nullable;

/**
 * Picks the variants of one task, sheet by sheet. All meet one {@link Standard}, and any two fewer than {@link #DISTANCE}
 * sheets apart differ beyond tolerance in at least half of their number steps. From marking version 2 on,
 * the {@link Seating} also keeps low what neighbours earn for each other's keys. A longer series begins with the shorter.
 */
public final class Series {
    public static final int DISTANCE = 200;

    private static final int SAMPLE = 48;

    /** The sample grows until it has this many of the kind that is chosen, which is enough to see whether they clash. */
    private static final int ENOUGH_OF_A_KIND = 24;

    private static final int LARGEST_SAMPLE = 6 * SAMPLE;

    private static final int BATCH = 32;

    /** After this many draws in a row that were of no use, the supply counts as used up. */
    private static final int PATIENCE = 1000;

    private static final int MOST_DRAWS_FOR_THE_FIRST = 20_000;
    /** For each sheet, at most this many draws go into having a choice. */
    private static final int DRAWS_FOR_A_CHOICE = 64;

    /** Later sheets may cost this multiple of the draws that the first ones did, which keeps the time linear. */
    private static final double ALLOWANCE = 1.5;

    private final Supply supply;
    private final Standard standard;
    private final Set<String> struck;
    private final Deque<Draw> ahead;
    private final Deque<NumberKeys> neighbours = new ArrayDeque<>();
    /** The draws that may come next, in their order. */
    private final List<Draw> fitting = new ArrayList<>();

    private final Seating.Search search;
    private final Seating seating;
    private final List<Draw> unchecked = new ArrayList<>();
    private final Map<Integer, Pick> checked = new HashMap<>();
    private final List<Integer> numbers = new ArrayList<>();
    private int used;

    /**
     * A variant whose keys are checked.
     *
     * @param number that of its draw, by which it is struck out
     * @param problem in its stored form
     */
    public record Pick(int number, String code, String problem) {}

    /** One that has the wrong steps is not worth a profile. */
    private record Draw(
            int number, Candidate candidate, @Nullable Profile profile) {
        Profile profiled() {
            return Objects.requireNonNull(profile);
        }
    }

    private Series(Supply supply, Standard standard, List<Draw> sample) {
        this.supply = supply;
        this.standard = standard;
        this.search = supply.searchAmong(sample.get(0).profiled());
        this.seating = new Seating(search);
        this.ahead = new ArrayDeque<>(sample);
        // Another draw can give the very problem that was struck out.
        this.struck = supply.struck().stream()
                .map(number -> StoredProblem.write(supply.draw(number).problem()))
                .collect(Collectors.toSet());
    }

    /**
     * That many variants; or, if the supply is used up before {@link #DISTANCE} are found, all that it has.
     *
     * @param progress is run once for each variant
     */
    public static List<Pick> of(Supply supply, int count, Runnable progress) {
        List<Draw> sample = new ArrayList<>();
        Optional<Kind> richest;
        do {
            sample.addAll(draws(supply, sample.size() + 1, SAMPLE, exercise -> true));
            richest =
                    Kind.richestIn(profiles(sample).filter(supply::hasItsDegree).toList(), supply);
        } while (sample.size() < LARGEST_SAMPLE && richest.map(Kind::size).orElse(0) < ENOUGH_OF_A_KIND);
        return richest.map(kind -> new Series(supply, kind.standard(), sample).pick(count, progress))
                .orElse(List.of());
    }

    /** The degrees that are common enough to be asked for, rising. */
    public static List<Integer> degreesOf(Supply supply) {
        return profiles(draws(supply, 1, SAMPLE, exercise -> true))
                .map(profile -> profile.demands().degree())
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<Profile> profiles(List<Draw> sample) {
        return sample.stream().map(Draw::profiled);
    }

    private List<Pick> pick(int count, Runnable progress) {
        while (numbers.size() < Math.min(count, DISTANCE)
                && takeNew(Math.min(used + PATIENCE, MOST_DRAWS_FOR_THE_FIRST))) {
            progress.run();
        }
        double drawsPerSheet = ALLOWANCE * used / DISTANCE;
        while (numbers.size() >= DISTANCE && numbers.size() < count) {
            NumberKeys farEnough = neighbours.removeFirst();
            if (!takeNew((int) (drawsPerSheet * (numbers.size() + 1)))) {
                // It has been compared with every sheet since.
                numbers.add(numbers.get(numbers.size() - DISTANCE));
                neighbours.addLast(farEnough);
            }
            progress.run();
        }
        check();
        return numbers.stream()
                .map(number -> Objects.requireNonNull(checked.get(number)))
                .toList();
    }

    private boolean takeNew(int lastDraw) {
        findFitting(1, lastDraw);
        if (fitting.isEmpty()) {
            return false;
        }
        findFitting(search.candidates, Math.min(lastDraw, used + DRAWS_FOR_A_CHOICE));
        boolean plentiful = fitting.size() == search.candidates;
        take(fitting.remove(seating.best(profiles(fitting).toList())));
        fitting.subList(0, plentiful ? Math.min(search.dropped, fitting.size()) : 0)
                .clear();
        return true;
    }

    private void findFitting(int wanted, int lastDraw) {
        while (fitting.size() < wanted && used < lastDraw) {
            Draw draw = next();
            Profile profile = draw.profile();
            if (profile != null && fits(profile)) {
                fitting.add(draw);
            }
        }
    }

    private void take(Draw draw) {
        NumberKeys keys = draw.profiled().numbers();
        numbers.add(draw.number());
        neighbours.addLast(keys);
        seating.seat(draw.profiled());
        fitting.removeIf(other -> !other.profiled().numbers().maySitNear(keys));
        unchecked.add(draw);
        if (unchecked.size() == BATCH) {
            check();
        }
    }

    private boolean fits(Profile profile) {
        return standard.isMetBy(profile.demands())
                && !struck.contains(profile.problem())
                && neighbours.stream().allMatch(profile.numbers()::maySitNear);
    }

    private Draw next() {
        if (ahead.isEmpty()) {
            ahead.addAll(draws(
                    supply,
                    used + 1,
                    BATCH,
                    exercise -> Demands.stepsOf(exercise).equals(standard.steps())));
        }
        used++;
        return ahead.removeFirst();
    }

    private void check() {
        unchecked.parallelStream()
                .map(draw -> new Pick(
                        draw.number(),
                        draw.candidate().checked().code().toString(),
                        draw.profiled().problem()))
                .toList()
                .forEach(pick -> checked.put(pick.number(), pick));
        unchecked.clear();
    }

    /** Draws are made side by side but looked at in order, so the outcome does not depend on the number of cores. */
    private static List<Draw> draws(Supply supply, int first, int count, Predicate<Exercise> promising) {
        return IntStream.range(first, first + count)
                .parallel()
                .mapToObj(number -> {
                    Candidate candidate = supply.draw(number);
                    return new Draw(
                            number,
                            candidate,
                            promising.test(supply.asSet(candidate)) ? supply.profile(candidate) : null);
                })
                .toList();
    }
}
