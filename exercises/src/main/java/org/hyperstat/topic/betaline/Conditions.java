package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Reference;

/**
 * Writes the equations of a β_nn line. The line is the moment diagram of the unloaded structure with a unit kink at X_n,
 * so members that meet turn alike, except that the loaded end is out by that kink. Rotations are taken six-fold.
 *
 * @param reducedLength l′ = l I_c / I
 * @param kink the six-fold kink
 */
record Conditions(Ordinates ordinates, Ordinate loaded, ToDoubleFunction<Member> reducedLength, double kink) {
    static final String KINK_NOT_SCALED = "kink-not-scaled";
    static final List<String> SLIPS = List.of(BetaLineExercise.RATIO_IGNORED, KINK_NOT_SCALED);

    static Conditions of(Ordinates ordinates, Ordinate loaded, Reference reference) {
        return new Conditions(
                ordinates,
                loaded,
                member -> member.length()
                        * reference.stiffness()
                        / member.section().ei(),
                6);
    }

    /** The equations as one of the {@link #SLIPS} leaves them. */
    Conditions slipped(String slip) {
        return slip.equals(KINK_NOT_SCALED) ? new Conditions(ordinates, loaded, reducedLength, 1) : withoutRatios();
    }

    Conditions withoutRatios() {
        return new Conditions(ordinates, loaded, Member::length, kink);
    }

    /** Node by node from the left, and last the horizontal equilibrium of a frame that sways. */
    List<Condition> all() {
        List<Condition> all = new ArrayList<>();
        ordinates.nodes().forEach(node -> all.addAll(at(node)));
        if (ordinates.sways()) {
            LinearForm shears = LinearForm.ZERO;
            for (Member post : ordinates.posts()) {
                shears = shears.plus(1, ordinates.at(post, End.END)).plus(-1, ordinates.at(post, End.START));
            }
            all.add(new Condition(Condition.Kind.SHEAR, "", List.of(), shears));
        }
        return all;
    }

    /** ∫ m η I_c/I ds over a member, where m runs straight from one value at the start to another at the end. */
    LinearForm integral(Member member, double atStart, double atEnd) {
        return ordinates
                .at(member, End.START)
                .times(2 * atStart + atEnd)
                .plus(atStart + 2 * atEnd, ordinates.at(member, End.END))
                .times(reducedLength.applyAsDouble(member) / 6);
    }

    private List<Condition> at(Node node) {
        List<Member> members = ordinates.membersAt(node);
        List<Condition> conditions = new ArrayList<>();
        if (ordinates.isClamped(node)) {
            Member held = members.get(0);
            conditions.add(
                    new Condition(Condition.Kind.CLAMP, node.name(), List.of(held.name()), rotation(held, node)));
        }
        for (int i = 1; i < members.size(); i++) {
            Member first = members.get(i - 1);
            Member second = members.get(i);
            conditions.add(new Condition(
                    Condition.Kind.CONTINUITY,
                    node.name(),
                    List.of(first.name(), second.name()),
                    rotation(first, node).plus(-1, rotation(second, node))));
        }
        if (members.size() > 2) {
            LinearForm moments = LinearForm.ZERO;
            for (Member member : members) {
                End end = Ordinates.endAt(node, member);
                moments = moments.plus(Ordinates.sense(end), ordinates.at(member, end));
            }
            conditions.add(new Condition(Condition.Kind.JOINT, node.name(), List.of(), moments));
        }
        return conditions;
    }

    /** Six times the node's rotation, as that member gives it. */
    private LinearForm rotation(Member member, Node node) {
        End end = Ordinates.endAt(node, member);
        boolean post = Ordinates.isPost(member);
        LinearForm chord = post && ordinates.sways() ? LinearForm.of(Ordinates.SWAY) : LinearForm.ZERO;
        if (post && end == End.END && ordinates.isClamped(member.from())) {
            // With the foot's ordinate eliminated by the clamp, the head's follows from one equation.
            return ordinates
                    .at(member, end)
                    .times(1.5 * reducedLength.applyAsDouble(member))
                    .plus(9, chord);
        }
        LinearForm bending = end == End.START ? integral(member, 6, 0) : integral(member, 0, 6);
        boolean kinked = loaded.member().equals(member) && loaded.end() == end;
        return bending.plus(kinked ? kink : 0, LinearForm.of(1))
                .times(Ordinates.sense(end))
                .plus(6, chord);
    }
}
