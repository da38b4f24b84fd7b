package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.confirm;
import static org.hyperstat.topic.counting.CountingTopic.equation;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/** Poses a {@link KinematicProblem}: the unknowns with extensible members, then with inextensible ones. */
final class KinematicExercise {
    private static final String FREEDOMS = "freedoms";
    private static final String EXTENSIBLE = "extensible";
    private static final String ROTATIONS = "rotations";
    private static final String TRANSLATIONS = "translations";
    private static final String INEXTENSIBLE = "inextensible";
    private static final int MOST_MOTIONS = 4;

    private final Structure structure;
    private final Skeleton skeleton;
    private final CountSteps counts;
    private final Unknowns unknowns;
    private final Structure pinJointed;
    private final int nodes;
    private final int freedoms;
    private final int extensible;

    KinematicExercise(Structure structure) {
        this.structure = structure;
        skeleton = Skeleton.of(structure);
        counts = new CountSteps(structure, skeleton, Formula.NODES);
        unknowns = new Unknowns(structure, skeleton.truss());
        pinJointed = Relatives.pinJointed(structure);
        nodes = structure.nodes().size();
        freedoms = skeleton.truss() ? 2 * nodes : 3 * nodes + skeleton.conditions();
        extensible = freedoms - skeleton.reactions();
    }

    Exercise exercise() {
        String kind = skeleton.truss() ? "truss" : "frame";
        List<NumberStep> rigid = skeleton.truss()
                ? List.of(swayOf(step(INEXTENSIBLE, "\\bar{n}_k", translations())))
                : List.of(rotations(), swayOf(step(TRANSLATIONS, "n_u", translations())), inextensible());
        return new Exercise(
                        CountingTopic.title(structure, "kinematic-degree"),
                        structure,
                        Pictures.plain(structure),
                        List.of(WORDS.text("kinematic.task"), WORDS.text("kinematic." + kind)),
                        List.of(
                                Part.of(WORDS.text("extensible.heading"), Text.EMPTY, extensibleSteps()),
                                Part.of(WORDS.text("inextensible.heading"), Text.EMPTY, rigid)),
                        this::solution)
                .withFlaws(flaws());
    }

    private List<Flaw> flaws() {
        if (!unknowns.followFromLengths()) {
            return List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.kinematic")));
        }
        if (Stability.of(structure).mechanisms() > 0) {
            return List.of(new Flaw(Flaw.Kind.UNSUITABLE, WORDS.text("flaw.movable")));
        }
        confirm("the kinematic degree", extensible, unknowns.rotations() + unknowns.translations());
        return List.of();
    }

    private List<NumberStep> extensibleSteps() {
        Value all = Value.of(freedoms).withSlips(() -> hingeSlip(freedoms));
        Value free = Value.of(extensible)
                .from(Rule.of(FREEDOMS, 1).plus(-1, CountSteps.REACTIONS))
                .withSlips(() -> hingeSlip(extensible));
        Value held = Value.of(skeleton.reactions()).withSlips(() -> counts.slips(Rule.of(CountSteps.REACTIONS, 1)));
        return List.of(
                step(FREEDOMS, "N_{\\text{dof}}", all),
                NumberStep.integer(CountSteps.REACTIONS, WORDS.text("restrained.label"), Text.math("r"), held),
                step(EXTENSIBLE, "n_k", free));
    }

    private NumberStep rotations() {
        int key = unknowns.rotations();
        int atPinnedEnds = unknowns.rotationsAtSupportedEnds();
        Value value = Value.of(key)
                .from(Rule.constant(key - freedoms).plus(1, FREEDOMS))
                .from(Rule.constant(key - extensible).plus(1, EXTENSIBLE))
                .withSlips(() -> {
                    List<Slip> slips = hingeSlip(key);
                    add(slips, "support-rotation-missed", key, key - atPinnedEnds);
                    return slips;
                });
        return step(ROTATIONS, "n_φ", value);
    }

    private Value translations() {
        int key = unknowns.sway();
        Rule rule = Rule.constant(-unknowns.independentLengths())
                .plus(1, EXTENSIBLE)
                .plus(skeleton.truss() ? 0 : -1, ROTATIONS);
        return Value.of(key).from(rule).withSlips(() -> {
            List<Slip> slips = new ArrayList<>();
            add(
                    slips,
                    "every-member-counted",
                    key,
                    unknowns.translations() - structure.members().size());
            add(slips, "sway-missed", key, Math.max(0, key - 1));
            return slips;
        });
    }

    private NumberStep inextensible() {
        Value value = Value.of(unknowns.rotations() + unknowns.sway())
                .from(Rule.of(ROTATIONS, 1).plus(1, TRANSLATIONS))
                .from(Rule.constant(-unknowns.independentLengths()).plus(1, EXTENSIBLE));
        return step(INEXTENSIBLE, "\\bar{n}_k", value);
    }

    private NumberStep swayOf(NumberStep step) {
        return step.worth(2).being(Quantity.Count.MECHANISMS, 1, pinJointed);
    }

    /** A hinge is given one rotation like any other node; the joints of a truss are given one too. */
    private List<Slip> hingeSlip(int key) {
        List<Slip> slips = new ArrayList<>();
        if (skeleton.truss()) {
            add(slips, "truss-rotations", key, key + nodes);
        } else {
            add(slips, "hinge-rotation-missed", key, key - skeleton.conditions());
        }
        return slips;
    }

    private static void add(List<Slip> slips, String id, int key, int slipped) {
        if (slipped != key) {
            slips.add(Slip.of(id, "", WORDS.text("slip." + id), slipped));
        }
    }

    private static NumberStep step(String id, String symbol, Value value) {
        return NumberStep.integer(id, WORDS.text(id + ".label"), Text.math(symbol), value);
    }

    private List<Passage> solution() {
        int rigid = unknowns.rotations() + unknowns.sway();
        int lengths = unknowns.independentLengths();
        return List.of(
                extensibleWorking(),
                inextensibleWorking(),
                Passage.of(
                        WORDS.text("check.heading"),
                        paragraph(
                                lengths == structure.members().size() ? "lengths.all" : "lengths.some",
                                structure.members().size(),
                                lengths),
                        equation("\\bar{n}_k = n_k − #1 = #2 − #1 = #3", lengths, extensible, rigid)));
    }

    private Passage extensibleWorking() {
        return Passage.of(
                WORDS.text("extensible.heading"),
                Block.Illustrations.of(Pictures.named(structure), WORDS.text("ingredients.caption")),
                paragraph(skeleton.truss() ? "freedoms.truss" : "freedoms.frame", nodes, skeleton.conditions()),
                skeleton.truss()
                        ? equation("N_{\\text{dof}} = 2k = 2 · #1 = #2", nodes, freedoms)
                        : equation(
                                "N_{\\text{dof}} = 3k + c = 3 · #1 + #2 = #3", nodes, skeleton.conditions(), freedoms),
                new Block.Result(FREEDOMS),
                paragraph("freedoms.table"),
                table(),
                new Block.Result(CountSteps.REACTIONS),
                equation("n_k = N_{\\text{dof}} − r = #1 − #2 = #3", freedoms, skeleton.reactions(), extensible),
                new Block.Result(EXTENSIBLE));
    }

    private Passage inextensibleWorking() {
        List<Block> blocks = new ArrayList<>();
        if (skeleton.truss()) {
            blocks.add(paragraph("sway.truss"));
        } else {
            blocks.addAll(List.of(paragraph("sway.rotations"), new Block.Result(ROTATIONS)));
            blocks.add(paragraph("sway." + Math.min(2, unknowns.sway()), unknowns.sway()));
            blocks.add(new Block.Illustrations(swayPictures()));
            blocks.add(new Block.Result(TRANSLATIONS));
            blocks.add(equation(
                    "\\bar{n}_k = n_φ + n_u = #1 + #2 = #3",
                    unknowns.rotations(),
                    unknowns.sway(),
                    unknowns.rotations() + unknowns.sway()));
        }
        blocks.add(new Block.Result(INEXTENSIBLE));
        return new Passage(WORDS.text("inextensible.heading"), blocks);
    }

    private List<Block.Illustration> swayPictures() {
        List<Motion> motions = Analysis.of(pinJointed).motions();
        if (motions.isEmpty()) {
            return List.of(new Block.Illustration(Pictures.shape(pinJointed), WORDS.text("sway.caption.none")));
        }
        return IntStream.range(0, Math.min(MOST_MOTIONS, motions.size()))
                .mapToObj(i -> new Block.Illustration(
                        DisplacedDrawing.motion(pinJointed, motions.get(i)), WORDS.text("sway.caption", i + 1)))
                .toList();
    }

    private Block table() {
        List<Text> header = new ArrayList<>(List.of(WORDS.text("table.node")));
        structure.nodes().forEach(node -> header.add(Text.literal(node.name())));
        header.add(Text.math("Σ"));
        List<List<Text>> rows = new ArrayList<>();
        rows.add(row(
                "restrained",
                node -> structure
                        .support(node.name())
                        .map(support -> support.reactions().size())
                        .orElse(0)));
        rows.add(row(TRANSLATIONS, unknowns::translationsAt));
        if (!skeleton.truss()) {
            rows.add(row(ROTATIONS, unknowns::rotationsAt));
        }
        return new Block.Table(header, rows);
    }

    private List<Text> row(String what, ToIntFunction<Node> amount) {
        return CountSteps.row(
                what, structure.nodes().stream().mapToInt(amount).boxed().toList());
    }
}
