package org.hyperstat.solver.force;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.quantity.Component;
import org.hyperstat.response.Grid;
import org.hyperstat.structure.Load;
import org.jspecify.annotations.Nullable;

/** One set of loads, sorted by where they act. */
final class Loading {
    private final Equilibrium equilibrium;
    private final List<Load.AtNode> atNodes = new ArrayList<>();
    private final List<Load.SupportMovement> movements = new ArrayList<>();
    private final List<SpanLoads> onSpans = new ArrayList<>();
    private final @Nullable Dislocation dislocation;

    private static final class Dislocation {
        final Cut cut;
        final double[] forcedStrains;

        Dislocation(Cut cut, double[] forcedStrains) {
            this.cut = cut;
            this.forcedStrains = forcedStrains;
        }
    }

    Loading(Equilibrium equilibrium, List<? extends Load> loads) {
        this(equilibrium, loads, null);
    }

    private Loading(Equilibrium equilibrium, List<? extends Load> loads, @Nullable Dislocation dislocation) {
        this.equilibrium = equilibrium;
        this.dislocation = dislocation;
        Map<String, List<Load.OnMember>> byMember = new HashMap<>();
        for (Load load : loads) {
            if (load instanceof Load.OnMember onMember) {
                byMember.computeIfAbsent(onMember.member(), name -> new ArrayList<>())
                        .add(onMember);
            } else if (load instanceof Load.AtNode atNode) {
                atNodes.add(atNode);
            } else if (load instanceof Load.SupportMovement movement) {
                movements.add(movement);
            }
        }
        for (Span span : equilibrium.spans()) {
            onSpans.add(new SpanLoads(span, byMember.getOrDefault(span.member().name(), List.of())));
        }
    }

    /** A cut forced open by 1, with the strains that {@link RigidStates#forcedStrains} finds it to need. */
    static Loading dislocation(Equilibrium equilibrium, Cut cut, double[] forcedStrains) {
        return new Loading(equilibrium, List.of(), new Dislocation(cut, forcedStrains));
    }

    List<Load.AtNode> atNodes() {
        return atNodes;
    }

    SpanLoads on(Span span) {
        return onSpans.get(span.index());
    }

    Optional<Cut> dislocated() {
        return Optional.ofNullable(dislocation).map(opened -> opened.cut);
    }

    /** The strain or curvature that goes with N or M and is not caused by it. */
    double imposed(Span span, Component force, double s) {
        if (dislocation != null && force == Component.N) {
            return span.sectionForce(force, span.atStart(dislocation.forcedStrains), s);
        }
        return on(span).imposed(force);
    }

    /** The deformation that does work with each unknown, while all unknowns are zero. */
    double[] deformations() {
        double[] deformations = new double[equilibrium.unknowns()];
        for (Span span : equilibrium.spans()) {
            if (!on(span).isEmpty()
                    || (dislocation != null && RigidStates.hasNormalForce(span, dislocation.forcedStrains))) {
                addStrains(span, deformations);
            }
        }
        for (Load.SupportMovement movement : movements) {
            for (Restraint restraint : equilibrium.restraints()) {
                if (restraint.support().node().equals(movement.node())) {
                    deformations[restraint.column()] -=
                            restraint.unit() * Restraint.movement(movement, restraint.direction());
                }
            }
        }
        if (dislocation != null) {
            dislocation.cut.addTo(deformations, 0, 1);
        }
        return deformations;
    }

    private void addStrains(Span span, double[] deformations) {
        SpanLoads loads = on(span);
        Grid.of(span.member(), loads.breaks()).integrate((s, length) -> {
            Resultant before = loads.upTo(s, true);
            for (Component force : Span.SECTION_FORCES) {
                double flexibility = Span.flexibility(span.member(), force, s);
                double strain = imposed(span, force, s)
                        - (flexibility == 0 ? 0 : span.sectionForce(force, before, s) * flexibility);
                span.addDeformation(force, s, strain * length, deformations);
            }
        });
    }
}
