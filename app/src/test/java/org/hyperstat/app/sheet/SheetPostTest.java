package org.hyperstat.app.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.hyperstat.app.testing.SampleFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

class SheetPostTest {
    private static final SampleFrame FRAME = SampleFrame.TWICE_INDETERMINATE;
    private static final String CHOICE = FRAME.choosing().id();
    private static final String P = FRAME.otherChoice().get(0).toString();
    private static final String Q = FRAME.otherChoice().get(1).toString();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''      | TOGGLE  | <p>   | <p>
            <p>     | TOGGLE  | <q>   | <p>, <q>
            -<p> <q>| TOGGLE  | <p>   | <q>
            <p>, <q>| REVERSE | <q>   | <p>, -<q>
            <p>, <q>| RAISE   | <q>   | <q>, <p>
            <p>, <q>| RAISE   | <p>   | <p>, <q>
            <p>     | REVERSE | <q>   | <p>
            <p>     | TOGGLE  | Z9.Fy | <p>
            typo    | TOGGLE  | <p>   | typo, <p>
            <p>     | MODEL   | ''    | model
            model   | TOGGLE  | <p>   | <p>
            model   | CLEAR   | ''    | ''
            <p>;<q> | OTHER   | ''    | <p>;<q>
            """)
    void buttonsChangeTheChoice(String before, String verb, String released, String after) {
        SheetPost post = read(CHOICE, named(before), "sheet-order", verb + " " + CHOICE + " " + named(released));

        assertThat(post.answers().text(CHOICE)).isEqualTo(named(after));
        assertThat(post.intent()).isEqualTo(SheetPost.Intent.KEEP);
    }

    @Test
    void repeatedRedundantsAreJoinedInOrder() {
        assertThat(read(CHOICE, Q, CHOICE, "", CHOICE, P).answers().text(CHOICE))
                .isEqualTo(Q + ", " + P);
    }

    @Test
    void takesFieldsAsTypedAndNoOtherParameters() {
        SheetPost post =
                read("X_1", " 1,5 ", "X_5", "2", "sheet-fields", "X_5 _csrf", "_csrf", "token", "version", "3");

        assertThat(post.answers().fields()).isEqualTo(Map.of("X_1", " 1,5 ", "X_5", "2"));
        assertThat(post.intent()).isEqualTo(SheetPost.Intent.HOST);
    }

    @Test
    void namesOverlongFieldsAndCutsNothing() {
        SheetPost post = read("X_1", "1".repeat(200), "X_2", "1".repeat(201));

        assertThat(post.overlongFields()).containsExactly("X_2");
        assertThat(post.answers().text("X_2")).hasSize(201);
    }

    @Test
    void checksTheStepsOfTheStudentsOwnForm() {
        assertThat(read("sheet-order", "CHECK_PART X_1").checkedSteps()).containsExactly("X_1", "X_2", "X_3");
        assertThat(read(CHOICE, P, "sheet-order", "CHECK_PART X_1").checkedSteps())
                .containsExactly("X_1");
        assertThat(read("sheet-order", "CHECK X_2").checkedSteps()).containsExactly("X_2");
        assertThat(read("sheet-order", "CHECK nothing").intent()).isEqualTo(SheetPost.Intent.KEEP);
    }

    private static String named(String text) {
        return text.replace("<p>", P).replace("<q>", Q);
    }

    private static SheetPost read(String... namesAndValues) {
        MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        return SheetPost.read(FRAME.exercise(), parameters);
    }
}
