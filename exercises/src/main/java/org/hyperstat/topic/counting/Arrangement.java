package org.hyperstat.topic.counting;

import static org.hyperstat.topic.counting.CountingTopic.WORDS;
import static org.hyperstat.topic.counting.CountingTopic.paragraph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.drawing.DisplacedDrawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.Analysis;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.topic.statics.Disc;

/** Explains how a structure is held, part by part, or shows how it moves. */
final class Arrangement {
    /** More than this tell nothing new, and a structure without supports has at least as many. */
    private static final int MOST_MOTIONS = 3;

    private final Analysis analysis;
    private final Structure structure;

    Arrangement(Analysis analysis) {
        this.analysis = analysis;
        this.structure = analysis.structure();
    }

    /** The order in which a stable structure can be put up from its rigid parts. */
    List<Block> buildUp() {
        List<List<Member>> open = rigidParts();
        if (open.size() == 1) {
            return List.of(paragraph("build.one", supportsOf(structure.members())), conclusion());
        }
        List<Block> blocks = new ArrayList<>(List.of(paragraph("build.parts", names(open))));
        List<Member> standing = new ArrayList<>();
        while (!open.isEmpty()) {
            List<List<Member>> next = nextToStand(standing, open);
            List<Member> members = joined(next);
            blocks.add(stage(next, holds(members, standing)));
            standing.addAll(members);
            open = open.stream().filter(part -> !next.contains(part)).toList();
        }
        blocks.add(conclusion());
        return blocks;
    }

    List<Block> motion(Reason reason) {
        List<Disc> discs = Disc.of(structure, analysis.motions().get(0));
        List<Disc> moving = discs.stream().filter(disc -> !disc.rests()).toList();
        SystemDrawing base = Pictures.shape(structure);
        Text explanation = WORDS.text("motion." + reason.id(), namesOf(moving));
        if (reason == Reason.CONCURRENT) {
            Disc body =
                    moving.size() == 1 ? moving.get(0) : Reason.carried(discs).get(0);
            Point pole = body.pole().orElseThrow();
            base = base.pole(pole, Text.math("Ω"), heldAt(body, pole));
        } else if (reason == Reason.HINGES_IN_LINE) {
            List<Point> poles =
                    moving.stream().flatMap(disc -> disc.pole().stream()).toList();
            base = base.pole(poles.get(0), Text.math("Ω_1"), List.of(poles.get(1)))
                    .pole(poles.get(1), Text.math("Ω_2"), List.of());
        }
        SystemDrawing under = base;
        List<Block.Illustration> pictures = analysis.motions().stream()
                .limit(MOST_MOTIONS)
                .map(motion -> new Block.Illustration(
                        DisplacedDrawing.motion(structure, motion).over(under), WORDS.text("motion.caption")))
                .toList();
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Paragraph(explanation), new Block.Illustrations(pictures)));
        if (reason != Reason.TOO_FEW) {
            blocks.add(paragraph("motion.surplus", analysis.degree(), analysis.mechanisms(), analysis.count()));
        }
        return blocks;
    }

    private static Block stage(List<List<Member>> parts, Text holds) {
        List<List<Member>> others = parts.subList(1, parts.size());
        return others.size() > 1 && !isBar(parts.get(0)) && others.stream().allMatch(Arrangement::isBar)
                ? paragraph("build.bars", names(parts.subList(0, 1)), names(others), holds)
                : paragraph("build." + Math.min(parts.size(), 3), names(parts), holds);
    }

    private static boolean isBar(List<Member> part) {
        return part.size() == 1 && part.get(0).isBar();
    }

    /** The part, and after it the bars that end on it. */
    private static List<List<Member>> withBars(List<Member> part, List<List<Member>> open) {
        Stream<List<Member>> bars = open.stream()
                .filter(other -> isBar(other)
                        && !other.equals(part)
                        && !Collections.disjoint(Relatives.nodesOf(other), Relatives.nodesOf(part)));
        return Stream.concat(Stream.of(part), bars).toList();
    }

    private Block conclusion() {
        return analysis.degree() == 0
                ? paragraph("build.determinate")
                : paragraph("build.indeterminate", analysis.degree());
    }

    /** The members that stay together in every motion of the structure without its supports. */
    private List<List<Member>> rigidParts() {
        Structure free = Relatives.unsupported(structure);
        List<List<Disc.Piece>> parts =
                List.of(free.members().stream().map(Disc.Piece::whole).toList());
        for (Motion motion : Analysis.of(free).motions()) {
            parts = parts.stream()
                    .flatMap(part -> Disc.of(free, part, motion).stream())
                    .map(Disc::pieces)
                    .toList();
        }
        return parts.stream().map(this::members).toList();
    }

    /** One part if one can stand next, else two, else one on its bars, else all that are left. */
    private List<List<Member>> nextToStand(List<Member> standing, List<List<Member>> open) {
        Stream<List<List<Member>>> pairs = IntStream.range(0, open.size())
                .boxed()
                .flatMap(i -> open.stream().skip(i + 1L).map(other -> List.of(open.get(i), other)));
        return Stream.of(open.stream().map(List::of), pairs, open.stream().map(part -> withBars(part, open)))
                .flatMap(Function.identity())
                .filter(parts -> Stability.of(Relatives.part(structure, joined(List.of(standing, joined(parts)))))
                                .mechanisms()
                        == 0)
                .findFirst()
                .orElse(open);
    }

    private Text holds(List<Member> members, List<Member> standing) {
        List<Node> fixed = Relatives.nodesOf(standing);
        List<Node> nodes = Relatives.nodesOf(members);
        String joints = list(nodes.stream().filter(fixed::contains), ", ");
        String supports = list(nodes.stream().filter(node -> isSupported(node) && !fixed.contains(node)), ", ");
        if (joints.isEmpty()) {
            return WORDS.text("holds.supports", supports);
        }
        return supports.isEmpty() ? WORDS.text("holds.joints", joints) : WORDS.text("holds.both", supports, joints);
    }

    /** The points at which a support or a bar holds the disc. */
    private List<Point> heldAt(Disc body, Point pole) {
        List<Member> members = members(body.pieces());
        return Relatives.nodesOf(members).stream()
                .filter(node -> isSupported(node) || !members.containsAll(structure.membersAt(node.name())))
                .map(Node::at)
                .filter(point -> point.minus(pole).length() > 1e-6)
                .toList();
    }

    private String supportsOf(List<Member> members) {
        return list(Relatives.nodesOf(members).stream().filter(this::isSupported), ", ");
    }

    private boolean isSupported(Node node) {
        return structure.support(node.name()).isPresent();
    }

    private String namesOf(List<Disc> discs) {
        return names(discs.stream().map(disc -> members(disc.pieces())).toList());
    }

    private List<Member> members(List<Disc.Piece> pieces) {
        return pieces.stream()
                .map(piece -> structure.member(piece.member().name()))
                .toList();
    }

    private static List<Member> joined(List<List<Member>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    private static String names(List<List<Member>> parts) {
        return parts.stream()
                .map(part -> list(Relatives.nodesOf(part).stream(), "–"))
                .collect(Collectors.joining(", "));
    }

    private static String list(Stream<Node> nodes, String separator) {
        return nodes.map(Node::name).sorted().collect(Collectors.joining(separator));
    }
}
