package org.hyperstat.solver.grillage;

import java.util.List;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Every quantity of a grillage. It is solved when a force or a displacement is first asked for, by both methods unless
 * it is too large for the force method. Whatever has no answer throws a {@link StructureException} with the reason.
 *
 * <p>Not for use by several threads at once.
 */
public final class GrillageAnalysis {
    private final Grillage grillage;
    private final GrillageStiffness stiffness;
    private final FreeBodies parts;
    private @Nullable Solved solved;

    private record Solved(
            GrillageResponse response, @Nullable GrillageForceMethod byForces) {}

    private GrillageAnalysis(Grillage grillage) {
        this.grillage = grillage;
        stiffness = new GrillageStiffness(grillage);
        parts = new FreeBodies(grillage);
    }

    public static GrillageAnalysis of(Grillage grillage) {
        return new GrillageAnalysis(grillage);
    }

    public int count() {
        return parts.columns().size() - parts.equations();
    }

    public int degree() {
        return stiffness.degree();
    }

    public int mechanisms() {
        return stiffness.mechanisms();
    }

    /** One of the independent motions, counted from 0, as a response without forces. Its size is arbitrary. */
    public Response motion(int index) {
        return stiffness.motion(index);
    }

    /** The girders that deflect or spin in that motion. */
    public List<String> moving(int index) {
        return stiffness.moving(index);
    }

    /** Whether the grillage is small enough for the force method to check the result. */
    public boolean isCrossChecked() {
        return parts.columns().size() <= GrillageForceMethod.MAX_UNKNOWNS;
    }

    /** Under the loads. A crossing force is no curve, and comes from {@link Response#value}. */
    public Response response() {
        return solved().response();
    }

    /** The primary system of the grillage's redundants: under the loads (0), or under X_i = 1. */
    public Response state(int i) {
        grillage.check(new Quantity.Delta(1, i));
        return forceMethod().state(i);
    }

    public double value(Quantity quantity) {
        grillage.check(quantity);
        if (quantity instanceof Quantity.Count count) {
            return switch (count) {
                case COUNT -> count();
                case DEGREE -> degree();
                case MECHANISMS -> mechanisms();
            };
        } else if (quantity instanceof Quantity.X x) {
            return forceMethod().x(x.i());
        } else if (quantity instanceof Quantity.Delta delta) {
            return forceMethod().delta(delta.i(), delta.k());
        } else if (quantity instanceof Quantity.Beta beta) {
            return forceMethod().beta(beta.i(), beta.k());
        } else if (quantity instanceof Quantity.InState inState) {
            return value(inState.of(), state(inState.state()));
        } else if (quantity instanceof Quantity.Influence influence) {
            return ordinate(influence);
        }
        return value(quantity, response());
    }

    private static double value(Quantity quantity, Response response) {
        if (quantity instanceof Quantity.AlongMember along) {
            Curve curve = response.along(along.member(), along.component());
            return (along.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).value();
        }
        // A grillage has no live load, so the envelope at a point is the value there.
        return response.value(
                quantity instanceof Quantity.Envelope envelope ? envelope.of() : (Quantity.Local) quantity);
    }

    private double ordinate(Quantity.Influence influence) {
        double at = influence.place().on(grillage.girder(influence.member()).length());
        GrillageLoad unit = new GrillageLoad.Concentrated(influence.member(), at, -1, 0, 0);
        return of(grillage.withLoads(List.of(unit))).response().value(influence.of());
    }

    private GrillageForceMethod forceMethod() {
        if (grillage.redundants().isEmpty()) {
            throw new StructureException(SolverFaults.text("redundants.none"));
        }
        GrillageForceMethod byForces = isCrossChecked() ? solved().byForces() : null;
        if (byForces == null) {
            throw new StructureException(SolverFaults.text(
                    "grillage.size",
                    GrillageForceMethod.MAX_UNKNOWNS,
                    parts.columns().size()));
        }
        return byForces;
    }

    private Solved solved() {
        if (solved == null) {
            solved = solve();
        }
        return solved;
    }

    private Solved solve() {
        if (mechanisms() > 0) {
            throw new StructureException(SolverFaults.text("grillage.mechanism", Spelling.listedText(moving(0))));
        }
        GrillageResponse byStiffness = stiffness.solve(new Loading(grillage.loads()));
        if (!isCrossChecked()) {
            return new Solved(byStiffness, null);
        }
        GrillageForceMethod byForces = new GrillageForceMethod(grillage, parts);
        GrillageResponse response = byForces.response();
        Agreement.require(grillage, response, byStiffness);
        return new Solved(response, byForces);
    }
}
