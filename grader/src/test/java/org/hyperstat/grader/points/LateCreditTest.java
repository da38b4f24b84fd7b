package org.hyperstat.grader.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Progress;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.TryPolicy;
import org.junit.jupiter.api.Test;

/** Properties of late credit, over random histories of one task. Time is counted in days. */
class LateCreditTest {
    private static final Exercise BEAM = Catalogue.variant(
                    Code.read("force-beam-2a-17").orElseThrow())
            .orElseThrow()
            .exercise();
    private static final TaskWorth WORTH = TaskWorth.of(10);
    private static final int HISTORIES = 60;
    private static final double PER_DAY = 0.2;
    /** Task points are rounded to two decimals. */
    private static final double CENT = 0.0101;

    private enum Action {
        CHECK,
        MODEL,
        HAND_IN
    }

    private record Event(Action action, int day, Answers typed, Map<String, Integer> savedOn) {}

    private record History(TryPolicy policy, List<Event> events) {
        History upTo(int count) {
            return new History(policy, events.subList(0, count));
        }

        double points(int dueDay) {
            TaskHistory history = new TaskHistory(new Progress(BEAM, Rules.DEFAULT, policy), true);
            for (Event event : events) {
                Map<String, Double> saved = new HashMap<>();
                event.savedOn().forEach((field, day) -> saved.put(field, credit(day, dueDay)));
                Credit credit = new Credit(credit(event.day(), dueDay), saved);
                switch (event.action()) {
                    case CHECK -> history.check(event.typed(), credit);
                    case MODEL -> history.askForModel("redundants", event.typed(), credit);
                    case HAND_IN -> history.handIn(event.typed(), credit);
                }
            }
            return history.score(WORTH).points();
        }

        int lastDay() {
            return events.get(events.size() - 1).day();
        }
    }

    private static double credit(int day, int dueDay) {
        return Math.max(0, 1 - PER_DAY * Math.max(0, day - dueDay));
    }

    /** A student who types right, wrong and blank answers, changes the primary system, and submits now and then. */
    private static History history(long seed) {
        Dice dice = new Dice(seed);
        List<Event> events = new ArrayList<>();
        Map<String, Integer> savedOn = new HashMap<>();
        Answers typed = Answers.NONE;
        int day = 0;
        for (int left = dice.between(2, 6); left > 0; left--) {
            for (Step step : BEAM.steps()) {
                Answers before = typed;
                Answers next = dice.chance(45) ? typed.with(answer(step, dice)) : typed;
                int today = day;
                step.fields().stream()
                        .filter(field -> !next.text(field).equals(before.text(field)))
                        .forEach(field -> savedOn.put(field, today));
                typed = next;
                day += dice.chance(4) ? 1 : 0;
            }
            events.add(new Event(
                    dice.chance(8) ? Action.MODEL : dice.chance(35) ? Action.HAND_IN : Action.CHECK,
                    day,
                    typed,
                    Map.copyOf(savedOn)));
            day += dice.between(0, 1);
        }
        return new History(new TryPolicy(dice.between(1, 3), dice.oneOf(0, 0.25)), events);
    }

    private static Map<String, String> answer(Step step, Dice dice) {
        if (dice.chance(75)) {
            return step.keyFields();
        }
        String other = step.asRedundants()
                .map(choice ->
                        dice.pick(choice.releases().candidates()).released().toString())
                .orElse(dice.chance(30) ? "" : "7");
        return Map.of(dice.pick(step.fields()), other);
    }

    @Test
    void aLaterDueDateNeverLowersAScore() {
        int reduced = 0;
        for (int seed = 0; seed < HISTORIES; seed++) {
            History history = history(seed);
            List<Double> byDueDay = IntStream.rangeClosed(-1, history.lastDay())
                    .mapToObj(history::points)
                    .toList();
            assertThat(byDueDay).as("seed %d", seed).isSorted();
            reduced += Set.copyOf(byDueDay).size() > 2 ? 1 : 0;
        }
        assertThat(reduced).as("histories in which the due date matters").isGreaterThan(HISTORIES / 2);
    }

    @Test
    void pointsHeldAtTheDueDateAreNeverReduced() {
        for (int seed = 0; seed < HISTORIES; seed++) {
            History history = history(seed);
            for (int count = 1; count < history.events().size(); count++) {
                Event last = history.events().get(count - 1);
                if (last.action() == Action.HAND_IN) {
                    assertThat(history.points(last.day()))
                            .as("seed %d", seed)
                            .isGreaterThanOrEqualTo(history.upTo(count).points(last.day()));
                }
            }
        }
    }

    @Test
    void finishingLateCostsTheDeductionOfTheGainAndNoMore() {
        for (int seed = 0; seed < HISTORIES; seed++) {
            Dice dice = new Dice(seed);
            Answers inTime = Answers.NONE;
            for (Step step : BEAM.steps()) {
                inTime = dice.chance(60) ? inTime.with(step.keyFields()) : inTime;
            }
            History history = new History(
                    new TryPolicy(3, 0),
                    List.of(
                            new Event(Action.CHECK, 0, inTime, Map.of()),
                            new Event(Action.HAND_IN, 0, inTime, Map.of()),
                            new Event(Action.CHECK, 1, BEAM.keys(), Map.of())));
            double held = history.upTo(2).points(0);
            assertThat(history.points(0))
                    .as("seed %d", seed)
                    .isBetween(held + (1 - PER_DAY) * (10 - held) - CENT, 10.0);
        }
    }

    @Test
    void workThatIsAllLateCostsTheWholeDeduction() {
        for (int seed = 0; seed < HISTORIES; seed++) {
            History history = history(seed);
            assertThat(history.points(-1))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo((1 - PER_DAY) * history.points(history.lastDay()) + CENT);
        }
    }
}
