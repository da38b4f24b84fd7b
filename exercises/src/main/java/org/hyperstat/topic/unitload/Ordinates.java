package org.hyperstat.topic.unitload;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.EarlierForces;
import org.hyperstat.topic.statics.EquilibriumTerms;
import org.hyperstat.topic.statics.Stretches;
import org.hyperstat.topic.statics.Symbols;
import org.jspecify.annotations.Nullable;

/** The ordinates that are asked of the real or the virtual state: for each member that does work, its largest. */
final class Ordinates {
    private final Structure loaded;
    private final Response forces;
    private final @Nullable Component virtualFor;
    private final EarlierForces earlier;
    private final List<NumberStep> steps = new ArrayList<>();
    private final Map<List<Object>, NumberStep> byPoint = new HashMap<>();

    /** {@code virtualFor} is the displacement whose unit load this state is under; null for the real state. */
    Ordinates(Structure loaded, Response forces, @Nullable Component virtualFor) {
        this.loaded = loaded;
        this.forces = forces;
        this.virtualFor = virtualFor;
        this.earlier = new EarlierForces(loaded);
    }

    /** The slip of a whole state, {@code real} or {@code virtual}, with the wrong signs. */
    static Slip reversed(String state, double key) {
        return Slip.of(Slip.SIGN, state, UnitLoadExercise.WORDS.text("slip." + state), -key);
    }

    /** The unit of a force under the unit load for that displacement, which is a pure number. */
    static Unit virtualUnit(Component force, Component virtualFor) {
        return Unit.ofPowers(0, (force.isRotational() ? 1 : 0) - (virtualFor.isRotational() ? 1 : 0))
                .under(Unit.Cause.UNIT_LOAD);
    }

    List<NumberStep> steps() {
        return steps;
    }

    /** The step that sets the size of that force in the member. Two members share the one at their corner. */
    NumberStep of(Member member, Component force) {
        Quantity.AtSection section = largest(member, force);
        double size = Math.abs(Value.of(forces.value(section)).key());
        Object where = force == Component.M ? member.pointAt(section.place().on(member.length())) : member.name();
        return byPoint.computeIfAbsent(List.of(force, where, size), first -> ask(section));
    }

    private Quantity.AtSection largest(Member member, Component force) {
        List<Double> points = Stretches.points(member, loaded.loads());
        List<Place> places = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            places.addAll(List.of(
                    Stretches.after(points.get(i - 1)),
                    Stretches.before(member, points.get(i)),
                    Place.at((points.get(i - 1) + points.get(i)) / 2)));
        }
        Curve curve = forces.along(member.name(), force);
        // Of equal ordinates the first is taken; the cleaned key keeps rounding noise from deciding.
        Place place = places.stream()
                .max(Comparator.comparingDouble(
                        at -> Math.abs(Value.of(curve.at(at)).key())))
                .orElseThrow();
        return Quantity.atSection(member.name(), force, place);
    }

    private NumberStep ask(Quantity.AtSection section) {
        String state = virtualFor == null ? "real" : "virtual";
        String id = state + "_" + Symbols.id(loaded, section);
        double key = forces.value(section);
        Value value = earlier.add(id, section, Value.of(key))
                .withTerms(() -> new EquilibriumTerms(loaded, forces).of(section))
                .withSlips(() -> List.of(reversed(state, key)));
        Unit unit =
                virtualFor == null ? Symbols.unit(section.component()) : virtualUnit(section.component(), virtualFor);
        Text symbol = virtualFor == null ? Symbols.of(loaded, section) : Symbols.virtual(loaded, section);
        NumberStep step = NumberStep.number(id, Symbols.label(loaded, section), symbol, unit, value)
                .being(
                        loaded.redundants().isEmpty() ? section : new Quantity.InState(section, 0),
                        1,
                        virtualFor == null ? null : loaded);
        steps.add(step);
        return step;
    }
}
