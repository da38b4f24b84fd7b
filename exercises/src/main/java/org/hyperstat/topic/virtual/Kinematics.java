package org.hyperstat.topic.virtual;

import static org.hyperstat.topic.virtual.VirtualWorkTopic.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Disc;

/** Writes out how far each disc of a mechanism moves: its pole, what ties it to the others, and the unit displacement. */
final class Kinematics {
    private static final double NOTHING = 1e-9;

    private final Mechanism mechanism;
    private final List<Disc> discs;
    private final List<Pole> poles;
    /** The discs that are numbered: those that move, less the bars that only link two others. */
    private final List<Integer> numbered;

    Kinematics(Mechanism mechanism, List<Resultant> resultants, List<Pole> poles) {
        this.mechanism = mechanism;
        this.poles = poles;
        discs = mechanism.discs();
        Set<Integer> acted = Stream.concat(resultants.stream().map(Resultant::action), mechanism.released().stream())
                .map(Action::disc)
                .collect(Collectors.toSet());
        numbered = IntStream.range(0, discs.size())
                .boxed()
                .filter(i -> !discs.get(i).rests()
                        && (acted.contains(i) || mechanism.linkedBy(i).size() != 2))
                .toList();
    }

    /** A line for each disc, and the construction of the poles that lie at no node. */
    List<Block> poles() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.poles"))));
        for (int i = 0; i < discs.size(); i++) {
            Disc disc = discs.get(i);
            String name = mechanism.nameOf(disc);
            if (disc.rests() && !disc.pieces().isEmpty()) {
                blocks.add(new Block.Paragraph(WORDS.text("disc.rests", name)));
            } else if (numbered.contains(i)) {
                Text amount = symbol(i);
                Text movement = disc.pole()
                        .map(pole -> WORDS.text("disc.turns", place(pole), amount))
                        .orElse(WORDS.text("disc.slides", amount));
                blocks.add(new Block.Paragraph(WORDS.text("disc", numbered.indexOf(i) + 1, name, movement)));
            }
        }
        for (Pole pole : poles) {
            blocks.add(new Block.Paragraph(WORDS.text("solution.rays", origin().name(), pole.nameAmong(poles))));
            for (Pole.Ray ray : pole.rays()) {
                blocks.addAll(List.of(new Block.Paragraph(ray.reason()), new Block.Equation(line(ray))));
            }
        }
        return blocks;
    }

    /** The equations between the discs, the one that sets the size, and what they give. */
    List<Block> amounts() {
        List<Block> blocks = new ArrayList<>();
        for (int one : numbered) {
            numbered.stream().filter(other -> other > one).forEach(other -> blocks.addAll(joined(one, other)));
        }
        IntStream.range(0, discs.size())
                .filter(i -> !numbered.contains(i) && !discs.get(i).rests())
                .forEach(bar -> blocks.addAll(alongBar(bar)));
        blocks.add(new Block.Paragraph(WORDS.text("amount.unit", VirtualSteps.symbol(mechanism))));
        blocks.add(new Block.Equation(Text.math("#1 = 1", sum(mechanism.released()))));
        blocks.add(new Block.Paragraph(WORDS.text("amount.result")));
        blocks.add(new Block.Equation(Text.join(
                ";  ",
                numbered.stream()
                        .map(i -> Text.math("#1 = #2", symbol(i), unit(i).after(amount(i))))
                        .toList())));
        return blocks;
    }

    /** Such as δ₁ = 3 · φ₂ = 3 · 0.25 = 0.75. */
    Text displacement(Resultant resultant) {
        Action action = resultant.action();
        if (discs.get(action.disc()).rests()) {
            return Text.math("#1 = 0", resultant.displacementSymbol());
        }
        return Text.math(
                "#1 = #2 · #3 = " + Figures.of(factor(action)) + " · " + Figures.factor(amount(action.disc()))
                        + " = #4",
                resultant.displacementSymbol(),
                factor(action),
                symbol(action.disc()),
                action.displacement(discs));
    }

    private List<Block> joined(int one, int other) {
        List<Block> blocks = new ArrayList<>();
        for (Point joint : Mechanism.joints(discs.get(one), discs.get(other))) {
            Point move = discs.get(one).at(joint);
            boolean hinged = Mechanism.coincide(move, discs.get(other).at(joint));
            boolean vertical = Math.abs(move.y()) > NOTHING;
            Action common = hinged
                    ? Action.force(one, joint, vertical ? new Point(0, 1) : new Point(1, 0))
                    : Action.couple(one, joint, 1);
            Text reason = WORDS.text(
                    hinged ? (vertical ? "amount.vertical" : "amount.horizontal") : "amount.parallel",
                    mechanism.nameOf(joint).orElseThrow());
            blocks.addAll(alike(reason, common, common.on(other)));
        }
        return blocks;
    }

    private List<Block> alongBar(int bar) {
        Member member = discs.get(bar).pieces().get(0).member();
        List<Action> ends = mechanism.linkedBy(bar).stream()
                .map(disc -> Action.force(
                        disc, Mechanism.joints(discs.get(disc), discs.get(bar)).get(0), member.direction()))
                .toList();
        List<Block> equation = alike(WORDS.text("amount.bar", member.name()), ends.get(0), ends.get(1));
        boolean betweenPoles =
                ends.stream().allMatch(end -> discs.get(end.disc()).pole().isPresent());
        return equation.isEmpty() && betweenPoles
                ? List.of(new Block.Paragraph(WORDS.text("amount.line", member.name())))
                : equation;
    }

    private List<Block> alike(Text reason, Action one, Action other) {
        return Math.abs(one.displacement(discs)) < NOTHING
                ? List.of()
                : List.of(
                        new Block.Paragraph(reason),
                        new Block.Equation(Text.math("#1 = #2", sum(List.of(one)), sum(List.of(other)))));
    }

    private Text sum(List<Action> actions) {
        List<Text> terms = new ArrayList<>();
        for (Action action : actions) {
            if (Math.abs(action.displacement(discs)) > NOTHING) {
                double factor = factor(action);
                String sign = factor < 0 ? (terms.isEmpty() ? "−" : " − ") : (terms.isEmpty() ? "" : " + ");
                String size = Figures.of(Math.abs(factor));
                terms.add(Text.math(sign + (size.equals("1") ? "" : size + " · ") + "#1", symbol(action.disc())));
            }
        }
        return Text.join("", terms);
    }

    /** The lever arm about the pole; on a sliding disc, the share of the slide in the action's direction. */
    private double factor(Action action) {
        return action.displacement(discs) / amount(action.disc());
    }

    private double amount(int disc) {
        return discs.get(disc).turn() != 0
                ? discs.get(disc).turn()
                : discs.get(disc).shift().length();
    }

    private Unit unit(int disc) {
        return VirtualSteps.unit(mechanism, discs.get(disc).turn() != 0);
    }

    private Text symbol(int disc) {
        return Text.math(discs.get(disc).turn() != 0 ? "φ_{#1}" : "w_{#1}", numbered.indexOf(disc) + 1);
    }

    private Text line(Pole.Ray ray) {
        Point from = ray.through().minus(origin().at());
        if (Math.abs(ray.direction().x()) < NOTHING) {
            return Text.math("x = #1", from.x());
        }
        double slope = ray.direction().y() / ray.direction().x();
        return Math.abs(slope) < NOTHING
                ? Text.math("y = #1", from.y())
                : Text.math("y = #1" + Figures.term(slope) + " · (x" + Figures.term(-from.x()) + ")", from.y());
    }

    private Node origin() {
        return mechanism.structure().nodes().get(0);
    }

    private Text place(Point pole) {
        for (Pole constructed : poles) {
            if (Mechanism.coincide(constructed.at(), pole)) {
                return constructed.nameAmong(poles);
            }
        }
        Node origin = origin();
        Point from = pole.minus(origin.at());
        return mechanism
                .nameOf(pole)
                .map(Text::literal)
                .orElseGet(
                        () -> WORDS.text("disc.pole", Unit.M.after(from.x()), Unit.M.after(from.y()), origin.name()));
    }
}
