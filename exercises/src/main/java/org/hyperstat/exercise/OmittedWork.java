package org.hyperstat.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The work that a student does without a box for it. This class folds it into the fields that are asked: their rules then
 * read asked fields alone, and they inherit its typical slips and the terms that it rounds.
 *
 * <p>The omitted fields are taken to be worked all by their first rule or all by their second, or by their first with one
 * detour or one slip. So the number of rules grows with the sum of the omitted fields' rules and not with their product,
 * and it has a bound as well.
 */
final class OmittedWork {
    /** Each further rule or slip is one more number that a wrong answer may hit by chance. */
    private static final int MOST_DETOURS = 12;

    private static final int MOST_SLIPS = 80;

    /** Of the detours or slips of one field, no more are worked out. */
    private static final int MOST_TRIED = 240;

    private static final double NUDGE = 1e-6;

    private final Map<String, Value> values = new HashMap<>();

    private final Set<String> measured = new HashSet<>();
    private final Set<String> omitted = new HashSet<>();

    OmittedWork(List<Step> all, List<Step> omittedSteps) {
        for (Step step : all) {
            values.putAll(step.values());
            step.asDiagram()
                    .ifPresent(diagram ->
                            diagram.stretches().forEach(stretch -> values.put(stretch.shapeField(), stretch.bulge())));
            if (step.kind().isMeasured()) {
                measured.addAll(step.values().keySet());
            }
        }
        omittedSteps.forEach(step -> omitted.addAll(step.fields()));
    }

    /** The value of an asked field with the omitted work folded in, which is done only when an answer misses the key. */
    Value composed(Value asked) {
        return asked.rewired(() -> rules(asked), () -> slips(asked), () -> terms(asked));
    }

    private List<Rule> rules(Value asked) {
        List<Route> usual =
                asked.rules().stream().map(rule -> new Route(rule, Map.of())).toList();
        Predicate<Rule> isNew = firstOfEach(this::behaviour);
        List<Rule> rules = new ArrayList<>();
        usual.stream().map(Route::rule).filter(isNew).forEach(rules::add);
        Stream.concat(usual.stream().map(Route::bySecondRules), usual.stream().flatMap(this::detours))
                .limit(MOST_TRIED)
                .map(Route::rule)
                .filter(rule -> !rule.inputs().isEmpty() && isNew.test(rule))
                .limit(MOST_DETOURS)
                .forEach(rules::add);
        return List.copyOf(rules);
    }

    /** The routes on which one omitted field is worked in another way, or is right whatever was answered before it. */
    private Stream<Route> detours(Route usual) {
        return usual.passed().stream()
                .flatMap(field -> Stream.concat(
                                value(field).rules().stream().skip(1), Stream.of(Rule.constant(key(field))))
                        .map(way -> new Route(usual.last, Map.of(field, way))));
    }

    private List<Slip> slips(Value asked) {
        List<Slip> own = asked.slips().get();
        Predicate<Slip> isNew = firstOfEach(slip -> List.of(slip.id(), slip.place(), behaviour(slip.result())));
        List<Slip> slips = new ArrayList<>();
        own.stream()
                .map(slip -> leadingTo(slip, new Route(slip.result(), Map.of())))
                .filter(isNew)
                .forEach(slips::add);
        Stream.concat(
                        own.stream().flatMap(slip -> mistakesBefore(slip.result(), slip::isSameAs).stream()),
                        asked.rules().stream().flatMap(rule -> mistakesBefore(rule, slip -> true).stream()))
                .limit(MOST_TRIED)
                .map(mistake -> leadingTo(mistake.slip(), new Route(mistake.last(), mistake.slipped())))
                .filter(slip -> spoils(slip, asked) && isNew.test(slip))
                .limit(MOST_SLIPS)
                .forEach(slips::add);
        return slips;
    }

    /** A slip on the way to the rule {@code last}, and what it makes of the omitted fields in which it is made. */
    private record Mistake(Slip slip, Rule last, Map<String, Rule> slipped) {}

    /** Each slip of that kind, made wherever it can be made, and then made in one field alone. */
    private List<Mistake> mistakesBefore(Rule last, Predicate<Slip> kind) {
        Map<List<String>, Mistake> everywhere = new LinkedHashMap<>();
        List<Mistake> once = new ArrayList<>();
        for (String field : new Route(last, Map.of()).passed()) {
            for (Slip slip : value(field).slips().get().stream().filter(kind).toList()) {
                everywhere
                        .computeIfAbsent(
                                List.of(slip.id(), slip.place()), first -> new Mistake(slip, last, new HashMap<>()))
                        .slipped()
                        .putIfAbsent(field, slip.result());
                once.add(new Mistake(slip, last, Map.of(field, slip.result())));
            }
        }
        return Stream.concat(everywhere.values().stream(), once.stream()).toList();
    }

    private static Slip leadingTo(Slip slip, Route route) {
        return new Slip(slip.id(), slip.place(), slip.hint(), route.rule());
    }

    private boolean spoils(Slip slip, Value asked) {
        double off = Math.abs(slip.result().formula().applyAsDouble(this::key) - asked.key());
        return off > NUDGE * Math.abs(asked.key()) + Value.NOISE;
    }

    private double terms(Value asked) {
        double own = asked.terms(this::key);
        double unwritten = roundedTerms(asked);
        return unwritten == 0 ? own : Math.min(Terms.of(own, unwritten), asked.mostUnwrittenTerms());
    }

    /** The sizes of the omitted values as terms of the asked one: how far it moves with each of them. */
    private double roundedTerms(Value asked) {
        if (asked.rules().isEmpty()) {
            return 0;
        }
        Rule last = asked.rules().get(0);
        Route usual = new Route(last, Map.of());
        double exact = usual.result(this::key);
        return Terms.of(usual.passed().stream()
                .filter(measured::contains)
                .mapToDouble(field -> {
                    double size = Math.max(Math.abs(key(field)), value(field).terms(this::key));
                    Route nudged = new Route(last, Map.of(field, Rule.constant(key(field) + NUDGE * size)));
                    return (nudged.result(this::key) - exact) / NUDGE;
                })
                .filter(Double::isFinite));
    }

    /** Equal for rules that read the same fields and give the same result when each of those is off by another share. */
    private List<Object> behaviour(Rule rule) {
        double result = rule.formula().applyAsDouble(field -> {
            double share = measured.contains(field) ? 0.1 + Math.floorMod(31 * field.hashCode(), 97) / 500.0 : 0;
            return key(field) == 0 ? share : key(field) * (1 + share);
        });
        return List.of(Set.copyOf(rule.inputs()), (float) result);
    }

    private static <T> Predicate<T> firstOfEach(Function<T, Object> kind) {
        Set<Object> seen = new HashSet<>();
        return item -> seen.add(kind.apply(item));
    }

    private double key(String field) {
        return value(field).key();
    }

    private Value value(String field) {
        return Objects.requireNonNull(values.get(field), () -> "a rule reads '" + field + "', which is no field");
    }

    /** One way from the asked fields through the omitted ones to the rule of a further asked field. */
    private final class Route {
        private final Rule last;
        private final int way;
        private final Map<String, Rule> unusual;
        private final Set<String> inputs = new LinkedHashSet<>();

        /** The omitted fields on the way, the nearest first, and whether each may differ from its key. */
        private final Map<String, Boolean> varies = new LinkedHashMap<>();

        /** @param unusual the omitted fields that are not worked by their first rule */
        Route(Rule last, Map<String, Rule> unusual) {
            this(last, 0, unusual);
        }

        private Route(Rule last, int way, Map<String, Rule> unusual) {
            this.last = last;
            this.way = way;
            this.unusual = unusual;
            trace(last);
        }

        /** A method often has a second way for a whole chain of values, such as each one from the one before it. */
        Route bySecondRules() {
            return new Route(last, 1, unusual);
        }

        Set<String> passed() {
            return varies.keySet();
        }

        Rule rule() {
            return varies.isEmpty() ? last : new Rule(List.copyOf(inputs), this::result);
        }

        double result(Rule.Known answers) {
            Map<String, Double> worked = new HashMap<>();
            return last.formula().applyAsDouble(field -> valueOf(field, answers, worked));
        }

        /** Each omitted field is worked out once, however many others read it. */
        private double valueOf(String field, Rule.Known answers, Map<String, Double> worked) {
            if (!omitted.contains(field)) {
                return answers.of(field);
            }
            Double known = varies.getOrDefault(field, false) ? worked.get(field) : Double.valueOf(key(field));
            if (known == null) {
                known = wayTo(field).formula().applyAsDouble(input -> valueOf(input, answers, worked));
                worked.put(field, known);
            }
            return known;
        }

        /** Notes what the rule depends on, and tells whether its result may differ from the key. */
        private boolean trace(Rule rule) {
            boolean any = false;
            for (String field : rule.inputs()) {
                if (!omitted.contains(field)) {
                    inputs.add(field);
                } else if (varies.putIfAbsent(field, false) == null) {
                    varies.put(field, trace(wayTo(field)) || unusual.containsKey(field));
                }
                any |= varies.getOrDefault(field, true);
            }
            return any;
        }

        private Rule wayTo(String field) {
            List<Rule> own = value(field).rules();
            return unusual.getOrDefault(
                    field, own.isEmpty() ? Rule.constant(key(field)) : own.get(Math.min(way, own.size() - 1)));
        }
    }
}
