package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;

/**
 * A grillage cut into whole girders and nodes, as the force method sees it. The unknowns are the forces, couples and
 * torques that the nodes put on the girders, and then the reactions; the equations are the equilibrium of each part.
 */
final class FreeBodies {
    private final Map<String, Body> bodies = new LinkedHashMap<>();
    private final List<Restraint> restraints;
    private final NodeFreedoms nodes;
    private final List<SparseRow> columns = new ArrayList<>();
    private final int firstReaction;

    /** One unknown between a node and a girder, with the action that its scaled value 1 stands for. */
    private record Connection(int unknown, int station, Action unit) {}

    /** A girder; its equations are for the forces, the moments about its start and, with torsion, the torques. */
    private record Body(Girder girder, int firstEquation, List<Connection> connections) {
        List<Action> actions(IntToDoubleFunction values) {
            List<Action> actions = new ArrayList<>();
            girder.positions().forEach(position -> actions.add(new Action(position, 0, 0, 0)));
            for (Connection connection : connections) {
                Action part = connection.unit().times(values.applyAsDouble(connection.unknown()));
                actions.set(
                        connection.station(), actions.get(connection.station()).plus(part));
            }
            return actions;
        }
    }

    FreeBodies(Grillage grillage) {
        nodes = new NodeFreedoms(grillage, grillage.nodes(), 0);
        int equation = nodes.end();
        for (Girder girder : grillage.girders()) {
            Body body = new Body(girder, equation, new ArrayList<>());
            bodies.put(girder.name(), body);
            equation += girder.hasTorsion() ? 3 : 2;
            for (int station = 0; station < girder.nodes().size(); station++) {
                connect(body, station);
            }
        }
        firstReaction = columns.size();
        restraints = Restraint.allOf(grillage);
        restraints.forEach(held -> columns.add(
                nodes.add(SparseRow.builder(), held.node(), unit(held)).build()));
    }

    int equations() {
        return nodes.end()
                + bodies.values().stream()
                        .mapToInt(body -> body.girder().hasTorsion() ? 3 : 2)
                        .sum();
    }

    /** For each unknown, its share in the equations. */
    List<SparseRow> columns() {
        return columns;
    }

    /** The force or the moment that counts as 1 in the scaled equations. */
    double unitOf(Component force) {
        return nodes.unitOf(force);
    }

    /** The share of the loads in the equations. */
    double[] loads(Loading loading) {
        double[] loads = new double[equations()];
        nodes.addLoads(loading, loads);
        for (Body body : bodies.values()) {
            Action resultant = new Cantilever(body.girder(), List.of(), loading.on(body.girder())).resultant();
            NodeFreedoms.addTo(loads, add(SparseRow.builder(), body, resultant).build(), 1);
        }
        return loads;
    }

    /** A reaction, a crossing force or a section force as a row over the unknowns, without the loads' own share. */
    SparseRow row(Quantity.Local force) {
        SparseRow.Builder row = SparseRow.builder();
        if (force instanceof Quantity.AtSection section) {
            Body body = Names.find(bodies, "member", section.member());
            body.connections()
                    .forEach(connection -> row.add(connection.unknown(), share(connection, body.girder(), section)));
        } else if (force instanceof Quantity.AtNode reaction) {
            for (int i = 0; i < restraints.size(); i++) {
                if (restraints.get(i).node().equals(reaction.node())) {
                    row.add(firstReaction + i, unit(restraints.get(i)).part(reaction.component()));
                }
            }
        }
        return row.build();
    }

    /** What the girder's own loads add to {@link #row}. */
    double loadShare(Quantity.Local force, Loading loading) {
        if (force instanceof Quantity.AtSection section && section.component().isSectionForce()) {
            Girder girder = Names.find(bodies, "member", section.member()).girder();
            return new Cantilever(girder, List.of(), loading.on(girder))
                    .sectionForce(section.component())
                    .at(section.place());
        }
        return 0;
    }

    /**
     * For each unknown, the deformation on which it does work: that of its girder against the girder's start, or that
     * of its spring less the movement of the support.
     */
    double[] deformations(IntToDoubleFunction values, Loading loading) {
        double[] deformations = new double[columns.size()];
        for (Body body : bodies.values()) {
            Cantilever girder = new Cantilever(body.girder(), body.actions(values), loading.on(body.girder()));
            Macaulay deflection = girder.deflection(List.of());
            Macaulay slope = girder.slope(List.of());
            Macaulay twist = girder.twist();
            for (Connection connection : body.connections()) {
                Action unit = connection.unit();
                deformations[connection.unknown()] = unit.force() * deflection.after(unit.at())
                        + unit.couple() * slope.after(unit.at())
                        + unit.torque() * twist.after(unit.at());
            }
        }
        for (int i = 0; i < restraints.size(); i++) {
            Restraint held = restraints.get(i);
            double unit = unitOf(held.own());
            double reaction = unit * values.applyAsDouble(firstReaction + i);
            deformations[firstReaction + i] = unit * (reaction / held.stiffness() - loading.movement(held));
        }
        return deformations;
    }

    /**
     * Puts a response together.
     *
     * @param movements for each equation, the movement of its part on which those forces do work
     * @param kinks by girder, the jumps at released sections
     */
    GrillageResponse response(
            IntToDoubleFunction values,
            IntToDoubleFunction movements,
            Map<String, List<Cantilever.Jump>> kinks,
            Loading loading) {
        Map<String, GrillageResponse.GirderState> girders = new LinkedHashMap<>();
        bodies.forEach((name, body) -> {
            List<Cantilever.Jump> jumps = new ArrayList<>(kinks.getOrDefault(name, List.of()));
            int first = body.firstEquation();
            jumps.add(new Cantilever.Jump(
                    0, movements.applyAsDouble(first), movements.applyAsDouble(first + 1) / nodes.scale()));
            girders.put(
                    name,
                    new GrillageResponse.GirderState(
                            body.girder(), body.actions(values), loading.on(body.girder()), jumps));
        });
        Map<String, GridVector> reactions = new HashMap<>();
        for (int i = 0; i < restraints.size(); i++) {
            GridVector reaction = unit(restraints.get(i)).times(values.applyAsDouble(firstReaction + i));
            reactions.merge(restraints.get(i).node(), reaction, GridVector::plus);
        }
        return new GrillageResponse(nodes.displacements(movements), reactions, girders);
    }

    private void connect(Body body, int station) {
        double at = body.girder().position(station);
        connect(body, station, new Action(at, 1, 0, 0));
        if (body.girder().takes(station, Component.M)) {
            connect(body, station, new Action(at, 0, nodes.scale(), 0));
        }
        if (body.girder().takes(station, Component.T)) {
            connect(body, station, new Action(at, 0, 0, nodes.scale()));
        }
    }

    private void connect(Body body, int station, Action unit) {
        body.connections().add(new Connection(columns.size(), station, unit));
        String node = body.girder().nodes().get(station).name();
        SparseRow.Builder onNode =
                nodes.add(SparseRow.builder(), node, unit.on(body.girder()).times(-1));
        columns.add(add(onNode, body, unit).build());
    }

    private SparseRow.Builder add(SparseRow.Builder column, Body body, Action action) {
        return column.add(body.firstEquation(), action.force())
                .add(body.firstEquation() + 1, (action.force() * action.at() + action.couple()) / nodes.scale())
                .add(body.firstEquation() + 2, action.torque() / nodes.scale());
    }

    private GridVector unit(Restraint restraint) {
        return restraint.direction().times(unitOf(restraint.own()));
    }

    private static double share(Connection connection, Girder girder, Quantity.AtSection section) {
        if (section.component() == Component.FZ) {
            int station = girder.nearestStation(section.place().on(girder.length()));
            return connection.station() == station ? connection.unit().force() : 0;
        }
        return new Cantilever(girder, List.of(connection.unit()), List.of())
                .sectionForce(section.component())
                .at(section.place());
    }
}
