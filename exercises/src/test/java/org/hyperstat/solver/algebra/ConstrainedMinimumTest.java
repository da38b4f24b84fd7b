package org.hyperstat.solver.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstrainedMinimumTest {
    private static final SparseRow DIFFERENCE =
            SparseRow.builder().add(0, -1).add(1, 1).build();

    @Test
    void aConstraintHoldsExactlyAndHasAForce() {
        List<Term> springWithARod = List.of(new Term(SparseRow.unit(0), 0.5, 1), new Term(DIFFERENCE, 0, 3));
        ConstrainedMinimum minimum = ConstrainedMinimum.of(2, springWithARod, unknown -> unknown == 1 ? 8 : 0);
        assertThat(minimum.unknown(1)).isCloseTo(1 + 4 + 3, within(1e-14));
        assertThat(minimum.force(1)).isCloseTo(8, within(1e-14));
    }

    @Test
    void stiffnessesTooFarApartAreRefused() {
        List<Term> softAndStiff = List.of(new Term(SparseRow.unit(0), 1, 0), new Term(DIFFERENCE, 1e-40, 0));
        assertThatThrownBy(() -> ConstrainedMinimum.of(2, softAndStiff, unknown -> 1))
                .isInstanceOf(UnsolvableException.class)
                .hasMessageContaining("ill-conditioned");
    }

    @Test
    void anyPatternOfSpringsAndConstraintsIsBalanced() {
        Random random = new Random(1);
        for (int unknowns = 1; unknowns <= 60; unknowns++) {
            List<Term> terms = new ArrayList<>();
            for (int i = 0; i < unknowns; i++) {
                // The rows are triangular, and so independent.
                SparseRow.Builder row = SparseRow.builder().add(i, 1);
                random.ints(random.nextInt(3), 0, i + 1).forEach(column -> row.add(column, 0.3));
                terms.add(new Term(row.build(), random.nextInt(3), random.nextGaussian()));
                terms.add(new Term(SparseRow.unit(random.nextInt(unknowns)), 1, 0));
            }
            ConstrainedMinimum minimum = ConstrainedMinimum.of(unknowns, terms, unknown -> unknown);
            double[] u =
                    IntStream.range(0, unknowns).mapToDouble(minimum::unknown).toArray();
            double[] carried = new double[unknowns];
            for (int t = 0; t < terms.size(); t++) {
                Term term = terms.get(t);
                assertThat(term.row().dot(u) - term.imposed())
                        .isCloseTo(term.flexibility() * minimum.force(t), within(1e-9));
                for (int entry = 0; entry < term.row().size(); entry++) {
                    carried[term.row().column(entry)] +=
                            minimum.force(t) * term.row().value(entry);
                }
            }
            assertThat(carried)
                    .containsExactly(
                            IntStream.range(0, unknowns).asDoubleStream().toArray(), within(1e-9));
        }
    }

    @Test
    void aDenseCouplingIsRefusedBeforeItIsFactorised() {
        List<Term> hubFirst = IntStream.range(0, 8000)
                .mapToObj(i -> new Term(SparseRow.builder().add(0, 1).add(i, 1).build(), 1, 0))
                .toList();
        assertThatThrownBy(() -> ConstrainedMinimum.of(8000, hubFirst, unknown -> 1))
                .hasMessageContaining("densely coupled");
    }

    @Test
    void minimumDegreeLeavesAHubForLast() {
        MinimumDegree star = new MinimumDegree(6);
        IntStream.range(1, 6).forEach(leaf -> star.connect(0, leaf));
        assertThat(star.order()).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5).startsWith(1, 2, 3, 4);
    }
}
