package org.hyperstat.topic.pulsating;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hyperstat.text.Text;
import org.hyperstat.topic.misreading.Change;
import org.hyperstat.topic.pulsating.PulsatingProblem.AxialForce;
import org.hyperstat.topic.pulsating.PulsatingProblem.Bar;
import org.hyperstat.topic.pulsating.PulsatingProblem.Bending;

/** The ways to misread one given of a pulsating bar. */
record MisreadGivens(PulsatingProblem problem) {
    private static final String KIND = "given";

    List<Change<PulsatingProblem>> all() {
        return Stream.of(ofBar(), ofForce(), ofBending())
                .flatMap(List::stream)
                .filter(change -> change.size() == null || change.size().given() != 0)
                .toList();
    }

    /** The first try shortens the bar, since a longer one may buckle. Peaks grow with the reciprocal of the damping. */
    private List<Change<PulsatingProblem>> ofBar() {
        Bar bar = problem.bar();
        Profile profile = bar.profile();
        return List.of(
                Change.ofReciprocal(
                        KIND,
                        Text.math("l"),
                        bar.length(),
                        f -> with(new Bar(profile, bar.length() / f, bar.mass(), bar.decrement()))),
                given("μ", bar.mass(), mass -> with(new Bar(profile, bar.length(), mass, bar.decrement()))),
                Change.ofReciprocal(
                        KIND,
                        Text.math("ϑ"),
                        bar.decrement(),
                        f -> with(new Bar(profile, bar.length(), bar.mass(), bar.decrement() / f))),
                given("I", profile.inertia(), inertia -> withSection(inertia, profile.modulus())),
                given("W", profile.modulus(), modulus -> withSection(profile.inertia(), modulus)));
    }

    private List<Change<PulsatingProblem>> ofForce() {
        AxialForce force = problem.force();
        return List.of(
                given("P_0", force.steady(), steady -> with(new AxialForce(steady, force.pulsating(), force.speed()))),
                given(
                        "P_1",
                        force.pulsating(),
                        pulsating -> with(new AxialForce(force.steady(), pulsating, force.speed()))),
                given("ω", force.speed(), speed -> with(new AxialForce(force.steady(), force.pulsating(), speed))));
    }

    private List<Change<PulsatingProblem>> ofBending() {
        Bending bending = problem.bending();
        DoubleFunction<PulsatingProblem> bowed =
                bow -> with(new Bending(bow, bending.lineLoad(), bending.eccentricity()));
        DoubleFunction<PulsatingProblem> eccentric = e -> with(new Bending(bending.bow(), bending.lineLoad(), e));
        return List.of(
                given("f", bending.bow(), bowed),
                given("e", bending.eccentricity(), eccentric),
                given("q", bending.lineLoad(), load -> with(new Bending(bending.bow(), load, bending.eccentricity()))));
    }

    /** {@code readAs} takes the amount that was read. */
    private static Change<PulsatingProblem> given(
            String symbol, double amount, DoubleFunction<PulsatingProblem> readAs) {
        return Change.sized(KIND, Text.math(symbol), amount, factor -> readAs.apply(factor * amount));
    }

    private PulsatingProblem withSection(double inertia, double modulus) {
        Bar bar = problem.bar();
        Profile old = bar.profile();
        return with(new Bar(
                new Profile(old.name(), old.bent(), old.area(), inertia, modulus),
                bar.length(),
                bar.mass(),
                bar.decrement()));
    }

    private PulsatingProblem with(Bar bar) {
        return new PulsatingProblem(bar, problem.force(), problem.bending(), problem.refined());
    }

    private PulsatingProblem with(AxialForce force) {
        return new PulsatingProblem(problem.bar(), force, problem.bending(), problem.refined());
    }

    private PulsatingProblem with(Bending bending) {
        return new PulsatingProblem(problem.bar(), problem.force(), bending, problem.refined());
    }
}
