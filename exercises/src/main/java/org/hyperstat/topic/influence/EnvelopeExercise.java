package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.continuous.BeamForces;
import org.hyperstat.topic.continuous.BeamFormulas;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.continuous.EquationSteps;
import org.hyperstat.topic.statics.Zeros;

/** Solves a beam once for each loaded bay, and adds up the patterns that the influence lines call for. */
final class EnvelopeExercise {
    private final ContinuousBeam beam;
    private final LiveLoad live;
    private final EquationSteps equations;
    private final LoadCases cases;
    private final List<ExtremeSteps> extremes;
    private final Optional<AxleSteps> axles;

    EnvelopeExercise(ContinuousBeam beam, List<Quantity> asked) {
        this.beam = beam;
        live = beam.structure()
                .live()
                .orElseThrow(() -> new StructureException(MethodFaults.text("envelope.live"), "live"));
        equations = new EquationSteps(beam);
        List<Integer> needed = asked.stream()
                .flatMap(extreme -> new Effect(beam, ExtremeSteps.section(beam, extreme)).supports().stream())
                .distinct()
                .sorted()
                .toList();
        cases = new LoadCases(beam, equations, needed);
        extremes = IntStream.range(0, asked.size())
                .mapToObj(i -> new ExtremeSteps(cases, asked.get(i), i + 1))
                .toList();
        axles = live.axles().isEmpty()
                ? Optional.empty()
                : Optional.of(new AxleSteps(extremes.get(extremes.size() - 1), equations, live.axles()));
    }

    Exercise pose() {
        Structure withoutAxles = axles.isEmpty()
                ? beam.structure()
                : beam.structure().toBuilder()
                        .live(new LiveLoad(live.members(), live.qy(), List.of()))
                        .build();
        Part table = Part.of(WORDS.text("cases.heading"), WORDS.text("cases.instruction"), cases.steps());
        List<Part> results =
                extremes.stream().map(extreme -> extreme.part(withoutAxles)).toList();
        List<Part> travelling = axles.map(AxleSteps::parts).orElse(List.of());
        List<Flaw> flaws = new ArrayList<>();
        Stream.of(List.of(table), results, travelling).forEach(group -> flaws.addAll(zeros(group)));
        if (!extremes.stream().allMatch(ExtremeSteps::hasItsPattern)) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.peak")));
        }
        if (!axles.map(AxleSteps::standsAtThePeak).orElse(true)) {
            flaws.add(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.axles")));
        }
        if (flaws.isEmpty()) {
            axles.ifPresent(AxleSteps::confirm);
        }
        List<Part> parts = Stream.of(equations.parts(), List.of(table), results, travelling)
                .flatMap(List::stream)
                .toList();
        return new Exercise(
                        WORDS.text("envelope.title"),
                        beam.structure(),
                        drawing(),
                        statement(),
                        parts,
                        () -> solution(results))
                .withFlaws(flaws);
    }

    private static List<Flaw> zeros(List<Part> parts) {
        return Zeros.among(NumberStep.among(Part.stepsOf(parts)));
    }

    private SystemDrawing drawing() {
        SystemDrawing drawing = beam.givens().drawing();
        for (ExtremeSteps extreme : extremes) {
            drawing = extreme.marked(drawing);
        }
        return drawing;
    }

    private List<Text> statement() {
        List<Text> statement = new ArrayList<>();
        statement.add(beam.givens().statement(false));
        statement.add(WORDS.text(
                "envelope.task",
                cases.dead(),
                cases.live(),
                Text.join(", ", extremes.stream().map(ExtremeSteps::symbol).toList())));
        if (axles.isPresent()) {
            statement.add(WORDS.text(
                    "axles.task",
                    -live.axles().get(0).fy(),
                    -live.axles().get(1).fy(),
                    live.axles().get(1).offset() - live.axles().get(0).offset(),
                    extremes.get(extremes.size() - 1).symbol()));
        }
        statement.add(Text.of(WORDS.text("signs"), WORDS.text("envelope.signs")));
        return statement;
    }

    private List<Passage> solution(List<Part> results) {
        List<Passage> passages = new ArrayList<>(equations.passages());
        passages.add(cases.passage());
        for (int i = 0; i < extremes.size(); i++) {
            passages.add(extremes.get(i).passage(results.get(i).heading()));
        }
        EnvelopeCurves curves = new EnvelopeCurves(cases);
        passages.add(Passage.of(
                WORDS.text("envelopes.heading"),
                new Block.Illustrations(Stream.of(Component.M, Component.V)
                        .map(force -> new Block.Illustration(curves.drawing(force), WORDS.text("envelopes." + force)))
                        .toList())));
        axles.ifPresent(steps -> passages.addAll(steps.passages()));
        BeamForces full = BeamForces.of(beam, cases.loads(bay -> cases.live()));
        int checked = cases.asked().get(0);
        passages.add(Passage.of(
                WORDS.text("check.heading"),
                new Block.Paragraph(WORDS.text("envelope.check", beam.support(checked))),
                new BeamFormulas(beam).substituted(checked, full.moments(), full.loads())));
        return passages;
    }
}
