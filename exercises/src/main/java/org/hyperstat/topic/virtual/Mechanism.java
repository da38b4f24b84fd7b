package org.hyperstat.topic.virtual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Motion;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.Disc;
import org.hyperstat.topic.statics.Disc.Piece;

/** A determinate structure with one force released, displaced so that this force does the work X · 1. */
final class Mechanism {
    static final String SECTION = "s";

    private static final double NEAR = 1e-6;
    private static final Disc GROUND = new Disc(List.of(), new Point(0, 0), 0);

    private final Structure structure;
    private final Quantity.Local force;
    private final Motion motion;
    private final List<Disc> discs;
    private final List<Action> released;
    private final double scale;

    Mechanism(Structure structure, Quantity.Local force) {
        this.structure = structure;
        this.force = force;
        if (!(PrimarySystem.of(structure, List.of(Redundant.of(force))) instanceof PrimarySystem.Movable movable)
                || movable.motions().size() != 1) {
            throw new StructureException(MethodFaults.text("virtual.release", force));
        }
        motion = movable.motions().get(0);
        List<Disc> unscaled = Disc.of(structure, pieces(), motion);
        released = releasedOn(unscaled);
        scale = 1 / work(released, unscaled);
        discs = Stream.concat(unscaled.stream().map(disc -> disc.times(scale)), Stream.of(GROUND))
                .toList();
    }

    Structure structure() {
        return structure;
    }

    Quantity.Local force() {
        return force;
    }

    /** The last is the ground, which has no pieces. */
    List<Disc> discs() {
        return discs;
    }

    /** The released force of size 1: a reaction, or the pair on both sides of a section. */
    List<Action> released() {
        return released;
    }

    /** The motion in the sense of the discs, for drawing. A cut bar stays between its joints. */
    Motion motion() {
        return new Motion() {
            @Override
            public Point ofNode(String node) {
                return motion.ofNode(node).times(scale);
            }

            @Override
            public Point onMember(String member, Place place) {
                Member moved = structure.member(member);
                if (!isCutBar(moved)) {
                    return motion.onMember(member, place).times(scale);
                }
                double part = place.on(moved.length()) / moved.length();
                return ofNode(moved.from().name())
                        .times(1 - part)
                        .plus(ofNode(moved.to().name()).times(part));
            }

            @Override
            public double rotation(String member, Place place) {
                return motion.rotation(member, place) * scale;
            }
        };
    }

    /** Where the member is cut, if that is between its ends. */
    Optional<Double> cutIn(Member member) {
        return force instanceof Quantity.AtSection section && section.member().equals(member.name())
                ? Optional.of(section.place().on(member.length()))
                        .filter(at -> at > 0 && at < member.length() && !isCutBar(member))
                : Optional.empty();
    }

    /** The disc that holds that point of the member. A point in the cut lies on the side away from the section. */
    int discOn(Member member, double position) {
        boolean before = cutIn(member)
                .filter(cut -> position < cut
                        || (position == cut
                                && ((Quantity.AtSection) force).place().side() == Place.Side.AFTER))
                .isPresent();
        return find(discs, piece -> piece.member().equals(member) && before == (piece.to() < member.length()))
                .orElseThrow(() -> new StructureException(MethodFaults.text("virtual.cut", member.name())));
    }

    /** The disc that carries a node with it, and for a couple turns it too. */
    int discAt(Node node, boolean turning) {
        return atNode(discs, node, turning)
                .or(() -> structure.support(node.name()).map(held -> discs.size() - 1))
                .orElseThrow(() -> new StructureException(MethodFaults.text("virtual.node", node.name())));
    }

    /** A node's name or the section's, if the point is one. */
    Optional<String> nameOf(Point point) {
        Stream<String> nodes = structure.nodes().stream()
                .filter(node -> coincide(node.at(), point))
                .map(Node::name);
        Stream<String> cut = structure.members().stream()
                .flatMap(member -> cutIn(member).map(member::pointAt).stream())
                .filter(at -> coincide(at, point))
                .map(at -> SECTION);
        return Stream.concat(nodes, cut).findFirst();
    }

    /** Such as A–B–s. */
    String nameOf(Disc disc) {
        return points(disc).stream().flatMap(at -> nameOf(at).stream()).collect(Collectors.joining("–"));
    }

    /** The bodies at the two ends of a disc that is a single bar; none for any other disc. */
    List<Integer> linkedBy(int bar) {
        return IntStream.range(0, discs.size())
                .boxed()
                .filter(i -> discs.get(bar).isBar()
                        && !discs.get(i).isBar()
                        && !joints(discs.get(i), discs.get(bar)).isEmpty())
                .toList();
    }

    /** The points at which two discs are joined. */
    static List<Point> joints(Disc one, Disc other) {
        List<Point> others = points(other);
        return points(one).stream()
                .filter(point -> others.stream().anyMatch(same -> coincide(point, same)))
                .toList();
    }

    static List<Point> points(Disc disc) {
        List<Point> points = new ArrayList<>();
        disc.pieces().stream().flatMap(piece -> piece.ends().stream()).forEach(end -> {
            if (points.stream().noneMatch(earlier -> coincide(earlier, end))) {
                points.add(end);
            }
        });
        return points;
    }

    static boolean coincide(Point one, Point other) {
        return one.minus(other).length() < NEAR;
    }

    static double work(List<Action> actions, List<Disc> moved) {
        return actions.stream()
                .mapToDouble(action -> action.displacement(moved))
                .sum();
    }

    private boolean isCutBar(Member member) {
        return member.isBar()
                && force instanceof Quantity.AtSection section
                && section.member().equals(member.name())
                && section.component() == Component.N;
    }

    /** A cut bar is left out: its force acts on the joints at its ends. */
    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (Member member : structure.members()) {
            Optional<Double> cut = cutIn(member);
            if (cut.isPresent()) {
                pieces.addAll(List.of(new Piece(member, 0, cut.get()), new Piece(member, cut.get(), member.length())));
            } else if (!isCutBar(member)) {
                pieces.add(Piece.whole(member));
            }
        }
        return pieces;
    }

    private List<Action> releasedOn(List<Disc> among) {
        boolean turning = force.component() == Component.M;
        if (force instanceof Quantity.AtNode reaction) {
            Node node = structure.node(reaction.node());
            return atNode(among, node, turning).stream()
                    .map(disc -> reaction(disc, node, force.component()))
                    .toList();
        }
        Quantity.AtSection section = (Quantity.AtSection) force;
        Member member = structure.member(section.member());
        List<Action> pair = new ArrayList<>();
        for (End side : End.values()) {
            double end = side.place().on(member.length());
            double position = isCutBar(member) ? end : section.place().on(member.length());
            Optional<Integer> disc = position == end
                    ? atNode(among, member.node(side), turning)
                    : find(among, piece -> piece.member().equals(member) && (piece.from() == end || piece.to() == end));
            // Where no member lies on this side, the force acts on the ground.
            disc.ifPresent(index -> pair.add(onFace(index, member, position, side == End.START ? 1 : -1)));
        }
        return pair;
    }

    static Action reaction(int disc, Node node, Component component) {
        return component == Component.M
                ? Action.couple(disc, node.at(), 1)
                : Action.force(disc, node.at(), component == Component.FX ? new Point(1, 0) : new Point(0, 1));
    }

    /** On the piece before the section, positive N pulls forward, V points to the dashed fibre and M turns counter-clockwise. */
    private Action onFace(int disc, Member member, double position, int sense) {
        Point at = member.pointAt(position);
        Point ahead = member.tangentAt(position).times(sense);
        return switch (force.component()) {
            case N -> Action.force(disc, at, ahead);
            case V -> Action.force(disc, at, ahead.left().times(-1));
            default -> Action.couple(disc, at, sense);
        };
    }

    /** The largest disc that is joined to the node, so that no bar is taken where a body will do. */
    private Optional<Integer> atNode(List<Disc> among, Node node, boolean turning) {
        return IntStream.range(0, among.size())
                .boxed()
                .filter(i -> among.get(i).pieces().stream()
                        .anyMatch(piece -> Stream.of(End.values())
                                .anyMatch(
                                        end -> piece.member().node(end).equals(node) && carries(piece, end, turning))))
                .max(Comparator.comparingInt(i -> among.get(i).pieces().size()));
    }

    private boolean carries(Piece piece, End end, boolean turning) {
        Member member = piece.member();
        double position = end.place().on(member.length());
        Predicate<Component> loosens = part -> (part == Component.M) == turning;
        boolean cutHere = force instanceof Quantity.AtSection section
                && section.member().equals(member.name())
                && section.place().on(member.length()) == position;
        return (piece.from() == position || piece.to() == position)
                && !(cutHere && loosens.test(force.component()))
                && Stream.of(Component.N, Component.V, Component.M)
                        .filter(loosens)
                        .noneMatch(part -> structure.isReleased(member, end, part));
    }

    private static Optional<Integer> find(List<Disc> among, Predicate<Piece> wanted) {
        return IntStream.range(0, among.size())
                .boxed()
                .filter(i -> among.get(i).pieces().stream().anyMatch(wanted))
                .findFirst();
    }
}
