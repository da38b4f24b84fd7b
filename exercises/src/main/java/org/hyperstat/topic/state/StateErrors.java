package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.exercise.Rule;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Member;

/**
 * The student's answers for a state, less their keys. Equilibrium is linear and holds for the keys, so these errors must
 * balance among themselves, and the loads need not be looked at.
 */
final class StateErrors {
    /** Values that are this close to one multiple of their keys are all that multiple, rounded. */
    private static final double SAME_FACTOR = 0.015;

    private final Map<String, MomentErrors> moments = new LinkedHashMap<>();
    private final Map<Quantity.Local, Double> numbers = new LinkedHashMap<>();
    private final List<Answer> answers = new ArrayList<>();

    private record Answer(double typed, double key) {}

    StateErrors(WholeState state, Rule.Known typed) {
        for (Member member : state.form().structure().members()) {
            List<MomentErrors.Drawn> drawn = new ArrayList<>();
            for (Piece piece : state.form().pieces(member)) {
                // On a curved member several shapes can be right, so the drawn one says nothing.
                double shape = member.axis().isStraight() ? state.shape(piece).bulge() : 0;
                drawn.add(new MomentErrors.Drawn(
                        piece,
                        error(typed.of(piece.startField()), state.key(piece.start())),
                        error(typed.of(piece.endField()), state.key(piece.end())),
                        shape == 0 ? 0 : typed.of(piece.shapeField()) * shape - 1));
            }
            if (!drawn.isEmpty()) {
                moments.put(
                        member.name(),
                        new MomentErrors(member, state.truth().along(member.name(), Component.M), drawn));
            }
        }
        state.form().numbers().forEach((force, field) -> numbers.put(force, error(typed.of(field), state.key(force))));
    }

    /** By member; bars have none. */
    Map<String, MomentErrors> moments() {
        return moments;
    }

    /** The error of a force that was asked as a number; empty if it was not, or is blank. */
    Optional<Double> number(Quantity.Local force) {
        return Optional.ofNullable(numbers.get(force)).filter(Double::isFinite);
    }

    /** The largest answer or key. */
    double size() {
        return answers.stream()
                .filter(answer -> Double.isFinite(answer.typed()))
                .mapToDouble(answer -> Math.max(Math.abs(answer.typed()), Math.abs(answer.key())))
                .max()
                .orElse(0);
    }

    /** Whether a state that has forces was given as nothing but zeros, which takes no calculation. */
    boolean isLeftEmpty() {
        return size() > 0 && answers.stream().allMatch(answer -> answer.typed() == 0);
    }

    /** The one factor by which all answers differ from their keys; NaN if there is none. */
    double commonFactor() {
        double factor = answers.stream()
                .max(Comparator.comparingDouble(answer -> Math.abs(answer.key())))
                .map(answer -> answer.typed() / answer.key())
                .orElse(Double.NaN);
        boolean common = answers.stream()
                .allMatch(answer -> Math.abs(answer.typed() - factor * answer.key())
                        <= SAME_FACTOR * Math.abs(factor * answer.key()));
        return common ? factor : Double.NaN;
    }

    private double error(double typed, double key) {
        answers.add(new Answer(typed, key));
        return typed - key;
    }
}
