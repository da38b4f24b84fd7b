package org.hyperstat.solver.stiffness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.response.Curve;
import org.hyperstat.response.Response;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureFile;

/** A structure written as in a file, with its response. */
record Solved(Structure structure, Response response) {
    private static final double ACCURACY = 1e-10;

    static Solved of(String yaml) {
        return of(structure(yaml));
    }

    static Solved of(Structure structure) {
        return new Solved(structure, StiffnessMethod.solve(structure));
    }

    static Structure structure(String yaml) {
        return StructureFile.parse(yaml).structure();
    }

    /** The text of a member AB from (0, 0) to (6, 0). */
    static String span(String member, String supports, String loads) {
        return """
                nodes: {A: [0, 0], B: [6, 0]}
                members: {AB: {from: A, to: B, %s}}
                supports: {%s}
                loads: [%s]
                """.formatted(member, supports, loads);
    }

    static Offset<Double> tenDigitsOf(double expected) {
        return within(expected == 0 ? 1e-12 : ACCURACY * Math.abs(expected));
    }

    double value(String text) {
        Quantity quantity = structure.quantity(text);
        if (quantity instanceof Quantity.AlongMember along) {
            Curve curve = response.along(along.member(), along.component());
            return (along.bound() == Quantity.Bound.MAX ? curve.max() : curve.min()).value();
        }
        return response.value((Quantity.Local) quantity);
    }

    Solved has(String quantity, double expected) {
        assertThat(value(quantity)).as(quantity).isCloseTo(expected, tenDigitsOf(expected));
        return this;
    }
}
