package org.hyperstat.solver.stiffness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hyperstat.structure.Load;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureBuilder;
import org.hyperstat.structure.Support;

/** The frame of the speed targets: fixed feet, 6 m bays, 4 m storeys, a load on each girder and one beside each floor. */
record StoreyFrame(int storeys, int bays, Section section, boolean shuffled) {
    static final Section EXTENSIBLE = Section.bending(5e4).withEa(5e6);
    static final Section INEXTENSIBLE = Section.bending(5e4);
    static final double BAY = 6;
    static final double STOREY = 4;
    static final double GIRDER_LOAD = -10;
    static final double SIDE_LOAD = 5;

    Structure build() {
        StructureBuilder frame = Structure.builder();
        String[][] names = addNodes(frame);
        for (int axis = 0; axis <= bays; axis++) {
            frame.support(Support.fixed(names[0][axis]));
        }
        for (int floor = 1; floor <= storeys; floor++) {
            for (int axis = 0; axis <= bays; axis++) {
                frame.beam(names[floor - 1][axis], names[floor][axis], section);
            }
            for (int axis = 0; axis < bays; axis++) {
                String left = names[floor][axis];
                String right = names[floor][axis + 1];
                frame.beam(left, right, section).lineLoad(left + right, GIRDER_LOAD);
            }
            frame.load(new Load.AtNode(names[floor][0], SIDE_LOAD, 0, 0));
        }
        return frame.build();
    }

    /** Returns their names by floor and axis. */
    private String[][] addNodes(StructureBuilder frame) {
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < (storeys + 1) * (bays + 1); i++) {
            order.add(i);
        }
        if (shuffled) {
            Collections.shuffle(order, new Random(1));
        }
        String[][] names = new String[storeys + 1][bays + 1];
        for (int i : order) {
            int floor = i / (bays + 1);
            int axis = i % (bays + 1);
            names[floor][axis] = "n" + floor + "_" + axis;
            frame.node(names[floor][axis], axis * BAY, floor * STOREY);
        }
        return names;
    }
}
