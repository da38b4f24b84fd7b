package org.hyperstat.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainYamlTest {
    private static final String YAML = """
            ---
            title: Träger, with [1] tie # a remark
            nodes:
              A:
              - 0
              - -0.5
              'B': &b [6, +1e3]
            loads:
              - member: AB
                qy: *b
              - - {node: B, "Fx": 5}
            ask: [max AB.M, -B.Fy ,
              AB.V@2-]
            """;
    private static final String JSON = "{\"nodes\":{\"A\": [0,\n 0], \"B\":[]},\n\"ask\": {}\n}";

    @ParameterizedTest
    @ValueSource(strings = {YAML, JSON})
    void isReadAsTheLibraryReadsItHoweverItIsMistyped(String sample) {
        List<String> slips = List.of(
                "{", "}", "[", "]", ":", ": ", ",", "-", "- ", "&b ", "*b", "'", "\"", "#", " ", "\n", "\n  ", "\\",
                "?", "!", "|", "a", "");
        Random random = new Random(1);
        int plain = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(sample);
            for (int k = 0; k <= i % 3; k++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), slips.get(random.nextInt(slips.size())));
            }
            plain += PlainYamlFuzzer.isPlainAndAgrees(text.toString()) ? 1 : 0;
        }

        assertThat(PlainYamlFuzzer.isPlainAndAgrees(sample)).isTrue();
        assertThat(plain).isGreaterThan(100);
    }

    @Test
    void aLargeFileThatIsNotPlainIsReadAllTheSame() {
        String large = "#".repeat(YamlTree.LARGE) + "\ntitle: >-\n  two\n  lines\n";

        assertThat(Document.parse(large).child("title").orElseThrow().text()).isEqualTo("two lines");
        assertThatThrownBy(() -> Document.parse(large + "a: [")).hasMessageStartingWith("line 5: this is not valid");
    }

    @Test
    void stopsAtTheLimitOfValues() {
        String row = "- [" + "0,".repeat(999) + "0]\n";

        assertThatThrownBy(() -> Document.parse(row.repeat(300)))
                .hasMessageStartingWith("line 250: the file passes the limit of 250000 values");
    }
}
