package org.hyperstat.topic.statics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Value;
import org.junit.jupiter.api.Test;

class SimultaneousTest {
    private static final LinearForm X = LinearForm.of("x");
    private static final LinearForm Y = LinearForm.of("y");

    /** x + y = c and x − y = 1, where c is an earlier answer. */
    private static final Simultaneous EQUATIONS = new Simultaneous(
            List.of("x", "y"),
            List.of(
                    X.plus(1, Y).plus(-1, LinearForm.of("c")).rule(),
                    X.plus(-1, Y).plus(-1, LinearForm.of(1)).rule()));

    @Test
    void aLaterUnknownFollowsFromAllEquationsOrFromAnEarlierOnePutIntoEither() {
        Rule.Known own = field -> field.equals("c") ? 5 : 10;

        assertThat(EQUATIONS.rules("y"))
                .extracting(rule -> Value.of(rule.formula().applyAsDouble(own)).key())
                .containsExactly(2.0, -5.0, 9.0);
    }

    @Test
    void singularEquationsGiveNoResult() {
        LinearForm sum = X.plus(1, Y).plus(1, LinearForm.of(3));

        assertThat(Simultaneous.solve(List.of("x", "y"), List.of(sum, sum.times(2)))
                        .values())
                .hasSize(2)
                .allMatch(value -> value.isNaN());
    }

    @Test
    void aFormIsWrittenAsInABook() {
        LinearForm form = X.times(-1).plus(2.5, Y).plus(1, LinearForm.of(-4));

        assertThat(form.written(name -> name)).isEqualTo("−x + 2.5 y − 4");
        assertThat(form.writtenWith(name -> -2)).isEqualTo("−(−2) + 2.5 · (−2) − 4");
        assertThat(form.plus(1, X).factors()).containsOnlyKeys("y");
    }
}
