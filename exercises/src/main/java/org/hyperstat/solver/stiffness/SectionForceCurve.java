package org.hyperstat.solver.stiffness;

import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.response.Curve;
import org.hyperstat.structure.End;

/** N, V or M along a member. Asking only for single values, as most callers of a large structure do, builds no curve. */
final class SectionForceCurve implements Curve {
    private final MemberState member;
    private final Component component;

    SectionForceCurve(MemberState member, Component component) {
        this.member = member;
        this.component = component;
    }

    @Override
    public double length() {
        return member.length();
    }

    @Override
    public double at(Place place) {
        if (place.distance() <= 0) {
            return member.endForce(End.START, component);
        }
        return place.distance() >= length()
                ? member.endForce(End.END, component)
                : member.sectionForce(component, place);
    }

    @Override
    public List<Double> breaks() {
        return whole().breaks();
    }

    @Override
    public Extreme max() {
        return whole().max();
    }

    @Override
    public Extreme min() {
        return whole().min();
    }

    @Override
    public List<Double> zeros() {
        return whole().zeros();
    }

    @Override
    public double integral(double from, double to) {
        return whole().integral(from, to);
    }

    private Curve whole() {
        return member.curve(component);
    }
}
