package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.drawing.DiagramDrawing;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Response;
import org.hyperstat.solver.Analysis;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Disc;
import org.hyperstat.topic.statics.Symbols;

/** The worked solution by virtual displacements. */
final class VirtualPassages {
    private final Mechanism mechanism;
    private final List<Resultant> resultants;
    private final List<Pole> poles;
    private final boolean poleIsAsked;
    private final Structure structure;
    private final Quantity.Local force;
    private final Text symbol;
    private final Kinematics kinematics;

    VirtualPassages(Mechanism mechanism, List<Resultant> resultants, List<Pole> poles, boolean poleIsAsked) {
        this.mechanism = mechanism;
        this.resultants = resultants;
        this.poles = poles;
        this.poleIsAsked = poleIsAsked;
        structure = mechanism.structure();
        force = mechanism.force();
        symbol = VirtualSteps.symbol(mechanism);
        kinematics = new Kinematics(mechanism, resultants, poles);
    }

    List<Passage> all() {
        return List.of(release(), motion(), displacements(), work(), check());
    }

    private Passage release() {
        SystemDrawing released = bare().asked(force, symbol);
        SystemDrawing underMotion = bare();
        for (Pole pole : poles) {
            underMotion = underMotion.pole(
                    pole.at(),
                    pole.nameAmong(poles),
                    pole.rays().stream().map(ray -> farEnd(pole, ray)).toList());
        }
        return Passage.of(
                WORDS.text("release.heading"),
                new Block.Paragraph(WORDS.text("solution.release", symbol)),
                new Block.Result(VirtualSteps.RELEASE),
                new Block.Illustrations(List.of(
                        new Block.Illustration(released, WORDS.text("solution.released")),
                        new Block.Illustration(
                                DisplacedDrawing.motion(structure, mechanism.motion())
                                        .over(underMotion),
                                WORDS.text("solution.motion")))));
    }

    private Passage motion() {
        List<Block> blocks = new ArrayList<>(kinematics.poles());

        if (poleIsAsked) {
            blocks.addAll(List.of(new Block.Result(VirtualSteps.POLE_X), new Block.Result(VirtualSteps.POLE_Y)));
        }
        blocks.addAll(kinematics.amounts());
        if (poleIsAsked) {
            blocks.add(new Block.Result(VirtualSteps.ROTATION));
        }
        return new Passage(WORDS.text("solution.discs"), blocks);
    }

    private Passage displacements() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.levers"))));
        for (Resultant resultant : resultants) {
            resultant
                    .stretch()
                    .ifPresent(stretch -> blocks.add(new Block.Equation(Text.math(
                            "#1 = #2 · #3 = #4",
                            resultant.symbol(),
                            stretch.meanIntensity(),
                            stretch.length(),
                            Unit.KN.after(resultant.size())))));
            blocks.add(new Block.Equation(kinematics.displacement(resultant)));
            blocks.add(new Block.Result(resultant.stepId()));
        }
        return new Passage(WORDS.text("virtual.heading"), blocks);
    }

    private Passage work() {
        Text terms = Text.join(
                " + ",
                resultants.stream()
                        .map(resultant -> Text.math("#1 #2", resultant.symbol(), resultant.displacementSymbol()))
                        .toList());
        String numbers = resultants.stream()
                .map(resultant -> Figures.of(resultant.size()) + " · "
                        + Figures.factor(resultant.action().displacement(mechanism.discs())))
                .collect(Collectors.joining(" + "));
        return Passage.of(
                WORDS.text("force.heading"),
                new Block.Paragraph(WORDS.text("solution.work")),
                new Block.Equation(Text.math("#1 · 1 + #2 = 0", symbol, terms)),
                new Block.Equation(Text.math("#1 = −(" + numbers + ")", symbol)),
                new Block.Result(VirtualSteps.FORCE));
    }

    private Passage check() {
        Response response = Analysis.of(structure).response();
        List<Quantity.AtNode> reactions = structure.supports().stream()
                .flatMap(support -> Stream.of(Component.FX, Component.FY, Component.M)
                        .map(component -> Quantity.atNode(support.node(), component)))
                .filter(reaction -> Value.of(response.value(reaction)).key() != 0)
                .toList();
        Text listed = Text.join(
                "; ",
                reactions.stream()
                        .filter(reaction -> !reaction.equals(force))
                        .map(reaction -> Text.math(
                                "#1 = #2",
                                Symbols.of(structure, reaction),
                                Symbols.unit(reaction.component()).after(response.value(reaction))))
                        .toList());
        if (force instanceof Quantity.AtSection section) {
            return Passage.of(
                    WORDS.text("check.heading"),
                    new Block.Paragraph(WORDS.text("check.section", listed, symbol)),
                    diagram(section, response));
        }
        return Passage.of(
                WORDS.text("check.heading"),
                new Block.Paragraph(
                        WORDS.text(reactions.size() > 1 ? "check.reaction" : "check.alone", listed, symbol)),
                balance((Quantity.AtNode) force, reactions, response));
    }

    /** The equilibrium of the whole in the direction of the reaction. */
    private Block balance(Quantity.AtNode wanted, List<Quantity.AtNode> reactions, Response response) {
        Action unit = Mechanism.reaction(0, structure.node(wanted.node()), wanted.component());
        Disc sliding = new Disc(List.of(), unit.force(), 0);
        Disc whole = unit.isCouple() ? sliding.turning(unit.at(), 1) : sliding;
        Stream<Double> ofReactions = reactions.stream()
                .map(reaction -> response.value(reaction)
                        * Mechanism.reaction(0, structure.node(reaction.node()), reaction.component())
                                .displacement(whole));
        Stream<Double> ofLoads =
                resultants.stream().map(load -> load.size() * load.action().displacement(whole));
        List<Double> terms = Stream.concat(ofReactions, ofLoads)
                .filter(term -> Value.of(term).key() != 0)
                .toList();
        String sum = Figures.of(terms.get(0))
                + terms.stream().skip(1).map(Figures::term).collect(Collectors.joining());
        String name = switch (wanted.component()) {
            case FX -> "Σ F_x";
            case FY -> "Σ F_y";
            default -> "Σ M_{(#1)}";
        };
        double total =
                Value.of(terms.stream().mapToDouble(Double::doubleValue).sum()).key();
        return new Block.Equation(Text.math(name + " = " + sum + " = #2", wanted.node(), total));
    }

    private Block diagram(Quantity.AtSection section, Response response) {
        Drawing drawing = structure.members().stream().allMatch(Member::isBar)
                ? DiagramDrawing.barForces(structure, response)
                : DiagramDrawing.of(structure, response, section.component())
                        .ordinateAt(section.member(), section.place());
        return Block.Illustrations.of(drawing, WORDS.text("check." + section.component()));
    }

    private SystemDrawing bare() {
        SystemDrawing drawing = SystemDrawing.of(structure)
                .bare()
                .without(SystemDrawing.Part.FIBRE)
                .released(List.of(Redundant.of(force)));
        return force instanceof Quantity.AtSection section
                        && mechanism.cutIn(structure.member(section.member())).isPresent()
                ? drawing.note(
                        structure
                                .member(section.member())
                                .pointAt(section.place().distance()),
                        Text.literal(Mechanism.SECTION))
                : drawing;
    }

    /** A ray through a hinge is drawn from the neighbour's pole on, if that lies further off. */
    private Point farEnd(Pole pole, Pole.Ray ray) {
        Stream<Point> onRay = mechanism.discs().stream()
                .flatMap(disc -> disc.pole().stream())
                .filter(other -> Math.abs(other.minus(ray.through()).cross(ray.direction())) < 1e-6);
        return Stream.concat(Stream.of(ray.through()), onRay)
                .max(Comparator.comparingDouble(point -> point.minus(pole.at()).length()))
                .orElseThrow();
    }
}
