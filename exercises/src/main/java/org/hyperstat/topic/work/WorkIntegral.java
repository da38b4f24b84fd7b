package org.hyperstat.topic.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Slip;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;

/** A work integral times the reference stiffness, such as EI_c δ_10: its value, its working and its slips. */
public final class WorkIntegral {
    static final Wording WORDS = Wording.of(WorkIntegral.class);

    private final Reference reference;
    private final List<WorkLine> lines;

    /**
     * A force state.
     *
     * @param loads those that act in it; their places end the stretches of the table
     */
    public record State(Response forces, List<Load> loads) {}

    /** {@code terms} are those of the work equation between the two states. */
    public WorkIntegral(Structure structure, Reference reference, State virtual, State real, List<WorkTerm> terms) {
        this.reference = reference;
        WorkLines writer = new WorkLines(structure, reference, virtual, real);
        double size = terms.stream().mapToDouble(term -> Math.abs(term.value())).sum();
        this.lines = terms.stream()
                .filter(term -> Math.abs(term.value()) > 1e-10 * size)
                .map(writer::line)
                .toList();
    }

    /** The work equation with the kinds of term that occur, times the reference stiffness; i and k are the indices. */
    public static Text formula(Reference reference, Collection<WorkTerm.Kind> kinds, String i, String k) {
        List<String> terms = new ArrayList<>();
        String c = reference.symbol();
        for (WorkTerm.Kind kind : new TreeSet<>(kinds)) {
            terms.add(
                    switch (kind) {
                        case BENDING -> "+ ∫ \\frac{" + c + "}{EI} \\bar{M}_{I} M_{K} \\text{d}s";
                        case AXIAL -> "+ Σ \\frac{" + c + "}{EA} \\bar{N}_{I} N_{K} l";
                        case SHEAR -> "+ ∫ \\frac{" + c + "}{GA_s} \\bar{V}_{I} V_{K} \\text{d}s";
                        case SPRING -> "+ Σ \\frac{" + c + "}{c} \\bar{C}_{I} C_{K}";
                        case TEMPERATURE -> "+ " + c + " Σ \\bar{N}_{I} α_T T l";
                        case GRADIENT -> "+ " + c + " ∫ \\bar{M}_{I} \\frac{α_T ΔT}{h} \\text{d}s";
                        case MISFIT -> "+ " + c + " Σ \\bar{N}_{I} Δl";
                        case SUPPORT_MOVEMENT -> "− " + c + " Σ \\bar{C}_{I} s";
                    });
        }
        String sum = terms.isEmpty() ? "0" : String.join(" ", terms).replaceFirst("^\\+ ", "");
        return Text.math(sum.replace("_{I}", i.isEmpty() ? "" : "_{" + i + "}")
                .replace("_{K}", k.isEmpty() ? "" : "_{" + k + "}"));
    }

    /** Whether terms of that kind come from an imposed deformation, not from the real forces. */
    public static boolean isImposed(WorkTerm.Kind kind) {
        return switch (kind) {
            case TEMPERATURE, GRADIENT, MISFIT, SUPPORT_MOVEMENT -> true;
            default -> false;
        };
    }

    public double value() {
        return sum(WorkLine::value);
    }

    /** One line for each member or support that does work, and their sum under that symbol. */
    public List<Block> working(Text symbol) {
        List<Block> blocks = new ArrayList<>();
        for (WorkLine line : lines) {
            blocks.add(new Block.Equation(line.written()));
        }
        StringBuilder sum = new StringBuilder();
        lines.forEach(line -> sum.append(sum.isEmpty() ? Figures.of(line.value()) : Figures.term(line.value())));
        if (lines.size() > 1) {
            double size = sum(line -> Math.abs(line.value()));
            blocks.add(new Block.Equation(
                    Text.math("#1 = " + sum + " = #2", symbol, Math.abs(value()) < 1e-9 * size ? 0 : value())));
        }
        return blocks;
    }

    /** Names a term by its place and kind, as in "AB, shear". */
    public static Text name(WorkTerm term) {
        return WORDS.text("line." + term.kind(), term.place());
    }

    /** What the integral comes to under each typical slip that changes it. */
    public List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        slips.add(slip(
                "stiffness-ratio-ignored", "", line -> isLeading(line) ? line.value() / line.ratio() : line.value()));
        slips.add(slip(
                "stiffness-ratio-inverted",
                "",
                line -> isLeading(line) ? line.value() / line.ratio() / line.ratio() : line.value()));
        slips.add(slip("parabola-as-triangle", "", line -> line.with(TableProduct::asTriangle)));
        slips.add(slip(
                "reference-stiffness-left-out",
                "",
                line -> isImposed(line.kind()) ? line.value() / reference.stiffness() : line.value()));
        lines.stream()
                .map(this::leavingOut)
                .distinct()
                .forEach(omission -> slips.add(slip(
                        omission.id(),
                        omission.place(),
                        line -> leavingOut(line).equals(omission) ? 0 : line.value())));
        slips.addAll(wrongFactors());
        double right = value();
        return slips.stream()
                .filter(slip ->
                        Math.abs(slip.result().formula().applyAsDouble(field -> 0) - right) > 1e-9 * Math.abs(right))
                .toList();
    }

    /** A neighbouring factor of the table, taken in one member or everywhere. */
    private List<Slip> wrongFactors() {
        List<Slip> slips = new ArrayList<>();
        List<String> places = Stream.concat(
                        Stream.of(""),
                        lines.stream()
                                .filter(line -> !line.products().isEmpty())
                                .map(WorkLine::place))
                .distinct()
                .toList();
        for (TableProduct.Factor right : lines.stream()
                .flatMap(line -> line.products().stream())
                .map(TableProduct::factor)
                .distinct()
                .toList()) {
            for (TableProduct.Factor wrong : right.confusedWith()) {
                ToDoubleFunction<TableProduct> misread =
                        product -> product.factor().equals(right) && !product.isCurved()
                                ? product.value() * wrong.value() / right.value()
                                : product.value();
                places.forEach(place -> slips.add(slip(
                        "table-factor",
                        place,
                        line -> place.isEmpty() || line.place().equals(place) ? line.with(misread) : line.value())));
            }
        }
        return slips;
    }

    /** The slip by which this line would be missing. */
    private Omission leavingOut(WorkLine line) {
        if (isLeading(line)) {
            return new Omission("member-left-out", line.place());
        }
        return new Omission(
                switch (line.kind()) {
                            case BENDING -> "bending";
                            case AXIAL -> "axial";
                            case SHEAR -> "shear";
                            case SPRING -> "spring";
                            case TEMPERATURE, GRADIENT -> "temperature";
                            case MISFIT -> "misfit";
                            case SUPPORT_MOVEMENT -> "settlement";
                        }
                        + "-term-left-out",
                "");
    }

    /** Whether the line is of the kind whose stiffness is the reference. */
    private boolean isLeading(WorkLine line) {
        return line.kind() == (reference.axial() ? WorkTerm.Kind.AXIAL : WorkTerm.Kind.BENDING);
    }

    private Slip slip(String id, String place, ToDoubleFunction<WorkLine> mistaken) {
        Text hint = WORDS.text("slip." + id + (place.isEmpty() ? "" : ".in"), place, Text.math(reference.symbol()));
        return Slip.of(id, place, hint, sum(mistaken));
    }

    private double sum(ToDoubleFunction<WorkLine> part) {
        return lines.stream().mapToDouble(part).sum();
    }

    private record Omission(String id, String place) {}
}
