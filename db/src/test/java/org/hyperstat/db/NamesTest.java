package org.hyperstat.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.db.courses.Student;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aTypedNameIsOneLineInEitherOrder() {
        assertThat(Stream.of("Nora Neu", "Neu, Nora", " Neu ,Nora", "Nora\r\nNeu", "Nora\u2028\tNeu", "Nora Neu,"))
                .allSatisfy(name -> assertThat(Student.typed("1", name, ""))
                        .isEqualTo(new Student("1", "Nora Neu", "Neu, Nora", "", "", "")));
        assertThat(Student.typed("1", "de la Muestra, Ana María", "").sortName())
                .isEqualTo("de la Muestra, Ana María");
        assertThat(Student.typed("1", "Sam Sample, Jr.", "").name()).isEqualTo("Sam Sample, Jr.");
    }

    @Test
    void theFamilyNameDecidesBeforeTheGivenName() {
        List<String> names = List.of(
                "Berg, Zoe",
                "Berg-Adler, Bo",
                "Berg Meier, Anna",
                "Berger, Al",
                "Oban, Al",
                "O’Brien, Al",
                "Weiß, Al",
                "Weiss, Bo");
        List<String> shuffled = new ArrayList<>(names);
        Collections.reverse(shuffled);
        assertThat(Names.sorted(shuffled, name -> name)).isEqualTo(names);
    }
}
