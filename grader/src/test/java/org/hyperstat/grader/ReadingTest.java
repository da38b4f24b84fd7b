package org.hyperstat.grader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Unit;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/typed-answers.csv", numLinesToSkip = 1, ignoreLeadingAndTrailingWhitespace = false)
    void readsAnswersAsStudentsTypeThem(String text, String unit, String value) {
        assertReads(text, unit, value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2½|m|2.5",
                "2^-2|m|0.25",
                "2^3^2|m|512",
                "2pi|m|6.283185307179586",
                "3√4|m|6",
                "2(3+4)|m|14",
                "5 x 3|m|15",
                "1.5 x 10^3|kN|1500",
                "23.8 1/s|1/s|23.8",
                "23.8/s|1/s|23.8",
                "23,8 rad/s|1/s|23.8",
                "3 kNm²|kNm²|3",
                "3 kNm^2|kNm²|3",
                "3 KNM|kNm|3",
                "12 N/mm2|MPa|12",
                "180°|rad|3.141592653589793",
                "4 [kN]|kN|4",
                "１２|kN|12",
                "0.123 456|m|0.123456",
                "1 234 567,8|kN|1234567.8",
                "1,234,567|kN|1234567",
                "5e-3|m|0.005",
                "(1+2|m|unreadable",
                "1+|m|unreadable",
                "3*|m|unreadable",
                "sqrt(-1)|m|unreadable",
                "1/2pi|m|unreadable",
                "1,23,456|m|unreadable",
                "1.234,567.8|m|unreadable",
                ".|m|unreadable",
                "3.8 Hz|1/s|unreadable",
                "0x10|m|0",
                "1 1/2|m|unreadable",
                "Infinity|m|unreadable",
                "1e308 MN|kN|unreadable"
            })
    void readsFurtherForms(String text, String unit, String value) {
        assertReads(text, unit, value);
    }

    @Test
    void nothingButInvisibleCharactersIsBlank() {
        assertThat(Reading.of(" \u200b\u00a0", Unit.KN)).isInstanceOf(Reading.Blank.class);
    }

    @Test
    void anOverlongAnswerNamesTheLimit() {
        assertThat(Reading.of("1".repeat(201), Unit.KN).echo().plain(Locale.ENGLISH))
                .contains("200 characters");
    }

    @Test
    void theEchoOfOneCommaTwoFiftySaysHowToWriteThousands() {
        assertThat(Reading.of("1,250", Unit.KN).echo().plain(Locale.ENGLISH))
                .startsWith("Read as 1.25 kN")
                .contains("1250");
        assertThat(Reading.of("1,25", Unit.KN).echo().plain(Locale.GERMAN)).isEqualTo("Gelesen als 1,25 kN");
    }

    @Test
    void noTextMakesTheReaderFail() {
        Dice dice = new Dice(1);
        List<String> pieces = List.of(
                "1", "0", "9", ",", ".", " ", "'", "-", "+", "*", "/", "^", "(", ")", "e", "sqrt", "pi", "kN", "m", "³",
                "½", "=", "x", "$", "\\", "1/s", "٣");
        for (int i = 0; i < 20_000; i++) {
            String text = Stream.generate(() -> dice.pick(pieces))
                    .limit(dice.between(1, 9))
                    .collect(Collectors.joining());
            Reading reading = Reading.of(text, Unit.KNM);
            assertThat(reading instanceof Reading.Blank
                            || !reading.echo().plain(Locale.GERMAN).isEmpty())
                    .as(text)
                    .isTrue();
        }
    }

    private static void assertReads(String text, String unit, String value) {
        Reading reading = Reading.of(text, Unit.of(unit));
        if (value.equals("unreadable")) {
            assertThat(reading).isInstanceOf(Reading.Unreadable.class);
            Text.LANGUAGES.forEach(
                    language -> assertThat(reading.echo().plain(language)).isNotBlank());
        } else {
            assertThat(reading).as(reading.echo().plain(Locale.ENGLISH)).isInstanceOf(Reading.Read.class);
            assertThat(((Reading.Read) reading).value()).isCloseTo(Double.parseDouble(value), withinPercentage(1e-10));
        }
    }
}
