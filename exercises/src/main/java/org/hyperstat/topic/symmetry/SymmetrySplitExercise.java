package org.hyperstat.topic.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Step;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.force.Candidates;
import org.hyperstat.topic.misreading.Misreadings;
import org.hyperstat.topic.statics.Counting;
import org.hyperstat.topic.statics.Givens;

/** Poses a {@link SymmetrySplitProblem}: for each part its loads, what vanishes, the support on the axis and the degree. */
final class SymmetrySplitExercise {
    private static final Wording WORDS = SymmetryTopic.WORDS;
    private static final String DEGREE = "degree";

    private final SymmetrySplitProblem problem;
    private final Emphasis emphasis;
    private final Structure structure;
    private final Mirror mirror;
    /** The highest node on the axis; the questions are about it. */
    private final Node crown;

    private final Optional<Member> post;
    private final List<HalfSystem> halves;

    /** The points of a load, and of a question on what vanishes. Every other step has one. */
    enum Emphasis {
        NONE(1, 1),
        /** Here an antimetric load also follows from the symmetric one. */
        LOADS(2, 0.5);

        final double load;
        final double vanishing;

        Emphasis(double load, double vanishing) {
            this.load = load;
            this.vanishing = vanishing;
        }
    }

    SymmetrySplitExercise(SymmetrySplitProblem problem, Emphasis emphasis) {
        this.emphasis = emphasis;
        this.problem = problem;
        this.structure = problem.structure();
        this.mirror = Mirror.vertical(structure).checked();
        this.crown = structure.nodes().stream()
                .filter(mirror::isOnAxis)
                .max(Comparator.comparingDouble(Node::y))
                .orElseThrow(() -> new StructureException(MethodFaults.text("symmetry.axis"), "nodes"));
        this.post = structure.membersAt(crown.name()).stream()
                .filter(mirror::isOnAxis)
                .findFirst();
        this.halves = Stream.of(Parity.values())
                .map(parity -> new HalfSystem(mirror, parity))
                .toList();
    }

    /** No key of a misread problem is handed out, so only the true one is checked by the second method. */
    static Exercise offered(SymmetrySplitProblem problem, Emphasis emphasis) {
        return Misreadings.offered(problem.structure(), given -> {
            SymmetrySplitExercise posed =
                    new SymmetrySplitExercise(new SymmetrySplitProblem(given, problem.reference()), emphasis);
            if (given.equals(problem.structure())) {
                posed.requirePartsToAddUp();
            }
            return posed.exercise();
        });
    }

    private Exercise exercise() {
        List<Part> parts = new ArrayList<>(halves.stream().map(this::part).toList());
        Value degree = Value.of(Counting.of(structure).count())
                .from(Rule.of(id(Parity.SYMMETRIC, DEGREE), 1).plus(1, id(Parity.ANTIMETRIC, DEGREE)));
        parts.add(Part.of(
                WORDS.text("whole.heading"),
                Text.EMPTY,
                List.of(NumberStep.integer(DEGREE, WORDS.text("whole.degree"), Text.math("n"), degree)
                        .being(Quantity.Count.DEGREE, 1))));
        Givens givens = new Givens(structure, problem.reference());
        Text title = structure.title().isEmpty() ? WORDS.text("symmetry-split.title") : Text.literal(structure.title());
        List<Flaw> flaws = halves.stream()
                .filter(half -> half.structure().loads().isEmpty())
                .map(half -> new Flaw(Flaw.Kind.ACCIDENTAL_ZERO, WORDS.text("flaw.idle", name(half))))
                .toList();
        return new Exercise(
                        title,
                        structure,
                        mirror.drawnOn(givens.drawing()),
                        List.of(Text.of(WORDS.text("split.task"), givens.statement(false))),
                        parts,
                        () -> solution(parts))
                .withFlaws(flaws);
    }

    /** The second method: the two half systems, solved, must give the moments and reactions of the whole. */
    private void requirePartsToAddUp() {
        Response whole = StiffnessMethod.solve(structure);
        List<Response> solved = halves.stream()
                .map(half -> ForceMethod.solve(half.structure()).result())
                .toList();
        Stream<Quantity.Local> moments =
                structure.members().stream().map(member -> Quantity.atSection(member.name(), Component.M, Place.END));
        Stream.concat(moments, Candidates.reactions(structure).stream()).forEach(force -> {
            double sum = IntStream.range(0, halves.size())
                    .mapToDouble(i -> halves.get(i)
                            .counterpart(force)
                            .map(share -> share.factor() * solved.get(i).value(share.force()))
                            .orElse(0.0))
                    .sum();
            Value.requireAgreement(force.toString(), sum, whole.value(force));
        });
    }

    private Part part(HalfSystem half) {
        List<Step> steps = new ArrayList<>(loads(half));
        Parity parity = half.parity();
        steps.add(choice(
                        parity,
                        "displacements",
                        WORDS.text("vanishing.displacements", crown.name()),
                        List.of("u-phi", "v", "u", "v-phi", "u-v"),
                        this::vanishingDisplacements)
                .worth(emphasis.vanishing));
        if (post.isPresent() || isCrossedPlainly()) {
            Text label = post.map(member -> WORDS.text("vanishing.post", member.name()))
                    .orElse(WORDS.text("vanishing.crossing", crown.name()));
            steps.add(choice(
                            parity,
                            "forces",
                            label,
                            Stream.of(VanishingForces.values())
                                    .map(VanishingForces::id)
                                    .toList(),
                            other -> vanishingForces(other).id())
                    .alsoAccepting(() -> forcesThatAreZero(half))
                    .worth(emphasis.vanishing));
        }
        ChoiceStep support = choice(
                parity,
                "support",
                WORDS.text("support.label", crown.name()),
                Stream.of(AxisSupport.values()).map(AxisSupport::id).toList(),
                other -> support(other).id());
        steps.add(support);
        half.bendingPosts().stream().findFirst().ifPresent(member -> steps.add(postStiffness(member)));
        steps.add(degree(half, support));
        return Part.of(name(half), WORDS.text("split.instruction"), steps);
    }

    private List<NumberStep> loads(HalfSystem half) {
        List<NumberStep> steps = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (PartLoad load : PartLoad.on(half.structure())) {
            String id = id(half.parity(), ids.add(load.id()) ? load.id() : load.id() + "_" + steps.size());
            Value value = Value.of(load.size())
                    .from(fromSymmetricPart(half, load))
                    .withSlips(() -> List.of(slip(SymmetryTopic.LOAD_NOT_HALVED, 2 * load.size())));
            steps.add(NumberStep.number(id, load.label(), symbol(load.letter(), half), load.unit(), value)
                    .worth(emphasis.load));
        }
        return steps;
    }

    /** The two parts add up to the load on the left, and differ by that on the right. Either gives one from the other. */
    private List<Rule> fromSymmetricPart(HalfSystem half, PartLoad load) {
        if (emphasis == Emphasis.NONE || half.parity() == Parity.SYMMETRIC) {
            return List.of();
        }
        String field = id(Parity.SYMMETRIC, load.id());
        return PartLoad.on(halves.get(0).structure()).stream()
                .filter(symmetric -> symmetric.id().equals(load.id()))
                .limit(1)
                .flatMap(symmetric -> Stream.of(
                        Rule.constant(load.size() + symmetric.size()).plus(-1, field),
                        Rule.constant(load.size() - symmetric.size()).plus(1, field)))
                .toList();
    }

    /** A choice whose typical slip is the answer of the other part. */
    private ChoiceStep choice(
            Parity parity, String name, Text label, List<String> options, Function<Parity, String> key) {
        return ChoiceStep.of(
                        id(parity, name),
                        label,
                        options.stream()
                                .map(option -> ChoiceStep.Option.of(option, WORDS.text("option." + option)))
                                .toList(),
                        key.apply(parity))
                .with(value -> value.withSlips(() ->
                        List.of(slip(SymmetryTopic.SUPPORTS_SWAPPED, options.indexOf(key.apply(parity.other()))))));
    }

    private String vanishingDisplacements(Parity parity) {
        return parity == Parity.ANTIMETRIC ? "v" : structure.isPinJoint(crown.name()) ? "u" : "u-phi";
    }

    private VanishingForces vanishingForces(Parity parity) {
        if (post.isPresent()) {
            return parity == Parity.SYMMETRIC ? VanishingForces.MOMENT_SHEAR : VanishingForces.NORMAL;
        }
        return parity == Parity.SYMMETRIC ? VanishingForces.SHEAR : VanishingForces.MOMENT_NORMAL;
    }

    /** The answers that are true all along the post, or else at the crown. */
    private Set<String> forcesThatAreZero(HalfSystem half) {
        Member member = post.orElse(structure.membersAt(crown.name()).get(0));
        List<Place> places = post.isPresent()
                ? List.of(Place.START, Place.END)
                : List.of(member.from().equals(crown) ? Place.START : Place.END);
        return VanishingForces.trueIn(half.wholeUnderPart(), member, places);
    }

    /** Whether a level beam runs through the crown with nothing else there, so that its section forces do not jump. */
    private boolean isCrossedPlainly() {
        List<Member> members = structure.membersAt(crown.name());
        return members.size() == 2
                && members.stream()
                        .allMatch(member ->
                                member.axis().isStraight() && member.direction().y() == 0)
                && !structure.isPinJoint(crown.name())
                && structure.support(crown.name()).isEmpty()
                && structure.loads().stream()
                        .noneMatch(load ->
                                load instanceof Load.AtNode on && on.node().equals(crown.name()));
    }

    private AxisSupport support(Parity parity) {
        return AxisSupport.at(halves.get(parity == Parity.SYMMETRIC ? 0 : 1).structure(), crown.name());
    }

    private NumberStep postStiffness(Member member) {
        double multiple = member.section().ei() / problem.reference().stiffness();
        Value value = Value.of(multiple / 2).withSlips(() -> List.of(slip(SymmetryTopic.POST_NOT_HALVED, multiple)));
        return NumberStep.number(
                id(Parity.ANTIMETRIC, "post"),
                WORDS.text("post.label", member.name()),
                Text.math("EI / EI_c"),
                Unit.NONE,
                value);
    }

    /** With another support on the axis, the degree changes by its reactions; a post counts as those at its foot. */
    private NumberStep degree(HalfSystem half, ChoiceStep support) {
        Counting counting = Counting.of(half.structure());
        double ofPost = post.flatMap(
                        member -> structure.support((member.from().equals(crown) ? member.to() : member.from()).name()))
                .map(foot -> (double) foot.reactions().size())
                .orElse(3.0);
        List<Double> byOption = Stream.of(AxisSupport.values())
                .map(kind -> kind == AxisSupport.POST ? ofPost : kind.reactions())
                .toList();
        DoubleUnaryOperator reactions = option -> byOption.get((int) option);
        Rule fromSupport = new Rule(
                List.of(support.id()),
                known -> counting.count()
                        + reactions.applyAsDouble(known.of(support.id()))
                        - reactions.applyAsDouble(support.value().key()));
        return NumberStep.integer(
                        id(half.parity(), DEGREE),
                        WORDS.text("half.degree"),
                        symbol("n", half),
                        Value.of(counting.count()).from(fromSupport))
                .being(Quantity.Count.DEGREE, 1, half.structure());
    }

    private List<Passage> solution(List<Part> parts) {
        List<Passage> passages = new ArrayList<>(List.of(Passage.of(
                WORDS.text("split.heading"),
                new Block.Paragraph(WORDS.text("solution.split")),
                new Block.Illustrations(halves.stream()
                        .map(half -> new Block.Illustration(
                                mirror.drawnOn(
                                        SystemDrawing.of(half.wholeUnderPart()).without(SystemDrawing.Part.AXES)),
                                name(half)))
                        .toList()))));
        for (int i = 0; i < halves.size(); i++) {
            HalfSystem half = halves.get(i);
            List<Block> blocks =
                    new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.half." + half.parity().mark))));
            if (post.isPresent()) {
                blocks.add(new Block.Paragraph(WORDS.text("solution.post." + half.parity().mark)));
            }
            Structure loaded = half.wholeUnderPart();
            blocks.add(new Block.Illustrations(List.of(
                    new Block.Illustration(
                            DisplacedDrawing.deflection(loaded, StiffnessMethod.solve(loaded)),
                            WORDS.text("solution.deflection")),
                    new Block.Illustration(
                            new Givens(half.structure(), problem.reference()).drawing(),
                            WORDS.text("solution.halfSystem")))));
            for (Step step : parts.get(i).steps()) {
                blocks.addAll(
                        step.kind().isCount()
                                ? Counting.of(half.structure()).working()
                                : List.of(new Block.Paragraph(step.label())));
                blocks.add(new Block.Result(step.id()));
            }
            passages.add(new Passage(name(half), blocks));
        }
        List<Block> check = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.degrees"))));
        check.addAll(Counting.of(structure).working());
        check.add(new Block.Result(DEGREE));
        passages.add(new Passage(WORDS.text("check.heading"), check));
        return passages;
    }

    private static Slip slip(String id, double value) {
        return Slip.of(id, "", SymmetryTopic.hint(id), value);
    }

    private static Text name(HalfSystem half) {
        return WORDS.text("part." + half.parity().mark);
    }

    private static Text symbol(String letter, HalfSystem half) {
        return Text.math(letter + "^{\\text{" + half.parity().mark + "}}");
    }

    private static String id(Parity parity, String name) {
        return parity.mark + "_" + name;
    }
}
