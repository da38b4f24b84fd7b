package org.hyperstat.topic.storey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.drawing.SystemDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;

/** The worked solution of one group: coefficients, load terms, equations and rotations. */
record GroupWorking(SlopeDeflection method, GroupSteps steps) {
    private static final Wording WORDS = StoreyTopic.WORDS;

    Passage passage() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(steps.instruction())));
        Structure loaded = steps.partLoad();
        if (!loaded.equals(method.frame().structure())) {
            blocks.add(Block.Illustrations.of(
                    SystemDrawing.of(loaded).without(SystemDrawing.Part.DIMENSIONS, SystemDrawing.Part.AXES),
                    WORDS.text("part." + steps.group().kind().key())));
        }
        for (GroupSteps.Coefficient coefficient : steps.coefficients()) {
            blocks.add(working(coefficient));
            blocks.add(new Block.Result(coefficient.step().id()));
        }
        blocks.add(new Block.Paragraph(WORDS.text("load.solution", steps.group().cells())));
        for (GroupSteps.LoadTerm term : steps.loadTerms()) {
            blocks.add(working(term));
            blocks.add(new Block.Result(term.step().id()));
        }
        blocks.addAll(equations());
        steps.unknowns().forEach(step -> blocks.add(new Block.Result(step.id())));
        return new Passage(steps.heading(), blocks);
    }

    private Block working(GroupSteps.Coefficient coefficient) {
        Framework frame = method.frame();
        LinearForm sum = LinearForm.ZERO;
        for (SlopeDeflection.Term term : coefficient.terms()) {
            sum = sum.plus(term.factor(), LinearForm.of(term.member().name()));
        }
        return new Block.Equation(Text.math(
                "#1 = " + sum.written(member -> "k_{\\text{" + member + "}}") + " = "
                        + sum.writtenWith(
                                member -> frame.stiffness(frame.structure().member(member))),
                coefficient.step().symbol()));
    }

    /** The fixed-end moments of the whole frame and, for a chord rotation, the shear times the lever. */
    private Block working(GroupSteps.LoadTerm term) {
        Framework frame = method.frame();
        Rotation row = term.row();
        StringBuilder sum = new StringBuilder();
        for (Member member : frame.structure().members()) {
            for (MemberEnd end : MemberEnd.of(member)) {
                if (row.bend(end) != 0 && frame.fixedEnd(end) != 0) {
                    sum.append(row.bend(end) < 0 ? " − " : " + ").append(Figures.factor(frame.fixedEnd(end)));
                }
            }
        }
        if (row.isChord()) {
            double lever = row.shift().apply(row.node()).length();
            sum.append(Figures.term(-frame.work(row.shift()) / lever))
                    .append(" · ")
                    .append(Figures.of(lever));
        }
        String written = sum.toString().replaceFirst("^ \\+ ", "").replaceFirst("^ − ", "−");
        return new Block.Equation(Text.math(
                "#1 = \\frac{" + written + "}{#2}",
                term.step().symbol(),
                steps.group().cells()));
    }

    /** Each storey equation holds one chord rotation alone, so putting these in leaves only the joint rotations. */
    private List<Block> equations() {
        Group group = steps.group();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("equations.solution"))));
        group.rotations().forEach(row -> blocks.add(vanishing(method.equation(group, row))));
        Map<String, LinearForm> chords = new LinkedHashMap<>();
        group.rotations().stream()
                .filter(Rotation::isChord)
                .forEach(row -> chords.put(row.id(), method.equation(group, row).solvedFor(row.id())));
        if (!chords.isEmpty()) {
            blocks.add(new Block.Paragraph(WORDS.text("equations.chords")));
            chords.forEach((id, form) -> blocks.add(
                    new Block.Equation(Text.math(method.symbol(id) + " = " + form.written(method::symbol)))));
            group.rotations().stream()
                    .filter(row -> !row.isChord())
                    .map(row -> method.equation(group, row).replacing(id -> chords.getOrDefault(id, LinearForm.of(id))))
                    .forEach(reduced -> blocks.add(vanishing(reduced)));
        }
        return blocks;
    }

    private Block vanishing(LinearForm form) {
        return new Block.Equation(Text.math(form.written(method::symbol) + " = 0"));
    }
}
