package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Critic;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Slip;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.statics.Stretches;
import org.hyperstat.topic.statics.Symbols;

/** Reads a state as a tutor does, from the faults that can be seen at a glance to those that need a sum. */
final class StateFaults {
    /** Of the state's largest value. Less than this may be rounding. */
    private static final double NOTICEABLE = 0.012;

    private final WholeState state;
    private final Structure structure;
    private final Rule.Known typed;
    private final StateErrors errors;
    private final JointBalance balance;
    private final double noticeable;

    StateFaults(WholeState state, Rule.Known typed) {
        this.state = state;
        this.structure = state.form().structure();
        this.typed = typed;
        this.errors = new StateErrors(state, typed);
        this.balance = new JointBalance(structure, errors, Interpolation.SMOOTH);
        this.noticeable = NOTICEABLE * errors.size();
    }

    Optional<Critic.Fault> inDiagram() {
        return reversed()
                .or(() -> inMembers(this::atHinge))
                .or(() -> structure.nodes().stream()
                        .flatMap(node -> atCorner(node.name()).stream())
                        .findFirst())
                .or(() -> inMembers(this::jump))
                .or(() -> inMembers(this::againstLoad))
                .or(() -> inMembers(this::acrossRelease))
                .or(() -> atJoints(structure.nodes().stream()));
    }

    /** For a force that is asked as a number. A fault at its own joints comes first. */
    Optional<Critic.Fault> in(Quantity.Local force) {
        List<Node> joints = new ArrayList<>();
        if (force instanceof Quantity.AtSection section) {
            Member member = structure.member(section.member());
            if (releases(member, Component.N).findAny().isPresent()) {
                return fault("force-at-release", member.name());
            }
            joints.addAll(List.of(member.from(), member.to()));
        } else if (JointBalance.isReleased(structure, force)) {
            return fault("force-at-release", ((Quantity.AtNode) force).node());
        }
        return atJoints(joints.stream())
                .or(() -> atJoints(structure.nodes().stream()))
                .or(() -> atSupport(force));
    }

    /** A reaction is what its joint needs for balance. */
    private Optional<Critic.Fault> atSupport(Quantity.Local force) {
        double limit = force.component().isRotational() ? noticeable : noticeableForce();
        return force instanceof Quantity.AtNode reaction
                        && Math.abs(errors.number(force).orElse(Double.NaN) - balance.errorOf(force)) > limit
                ? fault("joint-out-of-balance", reaction.node())
                : Optional.empty();
    }

    private Optional<Critic.Fault> reversed() {
        return Math.abs(errors.commonFactor() + 1) < NOTICEABLE ? fault(Slip.SIGN) : Optional.empty();
    }

    private Optional<Critic.Fault> inMembers(BiFunction<Member, MomentErrors, Optional<Critic.Fault>> check) {
        return errors.moments().entrySet().stream()
                .flatMap(moments -> check.apply(structure.member(moments.getKey()), moments.getValue()).stream())
                .findFirst();
    }

    /** A hinge of the structure or of the primary system, a pinned foot, or a free end. */
    private Optional<Critic.Fault> atHinge(Member member, MomentErrors moments) {
        Stream<Place> ends = Stream.of(End.values())
                .filter(end -> structure.isReleased(member, end, Component.M)
                        || isLoose(member.node(end).name()))
                .map(end -> end == End.START ? Place.START : Place.END);
        return Stream.concat(ends, releases(member, Component.M))
                .filter(place -> Stream.of(Interpolation.BY_STRETCH, Interpolation.SMOOTH)
                        .allMatch(way -> Math.abs(moments.at(place, way)) > noticeable))
                .findFirst()
                .flatMap(place -> fault("moment-at-hinge", member.name(), Symbols.point(member, place)));
    }

    private boolean isLoose(String node) {
        return !isClamped(node)
                && structure.membersAt(node).stream()
                                .filter(member -> !member.isBar())
                                .count()
                        == 1;
    }

    private boolean isClamped(String node) {
        return structure
                        .support(node)
                        .filter(support -> support.r() != Support.FREE)
                        .isPresent()
                && !JointBalance.isReleased(structure, Quantity.atNode(node, Component.M));
    }

    private Optional<Critic.Fault> atCorner(String node) {
        return !isClamped(node) && Math.abs(balance.coupleOn(node)) > noticeable
                ? fault("corner-out-of-balance", node)
                : Optional.empty();
    }

    private Optional<Critic.Fault> jump(Member member, MomentErrors moments) {
        return between(moments, (before, after) -> Math.abs(after.atStart() - before.atEnd()) > noticeable)
                .flatMap(piece -> fault(
                        "jump-without-couple",
                        member.name(),
                        Symbols.point(member, piece.end().place())));
    }

    /** A wrong shape, or on a straight member a kink that the load does not give. */
    private Optional<Critic.Fault> againstLoad(Member member, MomentErrors moments) {
        Optional<Critic.Fault> shape = moments.drawn().stream()
                .map(MomentErrors.Drawn::piece)
                .filter(piece -> Double.isFinite(typed.of(piece.shapeField()))
                        && !state.shapes(piece).contains(typed.of(piece.shapeField())))
                .findFirst()
                .flatMap(piece -> fault("stretch-against-load", Stretches.label(member, piece.from(), piece.to())));
        return shape.or(() -> between(
                        moments,
                        (before, after) -> member.axis().isStraight() && Math.abs(kink(before, after)) > noticeable)
                .map(piece -> new Critic.Fault(
                        "stretch-against-load",
                        StateForm.WORDS.text(
                                "fault.kink",
                                member.name(),
                                Symbols.point(member, piece.end().place())))));
    }

    /** How far the ordinate between two stretches lies from where their outer ends and the load put it. */
    private static double kink(MomentErrors.Drawn before, MomentErrors.Drawn after) {
        return (after.slope() - before.slope())
                / (1 / before.piece().length() + 1 / after.piece().length());
    }

    /** The first stretch that does not fit the next one. */
    private static Optional<Piece> between(
            MomentErrors moments, BiPredicate<MomentErrors.Drawn, MomentErrors.Drawn> misfit) {
        List<MomentErrors.Drawn> drawn = moments.drawn();
        return IntStream.range(1, drawn.size())
                .filter(i -> misfit.test(drawn.get(i - 1), drawn.get(i)))
                .mapToObj(i -> drawn.get(i - 1).piece())
                .findFirst();
    }

    /** The moments imply a shear force, or in a curve a normal force, that a cut does not pass. */
    private Optional<Critic.Fault> acrossRelease(Member member, MomentErrors moments) {
        Stream<Component> implied =
                member.axis().isStraight() ? Stream.of(Component.V) : Stream.of(Component.V, Component.N);
        boolean passes = implied.anyMatch(force -> releases(member, force)
                .anyMatch(place -> Math.abs(balance.errorOf(Quantity.atSection(member.name(), force, place)))
                        > noticeableForce()));
        return passes ? fault("force-at-release", member.name()) : Optional.empty();
    }

    private Stream<Place> releases(Member member, Component force) {
        return structure.redundants().stream()
                .map(Redundant::released)
                .filter(released -> released instanceof Quantity.AtSection cut
                        && cut.member().equals(member.name())
                        && cut.component() == force)
                .map(released -> ((Quantity.AtSection) released).place());
    }

    private Optional<Critic.Fault> atJoints(Stream<Node> joints) {
        String names = joints.map(Node::name)
                .filter(joint -> balance.leftOverAt(joint) > noticeableForce())
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? Optional.empty() : fault("joint-out-of-balance", names);
    }

    /** The shear that a noticeable moment causes in the shortest stretch; in a truss, a noticeable bar force. */
    private double noticeableForce() {
        return noticeable
                / state.form().pieces().stream()
                        .mapToDouble(Piece::length)
                        .min()
                        .orElse(1);
    }

    private static Optional<Critic.Fault> fault(String id, Object... places) {
        return Optional.of(new Critic.Fault(id, StateForm.WORDS.text("fault." + id, places)));
    }
}
