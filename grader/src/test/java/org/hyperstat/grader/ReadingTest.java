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
                "1 1/2|m|1.5",
                "Infinity|m|unreadable",
                "1e308 MN|kN|unreadable"
            })
    void readsFurtherForms(String text, String unit, String value) {
        assertReads(text, unit, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            B_y: 30 kN              | kN    | 30
            M(B) = -45/2 ≈ -22,5    | kNm   | -22.5
            EI δ₁₀ = -5120          | kNm³  | -5120
            6 EI d11 = 12           | m     | 12
            X1=-δ10/δ11=30          | kN    | 30
            22500 Nm = 22.5 kNm     | kNm   | 22.5
            2 x 3 = 6               | m     | 6
            ~3                      | m     | 3
            -X1 = 30                | kN    | unreadable
            2X = 60                 | kN    | unreadable
            2x = 60                 | kN    | unreadable
            X1 + 5 = 35             | kN    | unreadable
            X >= 30                 | kN    | unreadable
            30 =                    | kN    | unreadable
            2*(1 1/4)               | m     | 2.5
            2 1/2 kN                | kN    | 2.5
            12 500/4                | kN    | 3125
            10-1/2 in               | m     | unreadable
            10 - 1/2                | m     | 9.5
            253.1-248.2             | kN    | 4.9
            3*4+-2*5                | kN    | 2
            12.5 ± 0.1              | kN    | unreadable
            1.5 x 10 -3 m           | m     | unreadable
            1.5×103                 | kN    | unreadable
            1.5*10E3                | kN    | unreadable
            1.5 e -3                | m     | 0.0015
            10cos(60 deg)           | kN    | 5
            10*sin 30°              | kN    | 5
            tan(pi/4)               | kN    | 1
            10/sin(30°)             | kN    | 20
            sin(30)                 | kN    | unreadable
            sin pi/6                | kN    | unreadable
            1 k-ft                  | kNm   | 1.3558179483314004
            12 in-kips              | kNm   | 1.3558179483314004
            1 ksi                   | MPa   | 6.894757293168361
            1 kip/ft                | kN/m  | 14.593902937206364
            2"                      | mm    | 50.8
            5k                      | kN    | unreadable
            3 [kN/m]                | kN/m  | 3
            3 (1/m)                 | 1/m   | 3
            3 kN/(m^2).             | kPa   | 3
            2(pi)                   | m     | 6.283185307179586
            2(-3)                   | m     | -6
            """)
    void readsWhatPeopleWriteOnPaperAndRefusesWhatHasTwoMeanings(String text, String unit, String value) {
        assertReads(text, unit, value);
    }

    @Test
    void workOfTheFirstReleaseIsReadAsItWas() {
        Rules first = Rules.DEFAULT.withVersion(MarkingVersion.V1);
        assertThat(Stream.of("12.5 kN-m", "X1 = 12.5", "2.5 kip ft", "1 1/2", "25*sin(30°)", "25:2"))
                .allMatch(text -> Reading.of(text, Unit.KNM, first) instanceof Reading.Unreadable);
        assertThat(Reading.of("1.5×10−3", Unit.M, first)).isEqualTo(new Reading.Read(12, Unit.M, false));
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
                "½", "=", "x", "$", "\\", "1/s", "٣", ":", "[", "]", "sin", "°", "≈", "X1");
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
        Reading reading = Reading.of(text, unit == null ? Unit.NONE : Unit.of(unit));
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
