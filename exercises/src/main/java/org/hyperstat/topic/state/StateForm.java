package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Stretches;
import org.hyperstat.topic.statics.Symbols;

/**
 * What is asked of a state: everything that does work in the work equation. That is the moment diagram, the normal force
 * of each member that stretches, and the reaction of each support that yields. The form is laid out without solving
 * anything, so it is the same for every primary system.
 */
public final class StateForm {
    static final Wording WORDS = Wording.of(StateForm.class);

    private static final double POINTS_FOR_THE_DIAGRAM = 2;
    private static final double POINTS_BESIDE_A_DIAGRAM = 0.5;
    private static final double POINTS_IN_A_TABLE = 0.2;

    /** A state under a unit load is less work, and variants of one layout often share it. */
    private static final double SHARE_UNDER_A_UNIT_LOAD = 0.5;

    private final StateName name;
    private final Structure structure;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Quantity.Local, String> numbers = new LinkedHashMap<>();

    /** The keys and rules of a state's fields. */
    interface Values {
        Value of(Quantity.Local force);

        DiagramStep.Stretch stretch(Piece piece, Text label);
    }

    /**
     * @param structure the structure that the steps are about; its redundants are released
     * @param acting the loads of this state, which decide where its diagram has kinks and curves
     * @param imposed the deformations on which this state does work; none unless it is a virtual one
     */
    public StateForm(StateName name, Structure structure, List<Load> acting, List<Load> imposed) {
        this.name = name;
        this.structure = structure;
        for (Member member : structure.members()) {
            if (!member.isBar()) {
                addPieces(member, acting);
            }
        }
        for (Member member : structure.members()) {
            if (pieces.isEmpty() || stretches(member, imposed)) {
                addNumber(Quantity.atSection(member.name(), Component.N, Place.START));
            }
        }
        structure.supports().forEach(support -> addYielding(support, imposed));
    }

    /** The steps with keys that mean nothing, for a form whose primary system is not judged yet. */
    public List<Step> blankSteps() {
        Value none = Value.of(0);
        return steps(new Values() {
            @Override
            public Value of(Quantity.Local force) {
                return none;
            }

            @Override
            public DiagramStep.Stretch stretch(Piece piece, Text label) {
                return new DiagramStep.Stretch(
                        piece.id(),
                        label,
                        piece.member().name(),
                        piece.from(),
                        piece.to(),
                        none,
                        none,
                        DiagramStep.Shape.STRAIGHT);
            }
        });
    }

    /** How to fill it in. */
    public Text instruction() {
        if (pieces.isEmpty()) {
            return WORDS.text("instruction.table");
        }
        boolean curved =
                pieces.stream().anyMatch(piece -> !piece.member().axis().isStraight());
        return WORDS.text(curved ? "instruction.curved" : "instruction.diagram");
    }

    List<Step> steps(Values values) {
        List<Step> steps = new ArrayList<>();
        if (!pieces.isEmpty()) {
            steps.add(diagram(values));
        }
        numbers.forEach((force, id) -> steps.add(number(id, force, values.of(force))));
        return steps;
    }

    StateName name() {
        return name;
    }

    Structure structure() {
        return structure;
    }

    List<Piece> pieces() {
        return pieces;
    }

    List<Piece> pieces(Member member) {
        return pieces.stream()
                .filter(piece -> piece.member().name().equals(member.name()))
                .toList();
    }

    /** The forces that are asked as single numbers, with their fields, in order. */
    Map<Quantity.Local, String> numbers() {
        return numbers;
    }

    List<String> diagramFields() {
        return pieces.stream()
                .flatMap(piece -> Stream.of(piece.startField(), piece.endField(), piece.shapeField()))
                .toList();
    }

    private DiagramStep diagram(Values values) {
        return new DiagramStep(
                diagramId(),
                WORDS.text("diagram", name.symbol().apply(Component.M)),
                weighted(POINTS_FOR_THE_DIAGRAM),
                structure,
                Component.M,
                name.unit().apply(Component.M),
                pieces.stream()
                        .map(piece -> values.stretch(piece, Stretches.label(piece.member(), piece.from(), piece.to())))
                        .toList(),
                name.index(),
                like(Component.M));
    }

    private NumberStep number(String id, Quantity.Local force, Value value) {
        Integer index = name.index();
        return NumberStep.number(
                        id,
                        Symbols.label(structure, force),
                        name.symbolAt().apply(force),
                        name.unit().apply(force.component()),
                        value)
                .worth(weighted(pieces.isEmpty() ? POINTS_IN_A_TABLE : POINTS_BESIDE_A_DIAGRAM))
                .like(like(force.component()))
                .being(
                        index == null ? force : new Quantity.InState(force, index),
                        1,
                        name.ownStructure() ? structure : null);
    }

    private double weighted(double points) {
        return name.underUnitLoad() ? SHARE_UNDER_A_UNIT_LOAD * points : points;
    }

    private String like(Component force) {
        return name.id() + (force.isRotational() ? " moment" : " force");
    }

    private String diagramId() {
        return name.id() + "_M";
    }

    /** Two ordinates do not fix a curve, so a third is asked: in the middle of a loaded stretch, or of a curved member. */
    private void addPieces(Member member, List<Load> acting) {
        List<Double> points = Stretches.points(member, acting);
        Set<Double> middles = new HashSet<>();
        if (!member.axis().isStraight()) {
            middles.add(member.length() / 2);
        }
        for (int i = 1; i < points.size() && member.axis().isStraight(); i++) {
            double middle = (points.get(i - 1) + points.get(i)) / 2;
            if (acting.stream().anyMatch(load -> covers(load, member, middle))) {
                middles.add(middle);
            }
        }
        List<Double> all = Stream.concat(points.stream(), middles.stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 1; i < all.size(); i++) {
            pieces.add(new Piece(
                    DiagramStep.stretchId(diagramId(), pieces.size() + 1),
                    member,
                    all.get(i - 1),
                    all.get(i),
                    middles.contains(all.get(i))));
        }
    }

    private static boolean covers(Load load, Member member, double position) {
        return load instanceof Load.Line line
                && line.member().equals(member.name())
                && line.from() < position
                && position < line.to();
    }

    private static boolean stretches(Member member, List<Load> imposed) {
        return Double.isFinite(member.section().ea())
                || imposed.stream()
                        .filter(load -> load instanceof Load.Misfit
                                || (load instanceof Load.Temperature heat && heat.uniform() != 0))
                        .anyMatch(load -> ((Load.OnMember) load).member().equals(member.name()));
    }

    /** Reactions are asked in global axes, so a turned support that yields in one direction needs both. */
    private void addYielding(Support support, List<Load> imposed) {
        for (Component own : support.reactions()) {
            if (support.stiffness(own) != Support.FIXED
                    || imposed.stream().anyMatch(load -> moves(load, support, own))) {
                boolean turned = support.angle() != 0 && own != Component.M;
                (turned ? List.of(Component.FX, Component.FY) : List.of(own))
                        .forEach(global -> addNumber(Quantity.atNode(support.node(), global)));
            }
        }
    }

    private static boolean moves(Load load, Support support, Component direction) {
        return load instanceof Load.SupportMovement movement
                && movement.node().equals(support.node())
                && switch (direction) {
                    case FX -> movement.ux() != 0;
                    case FY -> movement.uy() != 0;
                    default -> movement.r() != 0;
                };
    }

    private void addNumber(Quantity.Local force) {
        numbers.put(force, name.id() + "_" + Symbols.id(structure, force));
    }
}
