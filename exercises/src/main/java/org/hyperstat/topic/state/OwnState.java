package org.hyperstat.topic.state;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Grid;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;
import org.jspecify.annotations.Nullable;

/** The forces that a student's answers for a state stand for. It has no displacements, and serves one thread. */
final class OwnState implements Response {
    private final Structure structure;
    private final Response truth;
    private final StateErrors errors;
    private final Interpolation way;
    /** NaN unless the state is taken as a multiple of the right one. */
    private final double factor;

    private @Nullable JointBalance balance;

    OwnState(WholeState state, StateErrors errors, Interpolation way) {
        this.structure = state.form().structure();
        this.truth = state.truth();
        this.errors = errors;
        this.way = way;
        this.factor = way == Interpolation.SCALED ? errors.commonFactor() : Double.NaN;
    }

    @Override
    public double atNode(String node, Component component) {
        return value(Quantity.atNode(node, component));
    }

    @Override
    public double value(Quantity.Local force) {
        double right = truth.value(force);
        return Double.isNaN(factor) ? right + errorOf(force) : factor * right;
    }

    @Override
    public Curve along(String name, Component force) {
        Curve right = truth.along(name, force);
        MomentErrors moments = errors.moments().get(name);
        if (Double.isNaN(factor) && force == Component.M && (moments == null || moments.isZero())) {
            return right;
        }
        List<Double> breaks = new ArrayList<>(right.breaks());
        breaks.addAll(moments == null ? List.of() : moments.breaks());
        return Grid.ofAxis(structure.member(name), breaks)
                .curve(s -> Double.isNaN(factor)
                        ? right.at(s) + errorOf(Quantity.atSection(name, force, Place.at(s)))
                        : factor * right.at(s));
    }

    private double errorOf(Quantity.Local force) {
        if (!(force instanceof Quantity.AtSection section)) {
            return errors.number(force).orElseGet(() -> balance().errorOf(force));
        }
        if (section.component() == Component.M) {
            MomentErrors moments = errors.moments().get(section.member());
            return moments == null ? 0 : moments.at(section.place(), way);
        }
        return errors.number(Quantity.atSection(section.member(), section.component(), Place.START))
                .orElseGet(() -> balance().errorOf(force));
    }

    private JointBalance balance() {
        if (balance == null) {
            balance = new JointBalance(structure, errors, way);
        }
        return balance;
    }
}
