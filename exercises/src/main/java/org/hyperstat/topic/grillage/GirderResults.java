package org.hyperstat.topic.grillage;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.NumberStep;
import org.hyperstat.exercise.Slip;
import org.hyperstat.exercise.Unit;
import org.hyperstat.exercise.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.End;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.statics.LinearForm;

/** The results on the two girders through the asked crossing: a reaction and a moment of each, and their deflection. */
final class GirderResults {
    private static final Wording WORDS = GrillageTopic.WORDS;
    private static final double MILLIMETRES = 1000;

    private final GrillageProblem problem;
    private final CrossingForces working;
    private final String crossing;
    private final List<Result> all = new ArrayList<>();

    /** A step, its quantity, and how it follows from the crossing forces. */
    record Result(NumberStep step, Quantity.Local quantity, LinearForm form) {}

    GirderResults(GrillageProblem problem, CrossingForces working) {
        this.problem = problem;
        this.working = working;
        this.crossing = problem.crossing();
        // In the drawing, the cross beams pass under the start of a main girder, and leave its end free for an arrow.
        addForces("main", problem.mainGirder(crossing), End.END);
        addForces("cross", problem.crossBeam(crossing), End.START);
        addDeflection();
    }

    List<Result> all() {
        return all;
    }

    List<NumberStep> steps() {
        return all.stream().map(Result::step).toList();
    }

    /** Of the asked crossing as a point of that girder, in mm. */
    LinearForm deflection(Girder girder) {
        return working.on(girder, beam -> MILLIMETRES * beam.deflection(problem.position(girder, crossing)));
    }

    private void addForces(String role, Girder girder, End end) {
        String support = (end == End.START ? girder.from() : girder.to()).name();
        LinearForm reaction = working.on(girder, beam -> beam.reaction(end));
        NumberStep first = NumberStep.number(
                role + "_reaction",
                WORDS.text("result.reaction", support),
                Text.math(support + "_z"),
                Unit.KN,
                value(girder, reaction));
        add(first, Quantity.atNode(support, Component.FZ), 1, reaction);

        double x = problem.position(girder, crossing);
        LinearForm moment = working.on(girder, beam -> beam.moment(x));
        double arm = end == End.START ? x : girder.length() - x;
        LinearForm fromOwnReaction = moment.plus(-arm, reaction).plus(arm, LinearForm.of(first.id()));
        NumberStep second = NumberStep.number(
                role + "_moment",
                WORDS.text("result.moment", girder.name(), crossing),
                Text.math("M_{#1}(#2)", girder.name(), crossing),
                Unit.KNM,
                value(girder, moment).from(fromOwnReaction.rule()));
        add(second, Quantity.atSection(girder.name(), Component.M, Place.at(x)), 1, moment);
    }

    private void addDeflection() {
        Girder crossBeam = problem.crossBeam(crossing);
        LinearForm form = deflection(crossBeam);
        NumberStep step = NumberStep.number(
                "deflection",
                WORDS.text("result.deflection", crossing),
                Text.math("u_z(#1)", crossing),
                Unit.MM,
                value(crossBeam, form)
                        .from(deflection(problem.mainGirder(crossing)).rule()));
        add(step, Quantity.atNode(crossing, Component.UZ), MILLIMETRES, form);
    }

    private void add(NumberStep step, Quantity.Local quantity, double factor, LinearForm form) {
        all.add(new Result(step.being(quantity, factor), quantity, form));
    }

    private Value value(Girder girder, LinearForm form) {
        Value value = Value.of(form.at(working::force)).from(form.rule());
        return girder.equals(problem.crossBeam(crossing)) ? value.withSlips(() -> List.of(pushedUp(form))) : value;
    }

    /** On a cross beam without loads of its own, this slip cannot be told from any other reversed sign. */
    private static Slip pushedUp(LinearForm form) {
        return new Slip(
                form.constant() == 0 ? Slip.SIGN : "crossing-force-reversed",
                "cross beam",
                WORDS.text("slip.crossing-force-reversed"),
                LinearForm.of(2 * form.constant()).plus(-1, form).rule());
    }
}
