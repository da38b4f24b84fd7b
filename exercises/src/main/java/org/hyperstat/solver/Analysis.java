package org.hyperstat.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Motion;
import org.hyperstat.response.Response;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.solver.force.ForceMethod;
import org.hyperstat.solver.force.ForceSolution;
import org.hyperstat.solver.force.PrimarySystem;
import org.hyperstat.solver.stiffness.Stability;
import org.hyperstat.solver.stiffness.StiffnessMethod;
import org.hyperstat.structure.LiveLoad;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.StructureException;
import org.jspecify.annotations.Nullable;

/**
 * Every quantity of a plane structure, computed by the force method and confirmed by the stiffness method.
 *
 * <p>Nothing is solved before it is asked for, and nothing twice; so a mechanism is no error as long as only its counts
 * and motions are asked. A question without an answer is a {@link StructureException}, and a difference between the
 * methods is a {@link Disagreement}. Safe to share between threads.
 */
public final class Analysis {
    private final Structure structure;
    private final Map<Quantity.Local, InfluenceLine> influenceLines = new HashMap<>();
    private @Nullable Stability stability;
    private @Nullable ForceSolution forceSolution;
    private @Nullable PrimaryStates primaryStates;
    private @Nullable Response response;

    private Analysis(Structure structure) {
        this.structure = structure;
    }

    public static Analysis of(Structure structure) {
        return new Analysis(structure);
    }

    public Structure structure() {
        return structure;
    }

    /** False beyond the limits of {@link ForceMethod}: only the stiffness method runs then. */
    public boolean isCrossChecked() {
        return ForceMethod.accepts(structure);
    }

    public int count() {
        return stability().count();
    }

    public int degree() {
        return stability().degree();
    }

    public int mechanisms() {
        return stability().mechanisms();
    }

    /** The independent motions of a mechanism; none for a stable structure. */
    public List<Motion> motions() {
        return stability().motions();
    }

    /** The forces and displacements under the structure's loads, without the live load. */
    public synchronized Response response() {
        if (response == null) {
            response = isCrossChecked()
                    ? new CheckedResponse(structure, forceSolution().result(), StiffnessMethod.solve(structure))
                    : StiffnessMethod.solve(structure);
        }
        return response;
    }

    /**
     * The force method with the structure's redundants, or with automatic ones. What is read from it directly is not
     * cross-checked; {@link #value} gives the same numbers checked.
     */
    public synchronized ForceSolution forceSolution() {
        if (forceSolution == null) {
            forceSolution = ForceMethod.solve(structure);
        }
        return forceSolution;
    }

    public synchronized InfluenceLine influenceLine(Quantity.Local quantity) {
        structure.check(quantity);
        return influenceLines.computeIfAbsent(
                quantity,
                of -> isCrossChecked()
                        ? uncheckedLine(of).checkedAgainst(byStiffnessMethod(of))
                        : byStiffnessMethod(of));
    }

    public double value(Quantity quantity) {
        structure.check(quantity);
        if (quantity instanceof Quantity.Count count) {
            return switch (count) {
                case COUNT -> count();
                case DEGREE -> degree();
                case MECHANISMS -> mechanisms();
            };
        }
        if (quantity instanceof Quantity.Local local) {
            return response().value(local);
        }
        if (quantity instanceof Quantity.AlongMember along) {
            return worstCase(along).value();
        }
        if (quantity instanceof Quantity.Envelope envelope) {
            return worstCase(envelope).value();
        }
        if (quantity instanceof Quantity.Influence influence) {
            double position =
                    influence.place().on(structure.member(influence.member()).length());
            return influenceLine(influence.of()).ordinate(influence.member(), position);
        }
        return ofForceMethod(quantity);
    }

    /** The extreme at one point, with the loaded stretches and the axles; without a live load there are none. */
    public WorstCase worstCase(Quantity.Envelope envelope) {
        double permanent = value(envelope.of());
        Optional<LiveLoad> live = structure.live();
        if (live.isEmpty()) {
            return new WorstCase(envelope.of(), permanent, List.of(), List.of());
        }
        Envelope placing = new Envelope(structure, live.get(), envelope.bound());
        InfluenceLine line = influenceLine(envelope.of());
        WorstCase worst = placing.worst(line, permanent);
        if (isCrossChecked()) {
            StructureBuilder loaded = structure.toBuilder();
            worst.loads().forEach(loaded::load);
            Response direct = StiffnessMethod.solve(loaded.build());
            Agreement.of(
                    envelope,
                    placing.asPlaced(worst, line, permanent),
                    direct.value(envelope.of()),
                    new Sizes(structure, direct).like(envelope.of().component()));
        }
        return worst;
    }

    /** The extreme along a member and the section where it occurs, over the places of the live load if there is one. */
    public WorstCase worstCase(Quantity.AlongMember along) {
        structure.check(along);
        Curve permanent = response().along(along.member(), along.component());
        Place place = structure
                .live()
                .map(live -> worstSection(along, live, permanent))
                .orElseGet(() -> extremeOf(permanent, along));
        return worstCase(new Quantity.Envelope(along.bound(), sectionOf(along, place)));
    }

    private Place worstSection(Quantity.AlongMember along, LiveLoad live, Curve permanent) {
        Envelope envelope = new Envelope(structure, live, along.bound());

        return WorstSection.of(
                place -> envelope.sign()
                        * envelope.worst(uncheckedLine(sectionOf(along, place)), permanent.at(place))
                                .value(),
                permanent.breaks(),
                envelope.train().positionsInStepWithEnds(structure.member(along.member())));
    }

    private double ofForceMethod(Quantity quantity) {
        List<Redundant> chosen = forceSolution().redundants();
        if (structure.redundants().isEmpty() && !chosen.isEmpty()) {
            throw new StructureException(SolverFaults.text("redundants.needed", quantity, chosen));
        }
        if (quantity instanceof Quantity.X x) {
            double value = forceSolution().x(x.i());
            response().value(chosen.get(x.i() - 1).released());
            return value;
        }
        if (quantity instanceof Quantity.Delta delta) {
            return primaryStates().delta(delta);
        }
        if (quantity instanceof Quantity.Beta beta) {
            return primaryStates().beta(beta);
        }
        Quantity.InState inState = (Quantity.InState) quantity;
        if (inState.of() instanceof Quantity.AlongMember along) {
            Curve curve = forceSolution().state(inState.state()).along(along.member(), along.component());
            return primaryStates().value(sectionOf(along, extremeOf(curve, along)), inState.state());
        }
        return primaryStates().value((Quantity.Local) inState.of(), inState.state());
    }

    private InfluenceLine uncheckedLine(Quantity.Local quantity) {
        return isCrossChecked()
                ? new InfluenceLine(structure, quantity, forceSolution().influenceLine(quantity))
                : byStiffnessMethod(quantity);
    }

    private InfluenceLine byStiffnessMethod(Quantity.Local quantity) {
        return new InfluenceLine(structure, quantity, StiffnessMethod.influenceLine(structure, quantity));
    }

    private synchronized PrimaryStates primaryStates() {
        if (primaryStates == null) {
            primaryStates = new PrimaryStates(forceSolution());
        }
        return primaryStates;
    }

    private synchronized Stability stability() {
        if (stability == null) {
            Stability found = Stability.of(structure);
            if (isCrossChecked()) {
                confirm(found);
            }
            stability = found;
        }
        return stability;
    }

    private void confirm(Stability found) {
        PrimarySystem unreleased = PrimarySystem.of(structure, List.of());
        int degree = 0;
        int mechanisms = 0;
        if (unreleased instanceof PrimarySystem.StillIndeterminate still) {
            degree = still.remaining();
        } else if (unreleased instanceof PrimarySystem.Movable movable) {
            degree = ForceMethod.automaticRedundants(structure).size();
            mechanisms = movable.motions().size();
        }
        Agreement.of(Quantity.Count.MECHANISMS, mechanisms, found.mechanisms(), size -> false);
        Agreement.of(Quantity.Count.DEGREE, degree, found.degree(), size -> false);
    }

    private static Place extremeOf(Curve curve, Quantity.AlongMember along) {
        return (along.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).place();
    }

    private static Quantity.Local sectionOf(Quantity.AlongMember along, Place place) {
        return Quantity.atSection(along.member(), along.component(), place);
    }
}
