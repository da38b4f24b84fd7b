package org.hyperstat.topic.betaline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.topic.MethodFaults;
import org.hyperstat.topic.statics.LinearForm;

/**
 * A continuous beam or a frame of girders and posts. Each member end has an ordinate, except that a hinged end has none,
 * and that where only two members meet, the girder's ordinate serves both.
 */
final class RectangularFrame implements BandedSystem {
    private final Structure structure;
    private final FrameOutline outline;
    private final List<Ordinate> ordinates = new ArrayList<>();
    private final Map<Quantity.AtSection, LinearForm> atEnds = new HashMap<>();
    private final List<Movement> movements = new ArrayList<>();
    private final Map<String, LinearForm> chordRotations = new HashMap<>();
    private final Map<String, Span> spans = new LinkedHashMap<>();

    RectangularFrame(Structure structure, DoubleUnaryOperator ratio) {
        this.structure = structure;
        outline = new FrameOutline(structure);
        outline.nodes().forEach(this::number);
        outline.swaying().forEach(this::addChordRotation);
        for (Member member : structure.members()) {
            spans.put(
                    member.name(),
                    new Span(
                            member.name(),
                            member.from(),
                            member.to(),
                            0,
                            member.length()
                                    * ratio.applyAsDouble(member.section().ei()),
                            new Span.Ends(at(member, End.START), at(member, End.END)),
                            new Span.Ends(deflection(member.from()), deflection(member.to()))));
        }
    }

    static Quantity.AtSection moment(Member member, End end) {
        return Quantity.atSection(member.name(), Component.M, end.place());
    }

    @Override
    public SystemKind kind() {
        return outline.kind();
    }

    @Override
    public List<Ordinate> ordinates() {
        return List.copyOf(ordinates);
    }

    @Override
    public List<Movement> movements() {
        return List.copyOf(movements);
    }

    @Override
    public List<Span> spans() {
        return List.copyOf(spans.values());
    }

    @Override
    public List<Condition> conditions(Kink kink) {
        return new FrameConditions(this, outline, kink).all();
    }

    /** Clamps, then girders, so that the moments in the posts follow from the joints. */
    @Override
    public List<Ordinate> placesForHinges() {
        return ordinates.stream()
                .sorted(Comparator.comparing((Ordinate ordinate) -> !outline.isClamped(structure.node(ordinate.node())))
                        .thenComparing(ordinate -> FrameOutline.isPost(structure.member(ordinate.member()))))
                .toList();
    }

    @Override
    public double uniformLoad(String member) {
        double sum = 0;
        for (Load load : structure.loads()) {
            if (!(load instanceof Load.Line line)
                    || !FrameOutline.isGirder(structure.member(line.member()))
                    || !line.equals(
                            Load.Line.uniform(structure.member(line.member()), Load.Direction.Y, line.atFrom()))) {
                throw new StructureException(MethodFaults.text("beta.verticalLoads"));
            }
            sum -= line.member().equals(member) ? line.atFrom() : 0;
        }
        return sum;
    }

    @Override
    public Optional<Quantity> asInfluence(Movement movement, Quantity.AtSection moment) {
        return Optional.empty();
    }

    @Override
    public StructuralModel with(List<Redundant> redundants) {
        return structure.withRedundants(redundants);
    }

    /** The line's value at a member end, in terms of the numbered ordinates. */
    LinearForm at(Member member, End end) {
        return atEnds.getOrDefault(moment(member, end), LinearForm.ZERO);
    }

    LinearForm chordRotation(Member member) {
        return chordRotations.getOrDefault(member.name(), LinearForm.ZERO);
    }

    Span span(Member member) {
        return Objects.requireNonNull(spans.get(member.name()));
    }

    private void number(Node node) {
        List<Member> members = outline.membersAt(node);
        if (members.size() == 2) {
            int named = FrameOutline.isPost(members.get(0)) ? 1 : 0;
            LinearForm shared = add(members.get(named), node);
            Member other = members.get(1 - named);
            End end = FrameOutline.endAt(node, other);
            atEnds.put(moment(other, end), shared.times(end == FrameOutline.endAt(node, members.get(named)) ? -1 : 1));
        } else if (members.size() > 2 || outline.isClamped(node)) {
            members.forEach(member -> add(member, node));
        }
    }

    private LinearForm add(Member member, Node node) {
        Ordinate ordinate =
                new Ordinate(ordinates.size() + 1, node.name(), moment(member, FrameOutline.endAt(node, member)));
        ordinates.add(ordinate);
        atEnds.put(ordinate.section(), LinearForm.of(ordinate.id()));
        return LinearForm.of(ordinate.id());
    }

    private void addChordRotation(List<Member> members) {
        List<String> names = members.stream().map(Member::name).toList();
        Movement rotation =
                Movement.chordRotation(movements.size() + 1, outline.swaying().size(), names);
        movements.add(rotation);
        names.forEach(name -> chordRotations.put(name, LinearForm.of(rotation.id())));
    }

    /** The panels of a Vierendeel girder lift its right end; turning it back onto its supports gives the deflection. */
    private LinearForm deflection(Node node) {
        if (kind() != SystemKind.VIERENDEEL) {
            return LinearForm.ZERO;
        }
        List<Member> chords =
                outline.swaying().stream().map(panel -> panel.get(0)).toList();
        double start = chords.get(0).from().x();
        double share = (node.x() - start) / (chords.get(chords.size() - 1).to().x() - start);
        LinearForm sum = LinearForm.ZERO;
        for (Member chord : chords) {
            sum = sum.plus(chord.length() * (share - (chord.to().x() <= node.x() ? 1 : 0)), chordRotation(chord));
        }
        return sum;
    }
}
