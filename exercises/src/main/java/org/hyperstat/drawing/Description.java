package org.hyperstat.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** Says in words what the drawing of a structure shows, fully enough to solve it without seeing it. */
final class Description {

    static final Wording WORDS = Wording.of(Description.class);

    private final SystemDrawing system;
    private final Structure structure;
    private final Amounts amounts;
    private final List<Text> sentences = new ArrayList<>();

    Description(SystemDrawing system) {
        this.system = system;
        structure = system.structure();
        amounts = system.amounts();
    }

    /** A reaction, section force or displacement in words. */
    static Text nameOf(Quantity.Local quantity, SystemDrawing system) {
        if (quantity instanceof Quantity.AtSection section) {
            Member member = system.structure().member(section.member());
            return WORDS.text(
                    "section." + quantity.component(),
                    where(member, section.place().on(member.length()), system.amounts()));
        }
        return WORDS.text("node." + quantity.component(), ((Quantity.AtNode) quantity).node());
    }

    static Text where(Member member, double position, Amounts amounts) {
        return Releases.endAt(member, position)
                .map(end ->
                        WORDS.text("where.end", member.name(), member.node(end).name()))
                .orElseGet(() -> WORDS.text(
                        "where.inside",
                        member.name(),
                        amounts.length(position),
                        member.from().name()));
    }

    Text text() {
        system.marks(Mark.Title.class).forEach(title -> sentences.add(WORDS.text("sentence", title.text())));
        sentences.add(WORDS.text("structure"));
        // Where the parts are listed they are not counted as well: that may be the exercise.
        if (Sheet.isLarge(structure)) {
            sentences.add(WORDS.text(
                    "size", structure.nodes().size(), structure.members().size()));
        } else {
            list(
                    amounts.withUnits() ? "nodes.metres" : "nodes",
                    structure.nodes().stream().map(node -> WORDS.text("point", node.name(), node.x(), node.y())));
            list("members", structure.members().stream().map(this::member));
            list("hinges", structure.hinges().stream().map(Text::literal));
            list("supports", structure.supports().stream().map(this::support));
            if (system.shows(Part.LOADS)) {
                list("loads", structure.loads().stream().map(this::load));
                structure.live().ifPresent(this::live);
            }
            marks();
        }
        return Text.join(" ", sentences);
    }

    private void list(String key, Stream<Text> items) {
        List<Text> all = items.toList();
        if (!all.isEmpty()) {
            sentences.add(WORDS.text(key, Text.join("; ", all)));
        }
    }

    private Text member(Member member) {
        List<Text> facts = new ArrayList<>();
        facts.add(WORDS.text(
                member.isBar() ? "bar" : "beam",
                member.name(),
                member.from().name(),
                member.to().name()));
        if (!member.isBar() && member.section().ei() == Section.RIGID) {
            facts.add(WORDS.text("rigid"));
        }
        if (!member.axis().isStraight()) {
            facts.add(WORDS.text(
                    "axis." + member.axis().shape(),
                    amounts.length(member.axis().rise())));
        }
        for (End end : End.values()) {
            String node = member.node(end).name();
            member.releases(end).stream().sorted().forEach(force -> facts.add(WORDS.text("release." + force, node)));
            Optional.ofNullable(end == End.START ? member.haunchStart() : member.haunchEnd())
                    .ifPresent(haunch -> facts.add(WORDS.text("haunch", amounts.length(haunch.length()), node)));
        }
        system.marks(Mark.MemberLabel.class).stream()
                .filter(label -> label.member().equals(member))
                .forEach(label -> facts.add(label.text()));
        return Text.join(", ", facts);
    }

    private Text support(Support support) {
        List<Text> facts = new ArrayList<>();
        String held = (support.ux() == Support.FIXED ? "x" : "")
                + (support.uy() == Support.FIXED ? "y" : "")
                + (support.r() == Support.FIXED ? "r" : "");
        if (!held.isEmpty()) {
            facts.add(WORDS.text("support." + held));
        }
        for (Component reaction : support.reactions()) {
            if (SupportSymbols.isSpring(support.stiffness(reaction))) {
                facts.add(WORDS.text("spring." + reaction));
                system.springLabelOf(support, reaction).ifPresent(facts::add);
            }
        }
        if (support.angle() != 0) {
            facts.add(WORDS.text("turned", support.angle()));
        }
        return WORDS.text("at", support.node(), Text.join(", ", facts));
    }

    private Text load(Load load) {
        if (load instanceof Load.AtNode atNode) {
            return WORDS.text("at", atNode.node(), concentrated(load, atNode.fx(), atNode.fy(), atNode.m()));
        }
        if (load instanceof Load.SupportMovement moved) {
            List<Text> parts = new ArrayList<>();
            directed(parts, "x", moved.ux(), value(load, amounts.movement(Math.abs(moved.ux()))));
            directed(parts, "y", moved.uy(), value(load, amounts.movement(Math.abs(moved.uy()))));
            directed(parts, "r", moved.r(), value(load, amounts.rotation(Math.abs(moved.r()))));
            return WORDS.text("movement", moved.node(), Text.join(", ", parts));
        }
        Member member = structure.member(((Load.OnMember) load).member());
        if (load instanceof Load.Concentrated point) {
            return Text.of(where(member, point.at(), amounts), concentrated(load, point.fx(), point.fy(), point.m()));
        }
        if (load instanceof Load.Line line) {
            return line(line, member);
        }
        return WORDS.text(
                load instanceof Load.Misfit ? "misfit" : "temperature",
                member.name(),
                value(load, Text.join(", ", amounts.strains(load))));
    }

    private Text concentrated(Load load, double fx, double fy, double couple) {
        List<Text> parts = new ArrayList<>();
        directed(parts, "x", fx, value(load, amounts.force(Math.abs(fx))));
        directed(parts, "y", fy, value(load, amounts.force(Math.abs(fy))));
        directed(parts, "r", couple, value(load, amounts.couple(Math.abs(couple))));
        return Text.join(", ", parts);
    }

    private Text line(Load.Line line, Member member) {
        double sign = line.atFrom() + line.atTo() < 0 ? -1 : 1;
        Text size = line.atFrom() == line.atTo()
                ? amounts.intensity(sign * line.atFrom())
                : WORDS.text("varying", amounts.intensity(sign * line.atFrom()), amounts.intensity(sign * line.atTo()));
        List<Text> facts = new ArrayList<>();
        directed(facts, line.direction().name().toLowerCase(Locale.ROOT), sign, value(line, size));
        if (line.projected()) {
            facts.add(WORDS.text("projected"));
        }
        if (Releases.endAt(member, line.from()).isEmpty()
                || Releases.endAt(member, line.to()).isEmpty()) {
            facts.add(WORDS.text(
                    "stretch",
                    amounts.length(line.from()),
                    amounts.length(line.to()),
                    member.from().name()));
        }
        return WORDS.text("line", member.name(), Text.join(", ", facts));
    }

    private void live(LiveLoad live) {
        List<Text> parts = new ArrayList<>();
        directed(parts, "y", live.qy(), amounts.intensity(Math.abs(live.qy())));
        for (LiveLoad.Axle axle : live.axles()) {
            directed(
                    parts,
                    "y",
                    axle.fy(),
                    WORDS.text("axle", amounts.length(axle.offset()), amounts.force(Math.abs(axle.fy()))));
        }
        sentences.add(WORDS.text("live", String.join(", ", live.members()), Text.join("; ", parts)));
    }

    private Text value(Load load, Text amount) {
        return system.labelOf(load).orElse(system.shows(Part.LOAD_VALUES) ? amount : WORDS.text("unvalued"));
    }

    private static void directed(List<Text> parts, String axis, double value, Text amount) {
        if (value != 0) {
            parts.add(WORDS.text((value > 0 ? "plus." : "minus.") + axis, amount));
        }
    }

    private void marks() {
        list("released", system.marks(Mark.Release.class).stream().map(release -> nameOf(release.quantity(), system)));
        list(
                "arrows",
                system.marks(Mark.Arrow.class).stream()
                        .map(arrow -> WORDS.text(
                                arrow.sign() > 0 ? "arrow" : "arrow.reversed",
                                arrow.text(),
                                nameOf(arrow.quantity(), system))));
        list(
                "sections",
                system.marks(Mark.Section.class).stream()
                        .map(section -> Text.of(section.text(), where(section.member(), section.at(), amounts))));
        list(
                "symmetry",
                system.marks(Mark.SymmetryAxis.class).stream()
                        .map(axis -> WORDS.text(
                                "axis",
                                axis.through().x(),
                                axis.through().y(),
                                axis.direction().x(),
                                axis.direction().y())));
        list(
                "highlights",
                system.marks(Mark.Highlight.class).stream()
                        .map(part -> Text.of(
                                Text.literal(part.member().name()),
                                WORDS.text(
                                        "stretch",
                                        amounts.length(part.from()),
                                        amounts.length(part.to()),
                                        part.member().from().name()))));
        list(
                "poles",
                system.marks(Mark.Pole.class).stream()
                        .map(pole -> WORDS.text(
                                "point", pole.text(), pole.at().x(), pole.at().y())));
        list(
                "notes",
                system.marks(Mark.Note.class).stream()
                        .map(note -> WORDS.text(
                                "point", note.text(), note.at().x(), note.at().y())));
    }
}
