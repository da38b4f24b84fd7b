package org.hyperstat.solver.grillage;

import java.util.List;
import java.util.Map;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Names;
import org.hyperstat.structure.grillage.Girder;
import org.hyperstat.structure.grillage.GrillageLoad;

/** What either method finds: the movement and the reaction at every node, and the state of every girder. */
record GrillageResponse(
        Map<String, GridVector> displacements, Map<String, GridVector> reactions, Map<String, GirderState> girders)
        implements Response {

    /** A girder with the action of the node at each station, its own loads, and how it has moved. */
    record GirderState(
            Girder girder, List<Action> ofNodes, List<GrillageLoad.OnGirder> loads, List<Cantilever.Jump> jumps) {}

    @Override
    public double atNode(String node, Component component) {
        GridVector displacement = Names.find(displacements, "node", node);
        return (component.isDisplacement() ? displacement : reactions.getOrDefault(node, GridVector.ZERO))
                .part(component);
    }

    @Override
    public Curve along(String member, Component component) {
        GirderState state = Names.find(girders, "member", member);
        Cantilever girder = new Cantilever(state.girder(), state.ofNodes(), state.loads());
        Macaulay function = switch (component) {
            case UZ -> girder.deflection(state.jumps());
            case R -> girder.slope(state.jumps());
            default -> girder.sectionForce(component);
        };
        return function.curve();
    }

    @Override
    public double value(Quantity.Local quantity) {
        if (quantity instanceof Quantity.AtSection crossing && crossing.component() == Component.FZ) {
            GirderState state = Names.find(girders, "member", crossing.member());
            int station = state.girder()
                    .nearestStation(crossing.place().on(state.girder().length()));
            return state.ofNodes().get(station).force();
        }
        return Response.super.value(quantity);
    }
}
