package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;
import org.hyperstat.topic.statics.Symbols;
import org.hyperstat.topic.statics.Zeros;

/**
 * Asks for the end moments that the two equilibrium checks need: those of the first storey or panel, and those round
 * one joint. Then it asks for the shears of that storey.
 */
final class EndMomentSteps {
    private static final Wording WORDS = StoreyTopic.WORDS;

    private final SlopeDeflection method;
    private final Framework frame;
    private final FixedEndSteps fixedEnds;
    private final boolean panel;

    /** The members of the first storey or panel that bend differently, and how many bend like each. */
    private final Map<Member, Integer> storey = new LinkedHashMap<>();

    private final Node joint;
    private final Map<MemberEnd, NumberStep> moments = new LinkedHashMap<>();
    private final Map<NumberStep, LinearForm> shears = new LinkedHashMap<>();

    EndMomentSteps(SlopeDeflection method, FixedEndSteps fixedEnds) {
        this.method = method;
        this.frame = method.frame();
        this.fixedEnds = fixedEnds;
        this.panel = method.groups().get(0).kind() == Group.Kind.VIERENDEEL;
        findStorey();
        List<MemberEnd> ends = storey.keySet().stream()
                .flatMap(member -> MemberEnd.of(member).stream())
                .toList();
        this.joint = ends.stream()
                .map(MemberEnd::node)
                .filter(node -> frame.side(node.x()) < 0)
                .max(Comparator.comparingInt(node -> frame.endsAt(node).size()))
                .orElseThrow();
        Stream.concat(ends.stream(), frame.endsAt(joint).stream())
                .distinct()
                .filter(end -> !frame.isHinged(end))
                .forEach(end -> moments.put(end, moment(end)));
        addShears();
    }

    List<Part> parts() {
        return List.of(
                Part.of(
                        WORDS.text("moments.heading"),
                        WORDS.text("moments.instruction"),
                        List.copyOf(moments.values())),
                Part.of(WORDS.text("check.heading"), checkInstruction(), List.copyOf(shears.keySet())));
    }

    List<Flaw> flaws() {
        return Zeros.among(Stream.concat(moments.values().stream(), shears.keySet().stream())
                .toList());
    }

    Passage momentsPassage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("moments.solution"))));
        moments.forEach((end, step) -> {
            LinearForm bracket = method.bracket(end);
            boolean loaded = frame.fixedEnd(end) != 0;
            String symbols = (loaded ? end.symbol() + "^0 + " : "") + "k_{#2} (" + bracket.written(method::symbol);
            String numbers = (loaded ? Figures.of(frame.fixedEnd(end)) + " + " : "") + "#3 · ("
                    + bracket.writtenWith(method::value);
            blocks.add(new Block.Equation(Text.math(
                    "#1 = " + symbols + ") = " + numbers + ")",
                    step.symbol(),
                    end.member().name(),
                    frame.stiffness(end.member()))));
            blocks.add(new Block.Result(step.id()));
        });
        return new Passage(WORDS.text("moments.heading"), blocks);
    }

    Passage checkPassage() {
        LinearForm round = roundJoint();
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(checkInstruction()),
                new Block.Equation(Text.math(
                        "Σ M_{#1} = " + round.writtenWith(this::exact) + " = #2",
                        joint.name(),
                        Value.of(round.at(this::exact)).key()))));
        shears.forEach((step, form) -> {
            blocks.add(new Block.Equation(Text.math("#1 = " + form.writtenWith(this::exact), step.symbol())));
            blocks.add(new Block.Result(step.id()));
        });
        if (sways()) {
            blocks.add(new Block.Paragraph(WORDS.text(
                    panel ? "check.panel.solution" : "check.storey.solution", Unit.KN.after(appliedShear()))));
        }
        return new Passage(WORDS.text("check.heading"), blocks);
    }

    private Text checkInstruction() {
        Text atJoint = WORDS.text("check.joint", joint.name());
        return sways() ? Text.of(atJoint, WORDS.text(panel ? "check.panel" : "check.storey")) : atJoint;
    }

    private boolean sways() {
        return method.rotations().stream().anyMatch(Rotation::isChord);
    }

    private void findStorey() {
        Node corner = frame.structure().node(frame.structure().supports().get(0).node());
        Map<List<LinearForm>, Member> alike = new HashMap<>();
        for (Member member : frame.structure().members()) {
            boolean first = panel
                    ? !Framework.isPost(member) && member.from().x() == corner.x()
                    : member.from().y() == corner.y();
            if (first && (sways() || frame.side(member) < 0)) {
                List<LinearForm> forms =
                        MemberEnd.of(member).stream().map(this::form).toList();
                storey.merge(alike.computeIfAbsent(forms, unseen -> member), 1, Integer::sum);
            }
        }
    }

    private LinearForm form(MemberEnd end) {
        return fixedEnds.form(end).plus(frame.stiffness(end.member()), method.bracket(end));
    }

    private NumberStep moment(MemberEnd end) {
        Value value = Value.of(method.endMoment(end)).from(form(end).rule());
        boolean last = end.node().equals(joint)
                && frame.endsAt(joint).stream().allMatch(other -> other.equals(end) || moments.containsKey(other));
        if (last) {
            value = value.from(roundJoint().solvedFor(id(end)).rule());
        }
        return NumberStep.number(
                        id(end),
                        WORDS.text(
                                "moments.label", end.member().name(), end.node().name()),
                        Text.math(end.symbol()),
                        Unit.KNM,
                        value.withSlips(() -> slips(end)))
                .being(end.bendingMoment(), end.sign());
    }

    private List<Slip> slips(MemberEnd end) {
        double k = frame.stiffness(end.member());
        LinearForm fixed = fixedEnds.form(end);
        Map<String, LinearForm> slipped = new LinkedHashMap<>();
        slipped.put(GroupSteps.RATIO_IGNORED, fixed.plus(1 / end.member().length(), method.bracket(end)));
        slipped.put(GroupSteps.AS_CLAMPED, fixed.plus(k, method.bracket(end, any -> false)));
        slipped.put("fixed-end-moment-left-out", method.bracket(end).times(k));
        slipped.put("chord-rotation-left-out", scaled(form(end), Rotation.Letter.PSI, 0));
        if (frame.side(end.member()) > 0 && method.groups().size() > 1) {
            slipped.put("mirror-sign", scaled(form(end), Rotation.Letter.MU, -1));
        }
        return slipped.entrySet().stream()
                .filter(slip -> !slip.getValue().equals(form(end)))
                .map(slip -> StoreyTopic.slip(slip.getKey(), slip.getValue().rule()))
                .toList();
    }

    private LinearForm scaled(LinearForm form, Rotation.Letter letter, double multiple) {
        List<String> ids = method.rotations().stream()
                .filter(rotation -> rotation.letter() == letter)
                .map(Rotation::id)
                .toList();
        return form.replacing(field -> LinearForm.of(field).times(ids.contains(field) ? multiple : 1));
    }

    private void addShears() {
        Member first = storey.keySet().iterator().next();
        Quantity.AtSection section = Quantity.atSection(first.name(), Component.V, Place.START);
        LinearForm single = shear(first);
        NumberStep step = NumberStep.number(
                        Symbols.id(frame.structure(), section),
                        Symbols.label(frame.structure(), section),
                        Symbols.of(frame.structure(), section),
                        Unit.KN,
                        Value.of(single.at(this::exact)).from(single.rule()))
                .being(section, 1);
        shears.put(step, single);
        if (sways()) {
            addStoreyShear(step.id(), first);
        }
    }

    private void addStoreyShear(String firstShear, Member first) {
        LinearForm sum = LinearForm.ZERO;
        for (Map.Entry<Member, Integer> members : storey.entrySet()) {
            sum = sum.plus(members.getValue(), shear(members.getKey()));
        }
        Value.requireAgreement("sum_V", sum.at(this::exact), appliedShear());
        LinearForm fromFirst = sum.plus(
                storey.getOrDefault(first, 0), LinearForm.of(firstShear).plus(-1, shear(first)));
        shears.put(
                NumberStep.number(
                                "sum_V",
                                WORDS.text(panel ? "check.panel.label" : "check.storey.label"),
                                Text.math("Σ V"),
                                Unit.KN,
                                Value.of(appliedShear()).from(List.of(fromFirst.rule(), sum.rule())))
                        .worth(0.5),
                sum);
    }

    /** By statics alone: all the wind, or the reaction of a symmetrically loaded girder. */
    private double appliedShear() {
        return frame.work(node -> panel ? new Point(0, -0.5) : new Point(1, 0));
    }

    /** V at the member's start: (M_JK + M_KJ) / l plus the shear of the simple beam. */
    private LinearForm shear(Member member) {
        LinearForm sum = LinearForm.of(frame.loadsOn(member).stream()
                .mapToDouble(load -> load.resultant() * load.carriedBy(End.START))
                .sum());
        for (MemberEnd end : MemberEnd.of(member)) {
            sum = frame.isHinged(end) ? sum : sum.plus(1 / member.length(), LinearForm.of(id(end)));
        }
        return sum;
    }

    private LinearForm roundJoint() {
        return frame.endsAt(joint).stream()
                .map(end -> LinearForm.of(id(end)))
                .reduce(LinearForm.ZERO, (sum, moment) -> sum.plus(1, moment));
    }

    private double exact(String field) {
        return moments.keySet().stream()
                .filter(end -> id(end).equals(field))
                .mapToDouble(method::endMoment)
                .findFirst()
                .orElseThrow();
    }

    private static String id(MemberEnd end) {
        return "M_" + end.name();
    }
}
