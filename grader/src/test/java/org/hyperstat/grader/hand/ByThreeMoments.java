package org.hyperstat.grader.hand;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.hand.ThreeMomentBeam.Weight;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import tools.jackson.databind.JsonNode;

/** What is asked of a continuous beam: its moments and fixed points, an influence line, or extremes under a live load. */
final class ByThreeMoments implements Calculation {
    private final Hand hand;
    private final Exercise usual;
    private final JsonNode givens;
    private final Structure structure;
    private final ThreeMomentBeam beam;
    private final List<Weight> loads;
    private final double[] moments;

    /** {@code usual} asks for every step. */
    ByThreeMoments(Hand hand, Exercise usual, JsonNode givens) {
        this.hand = hand;
        this.usual = usual;
        this.givens = givens;
        structure = (Structure) usual.structure();
        beam = new ThreeMomentBeam(hand, structure);
        loads = beam.weights(structure.loads());
        moments = usual.step("series").isPresent() ? bySeries() : beam.solve(k -> beam.loadTerm(k, loads));
    }

    @Override
    public double number(NumberStep step) {
        int n = Integer.parseInt(step.id().replaceFirst("\\D*(\\d*).*", "0$1"));
        return switch (step.id().replaceAll("_(\\d+|s$)", "")) {
            case "reduced" -> beam.reduced(span(n, beam::isReduced));
            case "mu" -> beam.near(span(n, span -> !span.isPrismatic()));
            case "lambda" -> beam.far(span(n, span -> !span.isPrismatic()));
            case "delta" ->
                step.id().endsWith("_0") ? beam.loadTerm(beam.unknown(n), loads) : beam.diagonal(beam.unknown(n));
            case "term" -> term(loads.get(n - 1));
            case "kappa" -> ratio(n);
            case "fixed_point" -> hand.round(askedSpan().length() * ratio(n) / hand.round(1 + ratio(n)));
            case "peak_place" ->
                hand.round(beam.value(Quantity.atSection(askedSpan().name(), Component.V, Place.START), loads, moments)
                        / on(askedSpan(), loads));
            case "peak_moment" -> beam.peak(askedSpan(), on(askedSpan(), loads), loads, moments);
            case "forced" -> beam.forced(lastForce())[beam.unknown(n)];
            case "eta" -> ordinate((Quantity.Influence) step.source().quantity());
            case "area" -> beam.influence(lastForce(), ownLoads(step).get(0));
            case "value" ->
                hand.sum(loads.stream().mapToDouble(load -> load.size() * beam.influence(lastForce(), load.unit())));
            case "case_moment" ->
                beam.value(force(step), ownLoads(step), beam.solve(k -> beam.loadTerm(k, ownLoads(step))));
            case "extreme" -> extreme(n);
            case "with_axles" -> withAxles((Quantity.Envelope) step.source().quantity());
            default -> beam.value(force(step), loads, moments);
        };
    }

    @Override
    public double ordinate(DiagramStep diagram, Quantity quantity) {
        return beam.value((Quantity.Local) quantity, loads, moments);
    }

    /** For n equal spans, M_k = Σ weight · R / Z_n with whole numbers from the series 1, 4, 15, 56. */
    private double[] bySeries() {
        int n = beam.spans().size();
        ToDoubleBiFunction<Integer, Integer> inverse =
                (i, k) -> Math.pow(-1, i + k) * series(Math.min(i, k)) * series(n - Math.max(i, k));
        return IntStream.rangeClosed(0, n)
                .mapToDouble(k -> hand.round(hand.sum(loads.stream().mapToDouble(load -> {
                            int i = beam.spans().indexOf(load.bay());
                            return -(inverse.applyAsDouble(k, i) + inverse.applyAsDouble(k, i + 1)) * term(load);
                        }))
                        / series(n)))
                .toArray();
    }

    private static double series(int i) {
        return i < 2 ? i : 4 * series(i - 1) - series(i - 2);
    }

    private double term(Weight load) {
        return hand.round(load.resultant() * load.bay().length() / 4);
    }

    private double ratio(int n) {
        int span = beam.spans().indexOf(askedSpan());
        return beam.ratio(
                span, ((Quantity.AtSection) force(asked("kappa_" + n))).place().equals(Place.START) ? span : span + 1);
    }

    private double ordinate(Quantity.Influence asked) {
        Member bay = structure.member(asked.member());
        return beam.influence(asked.of(), new Weight(bay, asked.place().on(bay.length()), 1));
    }

    /** From the load cases: the dead load is a multiple of them all, and the live load the sum of the chosen ones. */
    private double extreme(int n) {
        double dead = loads.get(0).size();
        double live = -structure.live().orElseThrow().qy();
        List<String> chosen =
                List.of(usual.keys().text("extreme_" + n + "_spans").split("_"));
        ToDoubleBiFunction<Integer, Predicate<Member>> sum = (k, which) -> hand.sum(beam.bays().stream()
                .filter(which)
                .mapToDouble(bay -> beam.solve(i -> beam.loadTerm(i, List.of(Weight.uniform(bay, live))))[k]));
        double[] worst = IntStream.range(0, moments.length)
                .mapToDouble(k -> hand.sum(
                        dead / live * sum.applyAsDouble(k, bay -> true),
                        sum.applyAsDouble(k, bay -> chosen.contains(bay.name()))))
                .toArray();
        List<Weight> pattern = beam.bays().stream()
                .map(bay -> Weight.uniform(bay, chosen.contains(bay.name()) ? dead + live : dead))
                .toList();
        Quantity.Local force = force(asked("extreme_" + n));
        return n > givens.path("extremes").size()
                ? beam.peak(structure.member(((Quantity.AtSection) force).member()), dead + live, pattern, worst)
                : beam.value(force, pattern, worst);
    }

    /** The heavier axle on the peak of the line, which is 1 for a shear force, and the lighter one on its higher side. */
    private double withAxles(Quantity.Envelope asked) {
        int sign = asked.bound() == Quantity.Bound.MAX ? 1 : -1;
        double[] axles = structure.live().orElseThrow().axles().stream()
                .mapToDouble(axle -> -axle.fy())
                .sorted()
                .toArray();
        double peak = usual.step("eta_s").isPresent() ? number(asked("eta_s")) : sign;
        double beside = sign
                * NumberStep.among(usual.steps()).stream()
                        .filter(step -> step.id().matches("eta_\\d"))
                        .mapToDouble(step -> sign * number(step))
                        .max()
                        .orElseThrow();
        return hand.sum(
                extreme(givens.path("extremes").size() + givens.path("spans").size()),
                axles[1] * peak,
                axles[0] * beside);
    }

    private Member span(int n, Predicate<Member> among) {
        return beam.spans().stream().filter(among).toList().get(n - 1);
    }

    private Member askedSpan() {
        return structure.member(givens.path("span").asString());
    }

    private static double on(Member span, List<Weight> loads) {
        return loads.stream()
                .filter(load -> load.bay().equals(span))
                .mapToDouble(Weight::size)
                .sum();
    }

    private List<Weight> ownLoads(NumberStep step) {
        return beam.weights(((Structure) step.source().structure()).loads());
    }

    /** The force whose influence line is wanted. */
    private Quantity.Local lastForce() {
        return force(asked(usual.steps().get(usual.steps().size() - 1).id()));
    }

    private NumberStep asked(String id) {
        return usual.step(id).flatMap(Step::asNumber).orElseThrow();
    }

    private static Quantity.Local force(NumberStep step) {
        return step.source().quantity() instanceof Quantity.Envelope extreme
                ? extreme.of()
                : (Quantity.Local) step.source().quantity();
    }
}
