package org.hyperstat.response;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hyperstat.quantity.Place;
import org.hyperstat.structure.Axis;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Point;
import org.hyperstat.structure.Section;
import org.junit.jupiter.api.Test;

class GridTest {
    private final Curve cubic = Grid.straight(4, List.of()).curve(s -> s * (s - 1) * (s - 3));

    @Test
    void aPolynomialHasItsExactZerosExtremesAndArea() {
        assertThat(cubic.zeros().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(new double[] {1, 3}, within(1e-13));
        assertThat(cubic.min().place().distance()).isCloseTo((4 + Math.sqrt(7)) / 3, within(1e-13));
        assertThat(cubic.max().place()).isEqualTo(Place.END);
        assertThat(cubic.integral(0, 3)).isCloseTo(-2.25, within(1e-13));
        assertThat(cubic.at(0)).isZero();
    }

    @Test
    void touchingZeroIsNoChangeOfSign() {
        assertThat(Grid.straight(4, List.of()).curve(s -> (s - 1.3) * (s - 1.3)).zeros())
                .isEmpty();
    }

    @Test
    void aJumpHasTwoSidesAndALevelStretchItsFirstPlace() {
        Curve steps = Grid.straight(4, List.of(3.0, 1.0, 1.0, 4.0)).curve(s -> s < 1 ? -2 : 5);
        assertThat(steps.breaks()).containsExactly(0.0, 1.0, 3.0, 4.0);
        assertThat(steps.at(Place.before(1))).isEqualTo(-2);
        assertThat(steps.at(1)).isEqualTo(5);
        assertThat(steps.max()).isEqualTo(new Curve.Extreme(Place.at(1), 5));
        assertThat(steps.zeros()).containsExactly(1.0);
    }

    @Test
    void aSemicircleHasItsLengthAndArea() {
        Member arc = beam().withAxis(Axis.arc(2));
        Grid grid = Grid.ofAxis(arc, List.of());
        assertThat(grid.integral(s -> 1)).isCloseTo(2 * Math.PI, within(1e-13));
        assertThat(grid.curve(s -> arc.pointAt(s).y()).integral(0, 4)).isCloseTo(2 * Math.PI, within(1e-12));
    }

    @Test
    void aSteepParabolaHasItsLength() {
        double slope = 10;
        double length = 2 * (Math.hypot(1, slope) + Math.log(slope + Math.hypot(1, slope)) / slope);
        assertThat(Grid.ofAxis(beam().withAxis(Axis.parabola(10)), List.of())
                        .runningIntegral(s -> 1)
                        .at(Place.END))
                .isCloseTo(length, within(1e-11));
    }

    private static Member beam() {
        return Member.beam("AB", new Node("A", new Point(0, 0)), new Node("B", new Point(4, 0)), Section.bending(1));
    }
}
