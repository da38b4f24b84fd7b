package org.hyperstat.solver.grillage;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.quantity.Component;
import org.hyperstat.structure.Support;
import org.hyperstat.structure.grillage.Bearing;
import org.hyperstat.structure.grillage.Grillage;

/**
 * One direction in which a bearing holds its node.
 *
 * @param own the reaction in the bearing's own axes
 * @param direction a unit of that reaction in global axes
 */
record Restraint(String node, Component own, GridVector direction, double stiffness) {
    static List<Restraint> allOf(Grillage grillage) {
        List<Restraint> all = new ArrayList<>();
        for (Bearing bearing : grillage.supports()) {
            all.add(new Restraint(bearing.node(), Component.FZ, GridVector.UP, bearing.uz()));
            all.add(new Restraint(bearing.node(), Component.MX, GridVector.turning(bearing.xAxis()), bearing.rx()));
            all.add(new Restraint(
                    bearing.node(),
                    Component.MY,
                    GridVector.turning(bearing.xAxis().left()),
                    bearing.ry()));
        }
        all.removeIf(restraint -> restraint.stiffness() == Support.FREE);
        return all;
    }
}
