package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hyperstat.quantity.Component;
import org.hyperstat.solver.algebra.ConstrainedMinimum;
import org.hyperstat.solver.algebra.Elimination;
import org.hyperstat.solver.algebra.MinimumDegree;
import org.hyperstat.solver.algebra.SparseRow;
import org.hyperstat.solver.algebra.Term;
import org.hyperstat.solver.algebra.UnsolvableException;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.grillage.GrillageLoad;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Worded;

/**
 * The stiffness method for a grillage, sparse, with rigid parts as exact constraints. There is one row for each mode of
 * each element and then for each restraint; their rank gives the degree and the mechanisms.
 */
final class GrillageStiffness {
    private final Grillage grillage;
    /** The slopes and twists of released girder ends, which are unknowns of their own. */
    private final Map<ReleasedEnd, Integer> releasedEnds = new HashMap<>();

    private final NodeFreedoms freedoms;
    private final List<SpanElement> elements = new ArrayList<>();
    private final List<Restraint> restraints;
    private final List<SparseRow> rows = new ArrayList<>();
    private final Elimination elimination;

    private record ReleasedEnd(String girder, int station, Component moment) {}

    GrillageStiffness(Grillage grillage) {
        this.grillage = grillage;
        grillage.girders().forEach(this::numberReleasedEnds);
        freedoms = new NodeFreedoms(grillage, sparseOrder(grillage), releasedEnds.size());
        for (Girder girder : grillage.girders()) {
            for (int station = 0; station < girder.nodes().size() - 1; station++) {
                SpanElement element = new SpanElement(girder, station, freedoms.scale());
                elements.add(element);
                element.modes().forEach(mode -> rows.add(row(element, mode.ends())));
            }
        }
        restraints = Restraint.allOf(grillage);
        for (Restraint restraint : restraints) {
            rows.add(freedoms.add(SparseRow.builder(), restraint.node(), unitReaction(restraint))
                    .build());
        }
        elimination = Elimination.of(freedoms.end(), rows);
    }

    int degree() {
        return rows.size() - elimination.rank();
    }

    int mechanisms() {
        return freedoms.end() - elimination.rank();
    }

    /** One of the independent motions, as a response without forces. */
    GrillageResponse motion(int index) {
        return response(Loading.NONE, movements(index), row -> 0);
    }

    /** The girders that deflect or spin in that motion. */
    List<String> moving(int index) {
        IntToDoubleFunction movements = movements(index);
        double scale = freedoms.scale();
        List<Action> probes = List.of(new Action(0, 1, 0, 0), new Action(0, 0, scale, 0), new Action(0, 0, 0, scale));
        return grillage.girders().stream()
                .filter(girder -> probes.subList(0, girder.hasTorsion() ? 3 : 2).stream()
                        .anyMatch(probe -> Math.abs(work(girder, probe, movements)) > Elimination.TOLERANCE))
                .map(Girder::name)
                .toList();
    }

    /** For a grillage that is no mechanism. */
    GrillageResponse solve(Loading loading) {
        List<Term> terms = terms(loading);
        checkRigidParts(terms);
        double[] loads = new double[freedoms.end()];
        freedoms.addLoads(loading, loads);
        for (SpanElement element : elements) {
            NodeFreedoms.addTo(loads, row(element, element.equivalentLoads(loading.on(element.girder()))), 1);
        }
        try {
            ConstrainedMinimum solution = ConstrainedMinimum.of(loads.length, terms, column -> loads[column]);
            return response(loading, solution::unknown, solution::force);
        } catch (UnsolvableException failed) {
            throw new StructureException(SolverFaults.text("grillage.unsolvable", Worded.textOf(failed)));
        }
    }

    private IntToDoubleFunction movements(int index) {
        return elimination.nullVector(elimination.freeColumns().get(index)).normalised()::get;
    }

    private void numberReleasedEnds(Girder girder) {
        for (int station : List.of(0, girder.nodes().size() - 1)) {
            for (Component moment : girder.hasTorsion() ? List.of(Component.M, Component.T) : List.of(Component.M)) {
                if (!girder.takes(station, moment)) {
                    releasedEnds.put(new ReleasedEnd(girder.name(), station, moment), releasedEnds.size());
                }
            }
        }
    }

    private static List<Node> sparseOrder(Grillage grillage) {
        Map<String, Integer> index = new HashMap<>();
        grillage.nodes().forEach(node -> index.put(node.name(), index.size()));
        MinimumDegree graph = new MinimumDegree(index.size());
        for (Girder girder : grillage.girders()) {
            List<Integer> chain = girder.nodes().stream()
                    .map(node -> Names.find(index, "node", node.name()))
                    .toList();
            for (int i = 1; i < chain.size(); i++) {
                graph.connect(chain.get(i - 1), chain.get(i));
            }
        }
        return graph.order().stream().map(grillage.nodes()::get).toList();
    }

    private GridVector unitReaction(Restraint restraint) {
        return restraint.direction().times(freedoms.unitOf(restraint.own()));
    }

    /** The work of these end actions, as a row over the unknowns. */
    private SparseRow row(SpanElement element, SpanElement.Ends ends) {
        SparseRow.Builder row = SparseRow.builder();
        add(row, element.girder(), element.station(), ends.atStart());
        add(row, element.girder(), element.station() + 1, ends.atEnd());
        return row.build();
    }

    private void add(SparseRow.Builder row, Girder girder, int station, Action action) {
        Integer slope = releasedEnds.get(new ReleasedEnd(girder.name(), station, Component.M));
        Integer twist = releasedEnds.get(new ReleasedEnd(girder.name(), station, Component.T));
        if (slope != null) {
            row.add(slope, action.couple() / freedoms.scale());
        }
        if (twist != null) {
            row.add(twist, action.torque() / freedoms.scale());
        }
        Action onNode = new Action(
                action.at(), action.force(), slope == null ? action.couple() : 0, twist == null ? action.torque() : 0);
        freedoms.add(row, girder.nodes().get(station).name(), onNode.on(girder));
    }

    private List<Term> terms(Loading loading) {
        List<Term> terms = new ArrayList<>();
        for (SpanElement element : elements) {
            double curvature = loading.on(element.girder()).stream()
                    .mapToDouble(load -> load instanceof GrillageLoad.Temperature heat ? heat.curvature() : 0)
                    .sum();
            element.modes().forEach(mode -> terms.add(mode.term(rows.get(terms.size()), curvature)));
        }
        for (Restraint restraint : restraints) {
            double unit = freedoms.unitOf(restraint.own());
            terms.add(new Term(
                    rows.get(terms.size()), unit * unit / restraint.stiffness(), unit * loading.movement(restraint)));
        }
        return terms;
    }

    /** Dependent constraints are a state of self-stress that strains nothing, so that nothing settles its size. */
    private void checkRigidParts(List<Term> terms) {
        List<SparseRow> constraints =
                terms.stream().filter(Term::isConstraint).map(Term::row).toList();
        if (Elimination.of(freedoms.end(), constraints).rank() < constraints.size()) {
            List<String> rigid = grillage.girders().stream()
                    .filter(girder -> girder.ei() == Section.RIGID || girder.gj() == Section.RIGID)
                    .map(Girder::name)
                    .toList();
            throw new StructureException(SolverFaults.text("rigid.forces", Spelling.listedText(rigid)), "members");
        }
    }

    private GrillageResponse response(Loading loading, IntToDoubleFunction unknowns, IntToDoubleFunction forces) {
        Map<String, GrillageResponse.GirderState> girders = new LinkedHashMap<>();
        int row = 0;
        for (SpanElement element : elements) {
            Girder girder = element.girder();
            SpanElement.Ends ends = element.equivalentLoads(loading.on(girder)).times(-1);
            for (SpanElement.Mode mode : element.modes()) {
                ends = ends.plus(mode.ends().times(forces.applyAsDouble(row++)));
            }
            List<Action> ofNodes = girders.computeIfAbsent(girder.name(), name -> moved(girder, loading, unknowns))
                    .ofNodes();
            ofNodes.add(
                    element.station() == 0 ? ends.atStart() : ends.atStart().plus(ofNodes.remove(element.station())));
            ofNodes.add(ends.atEnd());
        }
        Map<String, GridVector> reactions = new HashMap<>();
        for (Restraint restraint : restraints) {
            reactions.merge(
                    restraint.node(), unitReaction(restraint).times(-forces.applyAsDouble(row++)), GridVector::plus);
        }
        return new GrillageResponse(freedoms.displacements(unknowns), reactions, girders);
    }

    /** A girder's state with the movement of its start, and as yet without the actions of its nodes. */
    private GrillageResponse.GirderState moved(Girder girder, Loading loading, IntToDoubleFunction unknowns) {
        double deflection = work(girder, new Action(0, 1, 0, 0), unknowns);
        double slope = work(girder, new Action(0, 0, 1, 0), unknowns);
        return new GrillageResponse.GirderState(
                girder, new ArrayList<>(), loading.on(girder), List.of(new Cantilever.Jump(0, deflection, slope)));
    }

    private double work(Girder girder, Action atStart, IntToDoubleFunction unknowns) {
        SparseRow.Builder builder = SparseRow.builder();
        add(builder, girder, 0, atStart);
        SparseRow row = builder.build();
        double work = 0;
        for (int entry = 0; entry < row.size(); entry++) {
            work += row.value(entry) * unknowns.applyAsDouble(row.column(entry));
        }
        return work;
    }
}
