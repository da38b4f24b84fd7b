package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Disc;
import org.hyperstat.topic.statics.Symbols;

/** The steps of the method of virtual displacements, with their rules and slips. */
final class VirtualSteps {
    static final String RELEASE = "release";
    static final String POLE_X = "pole_x";
    static final String POLE_Y = "pole_y";
    static final String ROTATION = "rotation";
    static final String FORCE = "force";

    private static final Unit PER_METRE = Unit.of("m⁻¹");

    private final Mechanism mechanism;
    private final List<Resultant> resultants;
    private final Optional<Pole> pole;
    private final Structure structure;
    private final Node origin;

    /** {@code pole} is the one that is asked for, if any. */
    VirtualSteps(Mechanism mechanism, List<Resultant> resultants, Optional<Pole> pole) {
        this.mechanism = mechanism;
        this.resultants = resultants;
        this.pole = pole;
        structure = mechanism.structure();
        origin = structure.nodes().get(0);
    }

    /** M_s for a section between the nodes, else the usual symbol. */
    static Text symbol(Mechanism mechanism) {
        Quantity.Local force = mechanism.force();
        return force instanceof Quantity.AtSection section
                        && mechanism
                                .cutIn(mechanism.structure().member(section.member()))
                                .isPresent()
                ? Text.math(force.component() + "_{#1}", Mechanism.SECTION)
                : Symbols.of(mechanism.structure(), force);
    }

    /** The unit of a virtual displacement or rotation, which is given per unit of that at the release. */
    static Unit unit(Mechanism mechanism, boolean rotation) {
        if (mechanism.force().component() == Component.M) {
            return rotation ? Unit.NONE : Unit.M;
        }
        return (rotation ? PER_METRE : Unit.NONE).under(Unit.Cause.UNIT_DISPLACEMENT);
    }

    ChoiceStep release() {
        boolean reaction = mechanism.force() instanceof Quantity.AtNode;
        List<Component> kinds = reaction
                ? List.of(Component.FX, Component.FY, Component.M)
                : List.of(Component.N, Component.V, Component.M);
        String where = reaction ? "support" : "section";
        List<ChoiceStep.Option> options = kinds.stream()
                .map(kind -> ChoiceStep.Option.of(optionId(kind), WORDS.text("release." + where + "." + kind)))
                .toList();
        return ChoiceStep.of(
                RELEASE,
                WORDS.text("release." + where),
                options,
                optionId(mechanism.force().component()));
    }

    List<NumberStep> poleSteps(Pole asked) {
        Disc disc = mechanism.discs().get(asked.disc());
        String name = mechanism.nameOf(disc);
        Point from = asked.at().minus(origin.at());
        Rule byPole = new Rule(
                List.of(POLE_X, POLE_Y), known -> 1 / Mechanism.work(mechanism.released(), motion(asked, known, 1)));
        Value turn = Value.of(disc.turn()).from(byPole).withSlips(() -> List.of(reversed(disc.turn())));
        return List.of(
                NumberStep.number(
                                POLE_X,
                                WORDS.text("pole.x", name, origin.name()),
                                Text.math("x_Ω"),
                                Unit.M,
                                Value.of(from.x()))
                        .like("pole"),
                NumberStep.number(
                                POLE_Y,
                                WORDS.text("pole.y", name, origin.name()),
                                Text.math("y_Ω"),
                                Unit.M,
                                Value.of(from.y()))
                        .like("pole"),
                NumberStep.number(
                        ROTATION, WORDS.text("pole.rotation", name), Text.math("φ"), unit(mechanism, true), turn));
    }

    List<NumberStep> displacements() {
        return resultants.stream().map(this::displacement).toList();
    }

    NumberStep force() {
        Value value = Value.of(-resultants.stream()
                        .mapToDouble(resultant -> resultant.size() * key(resultant))
                        .sum())
                .from(workEquation(Resultant::size))
                .withSlips(this::workSlips);
        return NumberStep.number(
                        FORCE,
                        Symbols.label(structure, mechanism.force()),
                        symbol(mechanism),
                        Symbols.unit(mechanism.force().component()),
                        value)
                .worth(2)
                .being(mechanism.force(), 1);
    }

    /** By Betti, the displacement under a load is minus the force that the unit load there causes. */
    private NumberStep displacement(Resultant resultant) {
        boolean couple = resultant.action().isCouple();
        Value value = Value.of(key(resultant)).from(rules(resultant)).withSlips(() -> slips(resultant));
        Text label = resultant
                .stretch()
                .map(stretch -> lineLabel(resultant, stretch))
                .orElseGet(() -> WORDS.text(couple ? "virtual.couple" : "virtual.force", resultant.symbol()));
        return NumberStep.number(
                        resultant.stepId(), label, resultant.displacementSymbol(), unit(mechanism, couple), value)
                .being(mechanism.force(), -1, structure.withLoads(List.of(resultant.unit())));
    }

    private Text lineLabel(Resultant resultant, Resultant.Stretch stretch) {
        Text load = Text.math("q_{#1}", resultant.index().replaceAll("\\D", ""));
        Optional<String> from = mechanism.nameOf(stretch.from());
        Optional<String> to = mechanism.nameOf(stretch.to());
        return from.isPresent() && to.isPresent()
                ? WORDS.text("virtual.stretch", load, from.get(), to.get())
                : WORDS.text("virtual.line", load, resultant.symbol());
    }

    /** From the pole, and in proportion to an earlier displacement, since the whole motion has one parameter. */
    private List<Rule> rules(Resultant resultant) {
        List<Rule> rules = new ArrayList<>();
        if (key(resultant) == 0) {
            return rules;
        }
        pole.ifPresent(asked -> rules.add(new Rule(
                List.of(POLE_X, POLE_Y, ROTATION),
                known -> resultant.action().displacement(motion(asked, known, known.of(ROTATION))))));
        resultants.subList(0, resultants.indexOf(resultant)).stream()
                .filter(earlier -> key(earlier) != 0)
                .forEach(earlier -> rules.add(Rule.of(earlier.stepId(), key(resultant) / key(earlier))));
        return rules;
    }

    private List<Slip> slips(Resultant resultant) {
        Action action = resultant.action();
        Disc disc = mechanism.discs().get(action.disc());
        List<Slip> slips = new ArrayList<>(List.of(reversed(key(resultant))));
        resultant.stretch().ifPresent(stretch -> {
            double largest = Stream.of(stretch.from(), stretch.to())
                    .map(end -> action.movedTo(end).displacement(disc))
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            slips.add(slip("resultant-misplaced", resultant, Rule.constant(largest)));
        });
        if (!action.isCouple()) {
            double whole = Math.signum(key(resultant)) * disc.at(action.at()).length();
            slips.add(slip("whole-displacement", resultant, Rule.constant(whole)));
        }
        return slips;
    }

    private List<Slip> workSlips() {
        List<Slip> slips = new ArrayList<>();
        for (Resultant missed : resultants) {
            if (key(missed) != 0) {
                slips.add(slip("load-left-out", missed, workEquation(any -> any.equals(missed) ? 0 : any.size())));
            }
        }
        if (resultants.stream().anyMatch(resultant -> resultant.stretch().isPresent())) {
            Rule intensities = workEquation(
                    any -> any.stretch().map(Resultant.Stretch::meanIntensity).orElse(any.size()));
            slips.add(new Slip("length-left-out", "", WORDS.text("slip.length-left-out"), intensities));
        }
        return slips;
    }

    private Rule workEquation(ToDoubleFunction<Resultant> size) {
        Rule rule = Rule.constant(0);
        for (Resultant resultant : resultants) {
            rule = rule.plus(-size.applyAsDouble(resultant), resultant.stepId());
        }
        return rule;
    }

    private List<Disc> motion(Pole asked, Rule.Known known, double angle) {
        Point own = origin.at().plus(new Point(known.of(POLE_X), known.of(POLE_Y)));
        return asked.motionWith(mechanism.discs(), own, angle);
    }

    private double key(Resultant resultant) {
        return Value.of(resultant.action().displacement(mechanism.discs())).key();
    }

    private static Slip slip(String id, Resultant resultant, Rule result) {
        return new Slip(id, resultant.index(), WORDS.text("slip." + id, resultant.symbol()), result);
    }

    private static Slip reversed(double key) {
        return Slip.of(Slip.SIGN, "", WORDS.text("slip.reversed"), -key);
    }

    private static String optionId(Component kind) {
        return switch (kind) {
            case FX -> "horizontal";
            case FY -> "vertical";
            case N -> "along";
            case V -> "across";
            default -> "turn";
        };
    }
}
