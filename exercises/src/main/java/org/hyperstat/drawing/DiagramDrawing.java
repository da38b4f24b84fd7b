package org.hyperstat.drawing;

import static org.hyperstat.drawing.Description.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.hyperstat.drawing.SystemDrawing.Part;
import org.hyperstat.drawing.canvas.Canvas;
import org.hyperstat.drawing.canvas.Colour;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/**
 * A section force, an influence line or an envelope, drawn over its structure. Positive values lie on the side of the
 * dashed fibre, so that moments lie on the tension side. Every method returns a changed copy.
 */
public final class DiagramDrawing extends PaintedDrawing {

    /** What the curves are. */
    enum Kind {
        SECTION_FORCE,
        NORMAL_FORCE,
        INFLUENCE_LINE,
        ENVELOPE
    }

    /** The ways in which a diagram can differ from the usual one. */
    enum Option {
        GOVERNING_VALUES,
        WITHOUT_VALUES
    }

    /** A place whose value is labelled whether it is characteristic or not. */
    record Wanted(String member, Place place) {}

    /** The curves, which are asked for only when the diagram is shown, and the size below which a value is noise. */
    private record Content(
            Kind kind,
            Optional<Component> force,
            List<Member> members,
            List<Function<Member, Curve>> curves,
            DoubleSupplier noise) {}

    private final Content content;
    private final SystemDrawing system;
    private final Optional<Text> title;
    private final List<Option> options;
    private final List<Wanted> wanted;

    private DiagramDrawing(
            Content content, SystemDrawing system, Optional<Text> title, List<Option> options, List<Wanted> wanted) {
        this.content = content;
        this.system = system;
        this.title = title;
        this.options = options;
        this.wanted = wanted;
    }

    /** The diagram of N, V or M. A bar's constant normal force is written beside it as a number. */
    public static DiagramDrawing of(Structure structure, Response response, Component force) {
        return sectionForce(
                structure,
                force,
                member -> response.along(member.name(), force),
                () -> noise(structure, response, force));
    }

    public static DiagramDrawing of(Structure structure, Component force, Function<Member, Curve> curves) {
        return sectionForce(structure, force, curves, () -> 0);
    }

    /** The normal forces of a truss. */
    public static DiagramDrawing barForces(Structure structure, Response response) {
        return of(structure, response, Component.N);
    }

    /** An influence line along the members that the load travels on; positive values lie below them. */
    public static DiagramDrawing influenceLine(
            Structure structure, List<String> members, Function<Member, Curve> line) {
        return over(
                structure,
                new Content(Kind.INFLUENCE_LINE, Optional.empty(), named(structure, members), List.of(line), () -> 0));
    }

    public static DiagramDrawing envelope(
            Structure structure,
            Component force,
            List<String> members,
            Function<Member, Curve> upper,
            Function<Member, Curve> lower) {
        return over(
                structure,
                new Content(
                        Kind.ENVELOPE, Optional.of(force), named(structure, members), List.of(upper, lower), () -> 0));
    }

    /** Over this drawing of the same structure, in place of the bare one: a primary system, say, or one without units. */
    public DiagramDrawing over(SystemDrawing other) {
        return new DiagramDrawing(content, other, title, options, wanted);
    }

    public DiagramDrawing titled(Text heading) {
        return new DiagramDrawing(content, system, Optional.of(heading), options, wanted);
    }

    /** The shape and the signs alone, apart from what {@link #ordinateAt} asks for. */
    public DiagramDrawing withoutValues() {
        return with(Option.WITHOUT_VALUES);
    }

    /** An envelope with values on its outer edge alone; those of the inner curve would crowd it. */
    public DiagramDrawing withGoverningValues() {
        return with(Option.GOVERNING_VALUES);
    }

    /** With the value at that place labelled too. */
    public DiagramDrawing ordinateAt(String member, Place place) {
        return new DiagramDrawing(content, system, title, options, plus(wanted, new Wanted(member, place)));
    }

    @Override
    public Text description() {
        return locale -> WORDS.text(
                        "diagram." + content.kind(), heading(), diagram().inWords(system))
                .spans(locale);
    }

    @Override
    void paint(Canvas canvas) {
        Sheet sheet = new Sheet(system.titled(heading()), canvas);
        sheet.paint(Colour.INK, () -> new DiagramSymbols(sheet, diagram()).draw());
    }

    private Diagram diagram() {
        List<Trace> traces = content.curves().stream()
                .flatMap(curve -> content.members().stream().map(member -> new Trace(member, curve.apply(member))))
                .toList();
        return new Diagram(content.kind(), traces, content.noise().getAsDouble(), options, wanted);
    }

    private Text heading() {
        return title.orElseGet(() -> content.force().map(this::symbolAndUnit).orElse(Text.EMPTY));
    }

    private Text symbolAndUnit(Component force) {
        List<Mark.UnitState> states = system.marks(Mark.UnitState.class);
        if (!states.isEmpty()) {
            // Its unit is that of the force over that of the redundant, and the books leave it out.
            return Text.math("\\bar{" + force + "}_{#1}", states.get(0).i());
        }
        Text symbol = Text.math(force.toString());
        return system.shows(Part.UNITS)
                ? Text.of(symbol, Text.literal(force.isRotational() ? "[kNm]" : "[kN]"))
                : symbol;
    }

    private DiagramDrawing with(Option option) {
        return new DiagramDrawing(content, system, title, plus(options, option), wanted);
    }

    private static DiagramDrawing sectionForce(
            Structure structure, Component force, Function<Member, Curve> curves, DoubleSupplier noise) {
        Kind kind = force == Component.N ? Kind.NORMAL_FORCE : Kind.SECTION_FORCE;
        return over(structure, new Content(kind, Optional.of(force), structure.members(), List.of(curves), noise));
    }

    private static DiagramDrawing over(Structure structure, Content content) {
        return new DiagramDrawing(content, SystemDrawing.of(structure).bare(), Optional.empty(), List.of(), List.of());
    }

    private static List<Member> named(Structure structure, List<String> members) {
        return members.stream().map(structure::member).toList();
    }

    /** A force that vanishes everywhere still carries the rounding errors of the others, which must not be magnified. */
    private static double noise(Structure structure, Response response, Component force) {
        double greatest = 0;
        for (Member member : structure.members()) {
            double normal = Math.abs(response.along(member.name(), Component.N).at(Place.START));
            double bending =
                    Math.abs(response.along(member.name(), Component.M).at(member.length() / 3)) / member.length();
            greatest = Math.max(greatest, (normal + bending) * (force == Component.M ? member.length() : 1));
        }
        return 1e-9 * greatest;
    }
}
