package org.hyperstat.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Locale;
import java.util.regex.Pattern;
import org.hyperstat.document.DocumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GermanFaultsTest {
    private static final String BEAM = """
            method: force-method
            parameters: {q: [8, 16]}
            nodes: {A: [0, 0], B: [5, 0]}
            members: {AB: {from: A, to: B, EI: 1000}}
            supports: {A: fixed, B: roller}
            loads: [{member: AB, qy: -q}]
            ask: [B.Fy]
            """;

    private static final Pattern ENGLISH =
            Pattern.compile("\\b(the|is|not|must|of|and|line|unknown|expected|while|can|has)\\b");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            force-method | guess             | Zeile 1: method 'guess' ist unbekannt
            force-method | a: b              | Hier darf kein Doppelpunkt stehen
            force-method | @a                | Mit diesem Zeichen darf kein Wert beginnen
            force-method | "a                | Das schließende Anführungszeichen fehlt (im Text in Anführungszeichen ab Zeile 1)
            force-method | symmetry          | Stab AB kreuzt die Symmetrieachse
            [8, 16]      | [8, 16            | die schließende Klammer ] fehlt
            [8, 16]      | 1 / 0             | Zeile 2: 'q' hat keinen Wert: Der Ausdruck teilt durch null
            [8, 16]      | root(2)           | Die Funktion 'root' ist unbekannt
            [5, 0]       | [5]               | ist aber eine Liste der Länge 1
            [5, 0]       | [0, 0]            | Stab 'AB': Seine Länge ist null
            to: B        | to: $#1           | Zeile 4: Knoten '$#1' ist unbekannt; meinten Sie
            EI: 1000     | EJ: 1000          | Der Schlüssel 'EJ' ist unbekannt; meinten Sie
            EI: 1000     | EI: -12345.678    | EI muss positiv sein, nicht -12345.678
            EI: 1000     | EI: 2q            | Vor 'q' fehlt ein Operator wie *; möglich ist auch rigid
            A: fixed     | A: roller         | Das Tragwerk ist verschieblich: Verschieben lässt es sich an den Knoten A und B
            -q           | -p                | Der Parameter 'p' ist unbekannt; meinten Sie 'q'?
            qy: -q       | qy: -q, at: 1     | 'at' gehört nicht zu einer Streckenlast
            qy: -q       | Fy: -q, at: 7.5   | Last: 'at': 7.5 liegt außerhalb des Stabes 'AB' mit der Länge 5
            qy: -q       | Fy: -q, at: q     | keine von 200 Ziehungen ist brauchbar
            B.Fy         | B-Fy              | Zeile 7: 'B-Fy': 'B-Fy' ist keine Größe
            B.Fy         | B.Fy, B.Fy        | 'B.Fy' wird doppelt gefragt
            ask: [B.Fy]  | redundants: [A.Fx] | machen das Hauptsystem verschieblich
            """)
    void aFaultIsToldInGerman(String right, String wrong, String german) {
        DocumentException fault =
                catchThrowableOfType(DocumentException.class, () -> Template.parse(BEAM.replace(right, wrong)));

        assertThat(fault.text().plain(Locale.GERMAN)).contains(german).doesNotContainPattern(ENGLISH);
        assertThat(fault.getMessage())
                .isEqualTo("line " + fault.line() + ": " + fault.reason())
                .doesNotContain(german);
    }

    @Test
    void theTrialGivesItsReasonsInGerman() {
        Trial trial =
                Template.parse(BEAM.replace("qy: -q", "Fy: -10, at: q / 2")).trial();

        assertThat(trial.byCause().get(Trial.Cause.FAULT))
                .extracting(rejection -> rejection.reason().plain(Locale.GERMAN))
                .containsOnly("Zeile 6: Last: 'at': 8 liegt außerhalb des Stabes 'AB' mit der Länge 5");
    }
}
