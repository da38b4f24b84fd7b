package org.hyperstat.drawing;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Text;

/**
 * A plane structure as an exam shows it: supports, hinges, loads, dimensions, the dashed fibre and the names. Every
 * method returns a changed copy.
 */
public final class SystemDrawing extends PaintedDrawing {

    /** What can be shown or left out. All but {@link #MEMBER_NAMES} are shown at first. */
    public enum Part {
        LOADS,
        LOAD_VALUES,
        /** kN and m after the numbers. Without it the numbers stand as they do in the structure. */
        UNITS,
        DIMENSIONS,
        FIBRE,
        NODE_NAMES,
        MEMBER_NAMES,
        SPRING_VALUES,
        AXES
    }

    private final Structure structure;
    private final Set<Part> parts;
    private final List<Mark> marks;

    private SystemDrawing(Structure structure, Set<Part> parts, List<Mark> marks) {
        this.structure = structure;
        this.parts = parts;
        this.marks = marks;
    }

    public static SystemDrawing of(Structure structure) {
        return new SystemDrawing(structure, EnumSet.complementOf(EnumSet.of(Part.MEMBER_NAMES)), List.of());
    }

    public SystemDrawing with(Part... shown) {
        Set<Part> changed = EnumSet.copyOf(parts);
        changed.addAll(List.of(shown));
        return new SystemDrawing(structure, changed, marks);
    }

    public SystemDrawing without(Part... hidden) {
        Set<Part> changed = EnumSet.copyOf(parts);
        changed.removeAll(List.of(hidden));
        return new SystemDrawing(structure, changed, marks);
    }

    /** Without loads, dimensions, spring values and axes, as it stands under a diagram. */
    public SystemDrawing bare() {
        return without(Part.LOADS, Part.DIMENSIONS, Part.SPRING_VALUES, Part.AXES);
    }

    public SystemDrawing titled(Text title) {
        return marked(new Mark.Title(title));
    }

    /** Writes a stiffness or the like beside a member. */
    public SystemDrawing memberLabel(String member, Text label) {
        return marked(new Mark.MemberLabel(structure.member(member), label));
    }

    public SystemDrawing memberLabels(Map<String, Text> labels) {
        SystemDrawing labelled = this;
        for (String member : new TreeSet<>(labels.keySet())) {
            labelled = labelled.memberLabel(member, Objects.requireNonNull(labels.get(member)));
        }
        return labelled;
    }

    /** Writes a symbol in place of a load's value. A force is then one arrow, and not one for each component. */
    public SystemDrawing loadLabel(Load load, Text label) {
        return marked(new Mark.LoadLabel(load, label));
    }

    /** Shows the positive direction of a reaction, a displacement or, by a pair of arrows, a section force. */
    public SystemDrawing asked(Quantity.Local quantity, Text label) {
        return marked(new Mark.Arrow(quantity, 1, label, Optional.empty()));
    }

    /** Marks a section by a stroke across the member, and takes its position into the dimensions. */
    public SystemDrawing section(String member, Place place, Text name) {
        Member marked = structure.member(member);
        return marked(new Mark.Section(marked, place.on(marked.length()), name));
    }

    /** Shows a kink at a hinge, positive in the sense in which a positive moment there does work. */
    public SystemDrawing relativeRotation(String member, Place place, Text label) {
        return asked(Quantity.atSection(member, Component.M, place), label);
    }

    public SystemDrawing note(Point at, Text note) {
        return marked(new Mark.Note(at, note));
    }

    public SystemDrawing symmetryAxis(Point through, Point direction) {
        return marked(new Mark.SymmetryAxis(through, direction.unit()));
    }

    public SystemDrawing highlight(String member) {
        return highlight(member, 0, structure.member(member).length());
    }

    public SystemDrawing highlight(String member, double from, double to) {
        return marked(new Mark.Highlight(structure.member(member), from, to));
    }

    /** Shows a pole of rotation and its rays. The picture is scaled to hold it, unless it lies very far off. */
    public SystemDrawing pole(Point at, Text name, List<Point> raysTo) {
        return marked(new Mark.Pole(at, name, List.copyOf(raysTo)));
    }

    /** The primary system, with the redundants as X₁, X₂ and so on. */
    public SystemDrawing primary(List<Redundant> redundants) {
        SystemDrawing primary = released(redundants);
        for (int i = 1; i <= redundants.size(); i++) {
            primary = primary.acting(redundants, i, "X_{#1}");
        }
        return primary;
    }

    /** The primary system without the arrows of the redundants. */
    public SystemDrawing released(List<Redundant> redundants) {
        return marked(redundants.stream().map(redundant -> new Mark.Release(redundant.released())));
    }

    /** The primary system under Xᵢ = 1 alone; i is counted from 1. */
    public SystemDrawing unitState(List<Redundant> redundants, int i) {
        return released(redundants)
                .without(Part.LOADS)
                .acting(redundants, i, "X_{#1} = 1")
                .marked(new Mark.UnitState(i));
    }

    /** Adds a hidden target for each restraint that may be released; {@code drawing.css} says how a page shows them. */
    public SystemDrawing pickable(List<? extends Quantity.Local> candidates) {
        return marked(candidates.stream().map(Mark.Pickable::new));
    }

    @Override
    public Text description() {
        return locale -> new Description(this).text().spans(locale);
    }

    @Override
    void paint(Canvas canvas) {
        new Sheet(this, canvas).paint(Colour.INK, () -> {});
    }

    Structure structure() {
        return structure;
    }

    boolean shows(Part part) {
        return parts.contains(part);
    }

    <T extends Mark> List<T> marks(Class<T> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    Optional<Text> labelOf(Load load) {
        return marks(Mark.LoadLabel.class).stream()
                .filter(label -> label.load().equals(load))
                .map(Mark.LoadLabel::text)
                .findFirst();
    }

    Optional<Text> springLabelOf(Support support, Component reaction) {
        return shows(Part.SPRING_VALUES)
                ? Optional.of(amounts().spring(reaction, support.stiffness(reaction)))
                : Optional.empty();
    }

    Amounts amounts() {
        return new Amounts(shows(Part.UNITS));
    }

    private SystemDrawing acting(List<Redundant> redundants, int i, String label) {
        Redundant redundant = redundants.get(i - 1);
        return marked(new Mark.Arrow(
                redundant.released(), redundant.sign(), Text.math(label, i), Optional.of(Text.math("X_{#1}", i))));
    }

    private SystemDrawing marked(Mark mark) {
        return marked(Stream.of(mark));
    }

    private SystemDrawing marked(Stream<? extends Mark> more) {
        return new SystemDrawing(
                structure, parts, Stream.concat(marks.stream(), more).toList());
    }
}
