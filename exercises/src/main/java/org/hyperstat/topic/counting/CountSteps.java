package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.equation;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.counting.Skeleton.Joint;
import org.hyperstat.topic.counting.Skeleton.Kind;
import org.hyperstat.topic.statics.Counting;

/** The steps in which the ingredients of the counting formulas are counted, their slips, and their working. */
final class CountSteps {
    static final String REACTIONS = "reactions";
    static final String CONDITIONS = "conditions";
    private static final String RINGS = "rings";
    private static final String MEMBERS = "members";
    private static final String NODES = "nodes";
    private static final String BARS = "bars";
    private static final String JOINTS = "joints";

    private final Skeleton skeleton;
    private final Kind kind;
    private final Formula formula;
    private final Map<String, Integer> keys = new LinkedHashMap<>();

    /** A slip that puts one ingredient off by so much. */
    private record Miscount(String step, int by, IntFunction<Slip> slip) {}

    CountSteps(StructuralModel structure, Skeleton skeleton, Formula formula) {
        this.formula = formula;
        this.skeleton = skeleton;
        this.kind = skeleton.kind();
        keys.put(REACTIONS, skeleton.reactions());
        if (skeleton.truss()) {
            keys.put(BARS, skeleton.links().size());
            keys.put(JOINTS, skeleton.joints().size());
        } else {
            if (kind != Kind.GRILLAGE || skeleton.conditions() > 0) {
                keys.put(CONDITIONS, skeleton.conditions());
            }
            if (formula == Formula.NODES) {
                keys.put(MEMBERS, skeleton.links().size());
                keys.put(NODES, skeleton.joints().size());
            } else if (!isStraightBeam(structure) || skeleton.rings() > 0) {
                keys.put(RINGS, skeleton.rings());
            }
        }
    }

    Part part() {
        List<NumberStep> steps = new ArrayList<>();
        keys.forEach((id, key) -> steps.add(NumberStep.integer(
                        id,
                        WORDS.text(id + ".label"),
                        WORDS.text(id + ".symbol"),
                        ingredient(id, key).withSlips(() -> slips(Rule.of(id, 1))))
                .worth(worth(id))));
        Text instruction = keys.containsKey(NODES) ? WORDS.text("ingredients.nodes." + kind) : Text.EMPTY;
        return Part.of(WORDS.text("ingredients.heading"), instruction, steps);
    }

    /** Whoever overlooks a node overlooks a member too, and that is one slip. */
    private Value ingredient(String id, int key) {
        return id.equals(NODES)
                ? Value.of(key)
                        .from(Rule.constant(key - skeleton.links().size()).plus(1, MEMBERS))
                : Value.of(key);
    }

    /** By nodes, what is read off the drawing weighs more than what follows from it. Members and nodes are one count. */
    private double worth(String id) {
        return formula == Formula.RINGS || id.equals(MEMBERS) || id.equals(NODES) ? 1 : 2;
    }

    /** Unknowns minus equations. */
    Value count() {
        Rule rule = skeleton.truss()
                ? Rule.of(REACTIONS, 1).plus(1, BARS).plus(-kind.translations, JOINTS)
                : frameCount(kind.freedoms);
        return Value.of(skeleton.countByNodes()).from(rule).withSlips(() -> {
            List<Slip> slips = slips(rule);
            if (kind == Kind.SPACE) {
                slips.add(new Slip("plane-formula", "", WORDS.text("slip.plane-formula"), asIfPlane()));
            }
            if (keys.containsKey(NODES) && skeleton.rings() > 0) {
                slips.add(ringMissed(skeleton.countByNodes() - kind.freedoms));
            }
            return slips;
        });
    }

    /** What each typical miscount of an ingredient makes of a value that follows from the ingredients. */
    List<Slip> slips(Rule rule) {
        List<Slip> slips = new ArrayList<>();
        for (Miscount miscount : miscounts()) {
            if (miscount.by() != 0 && rule.inputs().contains(miscount.step())) {
                double value = rule.formula()
                        .applyAsDouble(
                                id -> keys.getOrDefault(id, 0) + (id.equals(miscount.step()) ? miscount.by() : 0));
                slips.add(miscount.slip().apply((int) value));
            }
        }
        return slips;
    }

    /** What each node adds, and the results. */
    Passage ingredients(Drawing named) {
        List<Block> blocks = new ArrayList<>(List.of(Block.Illustrations.of(named, WORDS.text("ingredients.caption"))));
        blocks.add(paragraph("ingredients." + kind + (skeleton.truss() ? ".truss" : "")));
        blocks.add(table());
        if (keys.containsKey(NODES)) {
            blocks.add(paragraph(
                    "ingredients.members",
                    skeleton.links().size(),
                    skeleton.joints().size()));
        }
        if (keys.containsKey(RINGS)) {
            blocks.add(
                    skeleton.rings() == 0
                            ? paragraph("ingredients.open")
                            : paragraph(
                                    "ingredients.rings",
                                    skeleton.links().size(),
                                    skeleton.joints().size(),
                                    skeleton.parts(),
                                    skeleton.rings()));
        }
        keys.keySet().forEach(id -> blocks.add(new Block.Result(id)));
        return new Passage(WORDS.text("ingredients.heading"), blocks);
    }

    /** The formula of members and nodes, with the structure's numbers. */
    List<Block> byNodes() {
        int r = skeleton.reactions();
        int s = skeleton.links().size();
        int k = skeleton.joints().size();
        int n = skeleton.countByNodes();
        if (skeleton.truss()) {
            return List.of(
                    paragraph("formula.truss", kind.translations),
                    equation("n = r + s − #1k = #2 + #3 − #1 · #4 = #5", kind.translations, r, s, k, n));
        }
        int d = kind.freedoms;
        int c = skeleton.conditions();
        return List.of(
                paragraph("formula.nodes", s, k, d),
                equation("n = #1s + r − (#1k + c) = #1 · #2 + #3 − (#1 · #4 + #5) = #6", d, s, r, k, c, n));
    }

    /** The shortest formula, with the structure's numbers. */
    List<Block> byRings() {
        if (skeleton.truss()) {
            return byNodes();
        }
        int equations = kind.freedoms * skeleton.parts();
        return List.of(
                paragraph("formula.rings", kind.freedoms, equations),
                equation(
                        "n = r + #1m − c − #2 = #3 + #1 · #4 − #5 − #2 = #6",
                        kind.freedoms,
                        equations,
                        skeleton.reactions(),
                        skeleton.rings(),
                        skeleton.conditions(),
                        skeleton.countByNodes()));
    }

    /** The formula of bodies and the forces between them, with the structure's numbers. */
    List<Block> byBodies() {
        int equations = skeleton.equationsOfBody();
        int b = skeleton.bodies();
        int p = skeleton.connections();
        List<Text> sentences = new ArrayList<>(List.of(WORDS.text("formula.bodies", b, equations)));
        if (skeleton.truss()) {
            sentences.add(WORDS.text("formula.bodies.truss", kind.translations, p));
        } else {
            sentences.add(WORDS.text("formula.bodies.frame", skeleton.sum(skeleton::connectionsAt)));
        }
        if (skeleton.rigidRings() > 0) {
            sentences.add(WORDS.text("formula.bodies.rings", skeleton.rigidRings(), kind.freedoms));
        }
        return List.of(
                new Block.Paragraph(Text.join(" ", sentences)),
                equation(
                        "n = r + p − #1b = #2 + #3 − #1 · #4 = #5",
                        equations,
                        skeleton.reactions(),
                        p,
                        b,
                        skeleton.countByBodies()));
    }

    private Block table() {
        boolean hinged = !skeleton.truss() && skeleton.conditions() > 0;
        List<Joint> listed = skeleton.joints().stream()
                .filter(joint -> joint.reactions() > 0 || (hinged && skeleton.conditionsAt(joint) != 0))
                .toList();
        List<Text> header = new ArrayList<>(List.of(WORDS.text("table.node")));
        listed.forEach(joint -> header.add(Text.literal(joint.name())));
        header.add(Text.math("Σ"));
        List<List<Text>> rows = new ArrayList<>(List.of(row(REACTIONS, listed, Joint::reactions)));
        if (hinged) {
            rows.add(row(CONDITIONS, listed, skeleton::conditionsAt));
            rows.add(row("connections", listed, skeleton::connectionsAt));
        }
        return new Block.Table(header, rows);
    }

    private static List<Text> row(String what, List<Joint> listed, ToIntFunction<Joint> amount) {
        return row(what, listed.stream().mapToInt(amount).boxed().toList());
    }

    /** A row of a table with a column for each node, and the sum. */
    static List<Text> row(String what, List<Integer> amounts) {
        List<Text> cells = new ArrayList<>(List.of(WORDS.text("table." + what)));
        amounts.forEach(amount -> cells.add(amount == 0 ? Text.literal("–") : Text.number(amount)));
        cells.add(Text.number(amounts.stream().mapToInt(Integer::intValue).sum()));
        return cells;
    }

    private List<Miscount> miscounts() {
        int supports = skeleton.sum(joint -> joint.reactions() > 0 ? 1 : 0);
        List<Miscount> all = new ArrayList<>(List.of(
                miscount("ground-ring", RINGS, supports - 1),
                new Miscount(RINGS, -Math.min(1, skeleton.rings()), this::ringMissed),
                miscount("support-as-hinge", CONDITIONS, jointsWhere(this::isPinnedEnd))));
        if (kind == Kind.PLANE) {
            int beyondTheFirst = skeleton.sum(joint -> joint.idle() * Math.max(0, skeleton.membersAt(joint) - 2));
            all.add(new Miscount(CONDITIONS, -beyondTheFirst, Counting::hingeCountedOnce));
            all.add(miscount("roller-as-pin", REACTIONS, jointsWhere(joint -> joint.reactions() == 1)));
            all.add(miscount("clamp-as-pin", REACTIONS, -jointsWhere(joint -> joint.reactions() == 3)));
        }
        return all;
    }

    private Slip ringMissed(int value) {
        return kind == Kind.SPACE
                ? Slip.of(Counting.ringMissed(value).id(), "", WORDS.text("slip.ring-missed.space"), value)
                : Counting.ringMissed(value);
    }

    private boolean isPinnedEnd(Joint joint) {
        return kind == Kind.PLANE && joint.reactions() % 3 != 0 && skeleton.membersAt(joint) == 1;
    }

    private Rule asIfPlane() {
        return skeleton.truss()
                ? Rule.of(REACTIONS, 1).plus(1, BARS).plus(-2, JOINTS)
                : frameCount(Kind.PLANE.freedoms);
    }

    /** The count of a frame whose bodies have that many equations each. */
    private Rule frameCount(int equations) {
        Rule bodies = formula == Formula.NODES
                ? Rule.of(MEMBERS, equations).plus(-equations, NODES)
                : Rule.constant(-equations * skeleton.parts()).plus(keys.containsKey(RINGS) ? equations : 0, RINGS);
        return bodies.plus(1, REACTIONS).plus(keys.containsKey(CONDITIONS) ? -1 : 0, CONDITIONS);
    }

    private int jointsWhere(Predicate<Joint> test) {
        return skeleton.sum(joint -> test.test(joint) ? 1 : 0);
    }

    private static Miscount miscount(String id, String step, int by) {
        return new Miscount(step, by, value -> Slip.of(id, "", WORDS.text("slip." + id), value));
    }

    private static boolean isStraightBeam(StructuralModel structure) {
        return structure instanceof Structure plane
                && plane.members().stream()
                        .allMatch(member -> member.direction().y() == 0);
    }
}
