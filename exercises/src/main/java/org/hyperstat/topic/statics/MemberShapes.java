package org.hyperstat.topic.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Haunch;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** What a drawing shows of a member but cannot say exactly: the kind and rise of its curve, and the law of its haunches. */
final class MemberShapes {
    private static final Wording WORDS = Symbols.WORDS;

    private MemberShapes() {}

    /** No sentence for a prismatic beam or a plain bar, unless it is the chord of a curved member. */
    static List<Text> of(Member member, Structure structure) {
        List<Text> sentences = new ArrayList<>();
        if (!member.axis().isStraight()) {
            sentences.add(WORDS.text(
                    "shape." + member.axis().shape(),
                    member.name(),
                    WORDS.text(
                            "shape." + side(member),
                            Unit.M.after(Math.abs(member.axis().rise())))));
        } else if (structure.members().stream().anyMatch(other -> isChordOf(member, other))) {
            sentences.add(WORDS.text(
                    "shape.chord",
                    member.name(),
                    member.from().name(),
                    member.to().name()));
        }
        if (member.isBar() && Double.isFinite(member.section().ei())) {
            sentences.add(WORDS.text(
                    "shape.bar",
                    member.name(),
                    Text.math(
                            "EI = #1",
                            Unit.ofPowers(1, 2).after(member.section().ei()))));
        }
        for (End end : End.values()) {
            Haunch haunch = end == End.START ? member.haunchStart() : member.haunchEnd();
            if (haunch != null) {
                sentences.add(haunch(member.name(), member.node(end).name(), haunch));
            }
        }
        return sentences;
    }

    /** The side of its chord on which a curved member lies. It tells the two halves of a ring apart. */
    private static String side(Member member) {
        Point bulge = member.direction().left().times(Math.signum(member.axis().rise()));
        if (Math.abs(bulge.y()) >= Math.abs(bulge.x())) {
            return bulge.y() > 0 ? "above" : "below";
        }
        return bulge.x() > 0 ? "right" : "left";
    }

    private static boolean isChordOf(Member straight, Member other) {
        return !other.axis().isStraight()
                && Set.of(other.from(), other.to()).equals(Set.of(straight.from(), straight.to()));
    }

    private static Text haunch(String member, String node, Haunch haunch) {
        if (haunch instanceof Haunch.PowerLaw law) {
            return WORDS.text(
                    "shape.haunch.law",
                    member,
                    node,
                    Text.math("EI / EI(t) = 1 − #1 · t^{#2}", 1 - 1 / law.ratio(), law.exponent()));
        }
        return WORDS.text(
                ((Haunch.Deepening) haunch).parabolic() ? "shape.haunch.parabolic" : "shape.haunch.straight",
                member,
                node,
                haunch.ratio());
    }
}
