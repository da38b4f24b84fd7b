package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.BeamForces;
import org.hyperstat.topic.continuous.BeamFormulas;
import org.hyperstat.topic.continuous.BeamLoad;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.EquationSteps;
import org.hyperstat.topic.influence.LineSteps.Station;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;

/** Picks the shape of an influence line, finds its ordinates, and evaluates it for a load. */
final class InfluenceExercise {
    private static final String VALUE = "value";

    /** A force nearer to the section than this, in m, would crowd the drawing or stand on a jump. */
    private static final double CLEARANCE = 1;

    private final DeflectedLine line;
    private final ContinuousBeam beam;
    private final Quantity.Local quantity;
    private final ShapeChoice shapes;
    private final EquationSteps equations;
    private final LineSteps steps;
    private final LinePictures pictures;
    private final List<BeamLoad> forces;
    private final List<BeamLoad> lineLoads;

    InfluenceExercise(DeflectedLine line, ShapeChoice shapes) {
        this.line = line;
        this.shapes = shapes;
        beam = line.beam();
        quantity = line.effect().quantity();
        equations = new EquationSteps(beam);
        steps = new LineSteps(line, equations);
        pictures = new LinePictures(beam, line.effect());
        forces = beam.loads().stream().filter(load -> !load.uniform()).toList();
        lineLoads = beam.loads().stream().filter(BeamLoad::uniform).toList();
    }

    Exercise pose() {
        Structure structure = beam.structure();
        List<NumberStep> readings = Stream.concat(
                        stations().stream().map(steps::ordinate),
                        lineLoads.stream().map(load -> steps.area(load.bay())))
                .toList();
        List<Part> parts = new ArrayList<>();
        parts.add(Part.of(WORDS.text("shape.heading"), WORDS.text("shape.instruction"), List.of(shapes.step())));
        parts.addAll(equations.parts());
        Part moments = steps.momentsPart();
        parts.add(moments);
        parts.add(Part.of(WORDS.text("ordinates.heading"), Text.EMPTY, readings));
        parts.add(Part.of(WORDS.text("value.heading"), Text.EMPTY, List.of(valueStep())));
        List<Text> statement = List.of(
                beam.givens().statement(false),
                WORDS.text(
                        "line.task",
                        Symbols.of(structure, quantity),
                        Symbols.label(structure, quantity),
                        beam.bays().get(0).member().from().name(),
                        beam.bays().get(beam.bays().size() - 1).member().to().name()),
                Text.of(WORDS.text("signs"), WORDS.text("line.signs")));
        List<Flaw> flaws = flaws(readings, moments);
        if (flaws.isEmpty()) {
            steps.confirm();
        }
        return new Exercise(
                        WORDS.text("influence-line.title"),
                        structure,
                        pictures.marked(beam.givens().drawing()),
                        statement,
                        parts,
                        this::solution)
                .withFlaws(flaws);
    }

    /** Under each force, and at the peak of a span moment's line. */
    private List<Station> stations() {
        List<Station> stations =
                new ArrayList<>(forces.stream().map(this::station).toList());
        if (quantity.component() == Component.M && pictures.isInsideSpan()) {
            stations.add(new Station("s", line.effect().home(), line.effect().position()));
        }
        return stations;
    }

    private Station station(BeamLoad force) {
        return new Station(String.valueOf(forces.indexOf(force) + 1), force.bay(), force.at());
    }

    private NumberStep valueStep() {
        Rule rule = Rule.constant(0);
        for (BeamLoad load : beam.loads()) {
            rule = rule.plus(
                    load.size(),
                    load.uniform() ? steps.areaId(load.bay()) : station(load).id());
        }
        return NumberStep.number(
                        VALUE,
                        WORDS.text("value.label"),
                        Symbols.of(beam.structure(), quantity),
                        Symbols.unit(quantity.component()),
                        Value.of(line.under(beam.loads())).from(rule))
                .being(quantity, 1);
    }

    private List<Flaw> flaws(List<NumberStep> readings, Part moments) {
        List<Flaw> flaws = new ArrayList<>(Zeros.among(readings));
        flaws.addAll(Zeros.among(NumberStep.among(moments.steps())));
        double gross = beam.loads().stream()
                .mapToDouble(load -> Math.abs(line.under(List.of(load))))
                .sum();
        if (Math.abs(line.under(beam.loads())) < 0.2 * gross) {
            flaws.add(new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, WORDS.text("flaw.cancelling")));
        }
        boolean crowded = forces.stream()
                .anyMatch(force -> force.bay().equals(line.effect().home())
                        && Math.abs(force.at() - line.effect().position()) < CLEARANCE);
        if (crowded || !shapes.isComplete()) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text(crowded ? "flaw.crowded" : "flaw.shapes")));
        }
        return flaws;
    }

    private List<Passage> solution() {
        List<Passage> passages = new ArrayList<>();
        passages.add(Passage.of(
                WORDS.text("shape.heading"),
                new Block.Paragraph(WORDS.text("shape.text." + quantity.component())),
                Block.Illustrations.of(pictures.released(line), WORDS.text("shape.caption")),
                new Block.Result(ShapeChoice.ID)));
        passages.addAll(equations.passages());
        passages.add(steps.momentsPassage());
        List<Block> readings = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("ordinates.text"))));
        stations().forEach(station -> readings.addAll(steps.worked(station)));
        if (!lineLoads.isEmpty()) {
            readings.add(new Block.Paragraph(WORDS.text("area.text")));
        }
        lineLoads.forEach(load -> readings.addAll(steps.workedArea(load.bay())));
        readings.add(steps.picture(stations()));
        passages.add(new Passage(WORDS.text("ordinates.heading"), readings));
        passages.add(evaluation());
        passages.add(check());
        return passages;
    }

    private Passage evaluation() {
        String sum = beam.loads().stream()
                .map(load -> Figures.of(load.size()) + " · " + Figures.factor(line.under(List.of(load)) / load.size()))
                .collect(Collectors.joining(" + "));
        return Passage.of(
                WORDS.text("value.heading"),
                new Block.Paragraph(WORDS.text("value.text")),
                new Block.Equation(Text.math("#1 = " + sum, Symbols.of(beam.structure(), quantity))),
                new Block.Result(VALUE));
    }

    private Passage check() {
        BeamFormulas formulas = new BeamFormulas(beam);
        BeamForces direct = BeamForces.of(beam, beam.loads());
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("line.check"))));
        blocks.addAll(formulas.equations("M", k -> beam.loadTerm(k, beam.loads())));
        blocks.add(formulas.moments(beam.unknowns(), direct));
        blocks.add(formulas.superposed(quantity, direct));
        return new Passage(WORDS.text("check.heading"), blocks);
    }
}
