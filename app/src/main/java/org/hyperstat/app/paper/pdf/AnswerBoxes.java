package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Part;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.exercise.Step;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Text;

/** The places on a sheet in which the steps of a part are answered. */
final class AnswerBoxes {
    private static final double GAP = 12;
    private static final double BOX_HEIGHT = 21;
    private static final double NARROWEST_BOX = 62;
    private static final double TICK = 9;
    private static final double SMALL_SIZE = 0.5;
    private static final double TALLEST_SKETCH = 150;
    private static final double ROOM_TO_DRAW = 32;

    /** A label that would take more lines than this in a third of the width gets half of it. */
    private static final double MOST_LABEL_LINES = 1.8;

    /** A line may end between two shapes, but not within one. */
    private static final Text SHAPES = language -> Text.literal(Stream.of(DiagramStep.Shape.values())
                    .map(shape -> SheetWording.shape(shape).plain(language).replace(' ', '\u00a0'))
                    .collect(Collectors.joining("   ")))
            .spans(language);

    private final PageFlow flow;

    /** M, V and N are drawn on the same sketch. */
    private final Map<Sketched, Box> sketches = new HashMap<>();

    /** Consecutive numbers wait here, and are set together as one grid. */
    private final List<NumberStep> waitingNumbers = new ArrayList<>();

    private record Sketched(Structure structure, boolean asPrimarySystem) {}

    AnswerBoxes(PageFlow flow) {
        this.flow = flow;
    }

    void add(Part part) {
        if (!SheetWording.isEmpty(part.instruction())) {
            flow.keep(flow.set.text(part.instruction(), TextStyle.BODY, flow.width));
        }
        List<Box> pictures = part.drawings().stream()
                .map(drawing -> flow.set.picture(drawing, SMALL_SIZE, flow.width, 1.3 * TALLEST_SKETCH))
                .toList();
        Box.wrapped(flow.width, GAP, Box.Align.MIDDLE, pictures)
                .forEach(row -> flow.keep(row.within(flow.width, Box.Align.MIDDLE)));
        for (Step step : part.steps()) {
            step.handle(waitingNumbers::add, this::choice, this::redundants, diagram -> diagram(diagram, part));
        }
        endNumbers();
        flow.add(Box.NOTHING);
    }

    /** Ends the grid of numbers before a step of another kind. */
    private void interruptNumbers() {
        endNumbers();
        flow.gap(4);
    }

    private void endNumbers() {
        numbers(List.copyOf(waitingNumbers));
        waitingNumbers.clear();
    }

    private void numbers(List<NumberStep> steps) {
        double third = (flow.width - 2 * GAP) / 3;
        boolean roomy = steps.size() < 3
                || steps.stream()
                        .anyMatch(step ->
                                flow.set.line(step.label(), TextStyle.NOTE).width() > MOST_LABEL_LINES * third);
        double width = roomy ? (flow.width - GAP) / 2 : third;
        double symbols =
                steps.stream().mapToDouble(step -> symbol(step).width()).max().orElse(0);
        double units =
                steps.stream().mapToDouble(step -> unit(step).width()).max().orElse(0);
        double box = Math.max(NARROWEST_BOX, Math.min(2 * NARROWEST_BOX, width - symbols - units - 8));
        List<Box> fields = steps.stream()
                .map(step -> Box.stack(
                        1,
                        flow.set.text(step.label(), TextStyle.NOTE, width),
                        Box.row(
                                        4,
                                        Box.Align.MIDDLE,
                                        symbol(step).within(symbols, Box.Align.END),
                                        Box.blank(box, BOX_HEIGHT),
                                        unit(step))
                                .within(width, Box.Align.START)))
                .toList();
        // A grid is read as a whole, so a page does not end within it.
        Box.wrapped(flow.width, GAP, Box.Align.END, fields).forEach(row -> flow.keep(row.padded(0, 2.5)));
    }

    private Box symbol(NumberStep step) {
        return flow.set.line(
                SheetWording.isEmpty(step.symbol()) ? Text.EMPTY : Text.math("#1 =", step.symbol()), TextStyle.BODY);
    }

    private Box unit(NumberStep step) {
        return flow.set.line(Text.literal(step.unit().toString()), TextStyle.BODY);
    }

    private void choice(ChoiceStep step) {
        interruptNumbers();
        flow.keep(flow.set.text(Text.of(step.label(), SheetWording.of("tickOne")), TextStyle.BODY, flow.width));
        boolean pictured = step.options().stream().anyMatch(option -> option.drawing() != null);
        double half = (flow.width - GAP) / 2;
        boolean narrow = pictured
                || step.options().stream()
                        .allMatch(option -> flow.set
                                        .line(SheetWording.option(step, option), TextStyle.BODY)
                                        .width()
                                < half - 2 * TICK);
        List<Box> options = step.options().stream()
                .map(option -> option(step, option, narrow ? half : flow.width))
                .toList();
        Box.wrapped(flow.width, GAP, Box.Align.START, options).forEach(row -> flow.keep(row.padded(0, 2)));
        flow.add(Box.NOTHING);
    }

    private Box option(ChoiceStep step, ChoiceStep.Option option, double width) {
        Box words = Box.row(
                5,
                Box.Align.START,
                Box.blank(TICK, TICK).padded(0, 2),
                flow.set.text(SheetWording.option(step, option), TextStyle.BODY, width - TICK - 5));
        Drawing drawing = option.drawing();
        return drawing == null
                ? words
                : Box.stack(2, words, flow.set.picture(drawing, SMALL_SIZE, width, TALLEST_SKETCH));
    }

    private void redundants(RedundantsStep step) {
        interruptNumbers();
        flow.keep(flow.set.text(SheetWording.of("redundants.task", step.label()), TextStyle.BODY, flow.width));
        Drawing bare = SystemDrawing.of(step.structure()).bare().with(SystemDrawing.Part.NODE_NAMES);
        flow.keep(flow.set
                .picture(bare, SMALL_SIZE, flow.width, TALLEST_SKETCH)
                .padded(0, 6)
                .within(flow.width, Box.Align.MIDDLE));
        Box prompt = flow.set.line(SheetWording.of("redundants.inOrder"), TextStyle.BODY);
        flow.keep(Box.row(6, Box.Align.MIDDLE, prompt, Box.blank(flow.width - prompt.width() - 6, BOX_HEIGHT + 3)));
        flow.gap(4);
        flow.keep(flow.set.text(SheetWording.of("redundants.how"), TextStyle.NOTE, flow.width));
        Columns columns = Columns.sharing(flow.set, (flow.width - GAP) / 2, 1, 3);
        List<Box> candidates = step.releases().candidates().stream()
                .map(candidate -> columns.row(
                        TextStyle.TINY,
                        List.of(Text.literal(candidate.released().toString()), candidate.label())))
                .toList();
        flow.gap(2);
        Box.wrapped(flow.width, GAP, Box.Align.START, candidates).forEach(flow::keep);
        flow.add(Box.NOTHING);
    }

    private void diagram(DiagramStep step, Part part) {
        interruptNumbers();
        double half = (flow.width - GAP) / 2;
        // A state is sketched on its primary system only where that is given.
        boolean onPrimarySystem = step.state() != null && part.follows() == null;
        Box sketch = sketches.computeIfAbsent(new Sketched(step.structure(), onPrimarySystem), this::sketch);
        // A tall structure stands beside its table, and a flat one above it.
        boolean beside = sketch.height() > 0.45 * sketch.width();
        Columns columns = Columns.sharing(flow.set, beside ? half : flow.width, beside ? 2.2 : 4, 2.4, 2.4, 3);
        List<Box> rows = new ArrayList<>(List.of(columns.row(
                TextStyle.NOTE,
                List.of(
                        SheetWording.of("stretch"),
                        SheetWording.inUnit(SheetWording.of("start"), step.unit()),
                        SheetWording.inUnit(SheetWording.of("end"), step.unit()),
                        SheetWording.of("shape")))));
        Box shapes = Box.row(
                5,
                Box.Align.MIDDLE,
                Stream.of(DiagramStep.Shape.values())
                        .map(shape -> Box.row(
                                2,
                                Box.Align.MIDDLE,
                                Box.blank(TICK, TICK),
                                flow.set.line(Text.literal(OptionLetters.of(shape)), TextStyle.SMALL)))
                        .toList());
        for (DiagramStep.Stretch stretch : step.stretches()) {
            Box ordinate = Box.blank(columns.widths().get(1), BOX_HEIGHT - 2);
            rows.add(columns.row(List.of(columns.cell(0, stretch.label(), TextStyle.SMALL), ordinate, ordinate, shapes))
                    .padded(0, 1.5));
        }
        rows.add(flow.set.text(SHAPES, TextStyle.NOTE, beside ? half : flow.width));
        flow.gap(4);
        flow.keep(flow.set.text(SheetWording.of("diagram.task", step.label()), TextStyle.BODY, flow.width));
        if (beside) {
            flow.add(Box.row(
                    GAP,
                    Box.Align.MIDDLE,
                    sketch.padded(ROOM_TO_DRAW / 2, ROOM_TO_DRAW / 2).within(half, Box.Align.MIDDLE),
                    Box.stack(0, rows)));
        } else {
            flow.keep(sketch.padded(0, ROOM_TO_DRAW).within(flow.width, Box.Align.MIDDLE));
            rows.forEach(flow::keep);
            flow.add(Box.NOTHING);
        }
    }

    private Box sketch(Sketched sketched) {
        Structure structure = sketched.structure();
        Drawing bare = SystemDrawing.of(structure)
                .bare()
                .with(SystemDrawing.Part.NODE_NAMES, SystemDrawing.Part.FIBRE)
                .released(sketched.asPrimarySystem() ? structure.redundants() : List.of());
        return flow.set.picture(bare, SMALL_SIZE, flow.width - 2 * ROOM_TO_DRAW, TALLEST_SKETCH);
    }
}
