package org.hyperstat.topic.continuous;

import static org.hyperstat.topic.continuous.ContinuousTopic.WORDS;
import static org.hyperstat.topic.continuous.ContinuousTopic.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** Gets the support moments of many equal spans from the series 1, 4, 15, 56, without solving equations. */
final class SeriesWorking implements Working {
    private static final String SERIES = "series";

    private final ContinuousBeam beam;
    private final Bay span;
    private final int count;
    private final EqualSpans equal;

    SeriesWorking(ContinuousBeam beam, Bay span) {
        this.beam = beam;
        this.span = span;
        count = beam.spans().size();
        equal = new EqualSpans(count);
    }

    @Override
    public List<Text> statement() {
        return List.of(WORDS.text("task.series", count));
    }

    @Override
    public List<Part> parts() {
        Value last = Value.of((double) EqualSpans.series(count))
                .withSlips(() -> Stream.of(count - 1, count + 1)
                        .map(i -> new Slip(
                                "series-miscounted",
                                String.valueOf(i),
                                WORDS.text("slip.series-miscounted"),
                                Rule.constant((double) EqualSpans.series(i))))
                        .toList());
        List<NumberStep> steps = new ArrayList<>();
        steps.add(NumberStep.integer(SERIES, WORDS.text("series.label"), Text.math("Z_n"), last)
                .alwaysPositive());
        for (BeamLoad load : beam.loads()) {
            steps.add(NumberStep.number(
                    termId(load),
                    WORDS.text("term.label", load.bay().name()),
                    Text.math("R_{#1}", load.bay().name()),
                    Unit.KNM,
                    Value.of(term(load))
                            .withSlips(
                                    () -> List.of(slip("span-moment-for-load-term", Rule.constant(term(load) / 2))))));
        }
        return List.of(Part.of(WORDS.text("series.heading"), WORDS.text("series.instruction"), steps));
    }

    @Override
    public List<Integer> asked() {
        return Stream.of(span.span(), span.span() + 1)
                .filter(beam.unknowns()::contains)
                .toList();
    }

    @Override
    public Value moment(int k) {
        Rule rule = new Rule(
                Stream.concat(Stream.of(SERIES), beam.loads().stream().map(this::termId))
                        .toList(),
                known -> weighted(k, load -> known.of(termId(load))) / known.of(SERIES));
        return Value.of(weighted(k, SeriesWorking::term) / (double) EqualSpans.series(count))
                .from(rule);
    }

    @Override
    public Value ratio(FixedPoint point) {
        int i = point.behind().size();
        return Value.of((double) EqualSpans.series(i) / (double) EqualSpans.series(i + 1));
    }

    @Override
    public List<Block> ratioLines(FixedPoint point) {
        int i = point.behind().size();
        return List.of(new Block.Equation(Text.math(
                "κ_{#1} = \\frac{Z_{#2}}{Z_{#3}} = \\frac{#4}{#5}",
                point.name(),
                i,
                i + 1,
                EqualSpans.series(i),
                EqualSpans.series(i + 1))));
    }

    @Override
    public List<Passage> passages() {
        String series = IntStream.rangeClosed(1, count)
                .mapToObj(i -> String.valueOf(EqualSpans.series(i)))
                .collect(Collectors.joining("; "));
        List<Block> terms = new ArrayList<>(
                List.of(new Block.Paragraph(WORDS.text("series.text", count, series)), new Block.Result(SERIES)));
        for (BeamLoad load : beam.loads()) {
            terms.add(new Block.Equation(Text.math(
                    "R_{#1} = \\frac{#2 · #3^2}{4}",
                    load.bay().name(), load.size(), load.bay().length())));
            terms.add(new Block.Result(termId(load)));
        }
        List<Block> moments = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("series.moments"))));
        for (int k : asked()) {
            String sum = beam.loads().stream()
                    .map(load -> contribution(k, load))
                    .collect(Collectors.joining())
                    .replaceFirst("^ (\\+ )?", "");
            moments.add(new Block.Equation(
                    Text.math("M_{#1} = \\frac{" + sum + "}{#2}", beam.support(k), EqualSpans.series(count))));
            moments.add(new Block.Result(momentId(k)));
        }
        return List.of(
                new Passage(WORDS.text("series.heading"), terms), new Passage(WORDS.text("moments.heading"), moments));
    }

    @Override
    public boolean asksDiagram() {
        return false;
    }

    /** Z_n is the determinant of the equations, and so the product of the reciprocal ratios κ. */
    @Override
    public void confirm() {
        ThreeMoments equations = beam.equations();
        double determinant = 1;
        for (int i = 1; i < count; i++) {
            determinant /= equations.leftRatio(i);
        }
        Value.requireAgreement(SERIES, (double) EqualSpans.series(count), determinant);
        for (BeamLoad load : beam.loads()) {
            int loaded = load.bay().span();
            Value.requireAgreement(
                    termId(load), term(load), beam.endTerm(loaded, loaded).under(List.of(load)));
        }
    }

    /** ± Z_near (Z_(far + 1) − Z_far) R, counting the spans behind the support and beyond the load. */
    private String contribution(int k, BeamLoad load) {
        int loaded = load.bay().span();
        int behind = k <= loaded ? k : count - k;
        int beyond = k <= loaded ? count - loaded - 1 : loaded;
        return (equal.weight(k, loaded) < 0 ? " − " : " + ") + EqualSpans.series(behind) + " · ("
                + EqualSpans.series(beyond + 1) + " − " + EqualSpans.series(beyond) + ") · " + Figures.of(term(load));
    }

    private double weighted(int k, ToDoubleFunction<BeamLoad> terms) {
        return beam.loads().stream()
                .mapToDouble(load -> (double) equal.weight(k, load.bay().span()) * terms.applyAsDouble(load))
                .sum();
    }

    private static double term(BeamLoad load) {
        return load.size() * load.bay().length() * load.bay().length() / 4;
    }

    private String termId(BeamLoad load) {
        return "term_" + (beam.loads().indexOf(load) + 1);
    }
}
