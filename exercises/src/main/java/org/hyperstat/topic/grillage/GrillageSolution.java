package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.drawing.space.GrillageDrawing;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.Passage;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Response;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;

/** The worked solution of a grillage. */
record GrillageSolution(GrillageProblem problem, CrossingForces working, GirderResults results) {
    private static final Wording WORDS = GrillageTopic.WORDS;

    List<Passage> passages() {
        GroupStates solver = new GroupStates(problem);
        return List.of(
                Passage.of(
                        WORDS.text("degree.heading"),
                        new Block.Paragraph(WORDS.text("solution.degree")),
                        new Block.Result(GrillageExercise.DEGREE)),
                states(solver),
                gaps(),
                equations(),
                superposition(),
                Passage.of(
                        WORDS.text("final.heading"),
                        new Block.Illustrations(List.of(
                                diagram(solver.result(), Component.M, "final.M"),
                                diagram(solver.result(), Component.UZ, "final.deflection")))),
                check());
    }

    /** The girders apart, with each crossing force under the name of its group. */
    GrillageDrawing primarySystem() {
        GrillageDrawing drawing = separated().bare();
        for (int i : working.unknowns()) {
            for (String crossing : problem.group(i)) {
                drawing = drawing.asked(problem.crossingForce(crossing), Text.math(CrossingForces.field(i)));
            }
        }
        return drawing;
    }

    private GrillageDrawing separated() {
        return GrillageDrawing.of(problem.grillage())
                .released(problem.grillage().redundants());
    }

    /** Of girders that mirror each other, one is enough. */
    private List<String> distinctGirders() {
        return problem.groups().stream()
                .map(group -> group.get(0))
                .flatMap(crossing -> Stream.of(problem.mainGirder(crossing), problem.crossBeam(crossing)))
                .map(Girder::name)
                .distinct()
                .toList();
    }

    private Block.Illustration diagram(Response response, Component component, String caption) {
        GrillageDrawing apart = GrillageDrawing.of(problem.grillage()).exploded();
        return new Block.Illustration(apart.diagram(response, component, distinctGirders()), WORDS.text(caption));
    }

    private Passage states(GroupStates solver) {
        List<Block.Illustration> pictures = new ArrayList<>();
        pictures.add(new Block.Illustration(primarySystem(), WORDS.text("solution.primary")));
        for (int i = 0; i <= problem.groups().size(); i++) {
            Text symbol = Text.math(i == 0 ? "M_0" : "\\bar{M}_" + i);
            pictures.add(new Block.Illustration(
                    separated()
                            .diagram(solver.state(i), Component.M, distinctGirders())
                            .titled(symbol),
                    WORDS.text(i == 0 ? "solution.state.loads" : "solution.state.unit", symbol, i)));
        }
        Text symmetry = problem.usesSymmetry()
                ? WORDS.text("solution.symmetry", problem.groups().size())
                : Text.EMPTY;
        return Passage.of(
                WORDS.text("states.heading"),
                new Block.Paragraph(Text.of(WORDS.text("primary"), symmetry)),
                new Block.Illustrations(pictures));
    }

    private Passage gaps() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.gaps"))));
        working.gaps().forEach((delta, gap) -> {
            List<Block> lines = gap.working(GrillageExercise.symbol(delta));
            Text state = WORDS.text(
                    delta.k() == 0 ? "gap.loads" : "gap.unit", String.join(" + ", problem.group(delta.i())), delta.k());
            blocks.add(new Block.Paragraph(WORDS.text(lines.isEmpty() ? "solution.gap.none" : "solution.gap", state)));
            blocks.addAll(lines);
            blocks.add(new Block.Result(delta.toString()));
        });
        return new Passage(WORDS.text("gaps.heading"), blocks);
    }

    private Passage equations() {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.equations"))));
        for (int i : working.unknowns()) {
            blocks.add(new Block.Equation(Text.math(working.equation(i).written(field -> field) + " = 0")));
        }
        working.fields().forEach(field -> blocks.add(new Block.Result(field)));
        return new Passage(WORDS.text("forces.heading"), blocks);
    }

    private Passage superposition() {
        String crossBeam = problem.crossBeam(problem.crossing()).name();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(WORDS.text("solution.results", crossBeam))));
        for (GirderResults.Result result : results.all()) {
            blocks.add(sum(result.step().symbol(), result.form()));
            blocks.add(new Block.Result(result.step().id()));
        }
        return new Passage(WORDS.text("results.heading"), blocks);
    }

    private Passage check() {
        Girder main = problem.mainGirder(problem.crossing());
        return Passage.of(
                WORDS.text("check.heading"),
                new Block.Paragraph(WORDS.text("solution.check", main.name(), problem.crossing())),
                sum(Text.math("u_z(#1)", problem.crossing()), results.deflection(main)));
    }

    private Block sum(Text symbol, LinearForm form) {
        return new Block.Equation(
                Text.math("#1 = " + form.writtenWith(working::force) + " = #2", symbol, form.at(working::force)));
    }
}
