package org.hyperstat.grader.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Demands;
import org.hyperstat.catalogue.StoredProblem;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.MarkingVersion;
import org.hyperstat.grader.Range;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final String SECRET = "a sample secret";

    private static final Rules SECOND = Rules.DEFAULT.withVersion(MarkingVersion.V2);

    private static Supply supply(String family, int level, Set<Integer> struck) {
        return supply(Catalogue.family(family).orElseThrow(), level, struck);
    }

    private static Supply supply(Family family, int level, Set<Integer> struck) {
        return new Supply(family, level, false, SECOND, null, struck, SECRET, "task 1");
    }

    private static List<Series.Pick> series(Supply supply, int count) {
        return Series.of(supply, count, () -> {});
    }

    private static Exercise pose(Series.Pick pick) {
        return StoredProblem.read(pick.problem()).pose();
    }

    /** A family that has only that many problems, which are fair neighbours of one another. */
    private static Family limitedTo(int problems) {
        List<Problem> few = series(supply("force-beam", 1, Set.of()), problems).stream()
                .map(pick -> StoredProblem.read(pick.problem()))
                .toList();
        return Family.of("sample", Wording.of(Series.class), List.of(), (level, dice) -> dice.pick(few));
    }

    @Test
    void aHallOfBeamsIsAlikeInWhatItAsksAndUnlikeInItsAnswers() {
        List<Exercise> sheets = series(supply("force-beam", 2, Set.of()), 230).stream()
                .map(SeriesTest::pose)
                .toList();

        assertThat(sheets).hasSize(230);
        assertThat(sheets.stream()
                        .map(sheet -> sheet.structure().redundants().size())
                        .distinct())
                .hasSize(1);
        assertThat(sheets.stream()
                        .map(sheet -> sheet.steps().stream().map(Step::id).toList())
                        .distinct())
                .hasSize(1);
        List<Integer> efforts =
                sheets.stream().map(sheet -> Demands.of(sheet).effort()).toList();
        assertThat(Collections.max(efforts)).isLessThanOrEqualTo((int) (1.25 * Collections.min(efforts)));
        List<List<NumberStep>> numbers =
                sheets.stream().map(SeriesTest::numbers).toList();
        for (int own = 0; own < sheets.size(); own++) {
            Exercise exercise = sheets.get(own);
            List<Range> accepted = numbers.get(own).stream()
                    .map(step -> Grader.accepted(exercise, step, Rules.DEFAULT))
                    .toList();
            for (int other = Math.max(0, own - 199); other < Math.min(sheets.size(), own + 200); other++) {
                List<NumberStep> copied = numbers.get(other);
                long passing = IntStream.range(0, copied.size())
                        .filter(i -> accepted.get(i).contains(copied.get(i).key()))
                        .count();
                if (other != own && 2 * passing > copied.size()) {
                    throw new AssertionError(
                            "sheet %d accepts %d answers of sheet %d".formatted(own + 1, passing, other + 1));
                }
            }
        }
    }

    private static List<NumberStep> numbers(Exercise exercise) {
        return exercise.steps().stream()
                .filter(step -> step.kind() == Step.Kind.NUMBER)
                .map(NumberStep.class::cast)
                .toList();
    }

    @Test
    void aLongerSeriesBeginsWithTheShorterAndItsCodesAreSecret() {
        Supply supply = supply("force-beam", 1, Set.of());
        List<Series.Pick> longer = series(supply, 12);

        assertThat(longer).startsWith(series(supply, 5).toArray(Series.Pick[]::new));
        for (Series.Pick pick : longer) {
            Code code = Code.read(pick.code()).orElseThrow();
            assertThat(code.isSecret()).isTrue();
            assertThat(StoredProblem.write(Catalogue.variant(code).orElseThrow().problem()))
                    .isEqualTo(pick.problem());
        }
    }

    @Test
    void aSupplyThatRunsOutGivesAllThatItHasButWhatIsStruckOut() {
        Family three = limitedTo(3);
        List<Series.Pick> all = series(supply(three, 1, Set.of()), 50);
        List<Series.Pick> rest = series(supply(three, 1, Set.of(all.get(0).number())), 50);

        assertThat(all).extracting(Series.Pick::problem).hasSize(3).doesNotHaveDuplicates();
        assertThat(rest).isEqualTo(all.subList(1, 3));
    }

    @Test
    void aKindThatSoonRunsOutLosesToARarerOneThatDoesNot() {
        Family beams = Catalogue.family("force-beam").orElseThrow();
        Problem constant = Catalogue.variant(beams, 3, 1).problem();
        Family mixed = Family.of(
                "sample",
                Wording.of(Series.class),
                List.of(),
                (level, dice) -> dice.pick(List.of(true, false)) ? constant : beams.draw(1, dice));

        assertThat(series(supply(mixed, 1, Set.of()), 5))
                .extracting(Series.Pick::problem)
                .hasSize(5)
                .doesNotContain(StoredProblem.write(constant));
    }

    @Test
    void aTaskWithoutNumberStepsStillHasDifferentProblemsOfOneDegree() {
        Family counting = Catalogue.family("degree-count").orElseThrow();
        List<Series.Pick> picks =
                series(new Supply(counting, 2, false, Rules.DEFAULT, 3, Set.of(), SECRET, "task 1"), 10);
        FairnessReport report = new FairnessReport();
        picks.forEach(pick -> report.add(new Profile(pick.problem(), pose(pick), Rules.DEFAULT)));

        assertThat(picks).extracting(Series.Pick::problem).hasSize(10).doesNotHaveDuplicates();
        assertThat(picks).allMatch(pick -> pose(pick).keys().text("degree").equals("3"));
        assertThat(findings(report)).contains("no number steps").containsPattern("same key on every sheet: .*degree");
    }

    @Test
    void aCountingTaskMixesVerdictsAndDegreesAtEqualEffortUnlessTheDegreeIsFixed() {
        Family stability = Catalogue.newest("stability").orElseThrow();

        List<Exercise> mixed = series(supply(stability, 1, Set.of()), 20).stream()
                .map(SeriesTest::pose)
                .toList();
        List<Exercise> fixed =
                series(new Supply(stability, 1, false, SECOND, 1, Set.of(), SECRET, "task 1"), 10).stream()
                        .map(SeriesTest::pose)
                        .toList();

        assertThat(mixed.stream().map(sheet -> sheet.keys().text("verdict")).distinct())
                .hasSize(3);
        assertThat(mixed.stream().map(sheet -> Demands.of(sheet).degree()).distinct())
                .hasSizeGreaterThan(2);
        assertThat(mixed.stream().map(Demands::stepsOf).distinct()).hasSize(1);
        List<Integer> efforts =
                mixed.stream().map(sheet -> Demands.of(sheet).effort()).toList();
        assertThat(Collections.max(efforts) - Collections.min(efforts)).isLessThanOrEqualTo(4);
        assertThat(fixed).hasSize(10).allMatch(sheet -> Demands.of(sheet).degree() == 1);
    }

    @Test
    void rulesWithoutAVersionPickAsTheFirstReleaseDid() {
        Family counting = Catalogue.family("degree-count").orElseThrow();
        Function<Rules, List<Series.Pick>> picks =
                rules -> series(new Supply(counting, 2, false, rules, null, Set.of(), SECRET, "task 1"), 8);

        assertThat(picks.apply(Rules.DEFAULT))
                .isEqualTo(picks.apply(Rules.DEFAULT.withVersion(MarkingVersion.V1)))
                .isNotEqualTo(picks.apply(SECOND));
    }

    @Test
    void aNeighbourWhoseProblemIsAMisreadingOfOnesOwnIsKnownToEarnMuch() {
        Variant own = Catalogue.variant(Catalogue.family("force-frame").orElseThrow(), 2, 1);
        String stored = StoredProblem.write(own.problem());
        Matcher load = Pattern.compile("(?<=\"(?:qy|Fy)\":)-\\d+").matcher(stored);
        String heavier = load.replaceFirst(size -> Integer.toString(Integer.parseInt(size.group()) - 7));
        Exercise other = StoredProblem.read(heavier).pose();
        Result marked = Grader.mark(own.exercise(), other.keys(), SECOND);

        double share = new Profile(stored, own.exercise(), SECOND).shareFor(new Profile(heavier, other, SECOND));

        assertThat(marked.marks())
                .anyMatch(mark ->
                        mark.diagnosis() != null && mark.diagnosis().id().equals("misread-load-size"));
        assertThat(share).isEqualTo(marked.score() / marked.max()).isGreaterThan(0.8);
    }

    @Test
    void theReportShowsWhatIsUnfair() {
        Family beams = Catalogue.family("force-beam").orElseThrow();
        Variant first = Catalogue.variant(beams, 1, 1);
        Variant harder = Catalogue.variant(beams, 3, 1);
        FairnessReport report = new FairnessReport();
        report.add(new Profile("first", first.exercise(), Rules.DEFAULT));
        report.add(new Profile("the same numbers", first.exercise(), Rules.DEFAULT));
        report.add(new Profile("harder", harder.exercise(), Rules.DEFAULT));
        report.add(new Profile("harder", harder.exercise(), Rules.DEFAULT));

        assertThat(findings(report))
                .contains(
                        "Different variants: 3 of 4",
                        "not the same on every sheet",
                        "in at least 0 of",
                        "fewer than half: 1.",
                        "at most 100 %. Sheets on which it earns half or more: 2 of 3.",
                        "at a distance of 1 or more");
    }

    private static String findings(FairnessReport report) {
        Block.Table table = (Block.Table) report.passage(Text.EMPTY).blocks().get(0);
        return table.rows().stream()
                .map(row -> Text.join(": ", row).plain(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }
}
