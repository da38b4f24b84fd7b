package org.hyperstat.grader.hand;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.hand.KinkedSystem.Span;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.grillage.GrillageAnalysis;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import tools.jackson.databind.JsonNode;

/** A β line: each unknown in terms of the free ones, those from the conditions left over, then the checks and the influence line. */
final class ByStepwiseElimination implements Calculation {
    private final Hand hand;
    private final JsonNode givens;
    private final StructuralModel model;
    private final List<NumberStep> unknowns;
    private final List<String> ids;
    private final KinkedSystem system;
    /** The unknowns that are not free, each as a form in those that are. */
    private final Map<Integer, double[]> factors = new HashMap<>();

    private final double[] values;

    /** {@code usual} asks for every step, and lists the free unknowns first. */
    ByStepwiseElimination(Hand hand, Exercise usual, JsonNode givens) {
        this.hand = hand;
        this.givens = givens;
        model = usual.structure();
        List<NumberStep> steps = NumberStep.among(usual.steps());
        unknowns = steps.stream()
                .filter(step -> step.id().matches("(eta|w|psi)(_\\d+)?"))
                .toList();
        ids = Stream.concat(unknowns.stream().map(Step::id), Stream.of("constant"))
                .toList();
        Quantity.AtSection kink =
                (Quantity.AtSection) steps.get(steps.size() - 1).source().quantity();
        system = new KinkedSystem(hand, model, givens.at("/reference/stiffness").asDouble(), kink, unknowns);
        int free = Integer.parseInt(usual.keys().text("free"));
        List<double[]> closing = eliminate(free);
        double[] chosen = hand.gauss(
                closing.stream().map(form -> Arrays.copyOf(form, free)).toArray(double[][]::new),
                closing.stream().mapToDouble(form -> form[unknowns.size()]).toArray());
        values = Arrays.copyOf(chosen, ids.size());
        values[unknowns.size()] = 1;
        factors.forEach((i, form) -> values[i] = value(form));
    }

    @Override
    public double number(NumberStep step) {
        String[] id = step.id().split("_per_|_(?=constant)", -1);
        if (ids.contains(id[0])) {
            return id.length == 1 ? values[ids.indexOf(id[0])] : factors.get(ids.indexOf(id[0]))[ids.indexOf(id[1])];
        }
        double position = givens.path("position").asDouble();
        Span span = system.spans().stream()
                .filter(any -> any.member().equals(givens.path("girder").asString()) && any.offset() <= position)
                .reduce((before, after) -> after)
                .orElseThrow();
        double l = span.length();
        double x = position - span.offset();
        return switch (step.id()) {
            case "alpha" -> integral(span, 1, 0);
            case "beta" -> integral(span, -1, 1);
            case "ordinate" ->
                hand.sum(
                        x * (l - x) / (l * l) * hand.sum(integral(span, 1, 0) * l, integral(span, -1, 1) * x),
                        chord(span, x / l));
            case "X" ->
                hand.sum(system.spans().stream()
                        .mapToDouble(any -> any.load()
                                * any.length()
                                * hand.sum(any.length() / 12 * integral(any, 1, 1), chord(any, 0.5))));
            default -> check(step);
        };
    }

    /** Station by station, and within one always by the condition with the fewest new unknowns. Gives those that bring none. */
    private List<double[]> eliminate(int free) {
        List<KinkedSystem.Condition> waiting = new ArrayList<>(system.conditions());
        List<double[]> closing = new ArrayList<>();
        Set<Integer> met = new HashSet<>();
        while (!waiting.isEmpty()) {
            KinkedSystem.Condition next = waiting.stream()
                    .min(Comparator.comparingDouble(KinkedSystem.Condition::station)
                            .thenComparingLong(condition -> held(condition.form(), free)
                                    .filter(i -> !met.contains(i))
                                    .count()))
                    .orElseThrow();
            waiting.remove(next);
            held(next.form(), free).forEach(met::add);
            double[] form =
                    substituted(Arrays.stream(next.form()).map(hand::round).toArray());
            held(form, free)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(form[i])))
                    .ifPresentOrElse(
                            pivot -> {
                                factors.put(
                                        pivot,
                                        IntStream.range(0, form.length)
                                                .mapToDouble(i -> i == pivot ? 0 : hand.round(-form[i] / form[pivot]))
                                                .toArray());
                                factors.replaceAll((i, earlier) -> substituted(earlier));
                            },
                            () -> closing.add(form));
        }
        return closing;
    }

    private IntStream held(double[] form, int free) {
        return IntStream.range(free, unknowns.size()).filter(i -> Math.abs(form[i]) > Hand.NOISE);
    }

    private double[] substituted(double[] form) {
        return IntStream.range(0, form.length)
                .mapToDouble(term -> hand.sum(IntStream.range(0, form.length)
                        .mapToDouble(
                                i -> form[i] * (factors.containsKey(i) ? factors.get(i)[term] : i == term ? 1 : 0))))
                .toArray();
    }

    /** The work with a redundant's unit state, in the member of that redundant or in all others. */
    private double check(NumberStep step) {
        String number = Normalizer.normalize(step.label().plain(Locale.ENGLISH), Normalizer.Form.NFKC)
                .replaceAll("\\D", "");
        NumberStep ordinate = unknowns.get(ids.indexOf("eta_" + number));
        int i = ((Quantity.Beta) ordinate.source().quantity()).i();
        Response state = model instanceof Grillage grillage
                ? GrillageAnalysis.of(grillage).state(i)
                : ForceMethod.solve((Structure) model).state(i);
        return hand.sum(system.spans().stream()
                .filter(span -> KinkedSystem.names(ordinate).contains(span.member())
                        == step.id().endsWith("member"))
                .mapToDouble(span -> {
                    Curve unit = state.along(span.member(), Component.M);
                    return integral(
                            span,
                            hand.round(unit.at(span.offset())),
                            hand.round(unit.at(Place.before(span.offset() + span.length()))));
                }));
    }

    /** Of η and a straight line between those values. */
    private double integral(Span span, double start, double end) {
        return hand.round(span.reduced()
                / 6
                * hand.sum(
                        (2 * start + end) * value(system.moment(span, span.from())),
                        (start + 2 * end) * value(system.moment(span, span.to()))));
    }

    private double chord(Span span, double share) {
        return hand.sum(
                (1 - share) * value(system.deflection(span.from())), share * value(system.deflection(span.to())));
    }

    private double value(double[] form) {
        return hand.sum(IntStream.range(0, form.length).mapToDouble(i -> form[i] * values[i]));
    }
}
