package org.hyperstat.topic.influence;

import static org.hyperstat.topic.influence.InfluenceTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.continuous.Bay;
import org.hyperstat.topic.continuous.BeamForces;
import org.hyperstat.topic.continuous.BeamFormulas;
import org.hyperstat.topic.continuous.BeamLoad;
import org.hyperstat.topic.continuous.ContinuousBeam;
import org.hyperstat.topic.continuous.Effect;
import org.hyperstat.topic.continuous.EquationSteps;

/** The support moments with the live load on each bay alone. Every pattern, and the dead load too, is a sum of them. */
final class LoadCases {
    private final ContinuousBeam beam;
    private final EquationSteps equations;
    private final List<Integer> asked;
    private final double dead;
    private final double live;

    /** {@code asked} are the supports whose moments are needed. The dead load must be the same on all bays. */
    LoadCases(ContinuousBeam beam, EquationSteps equations, List<Integer> asked) {
        this.beam = beam;
        this.equations = equations;
        this.asked = asked;
        dead = beam.loads().isEmpty() ? 0 : beam.loads().get(0).size();
        live = -beam.structure().live().orElseThrow().qy();
    }

    ContinuousBeam beam() {
        return beam;
    }

    double dead() {
        return dead;
    }

    double live() {
        return live;
    }

    List<Integer> asked() {
        return asked;
    }

    /** The dead load everywhere, and the live load on these bays. */
    BeamForces under(List<Bay> loaded) {
        return BeamForces.of(beam, loads(bay -> loaded.contains(bay) ? dead + live : dead));
    }

    BeamForces alone(Bay bay) {
        return BeamForces.of(beam, List.of(BeamLoad.uniform(bay, live)));
    }

    List<BeamLoad> loads(ToDoubleFunction<Bay> intensity) {
        return beam.bays().stream()
                .map(bay -> BeamLoad.uniform(bay, intensity.applyAsDouble(bay)))
                .toList();
    }

    /** The fields from which these effects are summed. */
    List<String> fields(List<Effect> effects) {
        return effects.stream()
                .flatMap(effect -> effect.supports().stream())
                .distinct()
                .flatMap(k -> beam.bays().stream().map(bay -> id(k, bay)))
                .toList();
    }

    /** An effect of these uniform loads, from the student's own load cases. */
    double summed(Effect effect, List<BeamLoad> loads, Rule.Known known) {
        double sum = effect.under(loads);
        for (int k : effect.supports()) {
            for (BeamLoad load : loads) {
                sum += effect.share(k) * load.size() / live * known.of(id(k, load.bay()));
            }
        }
        return sum;
    }

    List<NumberStep> steps() {
        List<NumberStep> steps = new ArrayList<>();
        for (Bay bay : beam.bays()) {
            BeamForces forces = alone(bay);
            Structure loaded = beam.structure().toBuilder()
                    .live(null)
                    .loads(List.of(Load.Line.uniform(bay.member(), Load.Direction.Y, -live)))
                    .build();
            EquationSteps.Case loading =
                    new EquationSteps.Case(k -> equations.loadTerm(k, forces.loads()), asked, k -> id(k, bay));
            for (int k : asked) {
                steps.add(NumberStep.number(
                                id(k, bay),
                                WORDS.text("case.label", beam.support(k), bay.name()),
                                Text.math("M_{#1}^{#2}", beam.support(k), bay.name()),
                                Unit.KNM,
                                Value.of(forces.moments().get(k)).from(() -> equations.momentRules(k, loading)))
                        .like("load case")
                        .worth(0.5)
                        .being(beam.moment(k), 1, loaded));
            }
        }
        return steps;
    }

    Passage passage() {
        BeamFormulas formulas = new BeamFormulas(beam);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("cases.text"))));
        for (Bay bay : beam.bays()) {
            List<BeamLoad> loads = alone(bay).loads();
            blocks.add(new Block.Paragraph(WORDS.text("case.text", bay.name())));
            beam.unknowns().stream()
                    .filter(k -> beam.loadTerm(k, loads) != 0)
                    .forEach(k -> blocks.add(formulas.loadTerm(k, loads)));
            blocks.addAll(formulas.equations("M", k -> beam.loadTerm(k, loads)));
            asked.forEach(k -> blocks.add(new Block.Result(id(k, bay))));
        }
        return new Passage(WORDS.text("cases.heading"), blocks);
    }

    /** A support moment under a pattern, as the sum of its load cases. */
    Block sum(int k, List<Bay> loaded) {
        return new Block.Equation(Text.math(
                "M_{#1} = \\frac{#2}{#3} (" + terms(k, beam.bays()) + ") + (" + terms(k, loaded) + ") = #4",
                beam.support(k),
                dead,
                live,
                Unit.KNM.after(under(loaded).moments().get(k))));
    }

    private String terms(int k, List<Bay> bays) {
        return Figures.of(alone(bays.get(0)).moments().get(k))
                + bays.stream()
                        .skip(1)
                        .map(bay -> Figures.term(alone(bay).moments().get(k)))
                        .collect(Collectors.joining());
    }

    private String id(int k, Bay bay) {
        return "case_" + (beam.bays().indexOf(bay) + 1) + "_moment_" + (asked.indexOf(k) + 1);
    }
}
