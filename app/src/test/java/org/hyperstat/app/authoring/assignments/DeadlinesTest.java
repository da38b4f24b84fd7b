package org.hyperstat.app.authoring.assignments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.app.testing.SettableClock;
import org.hyperstat.db.assignments.Extension;
import org.hyperstat.db.assignments.Outage;
import org.hyperstat.db.assignments.Schedule;
import org.hyperstat.db.attempts.Attempt;
import org.hyperstat.exercise.Dice;
import org.hyperstat.grader.points.LatePolicy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Properties of deadlines, over random schedules, extensions and outages. */
class DeadlinesTest {
    private static final int HISTORIES = 1500;
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final LatePolicy LATE = new LatePolicy(0.2, true);

    private record History(Schedule schedule, @Nullable Extension extension, List<Outage> outages, Attempt attempt) {
        Deadlines deadlines() {
            return Deadlines.of(schedule, extension, outages);
        }
    }

    private static Instant minute(int number) {
        return SettableClock.START.plus(Duration.ofMinutes(number));
    }

    /** The extension's date may lie before the common one, as when that was moved afterwards. */
    private static History history(long seed) {
        Dice dice = new Dice(seed);
        int due = dice.between(30, 200);
        Schedule schedule = new Schedule(
                dice.chance(50) ? minute(0) : null,
                dice.chance(95) ? minute(due) : null,
                dice.chance(40) ? minute(due + dice.between(1, 100)) : null,
                dice.chance(50) ? dice.between(1, 120) : null,
                "");
        Extension extension =
                new Extension(1, 1, dice.chance(50) ? minute(dice.between(10, 300)) : null, dice.between(0, 40));
        List<Outage> outages = new ArrayList<>();
        int ended = -20;
        for (int left = dice.between(0, 4); left > 0; left--) {
            int began = ended + dice.between(0, 80);
            ended = began + dice.between(1, 30);
            outages.add(new Outage(minute(began), minute(ended), minute(ended).plusSeconds(dice.between(0, 6000))));
        }
        Instant started = minute(dice.between(0, due));
        return new History(
                schedule,
                dice.chance(80) ? extension : null,
                outages,
                new Attempt(1, 1, 1L, null, started, started, null, null, false, false, false, null));
    }

    private static void assertNoWorse(History history, Deadlines with, Deadlines without) {
        for (Attempt attempt : Arrays.asList(history.attempt(), null)) {
            assertThat(with.workingTime(attempt).isShorterThan(without.workingTime(attempt), minute(0)))
                    .as("%s", history)
                    .isFalse();
            assertThat(IntStream.range(0, 60).mapToObj(step -> minute(7 * step)))
                    .as("%s", history)
                    .allMatch(now -> with.leavesTime(attempt, now) || !without.leavesTime(attempt, now))
                    .allMatch(now -> LATE.creditAt(now, with.due(), ZONE) >= LATE.creditAt(now, without.due(), ZONE));
        }
    }

    private static Stream<History> histories() {
        return IntStream.range(0, HISTORIES).mapToObj(DeadlinesTest::history);
    }

    @Test
    void anExtensionLeavesNobodyWorseOff() {
        histories()
                .forEach(one -> assertNoWorse(one, one.deadlines(), Deadlines.of(one.schedule(), null, one.outages())));
    }

    @Test
    void noReturnedMinutesLeaveAnyoneWorseOff() {
        histories()
                .forEach(one -> one.outages().forEach(outage -> {
                    List<Outage> others = one.outages().stream()
                            .filter(other -> !other.equals(outage))
                            .toList();
                    assertNoWorse(one, one.deadlines(), Deadlines.of(one.schedule(), one.extension(), others));
                }));
    }

    @Test
    void anOutageGivesBackExactlyWhatItTook() {
        histories()
                .filter(one -> one.schedule().dueAt() != null && !one.outages().isEmpty())
                .forEach(one -> {
                    Outage outage = one.outages().get(0);
                    Instant before = Objects.requireNonNull(Deadlines.of(one.schedule(), one.extension(), List.of())
                            .due());
                    Instant after = Deadlines.of(one.schedule(), one.extension(), List.of(outage))
                            .due();
                    Duration lost = outage.within(one.schedule().opensAt(), before);
                    Instant given = Objects.requireNonNull(outage.givenAt());
                    Instant resumed = lost.isZero() || before.isAfter(given) ? before : given;
                    assertThat(Duration.between(resumed, after)).as("%s", one).isEqualTo(lost);
                });
    }

    @Test
    void theOrderInWhichOutagesAreListedDoesNotMatter() {
        histories()
                .forEach(one -> assertThat(
                                Deadlines.of(one.schedule(), one.extension(), new Dice(1).shuffled(one.outages())))
                        .isEqualTo(one.deadlines()));
    }

    @Test
    void anOutageOfTheFirstReleaseIsAlreadyInTheDates() {
        Outage old = new Outage(minute(10), minute(20), null);
        assertThat(Deadlines.of(Schedule.dueAt(minute(70)), null, List.of(old)).due())
                .isEqualTo(minute(70));
    }
}
