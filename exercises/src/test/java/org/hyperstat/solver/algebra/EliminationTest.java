package org.hyperstat.solver.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EliminationTest {

    private static SparseRow row(double... values) {
        SparseRow.Builder row = SparseRow.builder();
        for (int column = values.length - 1; column >= 0; column--) {
            row.add(column, values[column]);
        }
        return row.build();
    }

    @Test
    void aTinyEntryIsNotTakenForAPivot() {
        Elimination elimination = Elimination.of(3, List.of(row(1e-13, 1, 0), row(0, 1, 0), row(0, 0, 1)));
        assertThat(elimination.rank()).isEqualTo(2);
        assertThat(elimination.freeColumns()).containsExactly(0);
    }

    @Test
    void entriesAddUpAndMayCancel() {
        SparseRow row =
                SparseRow.builder().add(4, 1).add(2, 3).add(4, -1).add(2, 2).build();
        assertThat(row.size()).isEqualTo(1);
        assertThat(row.get(2)).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 17, 40})
    void findsTheRankThatWasBuiltIn(int rank) {
        Random random = new Random(rank);
        int columns = 40;
        List<double[]> dense = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
            double[] values = new double[columns];
            values[random.nextInt(columns)] = random.nextDouble() - 0.5;
            values[i] = 1;
            dense.add(values);
        }
        for (int i = 0; i < rank; i++) {
            double[] one = dense.get(random.nextInt(rank));
            double[] other = dense.get(random.nextInt(dense.size()));
            dense.add(IntStream.range(0, columns)
                    .mapToDouble(c -> 0.7 * one[c] - 0.3 * other[c])
                    .toArray());
        }
        Collections.shuffle(dense, random);

        Elimination elimination =
                Elimination.of(columns, dense.stream().map(EliminationTest::row).toList());

        assertThat(elimination.rank()).isEqualTo(rank);
        assertThat(elimination.freeColumns()).hasSize(columns - rank);
        for (int free : elimination.freeColumns()) {
            SparseRow nullVector = elimination.nullVector(free);
            assertThat(nullVector.get(free)).isEqualTo(1);
            dense.forEach(values -> assertThat(nullVector.dot(values)).isCloseTo(0, within(1e-12)));
        }
    }
}
