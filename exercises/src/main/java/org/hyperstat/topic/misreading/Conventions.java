package org.hyperstat.topic.misreading;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Unit;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.topic.statics.Reference;

/** The conventions that can be misread in any exercise, since they follow from the quantities that its steps are. */
final class Conventions {
    static final List<Convention> ALL = Stream.of(
                    turning("moment-sign", local -> isSection(local, Component.M)),
                    turning("shear-sign", local -> isSection(local, Component.V)),
                    turning("normal-sign", local -> isSection(local, Component.N)),
                    turning("reaction-sign", Conventions::isReaction),
                    turning(
                            "clockwise",
                            local -> local.component() == Component.R
                                    || (isReaction(local) && local.component() == Component.M)),
                    turning(
                            "downward",
                            local -> List.of(Component.FY, Component.UY, Component.FZ, Component.UZ)
                                    .contains(local.component())),
                    List.of(
                            Convention.trueValues(Conventions::multipleOfCoefficient),
                            new Convention("multiples", Conventions::toMultiple, diagram -> 1)))
            .flatMap(List::stream)
            .toList();

    private Conventions() {}

    /** A redundant of the kind that is turned either keeps the sense in which it is drawn, or turns with the others. */
    private static List<Convention> turning(String kind, Predicate<Quantity.Local> turned) {
        return List.of(
                Convention.ofQuantities(kind, (quantity, model) -> sign(quantity, turned, i -> 1)),
                Convention.ofQuantities(
                        kind, (quantity, model) -> sign(quantity, turned, i -> signOfRedundant(model, i, turned))));
    }

    private static double signOfRedundant(StructuralModel model, int i, Predicate<Quantity.Local> turned) {
        return model instanceof Structure plane
                        && i > 0
                        && i <= plane.redundants().size()
                        && turned.test(plane.redundants().get(i - 1).released())
                ? -1
                : 1;
    }

    private static double sign(Quantity quantity, Predicate<Quantity.Local> turned, IntToDoubleFunction ofRedundant) {
        if (quantity instanceof Quantity.InState state) {
            return sign(state.of(), turned, ofRedundant) * ofRedundant.applyAsDouble(state.state());
        }
        if (quantity instanceof Quantity.Delta delta) {
            return ofRedundant.applyAsDouble(delta.i()) * ofRedundant.applyAsDouble(delta.k());
        }
        if (quantity instanceof Quantity.X x) {
            return ofRedundant.applyAsDouble(x.i());
        }
        return isTurned(quantity, turned) ? -1 : 1;
    }

    private static boolean isTurned(Quantity quantity, Predicate<Quantity.Local> turned) {
        if (quantity instanceof Quantity.AlongMember extreme) {
            return turned.test(Quantity.atSection(extreme.member(), extreme.component(), Place.START));
        }
        if (quantity instanceof Quantity.Envelope extreme) {
            return turned.test(extreme.of());
        }
        if (quantity instanceof Quantity.Influence line) {
            return turned.test(line.of());
        }
        return quantity instanceof Quantity.Local local && turned.test(local);
    }

    private static boolean isSection(Quantity.Local local, Component force) {
        return local instanceof Quantity.AtSection && local.component() == force;
    }

    private static boolean isReaction(Quantity.Local local) {
        return local instanceof Quantity.AtNode && local.component().isReaction();
    }

    private static double multipleOfCoefficient(NumberStep step) {
        NumberStep.Source source = step.source();
        return source != null && source.quantity() instanceof Quantity.Delta ? source.factor() : 1;
    }

    /** A displacement that is left as its multiple of the reference stiffness, in kN and m. */
    private static double toMultiple(NumberStep step, StructuralModel model) {
        NumberStep.Source source = step.source();
        if (source == null || !(step.unit().equals(Unit.MM) || step.unit().equals(Unit.MRAD))) {
            return 1;
        }
        double reference = model instanceof Grillage grillage
                ? grillage.girders().stream().mapToDouble(Girder::ei).min().orElse(1)
                : Reference.of((Structure) model).stiffness();
        return reference / source.factor();
    }
}
