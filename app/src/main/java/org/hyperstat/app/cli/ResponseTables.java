package org.hyperstat.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;

/** The forces and displacements of a solved structure as tables, in which the rounding of a zero is printed as 0. */
final class ResponseTables {
    private final SolveReport report;
    private final Response response;
    private final List<String> members;
    private final List<Component> sectionForces;
    private final List<Component> translations;
    private final double length;
    private final double largestForce;
    private final double largestMovement;

    ResponseTables(
            SolveReport report,
            Response response,
            List<String> members,
            List<Component> sectionForces,
            List<Component> translations) {
        this.report = report;
        this.response = response;
        this.members = members;
        this.sectionForces = sectionForces;
        this.translations = translations;
        length = response.along(members.get(0), Component.M).length();
        largestForce = largest(sectionForces);
        largestMovement = largest(translations);
    }

    void reactions(List<String> supports, List<Component> components) {
        report.section("Reactions", atNodes(supports, components, (node, component) -> true));
    }

    /** A component that the node does not have, such as a pin joint's rotation, is left blank. */
    void displacements(List<String> nodes, List<Component> components, BiPredicate<String, Component> exists) {
        report.section("Displacements", atNodes(nodes, components, exists));
    }

    void endForces() {
        List<String> heads = new ArrayList<>();
        List<Place> ends = List.of(Place.START, Place.END);
        ends.forEach(end -> sectionForces.forEach(force -> heads.add(force + "@" + end)));
        TextTable table = new TextTable(1).row("member", heads);
        for (String member : members) {
            List<String> row = new ArrayList<>();
            ends.forEach(end -> sectionForces.forEach(
                    force -> row.add(shown(response.along(member, force).at(end), force))));
            table.row(member, row);
        }
        report.section("Member end forces", table);
    }

    /** For each node between a girder's ends: the force that it puts on the girder, and the moments beside it. */
    void crossings(Grillage grillage) {
        TextTable table = new TextTable(2).row("member", "node", "at", "Fz", "M before", "M after");
        for (Girder girder : grillage.girders()) {
            Curve moment = response.along(girder.name(), Component.M);
            for (Node node : girder.nodes().subList(1, girder.nodes().size() - 1)) {
                Quantity.AtSection force = grillage.crossingForce(girder.name(), node.name());
                double at = force.place().distance();
                table.row(
                        girder.name(),
                        node.name(),
                        SolveReport.number(at),
                        shown(response.value(force), Component.FZ),
                        shown(moment.at(Place.before(at)), Component.M),
                        shown(moment.at(at), Component.M));
            }
        }
        if (table.rows() > 1) {
            report.section("Crossings", table);
        }
    }

    /** Leaves out what is constant along its member, since the other tables say all about that. */
    void extremes() {
        TextTable table = new TextTable(2).row("member", "of", "max", "at", "min", "at");
        List<Component> components = new ArrayList<>(sectionForces);
        components.addAll(translations);
        for (String member : members) {
            for (Component component : components) {
                Curve curve = response.along(member, component);
                Curve.Extreme max = curve.max();
                Curve.Extreme min = curve.min();
                if (!shown(max.value() - min.value(), component).equals("0")) {
                    table.row(
                            member,
                            component.toString(),
                            shown(max.value(), component),
                            place(max, curve),
                            shown(min.value(), component),
                            place(min, curve));
                }
            }
        }
        if (table.rows() > 1) {
            report.section("Extremes along the members", table);
        }
    }

    private TextTable atNodes(List<String> nodes, List<Component> components, BiPredicate<String, Component> exists) {
        TextTable table = new TextTable(1)
                .row("node", components.stream().map(Component::toString).toList());
        for (String node : nodes) {
            table.row(
                    node,
                    components.stream()
                            .map(part -> exists.test(node, part) ? shown(response.atNode(node, part), part) : "")
                            .toList());
        }
        return table;
    }

    private static String place(Curve.Extreme extreme, Curve curve) {
        double position = extreme.place().on(curve.length());
        boolean beforeJump = extreme.place().side() == Place.Side.BEFORE && position < curve.length();
        return SolveReport.number(position) + (beforeJump ? "-" : "");
    }

    private String shown(double value, Component component) {
        return SolveReport.number(
                value, (component.isDisplacement() ? largestMovement : largestForce) * lever(component));
    }

    /** Turns a force into a moment, or a translation into a rotation. */
    private double lever(Component component) {
        if (!component.isRotational()) {
            return 1;
        }
        return component.isDisplacement() ? 1 / length : length;
    }

    private double largest(List<Component> components) {
        double largest = 0;
        for (String member : members) {
            for (Component component : components) {
                Curve curve = response.along(member, component);
                largest = Math.max(
                        largest, Math.max(curve.max().value(), -curve.min().value()) / lever(component));
            }
        }
        return largest;
    }
}
