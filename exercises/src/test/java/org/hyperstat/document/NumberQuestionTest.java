package org.hyperstat.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberQuestionTest {
    private static List<String> asked(String text, Locale language) {
        return NumberQuestion.in(text).stream()
                .map(question -> question.text().plain(language))
                .toList();
    }

    @Test
    void eachDoubtfulNumberIsAskedAboutWithItsLine() {
        String text = "parameters:\n  c: [1,5, 2, 2,5]\nmembers:\n  AB: {EI: 20.000}\n";

        assertThat(NumberQuestion.in(text)).extracting(NumberQuestion::line).containsExactly(2, 2, 4);
        assertThat(asked(text, Locale.ENGLISH).get(2))
                .isEqualTo(
                        "line 4: is '20.000' meant as 20000? The point is read as a decimal point. Write 20000 or 20");
        assertThat(asked(text, Locale.GERMAN).get(1))
                .startsWith("Zeile 2: Ist '2,5' als eine Zahl gemeint?")
                .contains("2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c: [1,5, 2]             | 1,5
            c: [1,5,2,5]            | 2,5
            c: [3 , -2,25]          | 2,25
            c: [0,5 * l, l]         | 0,5
            c: [0,05]               | 0,05
            EI: [20,000, 30,000]    | 30,000
            B: [4,5, 3]             | 4,5
            a: round(l * 0,5)       | 0,5
            EI: ratio * 12.500      | 12.500
            EI: 21.375              | 21.375
            EI: {from: 21.375}      | 21.375
            F: [-1.200, 3]          | 1.200
            EI: 20 000              | 20 000
            EA: 1.000.000           | 1.000.000
            """)
    void aDecimalCommaOrAThousandsSeparatorIsAskedAbout(String text, String number) {
        assertThat(asked(text, Locale.ENGLISH)).anyMatch(question -> question.contains("'" + number + "'"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B: [0,4]",
                "B: [0,0,4]",
                "q: [10,15,20,25]",
                "q: [1,2,3,\n  4,5,6]",
                "c: [1.5,2, 3]",
                "c: [1,2.5, 3]",
                "c: [a1,2, 3]",
                "l: 1.125",
                "EI: 1.125",
                "l: 12.375",
                "l: 0.500",
                "EI: 2.100e5",
                "EI: 21.3750",
                "a: round(h/2,0.5)",
                "nodes: {A: [0,0], B: [4, 0]}",
                "title: Beam (1,5 m) with 20.000 kN",
                "l: 4 # or 4,5 or 20.000"
            })
    void anOrdinaryNumberIsNot(String text) {
        assertThat(NumberQuestion.in(text)).isEmpty();
    }

    @Test
    void aFaultyOrEndlessTextGivesTheFirstQuestions() {
        assertThat(NumberQuestion.in("EI: 20.000\nnodes: [\n")).hasSize(1);
        assertThat(NumberQuestion.in("EI: 20.000\nnodes: " + "[".repeat(5000))).hasSize(1);
        assertThat(NumberQuestion.in("- 20.000\n".repeat(100))).hasSize(20);
    }
}
