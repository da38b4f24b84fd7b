package org.hyperstat.topic.statics;

import java.util.OptionalDouble;
import org.hyperstat.exercise.Unit;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Structure;
import org.hyperstat.text.Figures;
import org.hyperstat.text.Text;

/** The reference stiffness EI_c, or EA_c in a truss. Coefficients are asked as multiples of it. */
public record Reference(boolean axial, double stiffness) {
    /** Where only springs give, any value serves; this one makes the coefficients handy numbers. */
    private static final double NOMINAL = 10_000;

    public static Reference ofBending(double ei) {
        return new Reference(false, ei);
    }

    public static Reference ofTruss(double ea) {
        return new Reference(true, ea);
    }

    /** The smallest EI of the beams; in a truss the smallest EA. */
    public static Reference of(Structure structure) {
        OptionalDouble ei = structure.members().stream()
                .filter(member -> !member.isBar())
                .mapToDouble(member -> member.section().ei())
                .filter(Double::isFinite)
                .min();
        if (ei.isPresent()) {
            return ofBending(ei.getAsDouble());
        }
        OptionalDouble ea = structure.members().stream()
                .mapToDouble(member -> member.section().ea())
                .filter(Double::isFinite)
                .min();
        boolean truss = structure.members().stream().allMatch(Member::isBar);
        return ea.isPresent() || truss ? ofTruss(ea.orElse(NOMINAL)) : ofBending(NOMINAL);
    }

    /** EI_c or EA_c, for use within a formula. */
    public String symbol() {
        return axial ? "EA_c" : "EI_c";
    }

    public Unit unit() {
        return Unit.ofPowers(1, axial ? 0 : 2);
    }

    /** A stiffness of the same kind as a multiple of this one, such as 2 EI_c. */
    public Text multiple(double other) {
        return Text.math((other == stiffness ? "" : Figures.of(other / stiffness) + " ") + symbol());
    }
}
