package org.hyperstat.app.demo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Redundant;
import org.jspecify.annotations.Nullable;

/** Solves any exercise as an honest student does: with a primary system of their own, rounding, and now and then a slip. */
final class SampleStudent {
    private static final int OWN_CHOICE_PERCENT = 60;
    private static final int TRIES_AT_A_CHOICE = 5;
    private static final int TYPICAL_SLIP_PERCENT = 70;
    private static final int GIVING_UP_PERCENT = 8;

    private final Dice dice;
    private final int slipPercent;
    private final MathContext figures;
    private final char decimalMark;

    SampleStudent(Dice dice) {
        this.dice = dice;
        slipPercent = dice.pick(List.of(0, 8, 15, 20, 30, 40, 55));
        figures = new MathContext(dice.between(3, 4));
        decimalMark = dice.chance(50) ? ',' : '.';
    }

    Answers solve(Exercise posed) {
        Map<String, String> typed = new LinkedHashMap<>();
        Exercise exercise = posed;
        for (Step step : posed.choicesOfRedundants()) {
            RedundantsStep choosing =
                    exercise.step(step.id()).flatMap(Step::asRedundants).orElse(null);
            if (choosing != null) {
                String choice = choose(choosing);
                typed.put(step.id(), choice);
                exercise = choosing.examine(choice) instanceof RedundantsStep.Valid valid ? valid.exercise() : exercise;
            }
        }
        Working working = new Working();
        for (Step step : exercise.steps()) {
            if (!typed.containsKey(step.id())) {
                typed.putAll(working.answer(step));
            }
            if (dice.chance(slipPercent) && dice.chance(GIVING_UP_PERCENT)) {
                break;
            }
        }
        return new Answers(typed);
    }

    /** As this student writes a number down. */
    String write(double value) {
        return BigDecimal.valueOf(value)
                .round(figures)
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', decimalMark);
    }

    private String choose(RedundantsStep step) {
        int tries = dice.chance(OWN_CHOICE_PERCENT) ? TRIES_AT_A_CHOICE : 0;
        for (int i = 0; i < tries; i++) {
            String choice = RedundantsStep.write(dice.shuffled(step.releases().candidates()).stream()
                    .limit(step.key().size())
                    .map(candidate -> new Redundant(candidate.released(), false))
                    .toList());
            if (step.examine(choice) instanceof RedundantsStep.Valid || dice.chance(slipPercent / 2)) {
                return choice;
            }
        }
        return RedundantsStep.write(step.key());
    }

    /** The student's sheet of paper: later steps go on from what stands on it, right or wrong. */
    private final class Working {
        private final Map<String, Double> values = new HashMap<>();
        private final Set<String> spoilt = new HashSet<>();
        private final Rule.Known known = field -> values.getOrDefault(field, Double.NaN);

        Map<String, String> answer(Step step) {
            return step.match(this::number, this::choice, Step::keyFields, this::diagram);
        }

        private Map<String, String> number(NumberStep step) {
            DoubleUnaryOperator blunder = right -> step.kind().isCount() ? right + dice.sign() : miscalculated(right);
            return Map.of(step.id(), write(work(step.id(), step.value(), blunder)));
        }

        private Map<String, String> choice(ChoiceStep step) {
            int last = step.options().size() - 1;
            int picked =
                    (int) Math.max(0, Math.min(last, work(step.id(), step.value(), right -> dice.between(0, last))));
            return Map.of(step.id(), step.options().get(picked).id());
        }

        private Map<String, String> diagram(DiagramStep step) {
            Map<String, String> fields = new LinkedHashMap<>(step.keyFields());
            // A diagram has one chance of a slip like any other step, however many ordinates it has.
            DiagramStep.Stretch risky = dice.pick(step.stretches());
            for (DiagramStep.Stretch stretch : step.stretches()) {
                DoubleUnaryOperator blunder = stretch.id().equals(risky.id()) ? this::miscalculated : null;
                fields.put(stretch.startField(), write(work(stretch.startField(), stretch.start(), null)));
                fields.put(stretch.endField(), write(work(stretch.endField(), stretch.end(), blunder)));
                values.put(stretch.shapeField(), stretch.bulge().key());
            }
            return fields;
        }

        /** @param blunder null where the student makes no new slip */
        private double work(String field, Value value, @Nullable DoubleUnaryOperator blunder) {
            List<Rule> reached = value.rules().stream()
                    .filter(rule -> !Collections.disjoint(rule.inputs(), spoilt))
                    .toList();
            double result = reached.isEmpty() ? value.key() : apply(reached.get(0), value.key());
            if (blunder != null && dice.chance(slipPercent)) {
                List<Slip> slips = value.slips().get();
                result = !slips.isEmpty() && dice.chance(TYPICAL_SLIP_PERCENT)
                        ? apply(dice.pick(slips).result(), result)
                        : blunder.applyAsDouble(result);
            }
            result = Value.of(result).key();
            values.put(field, result);
            if (result != value.key()) {
                spoilt.add(field);
            }
            return result;
        }

        private double apply(Rule rule, double otherwise) {
            double result = rule.formula().applyAsDouble(known);
            return Double.isFinite(result) ? result : otherwise;
        }

        private double miscalculated(double right) {
            return right * dice.oneOf(-1, -1, 10, dice.stepped(0.6, 0.9, 0.01), dice.stepped(1.1, 1.4, 0.01));
        }
    }
}
