package org.hyperstat.topic.arch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Value;
import org.hyperstat.response.Response;
import org.hyperstat.solver.force.WorkEquation;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.Reference;
import org.hyperstat.topic.work.WorkIntegral;

/** Writes out work integrals: in closed form along circular arcs, and by the table along straight members. */
record ClosedForms(Structure structure, Reference reference) {
    private static final Wording WORDS = ArchTopic.WORDS;

    /** A sum this small beside its terms has cancelled. */
    private static final double CANCELLED = 1e-9;

    /** One line of a work integral, its value, and the size of the terms that were added up to it. */
    record Line(Block written, double value, double size) {}

    /** The values of the elementary integrals over the whole arcs, and over the pieces between the loads. */
    Block table() {
        List<ArcStretch> stretches = arcs().flatMap(arc -> Stream.of(List.<Load>of(), structure.loads())
                        .flatMap(loads -> ArcStretch.of(arc, loads).stream()))
                .distinct()
                .toList();
        List<Text> header = new ArrayList<>(
                List.of(Text.math("∫ " + ArcStretch.weight(stretches.get(0).member()) + "… \\text{d}φ")));
        stretches.forEach(stretch -> header.add(stretch.name()));
        List<List<Text>> rows = new ArrayList<>();
        for (Elementary power : Elementary.values()) {
            List<Text> row = new ArrayList<>(List.of(Text.math(power.written())));
            stretches.forEach(stretch -> row.add(Text.number(stretch.integral(power))));
            rows.add(row);
        }
        return new Block.Table(header, rows);
    }

    /** The lines of EI_c times the work of a unit state on a real one. */
    List<Line> lines(Response virtual, WorkIntegral.State real) {
        List<Line> lines = new ArrayList<>();
        arcs().flatMap(arc -> ArcStretch.of(arc, real.loads()).stream())
                .forEach(stretch -> line(stretch, virtual, real.forces()).ifPresent(lines::add));
        WorkIntegral.State unit = new WorkIntegral.State(virtual, List.of());
        for (WorkTerm term : WorkEquation.terms(structure, virtual, structure, real.forces())) {
            double value = Value.of(reference.stiffness() * term.value()).key();
            if (value != 0 && structure.member(term.place()).axis().isStraight()) {
                new WorkIntegral(structure, reference, unit, real, List.of(term))
                        .working(Text.EMPTY)
                        .forEach(written -> lines.add(new Line(written, value, Math.abs(value))));
            }
        }
        return lines;
    }

    /** The lines and their sum, which must be the expected value. */
    static List<Block> added(Text symbol, List<Line> lines, double expected) {
        double sum = lines.stream().mapToDouble(Line::value).sum();
        double size = 1 + lines.stream().mapToDouble(Line::size).sum();
        Value.requireAgreement(symbol.plain(Locale.ENGLISH), (sum - expected) / size, 0);
        List<Block> blocks = new ArrayList<>(lines.stream().map(Line::written).toList());
        if (lines.size() > 1) {
            String terms = Figures.of(lines.get(0).value())
                    + lines.stream()
                            .skip(1)
                            .map(line -> Figures.term(line.value()))
                            .collect(Collectors.joining());
            blocks.add(new Block.Equation(Text.math("#1 = " + terms + " = #2", symbol, expected)));
        }
        return blocks;
    }

    /** The working of a coefficient, down to its result. */
    List<Block> coefficient(NumberStep step, Response virtual, WorkIntegral.State real) {
        List<Block> working = added(step.symbol(), lines(virtual, real), step.key());
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                WORDS.text(step.key() == 0 ? "solution.delta.zero" : "solution.delta", step.label())));
        blocks.addAll(step.key() == 0 ? List.of() : working);
        blocks.add(new Block.Result(step.id()));
        return blocks;
    }

    private Optional<Line> line(ArcStretch stretch, Response virtual, Response real) {
        AngleFunction first = stretch.moment(virtual);
        AngleFunction second = stretch.moment(real);
        AngleFunction product = first.times(second);
        if (product.isZero()) {
            return Optional.empty();
        }
        double multiple = stretch.member().section().ei() / reference.stiffness();
        double radius = ArcStretch.radius(stretch.member());
        double value = radius / multiple * product.integral(stretch);
        double size = radius / multiple * product.size();
        String factor =
                multiple == 1 ? Figures.of(radius) : "\\frac{" + Figures.of(radius) + "}{" + Figures.of(multiple) + "}";
        Text formula = Text.math(
                factor + " ∫ " + ArcStretch.weight(stretch.member()) + "(" + first.written() + ") (" + second.written()
                        + ") \\text{d}φ = " + factor + " · [" + product.writtenIntegral(stretch) + "] = #1",
                Math.abs(value) < CANCELLED * size ? 0 : value);
        return Optional.of(new Line(
                new Block.Equation(Text.join(": ", List.of(stretch.name(), formula))), value, size));
    }

    private Stream<Member> arcs() {
        return structure.members().stream().filter(member -> !member.axis().isStraight());
    }
}
