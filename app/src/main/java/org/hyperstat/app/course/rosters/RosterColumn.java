package org.hyperstat.app.course.rosters;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a column of a roster can hold, and the headings under which it is known, the likeliest first. */
public enum RosterColumn {
    IGNORED('x', ""),
    STUDENT_ID(
            'i',
            "matrikelnummer matrikelnr matrnr matnr mtknr mnr matrikel matriculationnumber matriculationno studentid studentnumber studentno sisuserid idnumber idnummer idnr orgdefinedid studierendennummer registrationnumber registrationno matriculation immatrikulationsnummer studentidnumber userid id"),
    NAME(
            'n',
            "fullname vollstandigername studentname vorundnachname nachnamevorname namevorname name student studentin studierende teilnehmer teilnehmerin"),
    GIVEN_NAME('g', "firstname givenname givennames forename forenames vorname vornamen first"),
    FAMILY_NAME('f', "lastname familyname surname nachname familienname zuname last"),
    EMAIL('e', "email emailaddress emailadresse mail mailadresse"),
    GROUP('t', "group groups gruppe gruppen ubungsgruppe section sections"),
    ROLE('r', "role roles rolle rollen courserole status"),
    PLATFORM_ID('p', "");

    private final char letter;
    private final String headings;

    RosterColumn(char letter, String headings) {
        this.letter = letter;
        this.headings = headings;
    }

    /** Stands for the column in the address of a preview. */
    char letter() {
        return letter;
    }

    static RosterColumn ofLetter(int letter) {
        return Stream.of(values())
                .filter(column -> column.letter == letter)
                .findFirst()
                .orElse(IGNORED);
    }

    /** In the form that {@link #plain} gives. */
    List<String> headings() {
        return headings.isEmpty() ? List.of() : List.of(headings.split(" "));
    }

    /** Only the letters and digits, small and without accents: "MATR.-NR. " becomes "matrnr". */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
